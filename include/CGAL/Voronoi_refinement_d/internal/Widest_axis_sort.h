// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_VORONOI_REFINEMENT_D_INTERNAL_WIDEST_AXIS_SORT_H
#define CGAL_VORONOI_REFINEMENT_D_INTERNAL_WIDEST_AXIS_SORT_H

#include <CGAL/license/Voronoi_refinement_d.h>

#include <CGAL/Alpha_complex_d/internal/spatial_order.h>

#include <algorithm>
#include <array>

namespace CGAL::Alpha_complexes::internal {

// Orders points by halving them across their widest axis. A Hilbert sort halves across every axis in turn,
// which scatters the points of a curve where it runs along one axis, and makes point location walk far.
template <int N>
class Widest_axis_sort
{
public:
  Widest_axis_sort(const Sort_traits<N>& /*traits*/ = {}, std::ptrdiff_t limit = 1) : m_limit(limit) {}

  template <class Iterator>
  void operator()(Iterator first, Iterator last) const
  {
    if(last - first <= m_limit)
      return;
    std::array<double, N> low = first->x, high = first->x;
    for(Iterator p = first; p != last; ++p)
      for(int j = 0; j < N; ++j) {
        low[j] = (std::min)(low[j], p->x[j]);
        high[j] = (std::max)(high[j], p->x[j]);
      }
    int axis = 0;
    for(int j = 1; j < N; ++j)
      if(high[j] - low[j] > high[axis] - low[axis])
        axis = j;
    const Iterator middle = first + (last - first) / 2;
    std::nth_element(first, middle, last,
                     [=](const auto& p, const auto& q) { return p.x[axis] < q.x[axis]; });
    (*this)(first, middle);
    (*this)(middle, last);
  }

private:
  std::ptrdiff_t m_limit;
};

// As `sort_spatially`, for points that may lie on curves.
template <int D>
void sort_along_curves(const Point_table& points, const std::vector<int>& axes, std::vector<Index>& indices)
{
  constexpr int N = D == dynamic ? 6 : D;
  sort_in_rounds<N, Widest_axis_sort<N>>(points, axes, indices);
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_VORONOI_REFINEMENT_D_INTERNAL_WIDEST_AXIS_SORT_H

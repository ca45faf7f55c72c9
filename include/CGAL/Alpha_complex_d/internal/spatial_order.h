// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_SPATIAL_ORDER_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_SPATIAL_ORDER_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/Point_table.h>

#include <CGAL/spatial_sort.h>

#include <vector>

namespace CGAL::Alpha_complexes::internal {

// What CGAL's spatial sort needs, for points that carry their first N coordinates and their index.
template <int N>
struct Sort_traits
{
  struct Point
  {
    std::array<double, N> x;
    Index index;
  };
  using Point_2 = Point;
  using Point_3 = Point;
  using Point_d = Point;

  template <int Axis>
  struct Less
  {
    bool operator()(const Point& p, const Point& q) const { return p.x[Axis] < q.x[Axis]; }
  };
  using Less_x_2 = Less<0>;
  using Less_y_2 = Less<1>;
  using Less_x_3 = Less<0>;
  using Less_y_3 = Less<1>;
  using Less_z_3 = Less<2>;
  Less<0> less_x_2_object() const { return {}; }
  Less<1> less_y_2_object() const { return {}; }
  Less<0> less_x_3_object() const { return {}; }
  Less<1> less_y_3_object() const { return {}; }
  Less<2> less_z_3_object() const { return {}; }

  auto less_coordinate_d_object() const
  {
    return [](const Point& p, const Point& q, int axis) { return p.x[axis] < q.x[axis]; };
  }
  auto point_dimension_d_object() const
  {
    return [n = used](const Point& /*p*/) { return n; };
  }

  int used = N;
};

template <int N, class Hilbert_sort>
void sort_in_rounds(const Point_table& points, const std::vector<int>& axes, std::vector<Index>& indices)
{
  // CGAL's sort in d dimensions reads the first point.
  if(indices.empty())
    return;
  Sort_traits<N> traits;
  traits.used = (std::min)(N, static_cast<int>(axes.size()));
  Buffer<typename Sort_traits<N>::Point> items(indices.size());
  for(std::size_t i = 0; i < indices.size(); ++i) {
    items[i].index = indices[i];
    for(int j = 0; j < N; ++j)
      items[i].x[j] = j < traits.used ? points.point(indices[i])[axes[j]] : 0.;
  }
  boost::rand48 engine;
  boost::random_number_generator<boost::rand48, std::ptrdiff_t> random(engine);
  CGAL::cpp98::random_shuffle(items.begin(), items.end(), random);
  Multiscale_sort<Hilbert_sort>(Hilbert_sort(traits, 8), 64, N == 2 ? 0.25 : 0.125)(items.begin(),
                                                                                    items.end());
  for(std::size_t i = 0; i < indices.size(); ++i)
    indices[i] = items[i].index;
}

// Puts `indices` in a biased randomized insertion order: random rounds of growing size, each along a
// Hilbert curve through the given axes. The seed is fixed.
template <int D>
void sort_spatially(const Point_table& points, const std::vector<int>& axes, std::vector<Index>& indices)
{
  if(axes.empty())
    return;
  if constexpr(D == 2)
    sort_in_rounds<2, Hilbert_sort_median_2<Sort_traits<2>, Sequential_tag>>(points, axes, indices);
  else if constexpr(D == 3)
    sort_in_rounds<3, Hilbert_sort_median_3<Sort_traits<3>, Sequential_tag>>(points, axes, indices);
  else
    sort_in_rounds<6, Hilbert_sort_median_d<Sort_traits<6>>>(points, axes, indices);
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_SPATIAL_ORDER_H

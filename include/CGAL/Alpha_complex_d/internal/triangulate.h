// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_TRIANGULATE_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_TRIANGULATE_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/Candidates.h>
#include <CGAL/Alpha_complex_d/internal/spatial_order.h>
#include <CGAL/Alpha_complex_d/internal/triangulate_2.h>
#include <CGAL/Alpha_complex_d/internal/triangulate_3.h>
#include <CGAL/Alpha_complex_d/internal/triangulate_d.h>

namespace CGAL::Alpha_complexes::internal {

// The cells of the regular triangulation of distinct points, inserted in their order. If D is 2 or 3, the
// points span R^D.
template <int D, bool Weighted, class ConcurrencyTag>
Buffer<Index> triangulate(const Point_table& points, const Affine_hull& hull, const Cell_budget& budget,
                          const Execution& execution)
{
  if constexpr(D == dynamic) {
    return points.dimension() == 4 && hull.dimension() == 4
               ? triangulate_d<4>(points, hull, budget, execution)
               : triangulate_d<dynamic>(points, hull, budget, execution);
  } else if constexpr(Weighted) {
    if(!points.has_weights())
      return triangulate<D, false, ConcurrencyTag>(points, hull, budget, execution);
    if constexpr(D == 2)
      return triangulate_2<true>(points, execution);
    else
      return triangulate_3<true>(points, budget, execution);
  } else if constexpr(D == 2) {
    return triangulate_2<false>(points, execution);
  } else {
    if constexpr(std::is_convertible_v<ConcurrencyTag, Parallel_tag>)
      if(execution.threads() > 1)
        return triangulate_3_concurrently<ConcurrencyTag>(points, budget, execution);
    return triangulate_3<false>(points, budget, execution);
  }
}

// The whole triangulation of the rows `distinct` of an input whose affine hull is `hull`.
template <int D, bool Weighted, class ConcurrencyTag>
Candidates triangulate_input(const Point_table& input, std::vector<Index> distinct, const Affine_hull& hull,
                             const Cell_budget& budget, const Execution& execution)
{
  sort_spatially<D>(input, hull.axes, distinct);
  Candidates cells{
      input.subset(distinct), std::move(distinct), std::vector<Buffer<Index>>(hull.dimension() + 1), {}};
  if(hull.dimension() >= 0)
    cells.simplices.back() = triangulate<D, Weighted, ConcurrencyTag>(
        cells.points, affine_hull(cells.points, hull.dimension()), budget, execution);
  return cells;
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_TRIANGULATE_H

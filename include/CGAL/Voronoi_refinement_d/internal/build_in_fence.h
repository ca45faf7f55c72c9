// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_VORONOI_REFINEMENT_D_INTERNAL_BUILD_IN_FENCE_H
#define CGAL_VORONOI_REFINEMENT_D_INTERNAL_BUILD_IN_FENCE_H

#include <CGAL/license/Voronoi_refinement_d.h>

#include <CGAL/Alpha_complex_d/internal/assemble_part.h>
#include <CGAL/Alpha_complex_d/internal/triangulate.h>
#include <CGAL/Voronoi_refinement_d/internal/Fence.h>
#include <CGAL/Voronoi_refinement_d/internal/induced_simplices.h>
#include <CGAL/Voronoi_refinement_d/internal/max_refinement_dimension.h>

namespace CGAL::Alpha_complexes::internal {

// The complex up to a finite alpha, from the triangulation of the input and a fence.
template <int D>
void build_in_fence(Complex_data& data, const std::vector<Index>& distinct, const Execution& execution)
{
  data.statistics.method = Alpha_method::REFINEMENT;
  const double alpha = data.limits.alpha;
  const int d = data.points.dimension();
  // A point whose ball is empty has no say in the complex.
  std::vector<Index> inputs;
  std::copy_if(distinct.begin(), distinct.end(), std::back_inserter(inputs),
               [&](Index i) { return data.points.weight(i) + alpha >= 0; });
  Point_table points = data.points.subset(inputs);
  const Point_table fence = d <= max_refinement_dimension && !inputs.empty()
                                ? Fence(points, alpha).build(execution)
                                : Point_table(d);
  data.statistics.steiner_points = fence.size();

  // With weight -alpha, a point outside the balls owns no part of them. Without weights, its distance sees to
  // that.
  for(Index s = 0; s < fence.size(); ++s)
    points.push_back(fence.point(s), data.points.has_weights() ? -alpha : 0);
  const Affine_hull hull = hull_to_triangulate(points);
  with_tuned_dimension<D, 4>(d, hull.dimension(), [&](auto fixed) {
    std::vector<Index> order(fence.size()), later(inputs.size());
    std::iota(order.begin(), order.end(), static_cast<Index>(inputs.size()));
    std::iota(later.begin(), later.end(), Index(0));
    sort_spatially(points, hull.axes, order);
    sort_spatially(points, hull.axes, later);
    order.insert(order.end(), later.begin(), later.end());
    Candidates candidates{points.subset(later), {}, {}, {}};
    for(const Index i : later)
      candidates.input_index.push_back(inputs[i]);
    points = points.subset(order);

    candidates.simplices =
        induced_simplices(triangulate<fixed>(points, hull_to_triangulate(points), {}, execution),
                          hull.dimension(), fence.size(), points.size());
    assemble_part<fixed>(std::move(candidates), distinct, data, execution);
  });
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_VORONOI_REFINEMENT_D_INTERNAL_BUILD_IN_FENCE_H

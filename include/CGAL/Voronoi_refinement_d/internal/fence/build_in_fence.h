// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_VORONOI_REFINEMENT_D_INTERNAL_FENCE_BUILD_IN_FENCE_H
#define CGAL_VORONOI_REFINEMENT_D_INTERNAL_FENCE_BUILD_IN_FENCE_H

#include <CGAL/license/Voronoi_refinement_d.h>

#include <CGAL/Alpha_complex_d/internal/local/assemble_part.h>
#include <CGAL/Alpha_complex_d/internal/triangulation/Gap_plugger.h>
#include <CGAL/Alpha_complex_d/internal/triangulation/triangulate.h>
#include <CGAL/Voronoi_refinement_d/internal/fence/Fence.h>
#include <CGAL/Voronoi_refinement_d/internal/superset/induced_simplices.h>
#include <CGAL/Voronoi_refinement_d/internal/superset/max_refinement_dimension.h>

namespace CGAL::Alpha_complexes::internal {

// The points whose balls are not empty, followed by their fence of Steiner points (see Fence).
struct Fenced_points
{
  Point_table points;
  std::vector<Index> inputs; // the input index of each point before the fence

  Index fence_size() const { return points.size() - static_cast<Index>(inputs.size()); }

  // The rows in the order of insertion. The fence comes first, so that the triangulation is never large.
  std::vector<Index> insertion_order(const Affine_hull& hull) const
  {
    std::vector<Index> order(fence_size()), later(inputs.size());
    std::iota(order.begin(), order.end(), static_cast<Index>(inputs.size()));
    std::iota(later.begin(), later.end(), Index(0));
    sort_spatially(points, hull.axes, order);
    sort_spatially(points, hull.axes, later);
    order.insert(order.end(), later.begin(), later.end());
    return order;
  }
};

// Returns the points of `distinct` whose balls are not empty at alpha. The others do not affect the complex.
inline std::vector<Index> points_with_balls(const Point_table& input, const std::vector<Index>& distinct,
                                            const Exact_number& alpha)
{
  std::vector<Index> kept;
  std::copy_if(distinct.begin(), distinct.end(), std::back_inserter(kept),
               [&](Index i) { return input.has_ball(i, alpha); });
  return kept;
}

// Adds the fence for a finite alpha. Returns nothing past the limits of refinement.
inline std::optional<Fenced_points> put_up_fence(Fenced_points fenced, const Exact_number& alpha,
                                                 const Execution& execution)
{
  const Affine_hull hull = affine_hull(fenced.points, max_refinement_dimension + 1);
  if(hull.dimension() > max_refinement_dimension)
    return std::nullopt;
  if(hull.dimension() < 1)
    return fenced;
  // Past 4D each Steiner point brings hundreds of cells, and a thin set needs many times its number of them.
  const double most = hull.dimension() > 4 ? 2. * fenced.points.size() + 1024 : infinity;
  const std::optional<Point_table> fence = Fence(fenced.points, hull, alpha).build(most, execution);
  if(!fence)
    return std::nullopt;
  // With weight -alpha, a point outside the balls owns no part of them. Without weights, its distance sees to
  // that.
  const double weight = fenced.points.has_weights() ? -alpha.upper() : 0;
  for(Index s = 0; s < fence->size(); ++s)
    fenced.points.push_back(*fence, s, weight);
  return fenced;
}

inline std::optional<Fenced_points> put_up_fence(const Complex_data& data, const std::vector<Index>& distinct,
                                                 const Execution& execution)
{
  const std::vector<Index> inputs = points_with_balls(data.points, distinct, data.limits.alpha);
  return put_up_fence({data.points.narrowed_subset(inputs), inputs}, data.limits.alpha, execution);
}

// Returns the cells of `points`, which are `steiner` points and then the input. If the cells grow too many,
// this starts anew with plugs in the gaps (see Gap_plugger), and adds those to the Steiner points.
template <int M>
Buffer<Index> triangulate_in_fence(Point_table& points, Index& steiner, const Exact_number& alpha,
                                   const Execution& execution)
{
  const Affine_hull hull = hull_to_triangulate(points);
  try {
    return triangulate<M>(
        points, hull, Cell_budget::times_usual(3, (std::max)(hull.dimension(), 0), points.size()), execution);
  } catch(const Budget_exceeded&) {
    const Index plugs = points.size();
    Gap_plugger<M>(points, hull, steiner, alpha).run(execution);
    std::vector<Index> order(points.size());
    std::iota(order.begin(), order.end(), Index(0));
    std::rotate(order.begin() + steiner, order.begin() + plugs, order.end());
    steiner += points.size() - plugs;
    points = points.subset(order);
    return triangulate<M>(points, hull_to_triangulate(points), {}, execution);
  }
}

// Builds the complex up to a finite alpha from the triangulation of the input and a fence.
template <int D>
void build_in_fence(Fenced_points fenced, Complex_data& data, const std::vector<Index>& distinct,
                    const Execution& execution)
{
  Index steiner = fenced.fence_size();
  Point_table& points = fenced.points;
  const std::vector<Index>& inputs = fenced.inputs;
  const Affine_hull hull = hull_to_triangulate(points);
  with_tuned_dimension<D, 4>(points.dimension(), hull.dimension(), [&](auto fixed) {
    const std::vector<Index> order = fenced.insertion_order(hull),
                             later(order.begin() + steiner, order.end());
    Candidates candidates{points.subset(later), {}, {}, {}};
    for(const Index i : later)
      candidates.input_index.push_back(inputs[i]);
    points = points.subset(order);

    Buffer<Index> cells = triangulate_in_fence<fixed>(points, steiner, data.limits.alpha, execution);
    data.statistics = {Alpha_method::REFINEMENT, steiner, 0};
    candidates.simplices = induced_simplices(cells, hull.dimension(), steiner, points.size());
    release(cells);
    assemble_part<fixed>(std::move(candidates), distinct, data, execution);
  });
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_VORONOI_REFINEMENT_D_INTERNAL_FENCE_BUILD_IN_FENCE_H

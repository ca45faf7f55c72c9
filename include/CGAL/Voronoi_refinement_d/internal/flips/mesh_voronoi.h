// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_VORONOI_REFINEMENT_D_INTERNAL_FLIPS_MESH_VORONOI_H
#define CGAL_VORONOI_REFINEMENT_D_INTERNAL_FLIPS_MESH_VORONOI_H

#include <CGAL/license/Voronoi_refinement_d.h>

#include <CGAL/Alpha_complex_d/internal/points/Affine_hull.h>
#include <CGAL/Alpha_complex_d/internal/triangulation/Candidates.h>
#include <CGAL/Voronoi_refinement_d/internal/flips/Kinetic_weights.h>
#include <CGAL/Voronoi_refinement_d/internal/superset/induced_simplices.h>
#include <CGAL/Voronoi_refinement_d/internal/superset/is_mild.h>

#include <CGAL/Alpha_build_statistics.h>

#include <memory>
#include <optional>

namespace CGAL::Alpha_complexes::internal {

// The time at which the flips start: 0 for mild weights (see `is_mild`), as in Sheehy's paper, and otherwise
// when the first ball appears.
inline double start_time(const Point_table& input)
{
  return is_mild(input) ? 0 : 0. - input.largest_weight();
}

// Makes the Kinetic_weights for the superset's dimension. The superset must not be empty, and `mesh` is its
// own mesh or a copy.
template <int D = dynamic>
std::unique_ptr<Kinetic_weights_base> make_kinetic_weights(const Superset_data& superset, Cell_mesh<> mesh,
                                                           double start, const Execution& execution)
{
  const int d = superset.points.dimension();
  return with_tuned_dimension<D>(d, d, [&](auto fixed) -> std::unique_ptr<Kinetic_weights_base> {
    return std::make_unique<Kinetic_weights<fixed>>(superset, std::move(mesh), start, execution);
  });
}

CGAL_ALPHA_COMPLEX_PRECOMPILED(std::unique_ptr<Kinetic_weights_base> make_kinetic_weights<dynamic>(
    const Superset_data&, Cell_mesh<>, double, const Execution&))

// Returns the faces of `cells` whose vertices are all input points.
inline Candidates input_simplices(const Superset_data& superset, const Buffer<Index>& cells)
{
  const auto inputs = static_cast<Index>(superset.input_index.size());
  return {superset.input.subset(superset.input_index),
          superset.input_index,
          induced_simplices(cells, superset.points.dimension(), 0, inputs),
          {}};
}

// Returns candidate simplices by refining the points and flipping up to `alpha`: Sheehy's Algorithm 1, and
// without a limit Miller and Sheehy's MeshVoronoi. Returns nothing if the dimension or the spread is past
// refinement's limits.
template <int D = dynamic>
std::optional<Candidates> mesh_voronoi(const Point_table& points, const Exact_number& alpha,
                                       Alpha_build_statistics& statistics, const Execution& execution)
{
  // The result is the same for every tau, and a loose one needs fewer Steiner points and flips.
  constexpr double tau = 12;
  const std::optional<Point_table> narrowed = points.narrowed();
  const Point_table& input = narrowed ? *narrowed : points;
  // Steiner points would fill the whole space round a slanted flat, which takes too many past 4D.
  const int d = input.dimension();
  if(d > max_refinement_dimension || (d > 4 && affine_hull(input, d).dimension() < d))
    return std::nullopt;
  std::shared_ptr<Superset_data> superset;
  try {
    superset = refine<D>(input, tau, execution);
  } catch(const std::range_error&) {
    return std::nullopt;
  }
  statistics = {Alpha_method::REFINEMENT, superset->points.size() - superset->input_index.size(), 0};
  if(input.size() == 0)
    return Candidates();
  release(superset->finite_cells);
  const double start = start_time(input);
  const auto kinetic = make_kinetic_weights<D>(*superset, std::move(superset->mesh), start, execution);
  kinetic->advance((std::max)(alpha, Exact_number(start)), execution);
  statistics.flips = kinetic->flips();
  return input_simplices(*superset, kinetic->cells());
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_VORONOI_REFINEMENT_D_INTERNAL_FLIPS_MESH_VORONOI_H

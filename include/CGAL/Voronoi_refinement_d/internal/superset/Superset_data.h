// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_VORONOI_REFINEMENT_D_INTERNAL_SUPERSET_SUPERSET_DATA_H
#define CGAL_VORONOI_REFINEMENT_D_INTERNAL_SUPERSET_SUPERSET_DATA_H

#include <CGAL/license/Voronoi_refinement_d.h>

#include <CGAL/Alpha_complex_d/internal/points/Point_selection.h>
#include <CGAL/Alpha_complex_d/internal/points/Point_tree.h>
#include <CGAL/Alpha_complex_d/internal/points/sort_spatially.h>
#include <CGAL/Alpha_complex_d/internal/support/compiled.h>
#include <CGAL/Voronoi_refinement_d/internal/superset/Sparse_voronoi_refinement.h>

#include <memory>
#include <mutex>
#include <optional>

namespace CGAL::Alpha_complexes::internal {

// The data of a Well_spaced_superset_d.
struct Superset_data
{
  Point_table input;
  double tau = 0;

  // The distinct input points come first, in spatial order. None has a weight.
  Point_table points;
  std::vector<Point_kind> kinds;
  std::vector<Index> input_index;
  Cell_mesh<> mesh;
  std::vector<Index> finite_cells; // their numbers in the mesh
  std::size_t peak_cells = 0;

  // Built when first needed.
  mutable std::once_flag has_radii, has_tree;
  mutable std::vector<double> squared_in_radius, squared_out_radius;
  mutable std::optional<Point_tree> input_tree;
};

// Computes a well-spaced superset of the input, whose Voronoi cells have aspect ratios of at most tau.
template <int D = dynamic>
std::shared_ptr<Superset_data> refine(Point_table input, double tau, const Execution& execution)
{
  if(!(tau > 2 && tau < infinity))
    throw std::invalid_argument("tau must be a finite number greater than 2");
  const int d = input.dimension();
  if(d > max_refinement_dimension)
    throw std::length_error("refinement works in at most " + std::to_string(max_refinement_dimension) +
                            " dimensions, and the points have " + std::to_string(d));
  auto data = std::make_shared<Superset_data>();
  data->tau = tau;
  data->input_index = Point_selection(input).kept;
  data->points = Point_table(d);
  data->input = std::move(input);
  if(data->input_index.empty())
    return data;

  with_tuned_dimension<D>(d, d, [&](auto fixed) {
    sort_spatially(data->input, all_axes(d), data->input_index);
    for(const Index i : data->input_index)
      data->points.push_back(data->input, i, 0);
    Sparse_voronoi_refinement<fixed> refinement(data->points, data->kinds, tau);
    refinement.run(execution);
    data->mesh = Cell_mesh<>(refinement.take_mesh());
    for(Index c = 0; c < data->mesh.number_of_slots(); ++c)
      if(data->mesh.is_finite_cell(c))
        data->finite_cells.push_back(c);
    data->peak_cells = refinement.peak_cells();
  });
  return data;
}

CGAL_ALPHA_COMPLEX_PRECOMPILED(std::shared_ptr<Superset_data> refine<dynamic>(Point_table, double,
                                                                              const Execution&))

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_VORONOI_REFINEMENT_D_INTERNAL_SUPERSET_SUPERSET_DATA_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_VORONOI_REFINEMENT_D_INTERNAL_FLIPS_PRESENT_TRIANGULATION_H
#define CGAL_VORONOI_REFINEMENT_D_INTERNAL_FLIPS_PRESENT_TRIANGULATION_H

#include <CGAL/license/Voronoi_refinement_d.h>

#include <CGAL/Alpha_complex_d/internal/triangulation/Linked_cells.h>
#include <CGAL/Alpha_complex_d/internal/triangulation/distinct_simplices.h>
#include <CGAL/Alpha_complex_d/internal/triangulation/locate_hidden.h>
#include <CGAL/Alpha_complex_d/internal/triangulation/triangulate.h>
#include <CGAL/Voronoi_refinement_d/internal/flips/Kinetic_weights.h>
#include <CGAL/Voronoi_refinement_d/internal/superset/induced_simplices.h>

#include <numeric>

namespace CGAL::Alpha_complexes::internal {

// Whether a full-dimensional mesh is the regular triangulation of its points, with ties broken as CGAL does.
inline bool has_ties_as_cgal(const Linked_cells& cells)
{
  const Cell_mesh<>& mesh = cells.mesh;
  const Power_predicates<> predicates(cells.points, all_axes(mesh.dimension()));
  for(Index c = 0; c < mesh.number_of_slots(); ++c)
    for(int i = 0; i <= mesh.dimension() && mesh.is_finite_cell(c); ++i) {
      const Index q = mirror_vertex(mesh, c, i);
      if(c < mesh.neighbors(c)[i] && q != mesh.infinite_vertex &&
         predicates.is_in_conflict(mesh.vertices(c), q))
        return false;
    }
  const Incremental_triangulation<> triangulation(predicates, mesh);
  const std::vector<Hidden_point> hidden = locate_hidden(triangulation, cells.points.size());
  return std::none_of(hidden.begin(), hidden.end(), [&](const Hidden_point& point) {
    return triangulation.is_in_conflict(point.cell, point.row);
  });
}

// Returns the flip heap's triangulation at `time` with fixed weights for which it is regular: the input's
// own, and minus the time for the other points.
inline Linked_cells present_triangulation(const Superset_data& superset, Cell_mesh<> mesh,
                                          const Exact_number& time)
{
  if(time == infinity) {
    const auto inputs = static_cast<Index>(superset.input_index.size());
    Point_table points = superset.input.subset(superset.input_index);
    std::vector<Buffer<Index>> simplices =
        induced_simplices(mesh.finite_cells(), mesh.dimension(), 0, inputs);
    const auto m = static_cast<int>(simplices.size()) - 1;
    std::vector<Index> rows(inputs);
    std::iota(rows.begin(), rows.end(), Index(0));
    Cell_mesh<> linked = link_cells(points, distinct_simplices(std::move(simplices.back()), m, rows, {}), m);
    return {std::move(points), std::move(linked)};
  }

  // The heap has made the flips at its time, and CGAL's `insert` and `remove` rely on their own way with
  // ties. Both agree a moment later, unless yet another flip comes by then.
  Linked_cells cells{Point_table(), std::move(mesh)};
  for(const Exact_number& moment : {time, Exact_number(std::nextafter(time.lower(), infinity))}) {
    cells.points = weighted_superset(superset, -moment);
    if(has_ties_as_cgal(cells))
      return cells;
  }
  Candidates anew = triangulate_distinct<dynamic>(cells.points, {});
  for(Index& v : anew.simplices.back())
    v = anew.input_index[v];
  cells.mesh = link_cells(cells.points, std::move(anew.simplices.back()), cells.points.dimension());
  return cells;
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_VORONOI_REFINEMENT_D_INTERNAL_FLIPS_PRESENT_TRIANGULATION_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_MAKE_WELL_SPACED_H
#define CGAL_MAKE_WELL_SPACED_H

#include <CGAL/license/Voronoi_refinement_d.h>

#include <CGAL/Alpha_complex_d/internal/filtration/Call.h>
#include <CGAL/Alpha_complex_d/internal/triangulation/fill_triangulation.h>
#include <CGAL/Alpha_complex_d/internal/triangulation/read_triangulation.h>
#include <CGAL/Voronoi_refinement_d/internal/superset/Superset_data.h>

#include <vector>

namespace CGAL {

/// \ingroup PkgVoronoiRefinementDFunctions
/// inserts into `triangulation` the points that `make_well_spaced_superset()` would add to its vertices. The
/// old vertices keep their handles and their data. A regular triangulation gets points of weight 0, which may
/// hide others or be hidden.
///
/// \tparam Triangulation an instance of `Delaunay_triangulation_2`, `Regular_triangulation_2`, their 3D
/// siblings, `Delaunay_triangulation` or `Regular_triangulation`, with any vertex and cell bases
///
/// \param triangulation the triangulation
/// \param arguments optionally `tau`, the bound on the aspect ratio of Voronoi cells, which is 3 by default; and
/// a `visitor`, as in \ref Alpha_asking
///
/// \returns the new vertices.
///
/// \exception std::invalid_argument if the traits project the points, or if the number type is coarser than
/// `double`. The other exceptions are those of `make_well_spaced_superset()`. All leave the triangulation as
/// it was.
template <class Triangulation, class... Arguments>
std::vector<typename Triangulation::Vertex_handle> make_well_spaced(Triangulation& triangulation,
                                                                    const Arguments&... arguments)
{
  namespace impl = Alpha_complexes::internal;
  using Access = impl::Triangulation_access<Triangulation>;
  using Vertex_handle = typename Triangulation::Vertex_handle;
  const auto call = impl::call_with<Sequential_tag, 1>(arguments...);
  const auto superset = impl::refine<impl::engine_dimension(Access::kind)>(
      impl::read_vertices(triangulation), call.template value_or<0>(3.), call.execution().with_threads(1));
  std::vector<impl::Index> added(superset->points.size() - superset->input_index.size());
  std::iota(added.begin(), added.end(), static_cast<impl::Index>(superset->input_index.size()));
  impl::sort_spatially(superset->points, impl::all_axes(superset->points.dimension()), added);

  auto hint = Access::cell_of(triangulation.infinite_vertex());
  for(const auto& p : impl::points_for(triangulation, superset->points.subset(added))) {
    const Vertex_handle v = triangulation.insert(p, hint);
    hint = Access::cell_of(v == Vertex_handle() ? triangulation.infinite_vertex() : v);
  }

  // A later point may have hidden an earlier one, so the new vertices are recognised by their positions.
  impl::Point_table all = superset->input;
  const impl::Point_table now = impl::read_vertices(triangulation);
  for(impl::Index v = 0; v < now.size(); ++v)
    all.push_back(now, v, 0);
  const impl::Buffer<impl::Index> first = impl::first_equal_points(all, false);
  std::vector<Vertex_handle> vertices;
  impl::Index row = superset->input.size();
  for(auto v = triangulation.finite_vertices_begin(); v != triangulation.finite_vertices_end(); ++v, ++row)
    if(first[row] == row)
      vertices.push_back(Access::cell_of(v)->vertex(Access::index_in_own_cell(v)));
  return vertices;
}

} // namespace CGAL

#endif // CGAL_MAKE_WELL_SPACED_H

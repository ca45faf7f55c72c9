// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_MAKE_DELAUNAY_CELLS_H
#define CGAL_MAKE_DELAUNAY_CELLS_H

#include <CGAL/license/Voronoi_refinement_d.h>

#include <CGAL/Alpha_complex_d/internal/filtration/make_complex.h>
#include <CGAL/Alpha_complex_d/internal/triangulation/triangulate.h>
#include <CGAL/Delaunay_cells_d.h>
#include <CGAL/Voronoi_refinement_d/internal/flips/mesh_voronoi.h>

namespace CGAL {

/// \ingroup PkgVoronoiRefinementDFunctions
/// computes the Delaunay or regular triangulation of `points` by incremental insertion. The exceptions are
/// those of `make_full_alpha_complex()`.
///
/// \param points a range of points or weighted points, or an Eigen matrix with a point in each row
/// \param arguments optionally an `Alpha_request` for its threads, and named parameters; see \ref Alpha_asking
template <class ConcurrencyTag = Sequential_tag, class PointRange, class... Arguments>
Delaunay_cells_d make_full_delaunay_cells(const PointRange& points, const Arguments&... arguments)
{
  namespace impl = Alpha_complexes::internal;
  using Input = impl::Input_with<PointRange, Arguments...>;
  const auto call = impl::call_with<ConcurrencyTag, 0>(arguments...);
  impl::Point_table input = Input::read(points, call.named_parameters());
  const impl::Execution execution = call.execution();
  impl::Candidates cells = impl::triangulate_distinct<Input::dimension>(input, execution);
  return {std::move(input), std::move(cells), {}, execution};
}

/// \ingroup PkgVoronoiRefinementDFunctions
/// computes the same by Miller and Sheehy's MeshVoronoi: it refines, and then flips the Steiner points out.
/// For f faces and spread Δ this takes time O(f log n log Δ), in whatever order the points come. Past the
/// limits of `make_well_spaced_superset()` it inserts incrementally, and `Delaunay_cells_d::statistics()`
/// says so.
///
/// \param points a range of points or weighted points, or an Eigen matrix with a point in each row
/// \param arguments optionally an `Alpha_request` for its threads, and named parameters; see \ref Alpha_asking
template <class PointRange, class... Arguments>
Delaunay_cells_d make_refined_delaunay_cells(const PointRange& points, const Arguments&... arguments)
{
  namespace impl = Alpha_complexes::internal;
  using Input = impl::Input_with<PointRange, Arguments...>;
  const auto call = impl::call_with<Sequential_tag, 0>(arguments...);
  impl::Point_table input = Input::read(points, call.named_parameters());
  Alpha_build_statistics statistics;
  std::optional<impl::Candidates> cells =
      impl::mesh_voronoi<Input::dimension>(input, impl::infinity, statistics, call.execution());
  if(!cells)
    return make_full_delaunay_cells(points, arguments...);
  return {std::move(input), std::move(*cells), statistics};
}

} // namespace CGAL

#endif // CGAL_MAKE_DELAUNAY_CELLS_H

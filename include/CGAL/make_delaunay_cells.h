// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_MAKE_DELAUNAY_CELLS_H
#define CGAL_MAKE_DELAUNAY_CELLS_H

#include <CGAL/license/Voronoi_refinement_d.h>

#include <CGAL/Alpha_complex_d/internal/points/Input.h>
#include <CGAL/Alpha_complex_d/internal/support/Execution.h>
#include <CGAL/Alpha_complex_d/internal/triangulation/triangulate.h>
#include <CGAL/Delaunay_cells_d.h>
#include <CGAL/Voronoi_refinement_d/internal/flips/mesh_voronoi.h>

namespace CGAL {

/// \ingroup PkgVoronoiRefinementDFunctions
/// computes the Delaunay or regular triangulation of `points` by incremental insertion. The exceptions are
/// those of `make_full_alpha_complex()`.
///
/// \tparam ConcurrencyTag `Sequential_tag`, `Parallel_tag` or `Parallel_if_available_tag`
/// \tparam PointRange a model of `ConstRange`, or an Eigen matrix with a point in each row
/// \tparam NamedParameters a sequence of \ref bgl_namedparameters "Named Parameters"
///
/// \param points points or weighted points, as `Alpha_complex_traits_d` describes them; their numbers are
/// taken exactly
/// \param np optionally `point_map`, `geom_traits` and `visitor`, as for `make_alpha_complex()`
template <class ConcurrencyTag, class PointRange,
          class NamedParameters = parameters::Default_named_parameters,
          class = std::enable_if_t<std::is_convertible_v<ConcurrencyTag, Sequential_tag> ||
                                   std::is_convertible_v<ConcurrencyTag, Parallel_tag>>>
Delaunay_cells_d make_full_delaunay_cells(const PointRange& points,
                                          const NamedParameters& np = parameters::default_values())
{
  namespace impl = Alpha_complexes::internal;
  const impl::Default_arithmetic arithmetic;
  using Input = impl::Input<PointRange, NamedParameters>;
  impl::Point_table input = Input::read(points, np);
  const auto execution = impl::Execution::from<ConcurrencyTag>(np);
  impl::Candidates cells = impl::triangulate_distinct<Input::dimension>(input, execution);
  return {std::move(input), std::move(cells), {}, execution};
}

/// \ingroup PkgVoronoiRefinementDFunctions
/// does the same on one thread.
template <class PointRange, class NamedParameters = parameters::Default_named_parameters>
Delaunay_cells_d make_full_delaunay_cells(const PointRange& points,
                                          const NamedParameters& np = parameters::default_values())
{
  return make_full_delaunay_cells<Sequential_tag>(points, np);
}

/// \ingroup PkgVoronoiRefinementDFunctions
/// computes the same by Miller and Sheehy's MeshVoronoi: it refines, and then flips the Steiner points out.
/// For f faces and spread Δ this takes time O(f log n log Δ), in whatever order the points come. Past the
/// limits of `make_well_spaced_superset()` it inserts incrementally, and `Delaunay_cells_d::statistics()`
/// says so.
///
/// \tparam PointRange a model of `ConstRange`, or an Eigen matrix with a point in each row
/// \tparam NamedParameters a sequence of \ref bgl_namedparameters "Named Parameters"
///
/// \param points points or weighted points, as `Alpha_complex_traits_d` describes them; their numbers are
/// taken exactly
/// \param np optionally `point_map`, `geom_traits` and `visitor`, as for `make_alpha_complex()`
template <class PointRange, class NamedParameters = parameters::Default_named_parameters>
Delaunay_cells_d make_refined_delaunay_cells(const PointRange& points,
                                             const NamedParameters& np = parameters::default_values())
{
  namespace impl = Alpha_complexes::internal;
  const impl::Default_arithmetic arithmetic;
  impl::Point_table input = impl::Input<PointRange, NamedParameters>::read(points, np);
  Alpha_build_statistics statistics;
  std::optional<impl::Candidates> cells =
      impl::mesh_voronoi<impl::Input<PointRange, NamedParameters>::dimension>(
          input, impl::infinity, statistics, impl::Execution::from<Sequential_tag>(np));
  if(!cells)
    return make_full_delaunay_cells(points, np);
  return {std::move(input), std::move(*cells), statistics};
}

} // namespace CGAL

#endif // CGAL_MAKE_DELAUNAY_CELLS_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_IS_MILDLY_WEIGHTED_H
#define CGAL_IS_MILDLY_WEIGHTED_H

#include <CGAL/license/Voronoi_refinement_d.h>

#include <CGAL/Alpha_complex_d/internal/points/Input.h>
#include <CGAL/Voronoi_refinement_d/internal/superset/is_mild.h>

namespace CGAL {

/// \ingroup PkgVoronoiRefinementDFunctions
/// returns whether no weight is negative and every radius is less than half the distance from its point to
/// the nearest other one, duplicates aside. Sheehy's time bound is for such weights. The decision is exact.
///
/// \tparam PointRange a model of `ConstRange`, or an Eigen matrix with a point in each row
/// \tparam NamedParameters a sequence of \ref bgl_namedparameters "Named Parameters"
///
/// \param points points or weighted points, as `Alpha_complex_traits_d` describes them; their numbers are
/// taken exactly
/// \param np optionally `point_map` and `geom_traits`, as for `make_alpha_complex()`
template <class PointRange, class NamedParameters = parameters::Default_named_parameters>
bool is_mildly_weighted(const PointRange& points, const NamedParameters& np = parameters::default_values())
{
  const Alpha_complexes::internal::Default_arithmetic arithmetic;
  return Alpha_complexes::internal::is_mild(
      Alpha_complexes::internal::Input<PointRange, NamedParameters>::read(points, np));
}

} // namespace CGAL

#endif // CGAL_IS_MILDLY_WEIGHTED_H

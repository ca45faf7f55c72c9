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
/// \param points a range of points or weighted points, or an Eigen matrix with a point in each row
/// \param np optionally `point_map` and `geom_traits`; see \ref Alpha_asking
template <class PointRange, class NamedParameters = parameters::Default_named_parameters>
bool is_mildly_weighted(const PointRange& points, const NamedParameters& np = parameters::default_values())
{
  const Alpha_complexes::internal::Default_arithmetic arithmetic;
  return Alpha_complexes::internal::is_mild(
      Alpha_complexes::internal::Input<PointRange, NamedParameters>::read(points, np));
}

} // namespace CGAL

#endif // CGAL_IS_MILDLY_WEIGHTED_H

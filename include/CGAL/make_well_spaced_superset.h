// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_MAKE_WELL_SPACED_SUPERSET_H
#define CGAL_MAKE_WELL_SPACED_SUPERSET_H

#include <CGAL/license/Voronoi_refinement_d.h>

#include <CGAL/Alpha_complex_d/internal/filtration/make_complex.h>
#include <CGAL/Well_spaced_superset_d.h>

namespace CGAL {

/// \ingroup PkgVoronoiRefinementDFunctions
/// computes a τ-well-spaced superset of `points` by Sparse Voronoi Refinement. Every intermediate
/// triangulation has bounded aspect ratios, and so linear size.
///
/// \param points a range of points or weighted points, in at most six dimensions
/// \param arguments optionally `tau`, the bound on the aspect ratio of Voronoi cells, which is met exactly and
/// is 3 by default; and named parameters, as in \ref Alpha_asking
///
/// \exception std::invalid_argument unless `tau` is finite and greater than 2, or for points that are not
/// valid
/// \exception std::range_error if points are so close, for their coordinates, that doubles cannot hold the
/// Steiner points between them, or if distances lie outside about 1e-140 to 1e140
/// \exception std::length_error in more than six dimensions
template <class PointRange, class... Arguments>
Well_spaced_superset_d make_well_spaced_superset(const PointRange& points, const Arguments&... arguments)
{
  namespace impl = Alpha_complexes::internal;
  using Input = impl::Input_with<PointRange, Arguments...>;
  const auto call = impl::call_with<Sequential_tag, 1>(arguments...);
  return Well_spaced_superset_d(impl::refine<Input::dimension>(Input::read(points, call.named_parameters()),
                                                               call.template value_or<0>(3.),
                                                               call.execution().with_threads(1)));
}

} // namespace CGAL

#endif // CGAL_MAKE_WELL_SPACED_SUPERSET_H

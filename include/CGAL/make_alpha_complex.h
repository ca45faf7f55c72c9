// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_MAKE_ALPHA_COMPLEX_H
#define CGAL_MAKE_ALPHA_COMPLEX_H

#include <CGAL/license/Voronoi_refinement_d.h>

#include <CGAL/Alpha_complex_d/internal/filtration/make_complex.h>
#include <CGAL/Voronoi_refinement_d/internal/builders/builders.h>

namespace CGAL {

/// \ingroup PkgVoronoiRefinementDFunctions
/// builds the alpha complex of `points` with the builder that should be the fastest for them, unless the
/// request names one. The choice is deterministic, and `Alpha_complex_d::statistics()` tells it.
///
/// The exceptions and the result are those of `make_full_alpha_complex()`. Points that span many dimensions
/// need a finite `alpha` or a small `max_dimension`; a request that cannot finish throws `std::length_error`
/// within seconds.
///
/// \param points a range of points or weighted points, or an Eigen matrix with a point in each row
/// \param arguments optionally `alpha` and `max_dimension`, an `Alpha_request`, and named parameters; see \ref Alpha_asking
template <class ConcurrencyTag = Sequential_tag, class PointRange, class... Arguments>
Alpha_complex_d make_alpha_complex(const PointRange& points, const Arguments&... arguments)
{
  namespace impl = Alpha_complexes::internal;
  return impl::make_complex<ConcurrencyTag>(
      impl::build_automatically<impl::Input_with<PointRange, Arguments...>::dimension>, std::nullopt, points,
      arguments...);
}

} // namespace CGAL

#endif // CGAL_MAKE_ALPHA_COMPLEX_H

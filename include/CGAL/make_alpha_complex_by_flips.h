// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_MAKE_ALPHA_COMPLEX_BY_FLIPS_H
#define CGAL_MAKE_ALPHA_COMPLEX_BY_FLIPS_H

#include <CGAL/license/Voronoi_refinement_d.h>

#include <CGAL/Alpha_complex_d/internal/filtration/make_complex.h>
#include <CGAL/Voronoi_refinement_d/internal/builders/builders.h>

namespace CGAL {

/// \ingroup PkgVoronoiRefinementDFunctions
/// builds the alpha complex of `points` by Sheehy's Algorithm 1: it refines them to a well-spaced superset,
/// and flips up to `alpha`. This has the paper's time bound. `make_refined_alpha_complex()` needs no flips,
/// and is faster in practice.
///
/// Past the limits of `make_well_spaced_superset()` another builder does the work, and
/// `Alpha_complex_d::statistics()` says so. The exceptions and the result are those of
/// `make_full_alpha_complex()`.
///
/// \param points a range of points or weighted points, or an Eigen matrix with a point in each row
/// \param arguments optionally `alpha` and `max_dimension`, an `Alpha_request`, and named parameters; see \ref Alpha_asking
template <class ConcurrencyTag = Sequential_tag, class PointRange, class... Arguments>
Alpha_complex_d make_alpha_complex_by_flips(const PointRange& points, const Arguments&... arguments)
{
  namespace impl = Alpha_complexes::internal;
  return impl::make_complex<ConcurrencyTag>(
      impl::build_by_flips<impl::Input_with<PointRange, Arguments...>::dimension>, Alpha_method::FLIPS,
      points, arguments...);
}

} // namespace CGAL

#endif // CGAL_MAKE_ALPHA_COMPLEX_BY_FLIPS_H

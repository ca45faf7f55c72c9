// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_MAKE_LOCAL_ALPHA_COMPLEX_H
#define CGAL_MAKE_LOCAL_ALPHA_COMPLEX_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/filtration/make_complex.h>

#ifndef CGAL_ALPHA_COMPILED
#include <CGAL/Alpha_complex_d/internal/local/Local_builder.h>
#endif

namespace CGAL {

/// \ingroup PkgAlphaComplexDFunctions
/// builds the alpha complex of `points` without a triangulation, in any dimension. Each simplex is found by a
/// small quadratic program among the balls that meet at `alpha`, so this suits an `alpha` at which a ball
/// meets few others.
///
/// The exceptions and the result are those of `make_full_alpha_complex()`, except that the limit of 24
/// dimensions applies to the simplices of the result and not to the points.
///
/// \param points a range of points or weighted points, or an Eigen matrix with a point in each row
/// \param arguments optionally `alpha` and `max_dimension`, an `Alpha_request`, and named parameters; see \ref Alpha_asking
template <class ConcurrencyTag = Sequential_tag, class PointRange, class... Arguments>
Alpha_complex_d make_local_alpha_complex(const PointRange& points, const Arguments&... arguments)
{
  namespace impl = Alpha_complexes::internal;
  return impl::make_complex<ConcurrencyTag>(impl::build_locally<impl::dynamic>, Alpha_method::LOCAL, points,
                                            arguments...);
}

} // namespace CGAL

#endif // CGAL_MAKE_LOCAL_ALPHA_COMPLEX_H

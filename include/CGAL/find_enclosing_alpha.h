// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_FIND_ENCLOSING_ALPHA_H
#define CGAL_FIND_ENCLOSING_ALPHA_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/filtration/make_complex.h>
#include <CGAL/Alpha_complex_d/internal/points/enclosing_alpha.h>

namespace CGAL {

/// \ingroup PkgAlphaComplexDFunctions
/// returns an alpha at which the balls of all `points` have a common point. From then on their union is
/// star-shaped, so a complex with this limit has all bars, and their cycles. In many dimensions it is far
/// smaller than the whole complex.
///
/// Without weights, the least such alpha is the squared radius of the smallest enclosing ball. The result
/// is never below that, and is usually within a few percent. Without points it is the limit.
///
/// \param points a range of points or weighted points, or an Eigen matrix with a point in each row
/// \param arguments optionally a limit `alpha`, an `Alpha_request`, and named parameters. If the limit is less, it is
/// the result, rounded up, and is found sooner; see \ref Alpha_asking
template <class PointRange, class... Arguments>
double find_enclosing_alpha(const PointRange& points, const Arguments&... arguments)
{
  namespace impl = Alpha_complexes::internal;
  const auto call = impl::call_with<Sequential_tag, 1>(arguments...);
  const impl::Point_table input =
      impl::Input_with<PointRange, Arguments...>::read(points, call.named_parameters());
  const double limit = call.alpha().upper();
  return call.arithmetic.pinned((std::min)(limit, impl::enclosing_alpha(input, limit, call.execution())));
}

} // namespace CGAL

#endif // CGAL_FIND_ENCLOSING_ALPHA_H

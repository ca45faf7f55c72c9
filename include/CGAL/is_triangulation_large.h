// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_IS_TRIANGULATION_LARGE_H
#define CGAL_IS_TRIANGULATION_LARGE_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/filtration/Builder.h>
#include <CGAL/Alpha_complex_d/internal/filtration/make_complex.h>

#ifndef CGAL_ALPHA_COMPILED
#include <CGAL/Alpha_complex_d/internal/triangulation/find_plugs.h>
#endif

namespace CGAL {

/// \ingroup PkgAlphaComplexDFunctions
/// estimates whether the triangulation of `points` has tens of times the usual size or more, as that of
/// curves does. A complex should then have a limit on alpha. This triangulates a sample, and stops once the
/// answer is clear. It is false for fewer than 1,024 points, and for those that span fewer than three or more
/// than eight dimensions.
///
/// \param points a range of points or weighted points, or an Eigen matrix with a point in each row
/// \param arguments optionally an `Alpha_request` for its threads, and named parameters; see \ref Alpha_asking
///
/// \exception std::length_error if the points span more than 24 dimensions
template <class PointRange, class... Arguments>
bool is_triangulation_large(const PointRange& points, const Arguments&... arguments)
{
  namespace impl = Alpha_complexes::internal;
  using Input = impl::Input_with<PointRange, Arguments...>;
  const auto call = impl::call_with<Sequential_tag, 0>(arguments...);
  return impl::is_sample_swollen<Input::dimension>(Input::read(points, call.named_parameters()),
                                                   call.execution());
}

} // namespace CGAL

#endif // CGAL_IS_TRIANGULATION_LARGE_H

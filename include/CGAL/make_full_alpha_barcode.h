// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_MAKE_FULL_ALPHA_BARCODE_H
#define CGAL_MAKE_FULL_ALPHA_BARCODE_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/persistence/make_barcode.h>

#ifndef CGAL_ALPHA_COMPILED
#include <CGAL/Alpha_complex_d/internal/filtration/build_full.h>
#include <CGAL/Alpha_complex_d/internal/persistence/find_barcode.h>
#endif

namespace CGAL {

/// \ingroup PkgAlphaComplexDFunctions
/// computes the barcode of the alpha complex of `points` from their whole regular triangulation, without
/// building the complex. It needs the library PHAT.
///
/// The bars equal those of `persistence_diagram()` to the bit, in less time and memory. For the simplices
/// that start and end a bar, or for its cycle, build the complex.
///
/// The exceptions are those of `make_full_alpha_complex()`.
///
/// \param points a range of points or weighted points, or an Eigen matrix with a point in each row
/// \param arguments optionally `alpha` and `max_degree`, an `Alpha_request`, and named parameters; see \ref Alpha_asking
template <class ConcurrencyTag = Sequential_tag, class PointRange, class... Arguments>
Alpha_barcode make_full_alpha_barcode(const PointRange& points, const Arguments&... arguments)
{
  namespace impl = Alpha_complexes::internal;
  return impl::make_barcode<ConcurrencyTag>(
      impl::triangulate_fully<impl::Input_with<PointRange, Arguments...>::dimension>, Alpha_method::FULL,
      points, arguments...);
}

} // namespace CGAL

#endif // CGAL_MAKE_FULL_ALPHA_BARCODE_H

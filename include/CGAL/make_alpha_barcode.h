// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_MAKE_ALPHA_BARCODE_H
#define CGAL_MAKE_ALPHA_BARCODE_H

#include <CGAL/license/Voronoi_refinement_d.h>

#include <CGAL/Alpha_complex_d/internal/persistence/make_barcode.h>
#include <CGAL/Voronoi_refinement_d/internal/builders/builders.h>

#ifndef CGAL_ALPHA_COMPILED
#include <CGAL/Alpha_complex_d/internal/persistence/find_barcode.h>
#endif

namespace CGAL {

/// \ingroup PkgVoronoiRefinementDFunctions
/// computes the barcode of the alpha complex of `points` by the way that should be the fastest for them. That
/// is `make_full_alpha_barcode()` wherever `make_alpha_complex()` would triangulate all points. Elsewhere it
/// builds the complex, which is then small beside that triangulation. With a highest degree it builds no more
/// than the bars need: past four dimensions it stops at `find_enclosing_alpha()`, and degree 0 alone takes a
/// spanning tree.
///
/// The exceptions and the bars are those of `make_full_alpha_barcode()`.
///
/// \param points a range of points or weighted points, or an Eigen matrix with a point in each row
/// \param arguments optionally `alpha` and `max_degree`, an `Alpha_request`, and named parameters; see \ref Alpha_asking
template <class ConcurrencyTag = Sequential_tag, class PointRange, class... Arguments>
Alpha_barcode make_alpha_barcode(const PointRange& points, const Arguments&... arguments)
{
  namespace impl = Alpha_complexes::internal;
  return impl::make_barcode<ConcurrencyTag>(
      impl::triangulate_automatically<impl::Input_with<PointRange, Arguments...>::dimension>, std::nullopt,
      points, arguments...);
}

} // namespace CGAL

#endif // CGAL_MAKE_ALPHA_BARCODE_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_MAKE_REFINED_ALPHA_COMPLEX_H
#define CGAL_MAKE_REFINED_ALPHA_COMPLEX_H

#include <CGAL/license/Voronoi_refinement_d.h>

#include <CGAL/Alpha_complex_d/internal/filtration/make_complex.h>
#include <CGAL/Voronoi_refinement_d/internal/builders/builders.h>

namespace CGAL {

/// \ingroup PkgVoronoiRefinementDFunctions
/// builds the alpha complex of `points` output-sensitively: Steiner points keep the triangulation small where
/// the complex does not need it.
///
/// For a finite `alpha`, they are placed outside the union of balls only, and no flips are needed. Without a
/// limit this is MeshVoronoi, as in `make_refined_delaunay_cells()`. Past the limits of refinement, such as
/// points that span more than six dimensions, another builder does the work, and
/// `Alpha_complex_d::statistics()` says so. The exceptions and the result are those of
/// `make_full_alpha_complex()`.
///
/// \param points a range of points or weighted points, or an Eigen matrix with a point in each row
/// \param arguments optionally `alpha` and `max_dimension`, an `Alpha_request`, and named parameters; see \ref Alpha_asking
template <class ConcurrencyTag = Sequential_tag, class PointRange, class... Arguments>
Alpha_complex_d make_refined_alpha_complex(const PointRange& points, const Arguments&... arguments)
{
  namespace impl = Alpha_complexes::internal;
  return impl::make_complex<ConcurrencyTag>(
      impl::build_by_refinement<impl::Input_with<PointRange, Arguments...>::dimension>,
      Alpha_method::REFINEMENT, points, arguments...);
}

} // namespace CGAL

#endif // CGAL_MAKE_REFINED_ALPHA_COMPLEX_H

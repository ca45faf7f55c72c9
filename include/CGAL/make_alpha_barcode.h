// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_MAKE_ALPHA_BARCODE_H
#define CGAL_MAKE_ALPHA_BARCODE_H

#include <CGAL/license/Voronoi_refinement_d.h>

#include <CGAL/Alpha_barcode.h>
#include <CGAL/Alpha_complex_d/internal/persistence/make_barcode.h>
#include <CGAL/Voronoi_refinement_d/internal/builders/builders.h>

#ifndef CGAL_ALPHA_COMPILED
#include <CGAL/Alpha_complex_d/internal/persistence/find_barcode.h>
#include <CGAL/Voronoi_refinement_d/internal/builders/build_automatically.h>
#endif

namespace CGAL {

/// \ingroup PkgVoronoiRefinementDFunctions
/// computes the barcode of the alpha complex of `points` by the way that should be the fastest for them. That
/// is `make_full_alpha_barcode()` wherever `make_alpha_complex()` would triangulate all points. Elsewhere it
/// builds the complex, which is then small beside that triangulation.
///
/// The exceptions and the result are those of `make_full_alpha_barcode()`.
///
/// \tparam ConcurrencyTag `Sequential_tag`, `Parallel_tag` or `Parallel_if_available_tag`
/// \tparam PointRange a model of `ConstRange`, or an Eigen matrix with a point in each row
/// \tparam NamedParameters a sequence of \ref bgl_namedparameters "Named Parameters"
///
/// \param points points or weighted points, as `Alpha_complex_traits_d` describes them; their numbers are
/// taken exactly
/// \param alpha keeps the simplices whose exact value is at most this squared radius
/// \param max_degree the highest degree of homology that is wanted; it must not be negative
/// \param np optionally `point_map`, `geom_traits` and `visitor`, as for `make_alpha_complex()`
template <class ConcurrencyTag = Sequential_tag, class PointRange,
          class NamedParameters = parameters::Default_named_parameters>
Alpha_barcode make_alpha_barcode(const PointRange& points, const Alpha_value& alpha = unlimited_alpha,
                                 int max_degree = unlimited_dimension,
                                 const NamedParameters& np = parameters::default_values())
{
  namespace impl = Alpha_complexes::internal;
  return impl::make_barcode<ConcurrencyTag>(
      impl::triangulate_automatically<impl::Input<PointRange, NamedParameters>::dimension>, points, alpha,
      max_degree, np);
}

#ifndef DOXYGEN_RUNNING
// Named parameters may follow any argument.
template <class ConcurrencyTag = Sequential_tag, class PointRange, class T, class Tag, class Base>
Alpha_barcode make_alpha_barcode(const PointRange& points, const Named_function_parameters<T, Tag, Base>& np)
{
  return make_alpha_barcode<ConcurrencyTag>(points, unlimited_alpha, unlimited_dimension, np);
}

template <class ConcurrencyTag = Sequential_tag, class PointRange, class T, class Tag, class Base>
Alpha_barcode make_alpha_barcode(const PointRange& points, const Alpha_value& alpha,
                                 const Named_function_parameters<T, Tag, Base>& np)
{
  return make_alpha_barcode<ConcurrencyTag>(points, alpha, unlimited_dimension, np);
}
#endif

} // namespace CGAL

#endif // CGAL_MAKE_ALPHA_BARCODE_H

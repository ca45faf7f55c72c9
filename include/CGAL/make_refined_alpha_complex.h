// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_MAKE_REFINED_ALPHA_COMPLEX_H
#define CGAL_MAKE_REFINED_ALPHA_COMPLEX_H

#include <CGAL/license/Voronoi_refinement_d.h>

#include <CGAL/Alpha_complex_d.h>
#include <CGAL/Alpha_complex_d/internal/filtration/make_complex.h>
#include <CGAL/Voronoi_refinement_d/internal/builders/builders.h>

#ifndef CGAL_ALPHA_COMPILED
#include <CGAL/Voronoi_refinement_d/internal/builders/build_by_refinement.h>
#endif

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
/// \tparam ConcurrencyTag `Sequential_tag`, `Parallel_tag` or `Parallel_if_available_tag`
/// \tparam PointRange a model of `ConstRange`, or an Eigen matrix with a point in each row
/// \tparam NamedParameters a sequence of \ref bgl_namedparameters "Named Parameters"
///
/// \param points points or weighted points, as `Alpha_complex_traits_d` describes them; their numbers are
/// taken exactly
/// \param alpha keeps the simplices whose exact value is at most this squared radius
/// \param max_dimension keeps the simplices of at most this dimension
/// \param np optionally `point_map`, `geom_traits` and `visitor`, as for `make_full_alpha_complex()`
template <class ConcurrencyTag = Sequential_tag, class PointRange,
          class NamedParameters = parameters::Default_named_parameters>
Alpha_complex_d make_refined_alpha_complex(const PointRange& points,
                                           const Alpha_value& alpha = unlimited_alpha,
                                           int max_dimension = unlimited_dimension,
                                           const NamedParameters& np = parameters::default_values())
{
  namespace impl = Alpha_complexes::internal;
  return impl::make_complex<ConcurrencyTag>(
      impl::build_by_refinement<impl::Input<PointRange, NamedParameters>::dimension>, points, alpha,
      max_dimension, np);
}

#ifndef DOXYGEN_RUNNING
// Named parameters may follow any argument.
template <class ConcurrencyTag = Sequential_tag, class PointRange, class T, class Tag, class Base>
Alpha_complex_d make_refined_alpha_complex(const PointRange& points,
                                           const Named_function_parameters<T, Tag, Base>& np)
{
  return make_refined_alpha_complex<ConcurrencyTag>(points, unlimited_alpha, unlimited_dimension, np);
}

template <class ConcurrencyTag = Sequential_tag, class PointRange, class T, class Tag, class Base>
Alpha_complex_d make_refined_alpha_complex(const PointRange& points, const Alpha_value& alpha,
                                           const Named_function_parameters<T, Tag, Base>& np)
{
  return make_refined_alpha_complex<ConcurrencyTag>(points, alpha, unlimited_dimension, np);
}
#endif

} // namespace CGAL

#endif // CGAL_MAKE_REFINED_ALPHA_COMPLEX_H

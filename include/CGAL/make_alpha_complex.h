// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_MAKE_ALPHA_COMPLEX_H
#define CGAL_MAKE_ALPHA_COMPLEX_H

#include <CGAL/license/Voronoi_refinement_d.h>

#include <CGAL/Alpha_complex_d.h>
#include <CGAL/Alpha_complex_d/internal/filtration/make_complex.h>
#include <CGAL/Voronoi_refinement_d/internal/builders/builders.h>

#ifndef CGAL_ALPHA_COMPILED
#include <CGAL/Voronoi_refinement_d/internal/builders/build_automatically.h>
#endif

namespace CGAL {

/// \ingroup PkgVoronoiRefinementDFunctions
/// builds the alpha complex of `points` with the builder that should be the fastest for them. The choice is
/// deterministic, and `Alpha_complex_d::statistics()` tells it.
///
/// The exceptions and the result are those of `make_full_alpha_complex()`. Points that span many dimensions
/// need a finite `alpha` or a small `max_dimension`; a request that cannot finish throws `std::length_error`
/// within seconds.
///
/// \tparam ConcurrencyTag `Sequential_tag`, `Parallel_tag` or `Parallel_if_available_tag`
/// \tparam PointRange a model of `ConstRange`, or an Eigen matrix with a point in each row
/// \tparam NamedParameters a sequence of \ref bgl_namedparameters "Named Parameters"
///
/// \param points points or weighted points, as `Alpha_complex_traits_d` describes them; their numbers are
/// taken exactly
/// \param alpha keeps the simplices whose exact value is at most this squared radius
/// \param max_dimension keeps the simplices of at most this dimension
/// \param np an optional sequence of the named parameters below
///
/// \cgalNamedParamsBegin
///   \cgalParamNBegin{point_map}
///     \cgalParamDescription{gives the point of each element of `points`}
///     \cgalParamType{a model of `ReadablePropertyMap` whose key type is that of the elements}
///     \cgalParamDefault{the identity}
///   \cgalParamNEnd
///   \cgalParamNBegin{geom_traits}
///     \cgalParamDescription{reads the numbers of a point}
///     \cgalParamType{a model of `AlphaComplexTraits_d` or of `Kernel`; or projection traits}
///     \cgalParamDefault{`Alpha_complex_traits_d` of the point type}
///     \cgalParamExtra{Under traits such as `Projection_traits_xy_3` the projected points count.}
///   \cgalParamNEnd
///   \cgalParamNBegin{visitor}
///     \cgalParamDescription{hears of the progress and can stop the work}
///     \cgalParamType{a model of `ProgressVisitor`}
///     \cgalParamDefault{`Silent_progress_visitor`}
///     \cgalParamExtra{It is copied unless it is wrapped in `std::ref()`.}
///   \cgalParamNEnd
/// \cgalNamedParamsEnd
template <class ConcurrencyTag = Sequential_tag, class PointRange,
          class NamedParameters = parameters::Default_named_parameters>
Alpha_complex_d make_alpha_complex(const PointRange& points, const Alpha_value& alpha = unlimited_alpha,
                                   int max_dimension = unlimited_dimension,
                                   const NamedParameters& np = parameters::default_values())
{
  namespace impl = Alpha_complexes::internal;
  return impl::make_complex<ConcurrencyTag>(
      impl::build_automatically<impl::Input<PointRange, NamedParameters>::dimension>, points, alpha,
      max_dimension, np);
}

#ifndef DOXYGEN_RUNNING
// Named parameters may follow any argument.
template <class ConcurrencyTag = Sequential_tag, class PointRange, class T, class Tag, class Base>
Alpha_complex_d make_alpha_complex(const PointRange& points,
                                   const Named_function_parameters<T, Tag, Base>& np)
{
  return make_alpha_complex<ConcurrencyTag>(points, unlimited_alpha, unlimited_dimension, np);
}

template <class ConcurrencyTag = Sequential_tag, class PointRange, class T, class Tag, class Base>
Alpha_complex_d make_alpha_complex(const PointRange& points, const Alpha_value& alpha,
                                   const Named_function_parameters<T, Tag, Base>& np)
{
  return make_alpha_complex<ConcurrencyTag>(points, alpha, unlimited_dimension, np);
}
#endif

} // namespace CGAL

#endif // CGAL_MAKE_ALPHA_COMPLEX_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_MAKE_ALPHA_COMPLEX_BY_FLIPS_H
#define CGAL_MAKE_ALPHA_COMPLEX_BY_FLIPS_H

#include <CGAL/license/Voronoi_refinement_d.h>

#include <CGAL/Alpha_complex_d.h>
#include <CGAL/Alpha_complex_d/internal/filtration/make_complex.h>
#include <CGAL/Voronoi_refinement_d/internal/builders/builders.h>

#ifndef CGAL_ALPHA_COMPILED
#include <CGAL/Voronoi_refinement_d/internal/builders/build_by_flips.h>
#endif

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
Alpha_complex_d make_alpha_complex_by_flips(const PointRange& points,
                                            const Alpha_value& alpha = unlimited_alpha,
                                            int max_dimension = unlimited_dimension,
                                            const NamedParameters& np = parameters::default_values())
{
  namespace impl = Alpha_complexes::internal;
  return impl::make_complex<ConcurrencyTag>(
      impl::build_by_flips<impl::Input<PointRange, NamedParameters>::dimension>, points, alpha, max_dimension,
      np);
}

#ifndef DOXYGEN_RUNNING
// Named parameters may follow any argument.
template <class ConcurrencyTag = Sequential_tag, class PointRange, class T, class Tag, class Base>
Alpha_complex_d make_alpha_complex_by_flips(const PointRange& points,
                                            const Named_function_parameters<T, Tag, Base>& np)
{
  return make_alpha_complex_by_flips<ConcurrencyTag>(points, unlimited_alpha, unlimited_dimension, np);
}

template <class ConcurrencyTag = Sequential_tag, class PointRange, class T, class Tag, class Base>
Alpha_complex_d make_alpha_complex_by_flips(const PointRange& points, const Alpha_value& alpha,
                                            const Named_function_parameters<T, Tag, Base>& np)
{
  return make_alpha_complex_by_flips<ConcurrencyTag>(points, alpha, unlimited_dimension, np);
}
#endif

} // namespace CGAL

#endif // CGAL_MAKE_ALPHA_COMPLEX_BY_FLIPS_H

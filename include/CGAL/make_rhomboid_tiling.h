// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_MAKE_RHOMBOID_TILING_H
#define CGAL_MAKE_RHOMBOID_TILING_H

#include <CGAL/license/Rhomboid_tiling_d.h>

#include <CGAL/Alpha_complex_d.h>
#include <CGAL/Alpha_complex_d/internal/points/Input.h>
#include <CGAL/Rhomboid_tiling_d.h>
#include <CGAL/Rhomboid_tiling_d/internal/Tiling_builder.h>
#include <CGAL/Voronoi_refinement_d/internal/builders/builders.h>

#ifndef CGAL_ALPHA_COMPILED
#include <CGAL/Voronoi_refinement_d/internal/builders/build_automatically.h>
#endif

namespace CGAL {

/// \ingroup PkgRhomboidTilingDFunctions
/// builds the rhomboid tiling of `points` up to `depth`, with its radius function.
///
/// \tparam ConcurrencyTag `Sequential_tag`, `Parallel_tag` or `Parallel_if_available_tag`. The result does
/// not depend on it.
/// \tparam PointRange a model of `ConstRange`, or an Eigen matrix with a point in each row
/// \tparam NamedParameters a sequence of \ref bgl_namedparameters "Named Parameters"
///
/// \param points a range of points, with any weights or none; see `Alpha_complex_traits_d`
/// \param depth the highest order of a mosaic that is wanted, from 1 to the number of points
/// \param alpha only the rhomboids whose exact squared radius is at most this are computed. So mosaics and
/// bifiltrations hold the cells up to it.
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
///
/// \exception std::invalid_argument if `depth` is out of range. The other exceptions are those of
/// `make_full_alpha_complex()`.
template <class ConcurrencyTag = Sequential_tag, class PointRange,
          class NamedParameters = parameters::Default_named_parameters>
Rhomboid_tiling_d make_rhomboid_tiling(const PointRange& points, int depth, const Alpha_value& alpha,
                                       const NamedParameters& np = parameters::default_values())
{
  namespace impl = Alpha_complexes::internal;
  const impl::Default_arithmetic arithmetic;
  using Input = impl::Input<PointRange, NamedParameters>;
  return Rhomboid_tiling_d(impl::build_tiling<Input::dimension>(
      Input::read(points, np), depth, impl::checked_limits(number_of(alpha), 0).alpha,
      impl::build_automatically<Input::dimension>, impl::Execution::from<ConcurrencyTag>(np)));
}

/// \ingroup PkgRhomboidTilingDFunctions
/// does the same without a limit on alpha, and takes less time to compile.
template <class ConcurrencyTag = Sequential_tag, class PointRange, class T = bool,
          class Tag = internal_np::all_default_t, class Base = internal_np::No_property>
Rhomboid_tiling_d
make_rhomboid_tiling(const PointRange& points, int depth,
                     const Named_function_parameters<T, Tag, Base>& np = parameters::default_values())
{
  namespace impl = Alpha_complexes::internal;
  const impl::Default_arithmetic arithmetic;
  using Input = impl::Input<PointRange, Named_function_parameters<T, Tag, Base>>;
  return Rhomboid_tiling_d(impl::build_tiling<Input::dimension>(
      Input::read(points, np), depth, impl::infinity, nullptr, impl::Execution::from<ConcurrencyTag>(np)));
}

} // namespace CGAL

#endif // CGAL_MAKE_RHOMBOID_TILING_H

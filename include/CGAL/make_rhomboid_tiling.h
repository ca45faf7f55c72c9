// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_MAKE_RHOMBOID_TILING_H
#define CGAL_MAKE_RHOMBOID_TILING_H

#include <CGAL/license/Rhomboid_tiling_d.h>

#include <CGAL/Alpha_complex_d/internal/filtration/make_complex.h>
#include <CGAL/Rhomboid_tiling_d.h>
#include <CGAL/Rhomboid_tiling_d/internal/Tiling_builder.h>
#include <CGAL/Voronoi_refinement_d/internal/builders/builders.h>

namespace CGAL {

/// \ingroup PkgRhomboidTilingDFunctions
/// builds the rhomboid tiling of `points` up to `depth`, with its radius function.
///
/// \param points a range of points or weighted points, or an Eigen matrix with a point in each row
/// \param depth the highest order of a mosaic that is wanted, from 1 to the number of points
/// \param arguments optionally `alpha`, an `Alpha_request`, and named parameters; see \ref Alpha_asking. Only
/// the rhomboids whose exact squared radius is at most alpha are computed, so mosaics and bifiltrations hold
/// the cells up to it. A call without an alpha or a request takes less time to compile.
///
/// \exception std::invalid_argument if `depth` is out of range. The other exceptions are those of
/// `make_full_alpha_complex()`.
template <class ConcurrencyTag = Sequential_tag, class PointRange, class... Arguments>
Rhomboid_tiling_d make_rhomboid_tiling(const PointRange& points, int depth, const Arguments&... arguments)
{
  namespace impl = Alpha_complexes::internal;
  using Input = impl::Input_with<PointRange, Arguments...>;
  const auto call = impl::call_with<ConcurrencyTag, 1>(arguments...);
  impl::Builder* builder = nullptr;
  if constexpr(((impl::kind_of_argument<Arguments> != impl::Argument_kind::NAMED_PARAMETERS) || ...))
    builder = call.request().builder != nullptr ? call.request().builder->build
                                                : impl::build_automatically<Input::dimension>;
  return Rhomboid_tiling_d(impl::build_tiling<Input::dimension>(
      Input::read(points, call.named_parameters()), depth, call.alpha(), builder, call.execution()));
}

} // namespace CGAL

#endif // CGAL_MAKE_RHOMBOID_TILING_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_MAKE_ORDER_K_SHAPE_BOUNDARY_H
#define CGAL_MAKE_ORDER_K_SHAPE_BOUNDARY_H

#include <CGAL/license/Rhomboid_tiling_d.h>

#include <CGAL/Rhomboid_tiling_d/internal/Mosaic_as_shape_source.h>
#include <CGAL/make_alpha_shape_boundary.h>

namespace CGAL {
/// \ingroup PkgRhomboidTilingDFunctions
/// returns the boundary of the order-k alpha shape at the mosaic's `alpha_limit()`.
/// The `arguments` are optionally an `Alpha_shape_mode`, which is `GENERAL` by default, and a `visitor`; see
/// \ref Alpha_asking.
/// \exception std::invalid_argument unless the points are in 2D or 3D and the order is whole
template <class... Arguments>
Alpha_shape_boundary make_alpha_shape_boundary(const Order_k_mosaic_d& mosaic, const Arguments&... arguments)
{
  namespace impl = Alpha_complexes::internal;
  const impl::Shape_call call(arguments...);
  return Alpha_shape_boundary(
      impl::Shape_builder(impl::Mosaic_as_shape_source(mosaic), call.is_general(), call.execution()).shape);
}

/// \ingroup PkgRhomboidTilingDFunctions
/// returns the least alpha at which every vertex of `mosaic` belongs to a solid, and there are at most
/// `components` solid pieces, as the overload for `Alpha_complex_d` does. The tiling must have no alpha
/// limit.
template <class... Arguments>
double find_solid_alpha(const Order_k_mosaic_d& mosaic, const Arguments&... arguments)
{
  namespace impl = Alpha_complexes::internal;
  const auto call = impl::call_with<Sequential_tag, 1>(arguments...);
  if(mosaic.alpha_limit() != unlimited_alpha)
    throw std::invalid_argument("the search for an alpha needs a tiling without an alpha limit");
  return impl::least_solid_alpha(impl::Mosaic_as_shape_source(mosaic),
                                 call.template value_or<0>(std::size_t(1)), call.execution());
}

} // namespace CGAL

#endif // CGAL_MAKE_ORDER_K_SHAPE_BOUNDARY_H

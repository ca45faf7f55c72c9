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
/// returns the boundary of the order-k alpha shape at the `alpha_limit()` of the mosaic's tiling.
/// \exception std::invalid_argument unless the points are in 2D or 3D and the order is whole
inline Alpha_shape_boundary make_alpha_shape_boundary(const Order_k_mosaic_d& mosaic,
                                                      Alpha_shape_mode mode = Alpha_shape_mode::GENERAL)
{
  namespace impl = Alpha_complexes::internal;
  const impl::Default_arithmetic arithmetic;
  return Alpha_shape_boundary(
      impl::Shape_builder(impl::Mosaic_as_shape_source(mosaic), mode == Alpha_shape_mode::GENERAL).shape);
}

/// \ingroup PkgRhomboidTilingDFunctions
/// returns the least alpha at which every vertex of `mosaic` belongs to a solid, and there are at most
/// `components` solid pieces, as the overload for `Alpha_complex_d` does. The tiling must have no alpha
/// limit.
inline double find_solid_alpha(const Order_k_mosaic_d& mosaic, std::size_t components = 1)
{
  const Alpha_complexes::internal::Default_arithmetic arithmetic;
  if(mosaic.tiling().alpha_limit() != unlimited_alpha)
    throw std::invalid_argument("the search for an alpha needs a tiling without an alpha limit");
  return Alpha_complexes::internal::least_solid_alpha(
      Alpha_complexes::internal::Mosaic_as_shape_source(mosaic), components);
}

} // namespace CGAL

#endif // CGAL_MAKE_ORDER_K_SHAPE_BOUNDARY_H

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
/// `np` may give a `visitor`, a model of `ProgressVisitor`.
/// \exception std::invalid_argument unless the points are in 2D or 3D and the order is whole
template <class NamedParameters = parameters::Default_named_parameters>
Alpha_shape_boundary make_alpha_shape_boundary(const Order_k_mosaic_d& mosaic,
                                               Alpha_shape_mode mode = Alpha_shape_mode::GENERAL,
                                               const NamedParameters& np = parameters::default_values())
{
  namespace impl = Alpha_complexes::internal;
  const impl::Default_arithmetic arithmetic;
  return Alpha_shape_boundary(impl::Shape_builder(impl::Mosaic_as_shape_source(mosaic),
                                                  mode == Alpha_shape_mode::GENERAL,
                                                  impl::Execution::from<Sequential_tag>(np))
                                  .shape);
}

/// \ingroup PkgRhomboidTilingDFunctions
/// returns the least alpha at which every vertex of `mosaic` belongs to a solid, and there are at most
/// `components` solid pieces, as the overload for `Alpha_complex_d` does. The tiling must have no alpha
/// limit. `np` may give a `visitor`, a model of `ProgressVisitor`.
template <class NamedParameters = parameters::Default_named_parameters>
double find_solid_alpha(const Order_k_mosaic_d& mosaic, std::size_t components = 1,
                        const NamedParameters& np = parameters::default_values())
{
  const Alpha_complexes::internal::Default_arithmetic arithmetic;
  if(mosaic.tiling().alpha_limit() != unlimited_alpha)
    throw std::invalid_argument("the search for an alpha needs a tiling without an alpha limit");
  return Alpha_complexes::internal::least_solid_alpha(
      Alpha_complexes::internal::Mosaic_as_shape_source(mosaic), components,
      Alpha_complexes::internal::Execution::from<Sequential_tag>(np));
}

#ifndef DOXYGEN_RUNNING
// Named parameters may follow any argument.
template <class T, class Tag, class Base>
Alpha_shape_boundary make_alpha_shape_boundary(const Order_k_mosaic_d& mosaic,
                                               const Named_function_parameters<T, Tag, Base>& np)
{
  return make_alpha_shape_boundary(mosaic, Alpha_shape_mode::GENERAL, np);
}
#endif

} // namespace CGAL

#endif // CGAL_MAKE_ORDER_K_SHAPE_BOUNDARY_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ORDER_K_ALPHA_SHAPE_H
#define CGAL_ORDER_K_ALPHA_SHAPE_H

#include <CGAL/license/Rhomboid_tiling_d.h>

#include <CGAL/Alpha_shape_boundary.h>
#include <CGAL/Order_k_mosaic_d.h>

namespace CGAL {
namespace Alpha_complexes::internal {

class Mosaic_as_shape_source
{
public:
  explicit Mosaic_as_shape_source(const Order_k_mosaic_d& mosaic)
      : m_mosaic(mosaic), m_points(data_of(mosaic.tiling()).points)
  {
    if(mosaic.order() != std::floor(mosaic.order()))
      throw std::invalid_argument("an order-k alpha shape needs a whole order");
  }

  const Order_k_mosaic_d& complex() const { return m_mosaic; }
  int ambient_dimension() const { return m_points.dimension(); }
  static bool is_present(Index /*c*/) { return true; }
  int scale() const { return static_cast<int>(m_mosaic.order()); }

  bool is_top_cell_present(Index c, double alpha) const
  {
    return Orthosphere<>(m_points, m_mosaic.tiling().on(m_mosaic.rhomboid(c)).begin(), ambient_dimension())
        .is_size_at_most(alpha);
  }

  Exact_point scaled_point(Index vertex) const
  {
    Exact_point sum;
    for(const Index v : m_mosaic.tiling().inside(m_mosaic.rhomboid(vertex)))
      for(int j = 0; j < ambient_dimension(); ++j)
        sum[j] += Exact_float(m_points.point(v)[j]);
    return sum;
  }

private:
  const Order_k_mosaic_d& m_mosaic;
  const Point_table& m_points;
};

} // namespace Alpha_complexes::internal

/// \ingroup PkgRhomboidTilingDFunctions
/// returns the boundary of the order-k alpha shape at the `alpha_limit()` of the mosaic's tiling.
/// \exception std::invalid_argument unless the points are in 2D or 3D and the order is whole
inline Alpha_shape_boundary make_alpha_shape_boundary(const Order_k_mosaic_d& mosaic,
                                                      Alpha_shape_mode mode = Alpha_shape_mode::GENERAL)
{
  namespace impl = Alpha_complexes::internal;
  return Alpha_shape_boundary(
      impl::Shape_builder(impl::Mosaic_as_shape_source(mosaic), mode == Alpha_shape_mode::GENERAL).shape);
}

/// \ingroup PkgRhomboidTilingDFunctions
/// returns the least alpha at which every vertex of `mosaic` belongs to a solid, and there are at most
/// `components` solid pieces, as the overload for `Alpha_complex_d` does. The tiling must have no alpha
/// limit.
inline double find_solid_alpha(const Order_k_mosaic_d& mosaic, std::size_t components = 1)
{
  if(mosaic.tiling().alpha_limit() != unlimited_alpha)
    throw std::invalid_argument("the search for an alpha needs a tiling without an alpha limit");
  return Alpha_complexes::internal::least_solid_alpha(
      Alpha_complexes::internal::Mosaic_as_shape_source(mosaic), components);
}

} // namespace CGAL

#endif // CGAL_ORDER_K_ALPHA_SHAPE_H

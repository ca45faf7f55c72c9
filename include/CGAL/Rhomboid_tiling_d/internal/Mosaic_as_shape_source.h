// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_RHOMBOID_TILING_D_INTERNAL_MOSAIC_AS_SHAPE_SOURCE_H
#define CGAL_RHOMBOID_TILING_D_INTERNAL_MOSAIC_AS_SHAPE_SOURCE_H

#include <CGAL/license/Rhomboid_tiling_d.h>

#include <CGAL/Alpha_complex_d/internal/shapes/Shape_builder.h>
#include <CGAL/Order_k_mosaic_d.h>

namespace CGAL::Alpha_complexes::internal {

// Adapts an order-k mosaic to the code that extracts the boundary of an alpha shape.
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
  static bool is_present_alone(Index /*c*/) { return true; }
  static Index surely_present() { return no_index; }
  static Index possibly_present() { return no_index; }
  static Index input_index(Index /*vertex*/) { return no_index; }

  bool is_top_cell_present(Index c, double alpha) const
  {
    return Orthosphere<>(m_points, m_mosaic.tiling().on(m_mosaic.rhomboid(c)).begin(), ambient_dimension())
        .is_size_at_most(alpha);
  }

  std::vector<Exact_number> place(Index vertex) const
  {
    const auto inside = m_mosaic.tiling().inside(m_mosaic.rhomboid(vertex));
    return data_of(m_mosaic.tiling()).mean({inside.begin(), inside.end()}, m_mosaic.order());
  }

private:
  const Order_k_mosaic_d& m_mosaic;
  const Point_table& m_points;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_RHOMBOID_TILING_D_INTERNAL_MOSAIC_AS_SHAPE_SOURCE_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_SHAPES_COMPLEX_AS_SHAPE_SOURCE_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_SHAPES_COMPLEX_AS_SHAPE_SOURCE_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d.h>
#include <CGAL/Alpha_complex_d/internal/shapes/Shape_builder.h>

namespace CGAL::Alpha_complexes::internal {

// Presents an Alpha_complex_d at one alpha as the `Source` of a Shape_builder; see Solid_pieces.h.
class Complex_as_shape_source
{
public:
  Complex_as_shape_source(const Alpha_complex_d& complex, const Alpha_value& alpha)
      : m_complex(complex), m_alpha(alpha)
  {
    if(!(number_of(alpha) <= data_of(complex).limits.alpha) ||
       complex.dimension_limit() < complex.ambient_dimension())
      throw std::invalid_argument(
          "the complex is cut before this alpha, or below the dimension of its points");
  }

  const Alpha_complex_d& complex() const { return m_complex; }
  int ambient_dimension() const { return m_complex.ambient_dimension(); }
  bool is_present_alone(Index s) const
  {
    return !m_complex.is_attached(s) && m_complex.is_present(s, m_alpha);
  }
  Index surely_present() const { return count_values(std::less<>()); }
  Index possibly_present() const { return count_values(std::less_equal<>()); }
  bool is_top_cell_present(Index s, double alpha) const { return m_complex.is_present(s, alpha); }
  Index input_index(Index vertex) const { return m_complex.vertices(vertex)[0]; }
  std::vector<Exact_number> place(Index vertex) const
  {
    return data_of(m_complex).points.row(input_index(vertex));
  }

private:
  template <class Compare>
  Index count_values(const Compare& compare) const
  {
    const Buffer<double>& values = data_of(m_complex).order.values();
    return static_cast<Index>(
        std::lower_bound(values.begin(), values.end(), number_of(m_alpha).nearest(), compare) -
        values.begin());
  }

  const Alpha_complex_d& m_complex;
  Alpha_value m_alpha;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_SHAPES_COMPLEX_AS_SHAPE_SOURCE_H

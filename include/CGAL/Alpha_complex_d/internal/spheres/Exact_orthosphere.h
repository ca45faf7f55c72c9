// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_SPHERES_EXACT_ORTHOSPHERE_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_SPHERES_EXACT_ORTHOSPHERE_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/points/Exact_rows.h>

namespace CGAL::Alpha_complexes::internal {

// The smallest sphere orthogonal to k + 1 affinely independent weighted points, without error.
//
// With edges e_i = p_i - p_0, Gram matrix G and b_i = (|e_i|^2 - w_i + w_0) / 2, the centre is
// p_0 + sum of lambda_i e_i, where G lambda = b, and the size (squared radius) is b . lambda - w_0.
class Exact_orthosphere
{
public:
  Exact_orthosphere(const Point_table& points, const Index* vertices, int k)
      : m_points(&points), m_vertices(vertices), m_k(k), m_rows(points, vertices, k + 1),
        m_edges(k, points.dimension() + 1), m_system(k, k + 1), m_denominator(1)
  {
    const int d = points.dimension();
    const Exact_float half(0.5), first_weight = m_rows.weight(vertices[0]);
    for(int i = 0; i < k; ++i) {
      for(int j = 0; j < d; ++j)
        m_edges(i, j) = m_rows.difference(vertices[i + 1], vertices[0], j);
      for(int l = 0; l <= i; ++l) {
        Exact_float dot = m_edges(i, 0) * m_edges(l, 0);
        for(int j = 1; j < d; ++j)
          dot += m_edges(i, j) * m_edges(l, j);
        m_system(i, l) = m_system(l, i) = dot;
      }
      m_system(i, k) = m_edges(i, d) =
          (m_system(i, i) + first_weight - m_rows.weight(vertices[i + 1])) * half;
    }
    // G is positive definite, so no rows are swapped and the last pivot is positive.
    m_is_degenerate = m_system.eliminate() == ZERO;
    if(k > 0 && !m_is_degenerate) {
      m_system.substitute_back(k);
      m_denominator = m_system.last_pivot();
    }
  }

  // Whether the points are affinely dependent. Nothing else may be asked if so.
  bool is_degenerate() const { return m_is_degenerate; }

  // The common, positive denominator of the barycentric coordinates.
  const Exact_float& denominator() const { return m_denominator; }

  Exact_float barycentric_numerator(int i) const
  {
    if(i > 0)
      return m_system(i - 1, m_k);
    Exact_float rest = m_denominator;
    for(int l = 0; l < m_k; ++l)
      rest -= m_system(l, m_k);
    return rest;
  }

  Exact_float size_numerator() const
  {
    return combination(m_points->dimension()) - m_rows.weight(m_vertices[0]) * m_denominator;
  }

  Exact_float size_denominator() const { return m_rows.scaled(m_denominator, 2); }
  Gmpq size() const { return to_rational(size_numerator()) / to_rational(size_denominator()); }

  Rounded rounded_size() const { return round_quotient(size_numerator(), size_denominator()); }

  Comparison_result compare_size(const Exact_number& alpha) const
  {
    return compare_quotient(size_numerator(), size_denominator(), alpha);
  }

  // Coordinate j of the centre less that of vertex 0, to a few units in the last place.
  double center_offset(int j) const
  {
    const Exact_float numerator = combination(j), denominator = m_rows.scaled(m_denominator, 1);
    const double top = CGAL::to_double(numerator), bottom = CGAL::to_double(denominator);
    return std::isnormal(top) && std::isnormal(bottom) ? top / bottom
                                                       : round_quotient(numerator, denominator).nearest;
  }

  Gmpq center(int j) const
  {
    return m_rows.unscaled(m_rows.coordinate(m_vertices[0], j) * m_denominator + combination(j), 1) /
           to_rational(m_denominator);
  }

  std::vector<double> rounded_center() const
  {
    std::vector<double> result(m_points->dimension());
    for(int j = 0; j < m_points->dimension(); ++j)
      result[j] = round_to_nearest(center(j));
    return result;
  }

  // Returns the centre as a table's row, whose weight is the size if `with_size`, and else 0.
  std::vector<Exact_number> as_row(bool with_size) const
  {
    std::vector<Exact_number> row;
    for(int j = 0; j <= m_points->dimension(); ++j)
      row.emplace_back(j < m_points->dimension() ? center(j) : with_size ? size() : Gmpq(0));
    return row;
  }

private:
  // The sum of lambda_i times column j of the edges.
  Exact_float combination(int j) const
  {
    Exact_float sum(0);
    for(int i = 0; i < m_k; ++i)
      sum += m_system(i, m_k) * m_edges(i, j);
    return sum;
  }

  const Point_table* m_points;
  const Index* m_vertices;
  int m_k;
  Exact_rows m_rows;
  Exact_matrix m_edges;  // a row is e_i, then b_i
  Exact_matrix m_system; // the last column ends as lambda times the denominator
  Exact_float m_denominator;
  bool m_is_degenerate = false;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_SPHERES_EXACT_ORTHOSPHERE_H

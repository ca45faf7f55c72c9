// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_EXACT_ROWS_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_EXACT_ROWS_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/numbers/exact_arithmetic.h>
#include <CGAL/Alpha_complex_d/internal/points/Point_table.h>

#include <optional>

namespace CGAL::Alpha_complexes::internal {

// Exact access to a few rows (points) of a Point_table. They are scaled by one positive integer, which clears
// their denominators: no sign changes, and no step needs a gcd. Without rationals the scale is 1.
class Exact_rows
{
public:
  // Covers the n given rows, and also `extra` unless it is `no_index`.
  Exact_rows(const Point_table& points, const Index* rows, int n, Index extra = no_index) : m_points(&points)
  {
    if(!points.has_rationals())
      return;
    m_scale.emplace(1);
    for(int i = 0; i < n + int(extra != no_index); ++i)
      for(int j = 0; j <= points.dimension(); ++j)
        if(const Exact_number& x = points.stored(i < n ? rows[i] : extra, j); !x.is_two_words())
          mpz_lcm(m_scale->mpz(), m_scale->mpz(), mpq_denref(x.rational().mpq()));
  }

  Exact_float coordinate(Index row, int j) const
  {
    if(m_scale)
      return times_scale(m_points->stored(row, j));
    return m_points->has_tails() ? sum_of(m_points->words(row, j)) : Exact_float(m_points->point(row)[j]);
  }

  Exact_float weight(Index row) const
  {
    return m_scale ? scaled(coordinate(row, m_points->dimension()), 1) : Exact_float(m_points->weight(row));
  }

  // Coordinate j of point a, less that of point b.
  Exact_float difference(Index a, Index b, int j) const { return coordinate(a, j) - coordinate(b, j); }

  // The height of point a over the lifting paraboloid's tangent plane at b: |a - b|^2 - w(a) + w(b).
  Exact_float lift(Index a, Index b) const
  {
    Exact_float sum = weight(b) - weight(a);
    for(int j = 0; j < m_points->dimension(); ++j)
      sum += CGAL::square(difference(a, b, j));
    return sum;
  }

  // The factor by which a polynomial of this degree in lengths grows under the scaling.
  Gmpz growth(int degree) const
  {
    Gmpz power(1);
    if(m_scale)
      mpz_pow_ui(power.mpz(), m_scale->mpz(), static_cast<unsigned long>(degree));
    return power;
  }

  Exact_float scaled(const Exact_float& x, int degree) const
  {
    return m_scale ? x * Exact_float(growth(degree)) : x;
  }

  // Undoes the scaling of x, the value of a polynomial of this degree.
  Gmpq unscaled(const Exact_float& x, int degree) const
  {
    return m_scale ? to_rational(x) / growth(degree) : to_rational(x);
  }

private:
  static Exact_float sum_of(const Double_double& x)
  {
    return x.low == 0 ? Exact_float(x.high) : Exact_float(x.high) + Exact_float(x.low);
  }

  CGAL_ALPHA_COMPLEX_COLD Exact_float times_scale(const Exact_number& x) const
  {
    if(x.is_two_words())
      return sum_of(x.words()) * Exact_float(*m_scale);
    const Gmpq value = x.rational();
    Gmpz product;
    mpz_divexact(product.mpz(), m_scale->mpz(), mpq_denref(value.mpq()));
    mpz_mul(product.mpz(), product.mpz(), mpq_numref(value.mpq()));
    return to_exact_float(product);
  }

  const Point_table* m_points;
  std::optional<Gmpz> m_scale;
};

// Exact_rows::lift, unscaled.
inline Gmpq exact_lift(const Point_table& points, Index a, Index b)
{
  const Exact_rows rows(points, &a, 1, b);
  return rows.unscaled(rows.lift(a, b), 2);
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_EXACT_ROWS_H

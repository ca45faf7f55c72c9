// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_NUMBERS_EXACT_ARITHMETIC_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_NUMBERS_EXACT_ARITHMETIC_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/numbers/round_quotient.h>
#include <CGAL/Alpha_complex_d/internal/support/basic.h>
#include <CGAL/Alpha_complex_d/internal/support/bits.h>

#include <CGAL/Gmpq.h>
#include <CGAL/Gmpzf.h>
#include <CGAL/Mpzf.h>

#include <cmath>
#include <stdexcept>
#include <utility>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// A number type in which sums and products of doubles are exact.
#ifdef CGAL_HAS_MPZF
using Exact_float = Mpzf;
#else
using Exact_float = Gmpzf;
#endif

// The Mpzf of CGAL 5.5 drops an integer's sign, and cannot take 0.
inline Exact_float to_exact_float(const Gmpz& x)
{
  const Sign sign = CGAL::sign(x);
  return sign == ZERO ? Exact_float(0) : sign == POSITIVE ? Exact_float(x) : -Exact_float(-x);
}

inline Gmpq to_rational(const Exact_float& x)
{
#ifdef CGAL_HAS_MPZF
  Gmpq result;
  x.export_to_mpq_t(result.mpq());
  return result;
#else
  return Gmpq(x);
#endif
}

// Rounds a / b to the nearest double, for a positive b.
inline Rounded round_quotient(const Exact_float& a, const Exact_float& b)
{
  // The denominators are powers of two.
  const Gmpq top = to_rational(a), bottom = to_rational(b);
  const auto bits = [](const Gmpq& x) { return std::int64_t(mpz_sizeinbase(mpq_denref(x.mpq()), 2)); };
  return round_quotient(mpq_numref(top.mpq()), mpq_numref(bottom.mpq()), bits(bottom) - bits(top));
}

inline double require_finite(double value)
{
  if(std::isinf(value))
    throw std::overflow_error("a value is beyond the largest double");
  return value;
}

// A matrix for exact determinants and linear systems. `Number` must hold every product of two minors.
template <class Number>
class Fraction_free_matrix
{
public:
  Fraction_free_matrix(int rows, int columns)
      : m_rows(rows), m_columns(columns), m_entries(std::size_t(rows) * columns)
  {}

  Number& operator()(int i, int j) { return m_entries[std::size_t(i) * m_columns + j]; }
  const Number& operator()(int i, int j) const { return m_entries[std::size_t(i) * m_columns + j]; }

  // Bareiss's fraction-free elimination below the diagonal. Returns the sign of the determinant of the
  // leading square block. Unless that is zero, the last pivot is this determinant up to its sign.
  Sign eliminate()
  {
    Fraction_free_matrix& a = *this;
    Sign parity = POSITIVE;
    for(int k = 0; k < m_rows; ++k) {
      int pivot = k;
      while(pivot < m_rows && CGAL::is_zero(a(pivot, k)))
        ++pivot;
      if(pivot == m_rows)
        return ZERO;
      if(pivot != k) {
        parity = -parity;
        for(int j = k; j < m_columns; ++j)
          std::swap(a(k, j), a(pivot, j));
      }
      for(int i = k + 1; i < m_rows; ++i)
        for(int j = k + 1; j < m_columns; ++j) {
          a(i, j) = a(i, j) * a(k, k) - a(i, k) * a(k, j);
          if(k > 0)
            a(i, j) = CGAL::integral_division(a(i, j), a(k - 1, k - 1));
        }
    }
    return m_rows == 0 ? parity : parity * CGAL::sign(last_pivot());
  }

  const Number& last_pivot() const { return (*this)(m_rows - 1, m_rows - 1); }

  // After an elimination that found full rank: replaces a column to the right of the square block by
  // the solution for that right-hand side, multiplied by the last pivot.
  void substitute_back(int column)
  {
    Fraction_free_matrix& a = *this;
    for(int i = m_rows - 2; i >= 0; --i) {
      Number sum = a(i, column) * last_pivot();
      for(int j = i + 1; j < m_rows; ++j)
        sum -= a(i, j) * a(j, column);
      a(i, column) = CGAL::integral_division(sum, a(i, i));
    }
  }

private:
  int m_rows, m_columns;
  std::vector<Number> m_entries;
};

using Exact_matrix = Fraction_free_matrix<Exact_float>;

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_NUMBERS_EXACT_ARITHMETIC_H

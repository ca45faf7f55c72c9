// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_NUMBERS_DETERMINANT_FILTER_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_NUMBERS_DETERMINANT_FILTER_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/support/basic.h>
#include <CGAL/Alpha_complex_d/internal/support/bits.h>

#include <algorithm>
#include <cmath>
#include <utility>

namespace CGAL::Alpha_complexes::internal {

// A floating-point estimate of a determinant: a value within `error` of it, both scaled by 2^-`exponent`.
struct Determinant_estimate
{
  double value;
  double error;
  int exponent;

  bool has_certain_sign() const { return std::abs(value) > error; }

  // Whether the determinant is certainly smaller in magnitude than 2^bits.
  bool is_below_power_of_two(int bits) const
  {
    return std::ldexp(2 * (std::abs(value) + error), exponent - bits) < 1;
  }
};

// A square matrix of computed entries, of order at most N + 1. The true entries of column j are at most
// `magnitude[j]`, and the computed ones are off by at most `entry_error` u times that.
template <int N>
struct Rounded_matrix
{
  Simplex_array<Simplex_array<double, N>, N> entry;
  Simplex_array<double, N> magnitude;
  int order;
  int entry_error;
};

// Adds the term of `Row` to the minor on the bit set `Rows` and the first columns. The last row comes first.
template <unsigned Rows, int Row, class Entries, class Number>
CGAL_ALPHA_COMPLEX_INLINE void add_term(const Entries& a, Number* minors)
{
  constexpr unsigned bit = 1U << Row;
  constexpr int column = count_bits(Rows) - 1, later_rows = count_bits(Rows >> (Row + 1));
  if constexpr((Rows & bit) != 0) {
    Number term = a[Row][column];
    if constexpr(column > 0)
      term *= minors[Rows ^ bit];
    if constexpr(later_rows == 0)
      minors[Rows] = term;
    else if constexpr(later_rows % 2 == 0)
      minors[Rows] += term;
    else
      minors[Rows] -= term;
  }
}

// Computes the minor on the bit set `Rows` by Laplace expansion, from the minors with one row fewer.
template <unsigned Rows, class Entries, class Number, int... Row>
CGAL_ALPHA_COMPLEX_INLINE void expand_minor(const Entries& a, Number* minors,
                                            std::integer_sequence<int, Row...> /*rows*/)
{
  (add_term<Rows, int(sizeof...(Row)) - 1 - Row>(a, minors), ...);
}

template <int Order, class Entries, unsigned... Rows>
CGAL_ALPHA_COMPLEX_INLINE auto expand_by_minors(const Entries& a,
                                                std::integer_sequence<unsigned, Rows...> /*sets*/)
{
  std::array<std::decay_t<decltype(a[0][0])>, 1U << Order> minors;
  (expand_minor<Rows + 1>(a, minors.data(), std::make_integer_sequence<int, Order>()), ...);
  return minors.back();
}

// Estimates a determinant by Gaussian elimination with partial pivoting, on columns scaled to below 1. The
// computed factors are exact for a matrix whose entries are off by at most u (entry_error + n^2 max |U|), and
// Hadamard's inequality, applied row by row, bounds what this does to the determinant.
template <int N>
CGAL_ALPHA_COMPLEX_COLD Determinant_estimate estimate_by_elimination(Rounded_matrix<N>& m)
{
  const int n = m.order;
  auto& a = m.entry;
  int exponent = 0;
  for(int j = 0; j < n; ++j) {
    if(!(m.magnitude[j] > 1e-290 && m.magnitude[j] < 1e290))
      return {0., infinity, 0};
    const int bits = std::ilogb(m.magnitude[j]) + 1;
    const double scale = std::ldexp(1., -bits);
    exponent += bits;
    for(int i = 0; i < n; ++i)
      a[i][j] *= scale;
  }
  Simplex_array<double, N> row_norm;
  for(int i = 0; i < n; ++i) {
    double sum = 0;
    for(int j = 0; j < n; ++j)
      sum += a[i][j] * a[i][j];
    row_norm[i] = std::sqrt(sum);
  }

  double value = 1, largest = 1;
  for(int k = 0; k < n; ++k) {
    int pivot = k;
    for(int i = k + 1; i < n; ++i)
      pivot = std::abs(a[i][k]) > std::abs(a[pivot][k]) ? i : pivot;
    for(int j = k; j < n; ++j) {
      std::swap(a[k][j], a[pivot][j]);
      largest = (std::max)(largest, std::abs(a[k][j]));
    }
    value *= pivot == k ? a[k][k] : -a[k][k];
    for(int i = k + 1; i < n && a[k][k] != 0; ++i) {
      const double factor = a[i][k] / a[k][k];
      for(int j = k + 1; j < n; ++j)
        a[i][j] -= factor * a[k][j];
    }
  }

  const double row_error = roundoff * (m.entry_error + n * n * largest) * std::sqrt(double(n));
  double volume = 1, share = 0;
  for(int i = 0; i < n; ++i) {
    volume *= row_norm[i] + row_error;
    share += row_error / (row_norm[i] + row_error);
  }
  // The constant covers an underflow in `value` or `volume`.
  return {value, 2 * volume * share + 1e-100, exponent};
}

// The error factor of a determinant of order n that is expanded by minors. Each of the n! terms passes
// through fewer than n (n + 3) / 2 roundings, and its factors bring one each, except the last, which brings
// `entry_error`. So this times the largest term bounds the error, if no partial product underflows.
constexpr double expansion_error(int order, int entry_error)
{
  double terms = 1;
  for(int i = 2; i <= order; ++i)
    terms *= i;
  const int roundings = order * (order + 5) / 2 + entry_error;
  return terms * roundings * roundoff;
}

// A determinant with its squared error bound; or four of them, if `Number` is Four_doubles.
template <class Number = double>
struct Quick_estimate
{
  Number value, squared_error, squared_length;

  // Whether the lengths lie in the range in which the error bound holds.
  CGAL_ALPHA_COMPLEX_INLINE auto is_in_range() const
  {
    return both(1e-40 < squared_length, squared_length < 1e40);
  }
  CGAL_ALPHA_COMPLEX_INLINE auto has_certain_sign() const
  {
    return both(squared_error < value * value, is_in_range());
  }
};

// Estimates a determinant of the given degree in lengths, from one bound `squared_length` on their squares.
// In the range that is accepted, the factor 2 covers any underflow.
//
// The lengths may be differences of coordinates that are off by `input_error`. For a length L, that
// multiplies the bound by 1 + 2 input_error / (u L), which twice the root of a sum of squares exceeds. No
// determinant passes this bound unless the input's error is below L / 50, so terms of higher order are
// covered too.
template <int Order, int Degree, int Entry_error, class Entries, class Number>
CGAL_ALPHA_COMPLEX_INLINE Quick_estimate<Number>
estimate_isotropically(const Entries& a, const Number& squared_length, double input_error)
{
  static_assert(Degree <= 6, "The range below holds up to degree 6.");
  constexpr double factor = 2 * expansion_error(Order, Entry_error), squared_factor = factor * factor;
  const double blur = input_error * (4 / roundoff);
  Number squared_error = squared_factor * (squared_length + blur * blur);
  for(int i = 1; i < Degree; ++i)
    squared_error *= squared_length;
  const Number value = expand_by_minors<Order>(a, std::make_integer_sequence<unsigned, (1U << Order) - 1>());
  return {value, squared_error, squared_length};
}

// Estimates a determinant with a bound for each column: a term is at most the product of their magnitudes.
// Only the last column may be of degree two; the range keeps all partial products normal.
template <int Order, int N>
inline Determinant_estimate estimate_determinant(Rounded_matrix<N>& m)
{
  if constexpr(Order != dynamic) {
    static_assert(Order <= 6, "The range below holds up to order 6.");
    double bound = m.magnitude[Order - 1], smallest = 1, largest = 1;
    const bool is_last_in_range = bound > 1e-80 && bound < 1e80;
    for(int j = 0; j + 1 < Order; ++j) {
      bound *= m.magnitude[j];
      smallest = (std::min)(smallest, m.magnitude[j]);
      largest = (std::max)(largest, m.magnitude[j]);
    }
    if(is_last_in_range && smallest > 1e-40 && largest < 1e40)
      return {expand_by_minors<Order>(m.entry, std::make_integer_sequence<unsigned, (1U << Order) - 1>()),
              expansion_error(Order, m.entry_error) * bound, 0};
  }
  return estimate_by_elimination(m);
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_NUMBERS_DETERMINANT_FILTER_H

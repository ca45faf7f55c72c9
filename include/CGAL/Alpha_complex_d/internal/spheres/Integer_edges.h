// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_INTEGER_EDGES_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_INTEGER_EDGES_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/numbers/Wide_integer.h>
#include <CGAL/Alpha_complex_d/internal/points/Point_table.h>

#include <array>
#include <cmath>

namespace CGAL::Alpha_complexes::internal {

#ifdef CGAL_ALPHA_COMPLEX_WIDE_INTEGERS

// The vectors from one point in R^D to N others, as wide integers times a common power of two. The table must
// have no rationals. The longest fills `Words` words. One word holds coordinates down to 2^-6 of that length
// with all their bits, and two down to 2^-67. Nothing may be asked unless `is_exact()`.
template <int N, int Words, int D = dynamic>
class Integer_edges
{
  static constexpr int length_bits = Words * digit_bits - 2;
  using Sum = Wide_sum<2 * length_bits, 8>;

public:
  static constexpr int largest_dimension = 7;
  using Length = Wide_integer<length_bits>;
  using Area = typename Sum::Result;

  // With `has_weights`, the differences of the weights are taken too, and with `has_own_weight` also the
  // origin's own weight.
  CGAL_ALPHA_COMPLEX_INLINE Integer_edges(const Point_table& points, const Index* rows, Index origin,
                                          bool has_weights, bool has_own_weight)
      : m_d(points.dimension())
  {
    const double* const q = points.point<D>(origin);
    double lost = 0;
    const bool has_tails = points.has_tails();
    const auto edge = [&](int i, int j) CGAL_ALPHA_COMPLEX_ALWAYS_INLINE {
      return has_tails ? subtract(points.words(rows[i], j), points.words(origin, j), lost)
                       : two_sum(points.point<D>(rows[i])[j], -q[j]);
    };
    std::array<std::array<Double_double, fixed_or<D>(largest_dimension)>, N> edges;
    const double weight = has_weights ? points.weight(origin) : 0;
    double longest = 0, widest = has_own_weight ? std::abs(weight) : 0;
    for(int i = 0; i < N; ++i) {
      double longest_here = 0;
      for(int j = 0; j < fixed_or<D>(m_d); ++j)
        longest_here = larger(longest_here, std::abs((edges[i][j] = edge(i, j)).high));
      longest = larger(longest, longest_here);
      if(has_weights)
        widest = larger(widest, std::abs(weight - points.weight(rows[i])));
    }
    if(has_weights)
      longest = larger(longest, std::sqrt(widest));
    // In this range, all powers of two below are normal numbers.
    if(!(longest > 1e-100 && longest < 1e100 && lost == 0))
      return;
    // Rounding is monotone, so the true lengths are below the next power of two as well.
    m_exponent = exponent_of(longest) + 1 - length_bits;
    for(int i = 0; i < N; ++i)
      for(int j = 0; j < fixed_or<D>(m_d); ++j)
        m_coordinates[j][i] = convert<Length>(edges[i][j], m_exponent, lost);
    for(int i = 0; i < N && has_weights; ++i)
      m_drops[i] = convert<Weight>(two_sum(weight, -points.weight(rows[i])), 2 * m_exponent, lost);
    if(has_weights && has_own_weight)
      m_drops[N] = convert<Weight>({weight, 0.}, 2 * m_exponent, lost);
    m_is_exact = lost == 0;
  }

  bool is_exact() const { return m_is_exact; }

  // The unit of lengths is 2 to this power.
  int exponent() const { return m_exponent; }

  const std::array<Length, N>& coordinates(int j) const { return m_coordinates[j]; }

  Area dot(int i, int l) const { return products(i, l).value(); }

  // |e_i|^2 - w_i + w_0
  Area lift(int i) const
  {
    Sum sum = products(i, i);
    sum.add(m_drops[i]);
    return sum.value();
  }

  // 4 w_0
  Area four_own_weights() const
  {
    Sum sum;
    for(int i = 0; i < 4; ++i)
      sum.add(m_drops[N]);
    return sum.value();
  }

private:
  using Weight = Wide_integer<2 * length_bits>;

  Sum products(int i, int l) const
  {
    Sum sum;
    for(int j = 0; j < fixed_or<D>(m_d); ++j)
      sum.add_product(m_coordinates[j][i], m_coordinates[j][l]);
    return sum;
  }

  // Converts x / 2^exponent to an integer. Each digit is the whole part of a double, so taking it away is
  // exact. `lost` grows if a fraction remains.
  template <class Integer>
  CGAL_ALPHA_COMPLEX_INLINE static Integer convert(const Double_double& x, int exponent, double& lost)
  {
    std::array<std::int64_t, Integer::size> columns;
    double high = x.high, low = x.low;
    CGAL_ALPHA_COMPLEX_UNROLL
    for(int i = Integer::size - 1; i >= 0; --i) {
      const double place = power_of_two(exponent + i * digit_bits),
                   inverse = power_of_two(-exponent - i * digit_bits);
      const auto a = std::int64_t(high * inverse), b = std::int64_t(low * inverse);
      high -= double(a) * place;
      low -= double(b) * place;
      columns[i] = a + b;
    }
    lost = larger(lost, std::abs(high) + std::abs(low));
    return Integer::carried(columns);
  }

  int m_d, m_exponent = 0;
  bool m_is_exact = false;
  std::array<std::array<Length, N>, fixed_or<D>(largest_dimension)> m_coordinates; // by axis
  std::array<Weight, N + 1> m_drops = {};                                          // w_0 - w_i, and last w_0
};

#endif

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_INTEGER_EDGES_H

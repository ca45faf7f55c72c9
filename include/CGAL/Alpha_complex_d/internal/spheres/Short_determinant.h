// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_SPHERES_SHORT_DETERMINANT_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_SPHERES_SHORT_DETERMINANT_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/numbers/Double_word.h>
#include <CGAL/Alpha_complex_d/internal/points/Point_table.h>

#include <CGAL/enum.h>

#include <gmp.h>

#include <optional>

namespace CGAL::Alpha_complexes::internal {

// Exact determinants whose entries, scaled by one power of two, are integers of one word each. This is the
// usual case in a tie, as on a grid of tenths, since neighbours have coordinates of similar exponents. There
// it is much faster than elimination in Exact_float: it needs no memory, no division and no alignment.
class Short_determinant
{
public:
  // The sign of Power_predicates::exact_determinant, unless the numbers are too long.
  static std::optional<Sign> sign(const Point_table& points, const std::vector<int>& axes, const Index* rows,
                                  Index origin, bool is_lifted)
  {
    const int m = static_cast<int>(axes.size()), order = m + int(is_lifted), d = points.dimension();
    if(order > largest_order || d > 64 || GMP_NUMB_BITS != 64 || points.is_rounded())
      return std::nullopt;
    const double* q = points.point(origin);
    double largest = 0;
    for(int i = 0; i < order; ++i)
      for(int j = 0; j < d; ++j)
        largest = (std::max)(largest, std::abs(points.point(rows[i])[j] - q[j]));
    // Scaling up cannot underflow, so it loses no bit unnoticed.
    if(!(largest > 1e-100 && largest < 0x1p59))
      return std::nullopt;
    Short_determinant result(m + 2 * int(is_lifted));
    const double scale = std::ldexp(1., 59 - std::ilogb(largest));

    // The lifts are long, so they go first: the first column is never a factor.
    for(int i = 0; i < order; ++i) {
      std::array<std::int64_t, 64> edge;
      for(int j = 0; j < d; ++j) {
        const Double_double difference = two_sum(points.point(rows[i])[j], -q[j]);
        edge[j] = result.integer(difference.high * scale) + result.integer(difference.low * scale);
      }
      for(int j = 0; j < m; ++j)
        result.m_entries[i][j + int(is_lifted)] = edge[axes[j]];
      Number& first = result.m_minors[1U << i] = {};
      if(!is_lifted) {
        result.add_product(first, {1}, edge[axes[0]]);
        continue;
      }
      for(int j = 0; j < d; ++j)
        result.add_product(first, {mp_limb_t(std::abs(edge[j]))}, std::abs(edge[j]));
      if(points.weight(origin) != points.weight(rows[i])) {
        const Double_double difference = two_sum(points.weight(origin), -points.weight(rows[i]));
        result.add_two_words(first, difference.high * scale * scale);
        result.add_two_words(first, difference.low * scale * scale);
      }
    }
    if(!result.m_is_exact)
      return std::nullopt;
    return is_lifted && m % 2 == 1 ? -result.expand(order) : result.expand(order);
  }

private:
  static constexpr int largest_order = 7;

  // In two's complement. A length takes 60 bits of its word, and the rest holds the growth of the sums.
  using Number = std::array<mp_limb_t, largest_order + 1>;

  explicit Short_determinant(int words) : m_words(words) {}

  std::int64_t integer(double x)
  {
    const std::int64_t result = std::abs(x) <= 0x1p60 ? static_cast<std::int64_t>(x) : 0;
    m_is_exact &= double(result) == x;
    return result;
  }

  void add_product(Number& sum, const Number& x, std::int64_t factor) const
  {
    if(factor > 0)
      mpn_addmul_1(sum.data(), x.data(), m_words, mp_limb_t(factor));
    else if(factor < 0)
      mpn_submul_1(sum.data(), x.data(), m_words, mp_limb_t(-factor));
  }

  void add_two_words(Number& sum, double x)
  {
    const double high = std::trunc(x * 0x1p-60);
    add_product(sum, {mp_limb_t(std::uint64_t(1) << 60U)}, integer(high));
    add_product(sum, {1}, integer(x - high * 0x1p60));
  }

  Sign expand(int order)
  {
    const unsigned all = (1U << order) - 1;
    for(unsigned rows = 3; rows <= all; ++rows) {
      int column = -1;
      for(unsigned rest = rows; rest != 0; rest &= rest - 1)
        ++column;
      if(column == 0)
        continue;
      m_minors[rows] = {};
      std::int64_t parity = column % 2 == 0 ? 1 : -1;
      for(unsigned rest = rows; rest != 0; rest &= rest - 1, parity = -parity) {
        const auto i = boost::multiprecision::lsb(rest);
        add_product(m_minors[rows], m_minors[rows ^ (1U << i)], parity * m_entries[i][column]);
      }
    }
    const Number& value = m_minors[all];
    return (value[m_words - 1] >> (GMP_NUMB_BITS - 1)) != 0 ? NEGATIVE : value == Number{} ? ZERO : POSITIVE;
  }

  int m_words;
  bool m_is_exact = true;
  std::array<std::array<std::int64_t, largest_order>, largest_order> m_entries;
  std::array<Number, 1U << largest_order> m_minors; // by set of rows, on as many of the first columns
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_SPHERES_SHORT_DETERMINANT_H

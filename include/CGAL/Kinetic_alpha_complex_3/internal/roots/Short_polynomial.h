// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_ROOTS_SHORT_POLYNOMIAL_H
#define CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_ROOTS_SHORT_POLYNOMIAL_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <CGAL/Kinetic_alpha_complex_3/internal/rings/Precise_polynomial.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/roots/Bernstein_isolator.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Kinetic::internal {

// A number p / q between 0 and 1, in lowest terms. On a lattice, most events that coincide and most multiple
// roots lie at such a part of their window.
struct Fraction
{
  double value() const { return double(p) / q; }

  std::uint16_t p = 0, q = 0; // q is 0 if there is none
};

inline Comparison_result compare_fractions(Fraction a, Fraction b)
{
  return CGAL::compare(double(a.p) * b.q, double(b.p) * a.q);
}

// Returns the first convergent of a bracket's middle that lies inside it, unless its denominator is large.
inline Fraction simple_fraction_in(Bracket bracket)
{
  double rest = bracket.low / 2 + bracket.high / 2, p = 0, q = 1, last_p = 1, last_q = 0;
  while(!(bracket.low < p / q && p / q < bracket.high)) {
    const double digit = std::floor(1 / rest);
    rest = 1 / rest - digit;
    last_p = std::exchange(p, digit * p + last_p);
    last_q = std::exchange(q, digit * q + last_q);
    if(!(q < 65536))
      return {};
  }
  return {std::uint16_t(p), std::uint16_t(q)};
}

// A polynomial in the basis of a Window whose coefficients are small integers, as they are on a lattice.
class Short_polynomial
{
public:
  // Returns a positive multiple of `sharp` without its roots at the ends, if that is exact and short.
  static std::optional<Short_polynomial> of(const Precise_polynomial& sharp)
  {
    double largest = 0;
    for(int i = 0; i < sharp.size; ++i) {
      if(sharp.c[i].error != 0 || sharp.c[i].parts.low != 0)
        return std::nullopt;
      largest = larger(largest, sharp.c[i].magnitude());
    }
    if(!(largest > 1e-250 && largest < 1e250))
      return std::nullopt;
    const double scale = Alpha_complexes::internal::power_of_two(bits - 4 - std::ilogb(largest));
    Short_polynomial result;
    for(int i = 0, size = 0; i < sharp.size; ++i) {
      const double x = sharp.c[i].parts.high;
      result.m_c[size] = static_cast<std::int64_t>(x * scale);
      if(double(result.m_c[size]) / scale != x)
        return std::nullopt;
      size += int(size > 0 || x != 0);
      result.m_size = x != 0 ? size : result.m_size;
    }
    return result;
  }

  // Divides by the linear factor with this root, and returns true; or leaves all as it is, if that is no root
  // or the quotient would not be short. By Gauss's lemma, the quotient has integer coefficients.
  bool divide_by(Fraction root)
  {
    if(root.q == 0)
      return false;
    Short_polynomial quotient;
    std::int64_t last = 0;
    for(int i = 0; i + 1 < m_size; ++i) {
      const std::int64_t rest = (root.q - root.p) * last - m_c[i];
      last = quotient.m_c[quotient.m_size++] = rest / root.p;
      if(rest % root.p != 0 || std::abs(last) >> bits != 0)
        return false;
    }
    if((root.q - root.p) * last != m_c[m_size - 1])
      return false;
    *this = quotient;
    return true;
  }

  Approximate_polynomial in_doubles() const
  {
    Approximate_polynomial p{Coefficient_list(std::size_t(m_size)), {0, 0}};
    for(int i = 0; i < m_size; ++i)
      p.bounds.magnitude += std::abs(p.c[i] = double(m_c[i]));
    return p;
  }

private:
  static constexpr int bits = 46; // of a coefficient, so that its product with a denominator has 62

  std::array<std::int64_t, Precise_polynomial::most_coefficients> m_c = {};
  int m_size = 0;
};

// A root of a Short_polynomial. It is a fraction, or else the only root in its bracket and a simple one.
struct Short_root
{
  Bracket bracket;
  Fraction fraction;
  bool changes_sign;
};

using Short_roots = std::vector<Short_root>;

// Returns the distinct roots in order, if all that floating point cannot isolate are simple fractions.
inline std::optional<Short_roots> isolate_short(Short_polynomial p)
{
  Short_roots roots, simple;
  for(;;) {
    std::optional<Bracket> doubt;
    simple.clear();
    const Approximate_polynomial rest = p.in_doubles();
    Bernstein_isolator(rest).isolate([&](Bracket bracket, bool is_doubtful) {
      simple.push_back({bracket, {}, true});
      doubt = is_doubtful ? bracket : doubt;
    });
    if(!doubt)
      break;
    const Fraction root = simple_fraction_in(*doubt);
    int multiplicity = 0;
    while(p.divide_by(root))
      ++multiplicity;
    if(multiplicity == 0)
      return std::nullopt;
    roots.push_back({{root.value() * (1 - 4 * roundoff), root.value() * (1 + 4 * roundoff)},
                     root,
                     multiplicity % 2 == 1});
  }
  roots.insert(roots.end(), simple.begin(), simple.end());
  std::sort(roots.begin(), roots.end(),
            [](const Short_root& a, const Short_root& b) { return a.bracket.low < b.bracket.low; });
  const auto overlap = [](const Short_root& a, const Short_root& b) {
    return b.bracket.low < a.bracket.high;
  };
  if(std::adjacent_find(roots.begin(), roots.end(), overlap) != roots.end())
    return std::nullopt;
  return roots;
}

} // namespace CGAL::Kinetic::internal

#endif // CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_ROOTS_SHORT_POLYNOMIAL_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_NUMBERS_BOUNDED_DOUBLE_WORD_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_NUMBERS_BOUNDED_DOUBLE_WORD_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/numbers/Exact_number.h>

#include <cmath>
#include <type_traits>

namespace CGAL::Alpha_complexes::internal {

// An error-free product like `two_product`, by std::fma. The library's fma is faster than Dekker's product on
// any processor that has the instruction.
template <class Number>
CGAL_ALPHA_COMPLEX_INLINE Double_word<Number> fused_two_product(const Number& a, const Number& b)
{
  if constexpr(std::is_same_v<Number, double>) {
    const double high = IA_opacify(a * b);
    return {high, std::fma(a, b, -high)};
  } else {
    return two_product(a, b);
  }
}

// A double-double number, with a bound on its absolute error. `Number` is a double, or Four_doubles. The
// parts come from an error-free sum, so with the unit roundoff u, |low| <= u |high|.
//
// The derivations below drop factors of 1 + O(u), and the bounds are themselves rounded. That makes a bound
// too small by at most 10 u of itself for each operation that led to it, so whoever reads one must add a
// hundredth. An overflow leaves an infinity or a NaN in the value or the bound, and all later results keep
// one.
template <class Number>
struct Bounded_double_word
{
  using Self = Bounded_double_word;
  using Parts = Double_word<Number>;

  CGAL_ALPHA_COMPLEX_INLINE Bounded_double_word(const Number& x = 0) : parts{x, 0}, error(0) {}
  CGAL_ALPHA_COMPLEX_INLINE Bounded_double_word(const Parts& x, const Number& bound) : parts(x), error(bound)
  {}

  CGAL_ALPHA_COMPLEX_INLINE static Self difference(const Number& a, const Number& b)
  {
    return {two_sum(a, -b), 0};
  }

  CGAL_ALPHA_COMPLEX_INLINE Number magnitude() const { return absolute(parts.high) + error; }

  // Let M = |a.high| + |b.high|. Only two sums round: that of the low parts, which is at most u M, and the
  // one that adds `sum.low` to it, which is at most 2 u M. So the new error is at most 3 u^2 M. Sums lose
  // nothing to underflow. If one rounds at all, it is off by the least subnormal number or more, and the
  // factor 8 then covers an underflow in the bound.
  CGAL_ALPHA_COMPLEX_INLINE friend Self operator+(const Self& a, const Self& b)
  {
    const Parts sum = two_sum(a.parts.high, b.parts.high);
    return {two_sum(sum.high, sum.low + (a.parts.low + b.parts.low)),
            a.error + b.error + 8 * roundoff * roundoff * (a.magnitude() + b.magnitude())};
  }

  CGAL_ALPHA_COMPLEX_INLINE friend Self operator-(const Self& a, const Self& b)
  {
    return a + Self{{-b.parts.high, -b.parts.low}, b.error};
  }

  // The factors' errors bring at most a.error |b| + b.error |a|. Let P = |a.high b.high|. In units of u^2 P,
  // leaving out a.low b.low costs 1, rounding the two mixed products 1 each, their sum 2, and adding
  // `product.low` 3, which makes 8. Fusing a product with a sum only spares a rounding. Each of the six
  // products, in the value and in the bound, may also lose half of the least subnormal number. No such loss
  // is multiplied further, so the constant covers them.
  CGAL_ALPHA_COMPLEX_INLINE friend Self operator*(const Self& a, const Self& b)
  {
    const Parts product = fused_two_product(a.parts.high, b.parts.high);
    return {two_sum(product.high, product.low + (a.parts.high * b.parts.low + a.parts.low * b.parts.high)),
            a.error * b.magnitude() + b.error * a.magnitude() +
                (8 * roundoff * roundoff * absolute(product.high) + 1e-290)};
  }

  CGAL_ALPHA_COMPLEX_INLINE Self& operator+=(const Self& other) { return *this = *this + other; }
  CGAL_ALPHA_COMPLEX_INLINE Self& operator-=(const Self& other) { return *this = *this - other; }
  CGAL_ALPHA_COMPLEX_INLINE Self& operator*=(const Self& other) { return *this = *this * other; }

  // Only for Four_doubles: a permutation of the lanes, and a conversion that takes the first lane.
  template <int A, int B, int C>
  CGAL_ALPHA_COMPLEX_INLINE Self picked() const
  {
    return {{parts.high.template picked<A, B, C>(), parts.low.template picked<A, B, C>()},
            error.template picked<A, B, C>()};
  }

  template <class One, class = std::enable_if_t<std::is_same_v<One, double>>>
  CGAL_ALPHA_COMPLEX_INLINE operator Bounded_double_word<One>() const
  {
    return {{parts.high.first(), parts.low.first()}, error.first()};
  }

  Parts parts;
  Number error;
};

using Bounded_number = Bounded_double_word<double>;

// Returns a - b with an error that is small beside the result, however far both lie from 0. A number that is
// longer than two words is off by a rounding of the second.
inline Bounded_number bounded_difference(const Exact_number& a, const Exact_number& b = 0)
{
  const auto error_of = [](const Exact_number& x) {
    return x.is_two_words() ? 0 : 2 * roundoff * std::abs(x.tail()) + least_double;
  };
  const Double_double words = subtract(a.words(), b.words());
  return {words, error_of(a) + error_of(b) + 8 * roundoff * roundoff * std::abs(words.high) + 1e-290};
}

// Divides, with an error bound. For any q, the quotient is q + (a - q b) / b, and doubles will do for that
// second term. They drop the low part of the rest, round once, and divide by a number that is off by `doubt`.
// While that is less than a quarter of b, the factor 2 covers the true divisor being smaller. Otherwise the
// bound is infinite.
inline Bounded_number operator/(const Bounded_number& a, const Bounded_number& b)
{
  const double first = a.parts.high / b.parts.high, size = std::abs(b.parts.high),
               doubt = b.error + std::abs(b.parts.low);
  const Bounded_number rest = a - first * b;
  const double second = rest.parts.high / b.parts.high;
  const double bound =
      2 * (rest.error + 2 * roundoff * std::abs(rest.parts.high) + std::abs(second) * doubt) / size;
  return {two_sum(first, second), doubt < size / 4 ? bound + 1e-290 : infinity};
}

// Returns the sign; or zero, if the bound leaves it in doubt.
inline Sign certain_sign(const Bounded_number& x)
{
  return std::abs(x.parts.high) > 1.02 * x.error ? CGAL::sign(x.parts.high) : ZERO;
}

// Returns the nearest double; or infinity, if the bound leaves that in doubt.
inline double rounded(const Bounded_number& x)
{
  const auto [high, low] = x.parts;
  const double margin = 2 * x.error + 2 * roundoff * std::abs(low);
  const double upper = high + (low + margin), lower = high + (low - margin);
  return upper == lower ? upper : infinity;
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_NUMBERS_BOUNDED_DOUBLE_WORD_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_NUMBERS_DOUBLE_WORD_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_NUMBERS_DOUBLE_WORD_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/support/basic.h>

#include <CGAL/FPU.h>

#include <cmath>

namespace CGAL::Alpha_complexes::internal {

// The unevaluated sum of two numbers.
template <class Number>
struct Double_word
{
  Number high, low;
};

using Double_double = Double_word<double>;

// Knuth's error-free sum.
template <class Number>
CGAL_ALPHA_COMPLEX_INLINE Double_word<Number> two_sum(const Number& a, const Number& b)
{
  const Number sum = a + b;
  const Number b_part = sum - a;
  return {sum, (a - (sum - b_part)) + (b - b_part)};
}

// The difference of two results of `two_sum`, in the same form, and within 4 u^2 of itself however much
// cancels: Algorithm 6 of Joldes, Muller and Popescu, "Tight and rigorous error bounds for basic building
// blocks of double-word arithmetic". `lost` grows unless it is exact.
template <class Number>
CGAL_ALPHA_COMPLEX_INLINE Double_word<Number> subtract(const Double_word<Number>& a,
                                                       const Double_word<Number>& b, Number& lost)
{
  const Double_word<Number> highs = two_sum(a.high, -b.high), lows = two_sum(a.low, -b.low),
                            middle = two_sum(highs.low, lows.high), first = two_sum(highs.high, middle.high),
                            rest = two_sum(lows.low, first.low);
  lost += absolute(middle.low) + absolute(rest.low);
  return two_sum(first.high, rest.high);
}

template <class Number>
CGAL_ALPHA_COMPLEX_INLINE Double_word<Number> subtract(const Double_word<Number>& a,
                                                       const Double_word<Number>& b)
{
  Number lost = 0;
  return subtract(a, b, lost);
}

// Dekker's error-free product, barring underflow. An overflow leaves a NaN or an infinity.
CGAL_ALPHA_COMPLEX_INLINE Double_double two_product(double a, double b)
{
  // The barriers keep the compiler from fusing a rounded product into a later sum.
  const double product = IA_opacify(a * b);
#if defined(FP_FAST_FMA) || defined(__FMA__) || defined(__aarch64__)
  return {product, std::fma(a, b, -product)};
#else
  const auto split = [](double x) {
    const double scaled = IA_opacify((0x1p27 + 1) * x);
    const double high = scaled - (scaled - x);
    return Double_double{high, x - high};
  };
  const Double_double x = split(a), y = split(b);
  return {product, ((x.high * y.high - product) + x.high * y.low + x.low * y.high) + x.low * y.low};
#endif
}

// Adds a product to a sum in about twice the working precision. After n of them, the error is at most
// 4 (n + 3)^2 u^2 times the sum of the terms' magnitudes. Terms of the order of u may be added to `sum.low`.
template <class Number>
CGAL_ALPHA_COMPLEX_INLINE void add_product(Double_word<Number>& sum, const Number& a, const Number& b)
{
  const Double_word<Number> product = two_product(a, b), next = two_sum(sum.high, product.high);
  sum.high = next.high;
  sum.low += next.low + product.low;
}

// A sum whose error does not grow with the number of its terms.
class Compensated_sum
{
public:
  void operator+=(double term)
  {
    const Double_double next = two_sum(m_sum.high, term);
    m_sum = {next.high, m_sum.low + next.low};
  }

  void operator+=(const Compensated_sum& other)
  {
    *this += other.m_sum.high;
    m_sum.low += other.m_sum.low;
  }

  double value() const { return std::isinf(m_sum.high) ? m_sum.high : m_sum.high + m_sum.low; }

private:
  Double_double m_sum = {0, 0};
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_NUMBERS_DOUBLE_WORD_H

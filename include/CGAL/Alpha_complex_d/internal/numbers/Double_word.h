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

  double value() const { return std::isinf(m_sum.high) ? m_sum.high : m_sum.high + m_sum.low; }

private:
  Double_double m_sum = {0, 0};
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_NUMBERS_DOUBLE_WORD_H

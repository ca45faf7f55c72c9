// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_COMPENSATED_SUM_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_COMPENSATED_SUM_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/FPU.h>

#include <cmath>

namespace CGAL::Alpha_complexes::internal {

// The unevaluated sum of two doubles.
struct Double_double
{
  double high, low;
};

// Knuth's error-free sum.
inline Double_double two_sum(double a, double b)
{
  const double sum = a + b;
  const double b_part = sum - a;
  return {sum, (a - (sum - b_part)) + (b - b_part)};
}

// Dekker's error-free product, barring underflow. An overflow leaves a NaN or an infinity.
inline Double_double two_product(double a, double b)
{
#if defined(FP_FAST_FMA) || defined(__FMA__) || defined(__aarch64__)
  // The barrier keeps the compiler from fusing this product into a later sum.
  const double product = IA_opacify(a * b);
  return {product, std::fma(a, b, -product)};
#else
  const auto split = [](double x) {
    const double scaled = (0x1p27 + 1) * x;
    const double high = scaled - (scaled - x);
    return Double_double{high, x - high};
  };
  const Double_double x = split(a), y = split(b);
  const double product = a * b;
  return {product, ((x.high * y.high - product) + x.high * y.low + x.low * y.high) + x.low * y.low};
#endif
}

// A sum of n products in about twice the working precision: the error is at most 4 (n + 3)^2 u^2 times
// the sum of the terms' magnitudes.
class Compensated_sum
{
public:
  explicit Compensated_sum(Double_double start) : m_sum(start) {}

  void add_product(double a, double b)
  {
    const Double_double product = two_product(a, b);
    const Double_double sum = two_sum(m_sum.high, product.high);
    m_sum = {sum.high, m_sum.low + (sum.low + product.low)};
  }

  // For a term of the order of u times the others.
  void add_correction(double x) { m_sum.low += x; }

  Double_double parts() const { return m_sum; }

private:
  Double_double m_sum;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_COMPENSATED_SUM_H

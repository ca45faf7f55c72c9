// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_ROOTS_RATIONAL_POLYNOMIAL_H
#define CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_ROOTS_RATIONAL_POLYNOMIAL_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <CGAL/Kinetic_alpha_complex_3/internal/rings/Exact_ring.h>

#include <vector>

namespace CGAL::Kinetic::internal {

// A polynomial in powers of the time, for Euclid's algorithm. The last coefficient is never zero.
using Rational_polynomial = std::vector<Gmpq>;

inline void trim(Rational_polynomial& p)
{
  while(!p.empty() && CGAL::is_zero(p.back()))
    p.pop_back();
}

inline Rational_polynomial to_rational_polynomial(const Exact_polynomial& p)
{
  Rational_polynomial result;
  for(const Exact_float& x : p.c)
    result.push_back(to_rational(x));
  trim(result);
  return result;
}

// Returns a positive multiple of `p` with integer coefficients.
inline std::vector<Gmpz> integer_coefficients(const Rational_polynomial& p)
{
  Gmpz common(1);
  for(const Gmpq& x : p)
    common = common / CGAL::gcd(common, x.denominator()) * x.denominator();
  std::vector<Gmpz> result;
  for(const Gmpq& x : p)
    result.push_back(x.numerator() * (common / x.denominator()));
  return result;
}

inline Exact_polynomial to_exact_polynomial(const Rational_polynomial& p)
{
  Exact_polynomial result;
  for(const Gmpz& x : integer_coefficients(p))
    result.c.push_back(Alpha_complexes::internal::to_exact_float(x));
  return result;
}

// Returns the quotient, and leaves the remainder in `a`.
inline Rational_polynomial divide(Rational_polynomial& a, const Rational_polynomial& b)
{
  Rational_polynomial quotient(a.size() < b.size() ? 0 : a.size() - b.size() + 1);
  for(std::size_t k = quotient.size(); k-- > 0; a.pop_back()) {
    quotient[k] = a.back() / b.back();
    for(std::size_t i = 0; i + 1 < b.size(); ++i)
      a[k + i] -= quotient[k] * b[i];
  }
  trim(a);
  return quotient;
}

inline Rational_polynomial derivative(const Rational_polynomial& p)
{
  Rational_polynomial result;
  for(std::size_t i = 1; i < p.size(); ++i)
    result.push_back(p[i] * static_cast<int>(i));
  return result;
}

// Returns the signed remainder sequence: a, b and the negated remainders. The last is a gcd.
inline std::vector<Rational_polynomial> remainder_sequence(Rational_polynomial a, Rational_polynomial b)
{
  std::vector<Rational_polynomial> sequence(1, a);
  for(; !b.empty(); a.swap(b)) {
    sequence.push_back(b);
    divide(a, b);
    const Gmpq scale = a.empty() ? Gmpq(1) : -CGAL::abs(a.back());
    for(Gmpq& x : a)
      x /= scale;
  }
  return sequence;
}

inline Exact_float evaluate(const Exact_polynomial& p, const Exact_float& x)
{
  Exact_float value = p.c.back();
  for(int i = p.degree() - 1; i >= 0; --i)
    value = value * x + p.c[i];
  return value;
}

} // namespace CGAL::Kinetic::internal

#endif // CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_ROOTS_RATIONAL_POLYNOMIAL_H

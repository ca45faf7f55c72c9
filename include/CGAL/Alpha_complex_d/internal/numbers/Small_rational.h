// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_NUMBERS_SMALL_RATIONAL_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_NUMBERS_SMALL_RATIONAL_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/numbers/exact_arithmetic.h>

#include <numeric>
#include <optional>

namespace CGAL::Alpha_complexes::internal {

// An exact rational that allocates nothing while its numerator and denominator stay below 2^31. Ties come
// mostly from lattices, where they do, and there allocation would take nine tenths of the time.
class Small_rational
{
public:
  Small_rational(int x = 0) : m_numerator(x) {}
  explicit Small_rational(const Gmpq& x)
  {
    if(mpz_sizeinbase(mpq_numref(x.mpq()), 2) < 32 && mpz_sizeinbase(mpq_denref(x.mpq()), 2) < 32) {
      m_numerator = mpz_get_si(mpq_numref(x.mpq()));
      m_denominator = mpz_get_si(mpq_denref(x.mpq()));
    } else {
      m_large = x;
    }
  }

  Gmpq rational() const { return m_large ? *m_large : Gmpq(long(m_numerator), long(m_denominator)); }
  int sign() const
  {
    return m_large ? int(CGAL::sign(*m_large)) : int(m_numerator > 0) - int(m_numerator < 0);
  }
  double approximation() const
  {
    return m_large ? CGAL::to_double(*m_large) : double(m_numerator) / double(m_denominator);
  }

  friend Small_rational operator+(const Small_rational& a, const Small_rational& b)
  {
    if(a.m_large || b.m_large)
      return Small_rational(a.rational() + b.rational());
    return {a.m_numerator * b.m_denominator + b.m_numerator * a.m_denominator,
            a.m_denominator * b.m_denominator};
  }
  friend Small_rational operator*(const Small_rational& a, const Small_rational& b)
  {
    if(a.m_large || b.m_large)
      return Small_rational(a.rational() * b.rational());
    return {a.m_numerator * b.m_numerator, a.m_denominator * b.m_denominator};
  }
  friend Small_rational operator/(const Small_rational& a, const Small_rational& b)
  {
    if(a.m_large || b.m_large)
      return Small_rational(a.rational() / b.rational());
    return {a.m_numerator * b.m_denominator * b.sign(), a.m_denominator * b.m_numerator * b.sign()};
  }
  friend Small_rational operator-(Small_rational a)
  {
    a.m_numerator = -a.m_numerator;
    if(a.m_large)
      a.m_large = -*a.m_large;
    return a;
  }
  friend Small_rational operator-(const Small_rational& a, const Small_rational& b) { return a + -b; }
  friend bool operator>(const Small_rational& a, const Small_rational& b)
  {
    return a.m_large || b.m_large ? a.rational() > b.rational()
                                  : a.m_numerator * b.m_denominator > b.m_numerator * a.m_denominator;
  }
  Small_rational& operator+=(const Small_rational& other) { return *this = *this + other; }
  Small_rational& operator-=(const Small_rational& other) { return *this = *this - other; }

private:
  // Terms are reduced only when they grow, since a gcd costs more than all the rest.
  Small_rational(std::int64_t numerator, std::int64_t denominator)
      : m_numerator(numerator), m_denominator(numerator == 0 ? 1 : denominator)
  {
    if(fits())
      return;
    const std::int64_t divisor = std::gcd(m_numerator, m_denominator);
    m_numerator /= divisor;
    m_denominator /= divisor;
    if(!fits())
      m_large = Gmpq(Gmpz(std::to_string(m_numerator)), Gmpz(std::to_string(m_denominator)));
  }

  bool fits() const { return std::abs(m_numerator) < limit && m_denominator < limit; }

  static constexpr std::int64_t limit = std::int64_t(1) << 31U;
  std::int64_t m_numerator = 0, m_denominator = 1;
  std::optional<Gmpq> m_large;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_NUMBERS_SMALL_RATIONAL_H

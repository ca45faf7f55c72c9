// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_EXACT_SUM_H
#define CGAL_EXACT_SUM_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/numbers/exact_arithmetic.h>

#include <array>
#include <cstdint>

namespace CGAL {

/// \ingroup PkgAlphaComplexDClasses
/// A sum of doubles without rounding errors, which therefore does not depend on their order or their
/// grouping. The sum of a complex's values is a checksum that is the same for all builders, threads and
/// blocks.
class Exact_sum
{
public:
  /// adds a term. \pre It is finite.
  void operator+=(double term)
  {
    constexpr std::uint64_t implicit_one = std::uint64_t(1) << 52U;
    const std::uint64_t bits = Alpha_complexes::internal::bits_of(term), exponent = (bits >> 52U) & 0x7ffU;
    const std::uint64_t significand = (bits & (implicit_one - 1)) | (exponent > 0 ? implicit_one : 0),
                        place = exponent > 0 ? exponent - 1 : 0, shift = place % 32,
                        upper = significand >> (32 - shift);
    const std::int64_t sign = term < 0 ? -1 : 1;
    std::int64_t* const digits = m_digits.data() + place / 32;
    digits[0] += sign * std::int64_t((significand << shift) % base);
    digits[1] += sign * std::int64_t(upper % base);
    digits[2] += sign * std::int64_t(upper / base);
    if(++m_terms == 1U << 20U)
      carry();
  }

  /// adds another sum.
  void operator+=(const Exact_sum& other)
  {
    for(std::size_t i = 0; i < m_digits.size(); ++i)
      m_digits[i] += other.m_digits[i];
    carry();
  }

  /// returns the nearest `double`, which may be infinite.
  double value() const
  {
    Gmpz sum(0);
    for(std::size_t i = m_digits.size(); i-- > 0;)
      sum = (sum << 32) + Gmpz(double(m_digits[i]));
    return Alpha_complexes::internal::round_to_nearest(Gmpq(sum, Gmpz(1) << 1074));
  }

private:
  static constexpr std::int64_t base = std::int64_t(1) << 32U;

  void carry()
  {
    for(std::size_t i = 0; i + 1 < m_digits.size(); ++i) {
      m_digits[i + 1] += m_digits[i] / base;
      m_digits[i] %= base;
    }
    m_terms = 0;
  }

  // Signed digits in base 2^32, in units of the least double. Carries are deferred, but only while each digit
  // fits a double exactly.
  std::array<std::int64_t, 68> m_digits = {};
  std::uint64_t m_terms = 0;
};

} // namespace CGAL

#endif // CGAL_EXACT_SUM_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_COMMON_UNIT_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_COMMON_UNIT_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/numbers/Exact_number.h>
#include <CGAL/Alpha_complex_d/internal/support/bits.h>

#include <boost/multiprecision/integer.hpp>

#include <algorithm>
#include <cstdint>
#include <numeric>

namespace CGAL::Alpha_complexes::internal {

// Tracks a unit that divides all lengths admitted so far, and whose square divides all areas (weights).
class Common_unit
{
public:
  // The unit is at least 2 to this power.
  int exponent() const { return m_exponent - m_denominator_bits; }

  void admit(double x, bool is_area)
  {
    if(x != 0)
      lower(exponent_of_lowest_bit(x), is_area);
  }

  void admit(const Exact_number& x, bool is_area)
  {
    if(!x.is_two_words())
      return admit_rational(x.rational(), is_area);
    admit(x.nearest(), is_area);
    admit(x.tail(), is_area);
  }

private:
  void admit_rational(const Gmpq& x, bool is_area)
  {
    if(m_denominator == 0)
      return;
    const auto twos = mpz_scan1(mpq_denref(x.mpq()), 0);
    const Gmpz odd = x.denominator() >> twos;
    const std::uint64_t multiple =
        odd.bit_size() < 31 ? std::lcm(m_denominator, std::uint64_t(mpz_get_ui(odd.mpz()))) : 0;
    // Without a small common denominator, the unit is of no use.
    m_denominator = multiple < (1U << 30U) && twos < 4096 ? multiple : 0;
    m_denominator_bits = m_denominator == 0   ? 1 << 16
                         : m_denominator == 1 ? 0
                                              : int(boost::multiprecision::msb(m_denominator)) + 1;
    if(m_denominator != 0)
      lower(int(mpz_scan1(mpq_numref(x.mpq()), 0)) - int(twos), is_area);
  }

  // Lowers the unit for a number that is a multiple of 2^bit only.
  void lower(int bit, bool is_area)
  {
    m_exponent = (std::min)(m_exponent, is_area ? (bit - (bit & 1)) / 2 : bit);
  }

  // The exponent of the largest power of two that divides x, which is not zero.
  static int exponent_of_lowest_bit(double x)
  {
    constexpr std::uint64_t implicit_one = std::uint64_t(1) << 52;
    const std::uint64_t bits = bits_of(x);
    const int exponent = (std::max)(static_cast<int>((bits >> 52) & 0x7ff), 1);
    return exponent - 1075 + static_cast<int>(boost::multiprecision::lsb(bits | implicit_one));
  }

  int m_exponent = 1024;
  std::uint64_t m_denominator = 1; // the odd part of a common one, or 0
  int m_denominator_bits = 0;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_COMMON_UNIT_H

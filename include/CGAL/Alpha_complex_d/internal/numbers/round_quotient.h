// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_ROUND_QUOTIENT_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_ROUND_QUOTIENT_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/support/basic.h>
#include <CGAL/Gmpq.h>

#include <algorithm>
#include <cmath>
#include <cstdint>

namespace CGAL::Alpha_complexes::internal {

// The double nearest to a number, and the sign of the number less that double.
struct Rounded
{
  double nearest;
  Sign tail;

  // The least double that is not below the number.
  double upper() const { return tail == POSITIVE ? std::nextafter(nearest, infinity) : nearest; }
};

// Rounds 2^exponent a / b, for a positive b, as IEEE 754 does: ties go to even, and what lies past the
// largest double goes to infinity. It takes one short division, and no gcd.
inline Rounded round_quotient(mpz_srcptr a, mpz_srcptr b, std::int64_t exponent)
{
  if(mpz_sgn(a) == 0)
    return {0., ZERO};
  // The quotient gets 56 or 57 bits, and then one more that stands for the remainder.
  const std::int64_t shift = 56 + std::int64_t(mpz_sizeinbase(b, 2)) - std::int64_t(mpz_sizeinbase(a, 2));
  static thread_local std::array<Gmpz, 3> scratch;
  mpz_ptr shifted = scratch[0].mpz(), quotient = scratch[1].mpz(), remainder = scratch[2].mpz();
  mpz_mul_2exp(shifted, shift < 0 ? b : a, mp_bitcnt_t(std::abs(shift)));
  mpz_tdiv_qr(quotient, remainder, shift < 0 ? a : shifted, shift < 0 ? shifted : b);
  std::uint64_t bits = 0;
  for(int limb = 0; limb * GMP_NUMB_BITS < 64; ++limb)
    bits |= std::uint64_t(mpz_getlimbn(quotient, limb)) << (limb * GMP_NUMB_BITS);
  bits = 2 * bits + std::uint64_t(mpz_sgn(remainder) != 0);

  // Subnormal numbers keep fewer than 53 of them.
  const std::int64_t unit = std::clamp<std::int64_t>(exponent - shift - 1, -1074 - 60, 1024);
  const auto dropped = unsigned((std::max)(std::int64_t(4 + (bits >> 57U)), -1074 - unit));
  const std::uint64_t half = std::uint64_t(1) << (dropped - 1), kept = bits >> dropped,
                      rest = bits & (2 * half - 1);
  const bool is_up = rest + kept % 2 > half;
  const double magnitude = std::ldexp(double(std::int64_t(kept + is_up)), int(unit + dropped));
  const Sign tail = is_up || magnitude == infinity ? NEGATIVE : rest == 0 ? ZERO : POSITIVE;
  return mpz_sgn(a) > 0 ? Rounded{magnitude, tail} : Rounded{0. - magnitude, -tail};
}

inline double round_to_nearest(const Gmpq& x)
{
  return round_quotient(mpq_numref(x.mpq()), mpq_denref(x.mpq()), 0).nearest;
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_ROUND_QUOTIENT_H

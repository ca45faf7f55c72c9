// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_SUPPORT_BITS_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_SUPPORT_BITS_H

#include <CGAL/license/Alpha_complex_d.h>

#include <cstdint>
#include <cstring>

namespace CGAL::Alpha_complexes::internal {

inline std::uint64_t bits_of(double x)
{
  std::uint64_t bits = 0;
  std::memcpy(&bits, &x, sizeof x);
  return bits;
}

// As std::ilogb and std::ldexp, for normal numbers only.
inline int exponent_of(double x)
{
  return int((bits_of(x) >> 52U) & 0x7ffU) - 1023;
}

inline double power_of_two(int exponent)
{
  const std::uint64_t bits = std::uint64_t(exponent + 1023) << 52U;
  double x = 0;
  std::memcpy(&x, &bits, sizeof x);
  return x;
}

// Spreads four bits over four bytes. The multiplication repeats them at every seventh place.
constexpr std::uint32_t bits_to_bytes(unsigned bits)
{
  return (bits * 0x204081U) & 0x1010101U;
}

// A branch-free population count, by sums over pairs, fours and bytes.
constexpr int count_bits(std::uint32_t set)
{
  set -= (set >> 1U) & 0x55555555U;
  set = (set & 0x33333333U) + ((set >> 2U) & 0x33333333U);
  return int((((set + (set >> 4U)) & 0x0f0f0f0fU) * 0x01010101U) >> 24U);
}

// The position of the lowest bit of a set that is not empty.
inline int lowest_bit(std::uint32_t set)
{
#ifdef __GNUC__
  return __builtin_ctz(set);
#else
  return count_bits((set & (0 - set)) - 1);
#endif
}

inline std::uint64_t mix_hash(std::uint64_t hash, std::uint64_t word)
{
  hash = (hash ^ word) * 0x9e3779b97f4a7c15U;
  return hash ^ (hash >> 32U);
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_SUPPORT_BITS_H

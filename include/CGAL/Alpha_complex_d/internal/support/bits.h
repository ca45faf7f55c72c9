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

inline std::uint64_t mix_hash(std::uint64_t hash, std::uint64_t word)
{
  hash = (hash ^ word) * 0x9e3779b97f4a7c15U;
  return hash ^ (hash >> 32U);
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_SUPPORT_BITS_H

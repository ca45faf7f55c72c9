// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_RINGS_COMMON_H
#define CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_RINGS_COMMON_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <CGAL/Alpha_complex_d/internal/numbers/exact_arithmetic.h>
#include <CGAL/Alpha_complex_d/internal/support/sorted_lists.h>

namespace CGAL::Kinetic::internal {

using Alpha_complexes::internal::Default_arithmetic;
using Alpha_complexes::internal::Exact_float;
using Alpha_complexes::internal::Index;
using Alpha_complexes::internal::infinity;
using Alpha_complexes::internal::larger;
using Alpha_complexes::internal::mix_hash;
using Alpha_complexes::internal::no_index;
using Alpha_complexes::internal::round_to_nearest;
using Alpha_complexes::internal::roundoff;
using Alpha_complexes::internal::sort_distinct;
using Alpha_complexes::internal::to_rational;

// Prefetches N consecutive cache lines.
template <int N = 1>
void prefetch_lines(const void* address)
{
  for(int i = 0; i < N; ++i)
    Alpha_complexes::internal::prefetch(
        reinterpret_cast<const void*>(reinterpret_cast<std::uintptr_t>(address) + 64 * std::uintptr_t(i)));
}

// Returns C(n, k), which is exact below 2^53, and otherwise off by at most 2k roundings.
constexpr double binomial(int n, int k)
{
  double result = 1;
  for(int i = 1; i <= k; ++i)
    result = result * (n - k + i) / i;
  return result;
}

} // namespace CGAL::Kinetic::internal

#endif // CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_RINGS_COMMON_H

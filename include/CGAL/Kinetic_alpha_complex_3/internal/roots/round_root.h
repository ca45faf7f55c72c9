// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_ROOTS_ROUND_ROOT_H
#define CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_ROOTS_ROUND_ROOT_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <CGAL/Alpha_complex_d/internal/support/sort_by_key.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/rings/common.h>

namespace CGAL::Kinetic::internal {

// Returns the double nearest to a number in [lower, upper]. `compare(x)` compares that number with an
// Exact_float. A good guess takes two comparisons; any other, a bisection.
template <class Compare>
double round_root(double lower, double upper, double guess, const Compare& compare)
{
  using Alpha_complexes::internal::from_sortable_bits;
  using Alpha_complexes::internal::sortable_bits;
  constexpr double largest = (std::numeric_limits<double>::max)();
  std::uint64_t low = sortable_bits((std::max)(lower, -largest)),
                high = sortable_bits((std::min)(upper, largest));
  for(int step = 0; low < high; ++step) {
    std::uint64_t probe = sortable_bits(guess) - std::uint64_t(step);
    if(step > 1 || probe < low || probe >= high)
      probe = low + (high - low) / 2;
    const double below = from_sortable_bits(probe), above = from_sortable_bits(probe + 1);
    const Comparison_result side = compare((Exact_float(below) + Exact_float(above)) * Exact_float(0.5));
    if(side == EQUAL)
      return (Alpha_complexes::internal::bits_of(below) % 2 == 0 ? below : above) + 0.;
    if(side == SMALLER)
      high = probe;
    else
      low = probe + 1;
  }
  return from_sortable_bits(low) + 0.;
}

} // namespace CGAL::Kinetic::internal

#endif // CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_ROOTS_ROUND_ROOT_H

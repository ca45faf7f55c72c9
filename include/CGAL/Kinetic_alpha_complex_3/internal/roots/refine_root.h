// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_ROOTS_REFINE_ROOT_H
#define CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_ROOTS_REFINE_ROOT_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <CGAL/Kinetic_alpha_complex_3/internal/rings/Precise_polynomial.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/roots/Bernstein_isolator.h>

#include <cmath>

namespace CGAL::Kinetic::internal {

// Returns the time of the root in a bracket as a double word, whose error stays large unless the bracket is
// narrow. These are steps of interval Newton, with the bound that `round_by_newton` derives.
inline Bounded_number refine_root(const Precise_polynomial& p, Bracket bracket, const Window& window)
{
  if(p.size == 0)
    return {{}, infinity};
  const Approximate_polynomial rough = p.rounded(0, p.size);
  const Bernstein_isolator isolator(rough);
  Bounded_number root({bracket.low / 2 + bracket.high / 2, 0}, bracket.high - bracket.low);
  for(int round = 0; round < 3 && root.error > 1e-25; ++round) {
    const double s = std::clamp(root.parts.high, 0., 1.);
    const auto [slope, slope_error] = isolator.slope_near(s, root.error + 4 * roundoff);
    if(!(2 * slope_error < std::abs(slope) && std::isfinite(slope)))
      break;
    const Bounded_number value = p(s);
    const double step = -value.parts.high / slope;
    root = {Alpha_complexes::internal::two_sum(s, step),
            4 * (value.error + std::abs(step) * slope_error) / std::abs(slope) +
                8 * roundoff * std::abs(step) + 1e-200};
  }
  return window.start + Bounded_number::difference(window.end, window.start) * root;
}

} // namespace CGAL::Kinetic::internal

#endif // CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_ROOTS_REFINE_ROOT_H

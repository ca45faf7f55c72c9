// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_ROOTS_ISOLATE_EXACTLY_H
#define CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_ROOTS_ISOLATE_EXACTLY_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <CGAL/Kinetic_alpha_complex_3/internal/rings/Exact_ring.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/roots/Bernstein_isolator.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/roots/Exact_root.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/roots/Short_polynomial.h>

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

namespace CGAL::Kinetic::internal {

// Drops the zeros at both ends of a polynomial in the basis of a window, and with them its roots at the ends.
inline void drop_roots_at_ends(Exact_polynomial& form)
{
  const auto is_nonzero = [](const Exact_float& x) { return !CGAL::is_zero(x); };
  form.c.erase(std::find_if(form.c.rbegin(), form.c.rend(), is_nonzero).base(), form.c.end());
  form.c.erase(form.c.begin(), std::find_if(form.c.begin(), form.c.end(), is_nonzero));
}

// Rounds the coefficients, which are scaled to at most 1. Each keeps its sign.
inline Approximate_polynomial rounded(const Exact_polynomial& form)
{
  Exact_float largest(0);
  for(const Exact_float& x : form.c)
    largest = (std::max)(largest, CGAL::abs(x));
  const double scale = CGAL::to_double(largest);
  Approximate_polynomial p{Coefficient_list(form.c.size()), {1.01, 16 * roundoff}};
  for(std::size_t i = 0; i < form.c.size(); ++i) {
    const double x = scale > 1e-200 && scale < 1e200
                         ? CGAL::to_double(form.c[i]) / scale
                         : Alpha_complexes::internal::round_quotient(form.c[i], largest).nearest;
    p.c[i] = std::abs(x) > 1e-100 ? x : 1e-100 * int(CGAL::sign(form.c[i]));
  }
  return p;
}

// The linear polynomial, in the basis of a window, with a root at this part of it.
inline Exact_polynomial linear_form(Fraction root)
{
  return {Exact_float(-root.p), Exact_float(root.q - root.p)};
}

// If the one root in a bracket is a simple fraction, replaces the polynomial by the linear one with that
// root. Events that coincide there are then seen to at once.
inline void reduce_to_fraction(Exact_polynomial& form, Bracket bracket)
{
  const Fraction root = simple_fraction_in(bracket);
  if(root.q != 0 &&
     CGAL::is_zero(substitute(form, {Exact_float(int(root.p))}, {Exact_float(root.q - root.p)}).c[0]))
    form = linear_form(root);
}

// Appends an interval for each root of a polynomial in the basis of the window from `start` to `end`, where
// it must not vanish. Wherever floating point is in doubt, this zooms in: it restricts the polynomial to that
// part exactly, and tries again. A zoom gains some seven digits. It returns false if none is left, as at a
// multiple root.
inline bool isolate_by_zooming(const Exact_polynomial& form, const Exact_float& start, const Exact_float& end,
                               int zooms, std::vector<std::pair<Exact_float, Exact_float>>& intervals)
{
  const Exact_float duration = end - start, one(1);
  const Approximate_polynomial p = rounded(form);
  bool is_done = true;
  Bernstein_isolator(p).isolate([&](Bracket bracket, bool is_doubtful) {
    const Exact_float a(bracket.low), b(bracket.high), low = start + duration * a,
                                                       high = start + duration * b;
    if(!is_doubtful)
      intervals.emplace_back(low, high);
    else
      is_done =
          is_done && zooms > 0 && bracket.high - bracket.low < 1 &&
          isolate_by_zooming(substitute(form, {a, b}, {one - a, one - b}), low, high, zooms - 1, intervals);
  });
  return is_done;
}

// Returns the distinct roots inside a window, in order, of a polynomial that does not vanish at its ends.
inline std::vector<Sturm_isolator::Root> isolate_exactly(const Exact_polynomial& form, const Window& window,
                                                         int zooms)
{
  const Exact_float start(window.start), end(window.end);
  std::vector<std::pair<Exact_float, Exact_float>> intervals;
  if(!isolate_by_zooming(form, start, end, zooms, intervals))
    return Sturm_isolator(in_powers_of_time(form, window)).roots_between(start, end);
  std::vector<Sturm_isolator::Root> roots;
  const Exact_polynomial p = intervals.empty() ? Exact_polynomial() : in_powers_of_time(form, window);
  Sign sign = CGAL::sign(form.c[0]);
  for(const auto& [low, high] : intervals)
    roots.push_back({Exact_root(p, low, high), sign = -sign});
  return roots;
}

} // namespace CGAL::Kinetic::internal

#endif // CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_ROOTS_ISOLATE_EXACTLY_H

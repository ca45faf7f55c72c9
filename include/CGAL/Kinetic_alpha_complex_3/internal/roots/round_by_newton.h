// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_ROOTS_ROUND_BY_NEWTON_H
#define CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_ROOTS_ROUND_BY_NEWTON_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <CGAL/Kinetic_alpha_complex_3/internal/rings/Precise_ring.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/rings/approximate.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/roots/Bernstein_isolator.h>

#include <optional>

namespace CGAL::Kinetic::internal {

template <class Certificate>
Bounded_number precise_value(const Certificate& certificate, [[maybe_unused]] const Window& window,
                             double time)
{
#ifdef CGAL_ALPHA_COMPLEX_AVX2
  if constexpr(is_built_in<Certificate>)
    if(window.is_aligned && window.degree == 1 && Alpha_complexes::internal::has_avx2())
      return evaluate_with_avx2(certificate,
                                Aligned_precise_ring{precise_parameter(time, window.start, window.end)});
#endif
  return certificate.function(Precise_ring(time));
}

// Returns the double nearest to the root of a certificate in a narrow interval, if a few steps of interval
// Newton, from values in twice the precision, can tell. The interval must lie in the certificate's window.
//
// Let D be the window's duration, u the unit roundoff, and f the certificate. By the mean value theorem, the
// root lies at t - D f(t) / m, where m is the slope somewhere in the interval, with the window as the unit of
// time. The radius given to `slope_near` spans the interval, and its 4 u cover the three roundings of its
// centre. So m is within `slope_error` of `slope`, and is at least half as large. With v for the high part of
// the value,
//
//   |f(t) / m - v / slope| = |f(t) - v + (slope - m) v / slope| / |m|
//                         <= 2 (value.error + u |v| + |ratio| slope_error) / |slope|.
//
// Times D, the term with u is 2 u |step|. The step has three roundings, those of the ratio, of D and of their
// product, and adding the error to it is a fourth. That makes 6 u |step|, for which we take 8. The other
// terms are doubled, which covers the rounding of all bounds. So the root lies between t + (step - error) and
// t + (step + error). Rounding is monotone: if these round to one double, so does the root.
//
// `value.error` is at least 1e-290, as the value has passed through a product, and this covers an underflow
// in the term added to it. Any other underflow is multiplied by D at most, and the constant covers it. An
// overflow in the value, the step or the error makes the two ends differ. An infinite slope would hide the
// error, and is refused.
template <class Certificate>
std::optional<double> round_by_newton(const Certificate& certificate, std::pair<double, double> interval)
{
  const Window window(certificate);
  const Approximate_polynomial p = approximate(certificate, window);
  const double duration = window.end - window.start;
  double t = interval.first / 2 + interval.second / 2;
  const auto [slope, slope_error] = with_isolator(p, [&](const auto& isolator) {
    return isolator.slope_near((t - window.start) / duration,
                               (interval.second - interval.first) / duration + 4 * roundoff);
  });
  if(!(duration > 1e-100 && duration < 1e100 && 2 * slope_error < std::abs(slope) && std::isfinite(slope)))
    return std::nullopt;
  for(int round = 0; round < 3 && t >= interval.first && t <= interval.second; ++round) {
    const Bounded_number value = precise_value(certificate, window, t);
    const double ratio = value.parts.high / slope, step = -ratio * duration;
    const double error = 4 * (value.error + std::abs(ratio) * slope_error) / std::abs(slope) * duration +
                         8 * roundoff * std::abs(step) + 1e-200;
    if(t + (step - error) == t + (step + error))
      return t + step + 0.;
    t += step;
  }
  return std::nullopt;
}

} // namespace CGAL::Kinetic::internal

#endif // CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_ROOTS_ROUND_BY_NEWTON_H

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
Precise_number precise_value(const Certificate& certificate, [[maybe_unused]] const Window& window,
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

// The double nearest to the root of a certificate in a narrow interval, if a few steps of interval Newton,
// from values in twice the precision, can tell.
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
  if(!(duration > 1e-100 && duration < 1e100 && 2 * slope_error < std::abs(slope)))
    return std::nullopt;
  for(int round = 0; round < 3 && t >= interval.first && t <= interval.second; ++round) {
    const Precise_number value = precise_value(certificate, window, t);
    const double ratio = value.parts.high / slope, step = -ratio * duration;
    const double error = 4 * (value.error + std::abs(ratio) * slope_error) / std::abs(slope) * duration +
                         8 * roundoff * std::abs(step);
    if(t + (step - error) == t + (step + error))
      return t + step + 0.;
    t += step;
  }
  return std::nullopt;
}

} // namespace CGAL::Kinetic::internal

#endif // CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_ROOTS_ROUND_BY_NEWTON_H

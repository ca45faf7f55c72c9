// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_RINGS_SHARPEN_H
#define CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_RINGS_SHARPEN_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <CGAL/Kinetic_alpha_complex_3/internal/rings/Exact_ring.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/rings/Precise_polynomial.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/rings/Unit_ring.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/rings/approximate.h>

#include <algorithm>
#include <cmath>

namespace CGAL::Kinetic::internal {

// Returns a certificate's polynomial more precisely than doubles do, where there is a quick way. A
// coefficient without an error is exact. `rough` is what `approximate` gives.
template <class Certificate>
Precise_polynomial sharpen([[maybe_unused]] const Certificate& certificate,
                           [[maybe_unused]] const Window& window,
                           [[maybe_unused]] const Approximate_polynomial& rough)
{
  Precise_polynomial p;
  if constexpr(is_built_in<Certificate>) {
    if(window.degree > 1)
      return p;
    const int exponent = window.is_aligned ? certificate.function(Unit_ring()).exponent : -1000;
    const double unit =
        exponent < -500 ? 0 : Alpha_complexes::internal::power_of_two((std::min)(exponent, 500));
    // No binomial exceeds 2^degree.
    if(rough.bounds.error * (4 << rough.degree()) < unit) {
      for(; p.size <= rough.degree(); ++p.size)
        p.c[p.size] = std::round(rough.c[p.size] / unit) * unit;
      return p;
    }
#ifdef CGAL_ALPHA_COMPLEX_AVX2
    if(Alpha_complexes::internal::has_avx2())
      p = evaluate_with_avx2(certificate, Precise_polynomial_ring{window});
#endif
    for(int i = 0; i < p.size; ++i)
      if(2 * p.c[i].magnitude() < unit)
        p.c[i] = 0;
  }
  return p;
}

// Returns a certificate's polynomial exactly. `sharp` is what `sharpen` gives.
template <class Certificate>
Exact_polynomial exact_form(const Certificate& certificate, const Precise_polynomial& sharp)
{
  const auto *const first = sharp.c.data(), *const last = first + sharp.size;
  if(first == last || !std::all_of(first, last, [](const Bounded_number& x) { return x.error == 0; }))
    return certificate.function(Exact_ring(certificate));
  Exact_polynomial form;
  std::for_each(first, last, [&](const Bounded_number& x) { form.c.emplace_back(x.parts.high); });
  return form;
}

} // namespace CGAL::Kinetic::internal

#endif // CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_RINGS_SHARPEN_H

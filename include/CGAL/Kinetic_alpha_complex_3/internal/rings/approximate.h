// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_RINGS_APPROXIMATE_H
#define CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_RINGS_APPROXIMATE_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <CGAL/Alpha_complex_d/internal/support/with_fastest_instructions.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/rings/Aligned_ring.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/rings/Approximate_ring.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/rings/Frozen_certificate.h>

namespace CGAL::Kinetic::internal {

template <class Certificate, class Ring>
CGAL_ALPHA_COMPLEX_FLATTEN CGAL_ALPHA_COMPLEX_COLD typename Ring::Polynomial
evaluate_inline(const Certificate& certificate, const Ring& ring)
{
  return certificate.function(ring);
}

#ifdef CGAL_ALPHA_COMPLEX_AVX2
// Evaluates a certificate with AVX2. Unlike `with_fastest_instructions`, it constructs the result in place.
template <class Certificate, class Ring>
CGAL_ALPHA_COMPLEX_AVX2 CGAL_ALPHA_COMPLEX_FLATTEN CGAL_ALPHA_COMPLEX_COLD typename Ring::Polynomial
evaluate_with_avx2(const Certificate& certificate, const Ring& ring)
{
  return certificate.function(ring);
}
#endif

// Returns a certificate's polynomial in floating point, by the cheapest arithmetic that can take its pieces.
template <class Certificate>
Approximate_polynomial approximate(const Certificate& certificate, const Window& window)
{
  if(window.degree > 1)
    return certificate.function(Approximate_ring(window));
#ifdef CGAL_ALPHA_COMPLEX_AVX2
  if(Alpha_complexes::internal::has_avx2()) {
    if constexpr(is_built_in<Certificate>)
      if(window.is_aligned)
        return evaluate_with_avx2(certificate, Aligned_ring());
    return evaluate_with_avx2(certificate, Linear_ring(window));
  }
#endif
  return evaluate_inline(certificate, Linear_ring(window));
}

} // namespace CGAL::Kinetic::internal

#endif // CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_RINGS_APPROXIMATE_H

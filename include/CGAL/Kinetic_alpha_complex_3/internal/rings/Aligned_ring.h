// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_RINGS_ALIGNED_RING_H
#define CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_RINGS_ALIGNED_RING_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <CGAL/Kinetic/Trajectory_3.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/rings/Bounded_polynomial.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/rings/vector_algebra.h>

#include <array>

#ifdef CGAL_ALPHA_COMPLEX_AVX2

namespace CGAL::Kinetic::internal {

// Three polynomials of degree N in SIMD lanes: the coordinates of a vector, or one scalar three times.
//
// The inputs are exact, so the error of Coefficient_bounds is K roundings of the magnitude, and only the
// magnitude is computed at run time. The terms of second order are among the bounds' own rounding.
template <int N, int K, class = std::make_integer_sequence<int, N + 1>>
struct Lane_polynomial;

template <int N, int K, int... I>
struct Lane_polynomial<N, K, std::integer_sequence<int, I...>>
{
  template <int L>
  using Sum = Lane_polynomial<N, (K > L ? K : L) + 1>;

  template <int L>
  CGAL_ALPHA_COMPLEX_INLINE Sum<L> operator+(const Lane_polynomial<N, L>& other) const
  {
    return {{c[I] + other.c[I]...}, magnitude + other.magnitude};
  }

  // Only a difference of exact terms has an error that shrinks when they cancel.
  template <int L>
  CGAL_ALPHA_COMPLEX_INLINE Sum<L> operator-(const Lane_polynomial<N, L>& other) const
  {
    Sum<L> result = {{c[I] - other.c[I]...}, magnitude + other.magnitude};
    if constexpr(K + L == 0)
      result.magnitude = larger(absolute(result.c[0]), absolute(result.c[1]));
    return result;
  }

  template <int M, int L, class J>
  CGAL_ALPHA_COMPLEX_INLINE auto operator*(const Lane_polynomial<M, L, J>& other) const
  {
    return Lane_polynomial<N + M, K + L + (N < M ? N : M) + 1>::template product<N, M>(*this, other);
  }

  template <int A, int B, int C>
  CGAL_ALPHA_COMPLEX_INLINE Lane_polynomial picked() const
  {
    return {{c[I].template picked<A, B, C>()...}, magnitude.picked<A, B, C>()};
  }

  CGAL_ALPHA_COMPLEX_INLINE operator Approximate_polynomial() const
  {
    return {Coefficient_list::of(c[I].first()...), {magnitude.first(), K * roundoff * magnitude.first()}};
  }

  template <int A, int B, class First, class Second>
  CGAL_ALPHA_COMPLEX_INLINE static Lane_polynomial product(const First& a, const Second& b)
  {
    return {{convolve<I, (I > B ? I - B : 0), (I < A ? I : A)>(a.c, b.c)...},
            a.magnitude * b.magnitude + 1e-290};
  }

  std::array<Four_doubles, N + 1> c;
  Four_doubles magnitude;
};

// A ring (an arithmetic for certificate formulas) that needs AVX2. It takes built-in certificates whose
// pieces of motion are linear and share their start and end, as those between the frames of a film do.
struct Aligned_ring
{
  using Polynomial = Approximate_polynomial;
  using Line = Lane_polynomial<1, 0>;

  CGAL_ALPHA_COMPLEX_INLINE static Line line(const Four_doubles& first, const Four_doubles& last)
  {
    return {{first, last}, larger(absolute(first), absolute(last))};
  }

  CGAL_ALPHA_COMPLEX_INLINE static Line position(const Motion_piece_3& piece)
  {
    return line(Four_doubles::load_three(piece.control_points[0].data()),
                Four_doubles::load_three(piece.control_points[1].data()));
  }

  CGAL_ALPHA_COMPLEX_INLINE static Line length(double x) { return line(x, x); }
};

} // namespace CGAL::Kinetic::internal

#endif // CGAL_ALPHA_COMPLEX_AVX2

#endif // CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_RINGS_ALIGNED_RING_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_RINGS_PRECISE_POLYNOMIAL_H
#define CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_RINGS_PRECISE_POLYNOMIAL_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <CGAL/Kinetic_alpha_complex_3/internal/rings/Bounded_polynomial.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/rings/Precise_ring.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/rings/Window.h>

#include <array>
#include <cmath>

namespace CGAL::Kinetic::internal {

// A polynomial in the basis of a Window, whose coefficients are double words with error bounds. Points that
// are on a sphere or in a plane but for rounding have certificates that cancel in doubles, and not in these.
struct Precise_polynomial
{
  static constexpr int most_coefficients = 11;

  // The polynomial of the coefficients from `first` up to `last`, in doubles.
  Approximate_polynomial rounded(int first, int last) const
  {
    Approximate_polynomial p{Coefficient_list(std::size_t(last - first)), {0, 0}};
    for(int i = first; i < last; ++i) {
      p.c[i - first] = c[i].parts.high;
      p.bounds.magnitude += c[i].magnitude();
      p.bounds.error += 1.01 * c[i].error + std::abs(c[i].parts.low);
    }
    return p;
  }

  Bounded_number operator()(double s) const
  {
    const Bounded_number rest = Bounded_number::difference(1, s);
    Bounded_number value = c[size - 1], power = rest;
    for(int i = size - 2; i >= 0; --i, power *= rest)
      value = value * s + power * c[i];
    return value;
  }

  std::array<Bounded_number, most_coefficients> c;
  int size = 0; // 0 if nothing is known
};

#ifdef CGAL_ALPHA_COMPLEX_AVX2

// Each operation below is one function with AVX2. Inlined into the formulas, they would be slow to compile.
#define CGAL_ALPHA_COMPLEX_LANES CGAL_ALPHA_COMPLEX_AVX2 CGAL_ALPHA_COMPLEX_FLATTEN CGAL_ALPHA_COMPLEX_COLD

// Three such polynomials of degree N in SIMD lanes: the coordinates of a vector, or one scalar three times.
template <int N>
struct Precise_lanes
{
  using Lanes = Alpha_complexes::internal::Bounded_double_word<Four_doubles>;

  CGAL_ALPHA_COMPLEX_LANES Precise_lanes operator+(const Precise_lanes& other) const
  {
    Precise_lanes sum;
    for(int i = 0; i <= N; ++i)
      sum.c[i] = c[i] + other.c[i];
    return sum;
  }

  CGAL_ALPHA_COMPLEX_LANES Precise_lanes operator-(const Precise_lanes& other) const
  {
    Precise_lanes difference;
    for(int i = 0; i <= N; ++i)
      difference.c[i] = c[i] - other.c[i];
    return difference;
  }

  template <int M>
  CGAL_ALPHA_COMPLEX_LANES Precise_lanes<N + M> operator*(const Precise_lanes<M>& other) const
  {
    Precise_lanes<N + M> product;
    for(int i = 0; i <= N; ++i)
      for(int l = 0; l <= M; ++l) {
        const Lanes term = c[i] * other.c[l];
        product.c[i + l] = i == 0 || l == M ? term : product.c[i + l] + term;
      }
    return product;
  }

  template <int A, int B, int C>
  CGAL_ALPHA_COMPLEX_LANES Precise_lanes picked() const
  {
    Precise_lanes result;
    for(int i = 0; i <= N; ++i)
      result.c[i] = c[i].template picked<A, B, C>();
    return result;
  }

  CGAL_ALPHA_COMPLEX_INLINE operator Precise_polynomial() const
  {
    Precise_polynomial p;
    for(; p.size <= N; ++p.size)
      p.c[p.size] = c[p.size];
    return p;
  }

  std::array<Lanes, N + 1> c;
};

// A ring (an arithmetic for certificate formulas) that needs AVX2. It computes the Precise_polynomial of a
// built-in certificate whose pieces of motion are linear.
struct Precise_polynomial_ring
{
  using Polynomial = Precise_polynomial;
  using Line = Precise_lanes<1>;

  CGAL_ALPHA_COMPLEX_LANES Line position(const Motion_piece_3& piece) const
  {
    if(window.is_window_of(piece))
      return {{Four_doubles::load_three(piece.control_points[0].data()),
               Four_doubles::load_three(piece.control_points[1].data())}};
    return {{Aligned_precise_ring{precise_parameter(window.start, piece.start, piece.end)}.position(piece),
             Aligned_precise_ring{precise_parameter(window.end, piece.start, piece.end)}.position(piece)}};
  }

  CGAL_ALPHA_COMPLEX_INLINE static Line length(double x) { return {{Four_doubles(x), Four_doubles(x)}}; }

  Window window;
};

#undef CGAL_ALPHA_COMPLEX_LANES
#endif

} // namespace CGAL::Kinetic::internal

#endif // CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_RINGS_PRECISE_POLYNOMIAL_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_RINGS_PRECISE_RING_H
#define CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_RINGS_PRECISE_RING_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <CGAL/Alpha_complex_d/internal/numbers/Bounded_double_word.h>
#include <CGAL/Kinetic/Trajectory_3.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/rings/common.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/rings/vector_algebra.h>

#include <array>
#include <cmath>

namespace CGAL::Kinetic::internal {

using Alpha_complexes::internal::Bounded_number;

// Returns (time - start) / (end - start), which is in [0, 1], by a quotient and one step of long division.
//
// The elapsed time E and the duration D are exact, and E / D = first + R / D for the true rest R. Dividing
// high parts alone drops two low parts and rounds once, so it is off by 3 u of the quotient. Hence R / D is
// at most 3 u, and the second quotient is off by 9 u^2, plus the error of the rest over D. The spare 7 u^2
// cover an underflow in either quotient.
inline Bounded_number precise_parameter(double time, double start, double end)
{
  const Bounded_number elapsed = Bounded_number::difference(time, start),
                       duration = Bounded_number::difference(end, start);
  const double first = elapsed.parts.high / duration.parts.high;
  const Bounded_number rest = elapsed - Bounded_number{{first, 0}, 0} * duration;
  return {Alpha_complexes::internal::two_sum(first, rest.parts.high / duration.parts.high),
          2 * rest.error / duration.parts.high + 16 * roundoff * roundoff};
}

// A ring (an arithmetic for certificate formulas) that evaluates a certificate at one time, in double-double.
class Precise_ring
{
public:
  using Polynomial = Bounded_number;

  explicit Precise_ring(double time) : m_time(time) {}

  CGAL_ALPHA_COMPLEX_COLD std::array<Bounded_number, 3> position(const Motion_piece_3& piece) const
  {
    const Bounded_number s =
        piece.degree == 0 ? Bounded_number{} : precise_parameter(m_time, piece.start, piece.end);
    std::array<Bounded_number, 3> result;
    for(int j = 0; j < 3; ++j) {
      std::array<Bounded_number, Motion_piece_3::max_degree + 1> x;
      for(int i = 0; i <= piece.degree; ++i)
        x[i] = length(piece.control_points[i][j]);
      for(int level = piece.degree; level > 0; --level)
        for(int i = 0; i < level; ++i)
          x[i] = x[i] + s * (x[i + 1] - x[i]);
      result[j] = x[0];
    }
    return result;
  }

  static Bounded_number length(double x) { return {{x, 0}, 0}; }

private:
  double m_time;
};

#ifdef CGAL_ALPHA_COMPLEX_AVX2
// A Precise_ring in SIMD lanes, for the certificates that an Aligned_ring takes.
struct Aligned_precise_ring
{
  using Polynomial = Bounded_number;
  using Lanes = Alpha_complexes::internal::Bounded_double_word<Four_doubles>;

  CGAL_ALPHA_COMPLEX_INLINE Lanes position(const Motion_piece_3& piece) const
  {
    const Four_doubles first = Four_doubles::load_three(piece.control_points[0].data());
    const Lanes step = Lanes::difference(Four_doubles::load_three(piece.control_points[1].data()), first);
    return Lanes{{first, 0}, 0} + Lanes{{s.parts.high, s.parts.low}, s.error} * step;
  }

  CGAL_ALPHA_COMPLEX_INLINE static Lanes length(double x) { return {{x, 0}, 0}; }

  Bounded_number s; // the time's place in the window
};
#endif

} // namespace CGAL::Kinetic::internal

#endif // CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_RINGS_PRECISE_RING_H

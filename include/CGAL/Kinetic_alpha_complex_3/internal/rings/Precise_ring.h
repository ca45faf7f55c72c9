// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_RINGS_PRECISE_RING_H
#define CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_RINGS_PRECISE_RING_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <CGAL/Alpha_complex_d/internal/numbers/Double_word.h>
#include <CGAL/Kinetic/Trajectory_3.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/rings/common.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/rings/vector_algebra.h>

#include <array>
#include <cmath>

namespace CGAL::Kinetic::internal {

// The library's fma is faster than Dekker's product on any processor that has the instruction.
inline Alpha_complexes::internal::Double_double two_product(double a, double b)
{
  const double high = IA_opacify(a * b);
  return {high, std::fma(a, b, -high)};
}

// A double word with a bound on its absolute error. The parts come from an error-free sum, so with the unit
// roundoff u, |low| <= u |high|.
//
// The derivations below drop factors of 1 + O(u), and the bounds are themselves rounded. That makes a bound
// too small by at most 10 u of itself for each operation that led to it, so whoever reads one must add a
// hundredth. An overflow leaves an infinity or a NaN in the value or the bound, and all later results keep
// one.
template <class Number>
struct Precise
{
  using Parts = Alpha_complexes::internal::Double_word<Number>;

  CGAL_ALPHA_COMPLEX_INLINE static Precise difference(const Number& a, const Number& b)
  {
    return {Alpha_complexes::internal::two_sum(a, -b), 0};
  }

  CGAL_ALPHA_COMPLEX_INLINE Number magnitude() const
  {
    using Alpha_complexes::internal::absolute;
    return absolute(parts.high) + error;
  }

  // Let M = |a.high| + |b.high|. Only two sums round: that of the low parts, which is at most u M, and the
  // one that adds `sum.low` to it, which is at most 2 u M. So the new error is at most 3 u^2 M. Sums lose
  // nothing to underflow. If one rounds at all, it is off by the least subnormal number or more, and the
  // factor 8 then covers an underflow in the bound.
  CGAL_ALPHA_COMPLEX_INLINE friend Precise operator+(const Precise& a, const Precise& b)
  {
    const Parts sum = Alpha_complexes::internal::two_sum(a.parts.high, b.parts.high);
    return {Alpha_complexes::internal::two_sum(sum.high, sum.low + (a.parts.low + b.parts.low)),
            a.error + b.error + 8 * roundoff * roundoff * (a.magnitude() + b.magnitude())};
  }

  CGAL_ALPHA_COMPLEX_INLINE friend Precise operator-(const Precise& a, const Precise& b)
  {
    return a + Precise{{-b.parts.high, -b.parts.low}, b.error};
  }

  // The factors' errors bring at most a.error |b| + b.error |a|. Let P = |a.high b.high|. In units of u^2 P,
  // leaving out a.low b.low costs 1, rounding the two mixed products 1 each, their sum 2, and adding
  // `product.low` 3, which makes 8. Fusing a product with a sum only spares a rounding. Each of the six
  // products, in the value and in the bound, may also lose half of the least subnormal number. No such loss
  // is multiplied further, so the constant covers them.
  CGAL_ALPHA_COMPLEX_INLINE friend Precise operator*(const Precise& a, const Precise& b)
  {
    using Alpha_complexes::internal::absolute;
    const Parts product = two_product(a.parts.high, b.parts.high);
    return {Alpha_complexes::internal::two_sum(
                product.high, product.low + (a.parts.high * b.parts.low + a.parts.low * b.parts.high)),
            a.error * b.magnitude() + b.error * a.magnitude() +
                (8 * roundoff * roundoff * absolute(product.high) + 1e-290)};
  }

  // These two are for Four_doubles.
  template <int A, int B, int C>
  CGAL_ALPHA_COMPLEX_INLINE Precise picked() const
  {
    return {{parts.high.template picked<A, B, C>(), parts.low.template picked<A, B, C>()},
            error.template picked<A, B, C>()};
  }

  template <class One, class = std::enable_if_t<std::is_same_v<One, double>>>
  CGAL_ALPHA_COMPLEX_INLINE operator Precise<One>() const
  {
    return {{parts.high.first(), parts.low.first()}, error.first()};
  }

  Parts parts;
  Number error;
};

using Precise_number = Precise<double>;

// Where a time lies between `start` and `end`, in [0, 1]: a quotient, and one step of long division.
//
// The elapsed time E and the duration D are exact, and E / D = first + R / D for the true rest R. Dividing
// high parts alone drops two low parts and rounds once, so it is off by 3 u of the quotient. Hence R / D is
// at most 3 u, and the second quotient is off by 9 u^2, plus the error of the rest over D. The spare 7 u^2
// cover an underflow in either quotient.
inline Precise_number precise_parameter(double time, double start, double end)
{
  const Precise_number elapsed = Precise_number::difference(time, start),
                       duration = Precise_number::difference(end, start);
  const double first = elapsed.parts.high / duration.parts.high;
  const Precise_number rest = elapsed - Precise_number{{first, 0}, 0} * duration;
  return {Alpha_complexes::internal::two_sum(first, rest.parts.high / duration.parts.high),
          2 * rest.error / duration.parts.high + 16 * roundoff * roundoff};
}

// Evaluates a certificate at one time, in twice the working precision.
class Precise_ring
{
public:
  using Polynomial = Precise_number;

  explicit Precise_ring(double time) : m_time(time) {}

  CGAL_ALPHA_COMPLEX_COLD std::array<Precise_number, 3> position(const Motion_piece_3& piece) const
  {
    const Precise_number s =
        piece.degree == 0 ? Precise_number{} : precise_parameter(m_time, piece.start, piece.end);
    std::array<Precise_number, 3> result;
    for(int j = 0; j < 3; ++j) {
      std::array<Precise_number, Motion_piece_3::max_degree + 1> x;
      for(int i = 0; i <= piece.degree; ++i)
        x[i] = length(piece.control_points[i][j]);
      for(int level = piece.degree; level > 0; --level)
        for(int i = 0; i < level; ++i)
          x[i] = x[i] + s * (x[i + 1] - x[i]);
      result[j] = x[0];
    }
    return result;
  }

  static Precise_number length(double x) { return {{x, 0}, 0}; }

private:
  double m_time;
};

#ifdef CGAL_ALPHA_COMPLEX_AVX2
// The same where an Aligned_ring applies.
struct Aligned_precise_ring
{
  using Polynomial = Precise_number;
  using Lanes = Precise<Four_doubles>;

  CGAL_ALPHA_COMPLEX_INLINE Lanes position(const Motion_piece_3& piece) const
  {
    const Four_doubles first = Four_doubles::load_three(piece.control_points[0].data());
    const Lanes step = Lanes::difference(Four_doubles::load_three(piece.control_points[1].data()), first);
    return Lanes{{first, 0}, 0} + Lanes{{s.parts.high, s.parts.low}, s.error} * step;
  }

  CGAL_ALPHA_COMPLEX_INLINE static Lanes length(double x) { return {{x, 0}, 0}; }

  Precise_number s; // the time's place in the window
};
#endif

} // namespace CGAL::Kinetic::internal

#endif // CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_RINGS_PRECISE_RING_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_ROOTS_PRECISE_RING_H
#define CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_ROOTS_PRECISE_RING_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <CGAL/Alpha_complex_d/internal/numbers/Double_word.h>
#include <CGAL/Kinetic/Trajectory_3.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/roots/common.h>

#include <array>
#include <cmath>

namespace CGAL::Kinetic::internal {

// A double-double with a bound on its absolute error. Each operation is off by at most 8 u^2 times the
// magnitudes involved; the constant covers underflow.
struct Precise_number
{
  using Parts = Alpha_complexes::internal::Double_double;

  static Precise_number difference(double a, double b)
  {
    return {Alpha_complexes::internal::two_sum(a, -b), 0};
  }

  double magnitude() const { return std::abs(parts.high) + error; }

  friend Precise_number operator+(const Precise_number& a, const Precise_number& b)
  {
    const Parts sum = Alpha_complexes::internal::two_sum(a.parts.high, b.parts.high);
    return {Alpha_complexes::internal::two_sum(sum.high, sum.low + (a.parts.low + b.parts.low)),
            a.error + b.error + 8 * roundoff * roundoff * (a.magnitude() + b.magnitude())};
  }

  friend Precise_number operator-(const Precise_number& a, const Precise_number& b)
  {
    return a + Precise_number{{-b.parts.high, -b.parts.low}, b.error};
  }

  friend Precise_number operator*(const Precise_number& a, const Precise_number& b)
  {
    // The library's fma is faster than Dekker's product on any processor that has the instruction.
    const double high = IA_opacify(a.parts.high * b.parts.high);
    const Parts product = {high, std::fma(a.parts.high, b.parts.high, -high)};
    return {Alpha_complexes::internal::two_sum(
                product.high, product.low + (a.parts.high * b.parts.low + a.parts.low * b.parts.high)),
            a.error * b.magnitude() + (b.error + 8 * roundoff * roundoff * b.magnitude()) * a.magnitude() +
                1e-290};
  }

  Parts parts;
  double error;
};

// Evaluates a certificate at one time, in twice the working precision.
class Precise_ring
{
public:
  using Polynomial = Precise_number;

  explicit Precise_ring(double time) : m_time(time) {}

  CGAL_ALPHA_COMPLEX_COLD std::array<Precise_number, 3> position(const Motion_piece_3& piece) const
  {
    if(piece.degree > 0 && m_times != std::pair(piece.start, piece.end)) {
      m_times = {piece.start, piece.end};
      m_parameter = parameter(piece);
    }
    const Precise_number s = m_parameter;
    std::array<Precise_number, 3> result;
    for(int j = 0; j < 3 && piece.degree == 1; ++j) {
      const double first = piece.control_points[0][j], last = piece.control_points[1][j];
      result[j] = first == last ? length(first) : length(first) + s * Precise_number::difference(last, first);
    }
    for(int j = 0; j < 3 && piece.degree != 1; ++j) {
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
  // A quotient in [0, 1], and one step of long division.
  Precise_number parameter(const Motion_piece_3& piece) const
  {
    const Precise_number elapsed = Precise_number::difference(m_time, piece.start),
                         duration = Precise_number::difference(piece.end, piece.start);
    const double first = elapsed.parts.high / duration.parts.high;
    const Precise_number rest = elapsed - length(first) * duration;
    return {Alpha_complexes::internal::two_sum(first, rest.parts.high / duration.parts.high),
            2 * rest.error / duration.parts.high + 16 * roundoff * roundoff};
  }

  double m_time;
  mutable std::pair<double, double> m_times = {0, 0}; // of the last piece, which most others share
  mutable Precise_number m_parameter = {};
};

} // namespace CGAL::Kinetic::internal

#endif // CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_ROOTS_PRECISE_RING_H

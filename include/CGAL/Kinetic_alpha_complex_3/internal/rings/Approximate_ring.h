// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_RINGS_APPROXIMATE_RING_H
#define CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_RINGS_APPROXIMATE_RING_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <CGAL/Kinetic/Trajectory_3.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/rings/Bounded_polynomial.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/rings/Window.h>

#include <array>
#include <cmath>

namespace CGAL::Kinetic::internal {

// Returns control point number `steps` of a Bezier piece that is restricted to the window. It is the blossom
// at the window's ends, by de Casteljau's algorithm, and is off by at most 8 u for each degree.
inline std::array<double, 3> cut_control_point(const Motion_piece_3& piece, const Window& window, int steps)
{
  std::array<std::array<double, 3>, Motion_piece_3::max_degree + 1> points;
  std::copy_n(piece.control_points, piece.degree + 1, points.begin());
  const double duration = piece.end - piece.start;
  for(int level = 0; level < piece.degree; ++level) {
    const double time = level < steps ? window.end : window.start;
    const double early = (piece.end - time) / duration, late = (time - piece.start) / duration;
    for(int i = 0; i < piece.degree - level; ++i)
      for(int j = 0; j < 3; ++j)
        points[i][j] = early * points[i][j] + late * points[i + 1][j];
  }
  return points[0];
}

// A ring (an arithmetic for certificate formulas) that computes a certificate's polynomial in floating point
// with an error bound, for pieces of motion of any degree.
class Approximate_ring
{
public:
  using Polynomial = Approximate_polynomial;

  explicit Approximate_ring(const Window& window) : m_window(window) {}

  CGAL_ALPHA_COMPLEX_COLD std::array<Polynomial, 3> position(const Motion_piece_3& piece) const
  {
    std::array<Polynomial, 3> result;
    result.fill({Coefficient_list(std::size_t(piece.degree) + 1), {}});
    for(int i = 0; i <= piece.degree; ++i) {
      const std::array<double, 3> point = cut_control_point(piece, m_window, i);
      for(int j = 0; j < 3; ++j)
        result[j].c[i] = binomial(piece.degree, i) * point[j];
    }
    for(int j = 0; j < 3; ++j) {
      double magnitude = 1e-290;
      for(int i = 0; i <= piece.degree; ++i)
        magnitude = (std::max)(magnitude, std::abs(piece.control_points[i][j]));
      const bool overflows = piece.degree > 0 && !(piece.end - piece.start < 1e300);
      result[j].bounds = {magnitude, overflows ? infinity : (8 * piece.degree + 1) * roundoff * magnitude};
      while(result[j].degree() < m_window.degree)
        result[j] = result[j] * Polynomial{Coefficient_list::of(1., 1.), {1, 0}};
    }
    return result;
  }

  Polynomial length(double x) const
  {
    const std::array<double, 3> point = {x, 0, 0};
    return position({-infinity, infinity, 0, &point})[0];
  }

private:
  Window m_window;
};

// An Approximate_ring for linear pieces only, with all degrees known at compile time.
class Linear_ring
{
  using Coordinate = Fixed_polynomial<1>;

public:
  using Polynomial = Approximate_polynomial;

  explicit Linear_ring(const Window& window) : m_window(window) {}

  std::array<Coordinate, 3> position(const Motion_piece_3& piece) const
  {
    const std::array<double, 3>&first = piece.control_points[0], &last = piece.control_points[piece.degree];
    const auto coordinate = [&](int j) {
      return Coordinate{{first[j], last[j]}, {larger(std::abs(first[j]), std::abs(last[j])), 0}};
    };
    std::array<Coordinate, 3> result = {coordinate(0), coordinate(1), coordinate(2)};
    if(m_window.is_window_of(piece))
      return result;
    const double duration = piece.end - piece.start;
    const double early = (m_window.start - piece.start) / duration,
                 late = (piece.end - m_window.end) / duration;
    const double error = duration < 1e300 ? 16 * roundoff : infinity;
    const auto cut = [&](const Coordinate& x) {
      const double step = x.c[1] - x.c[0], magnitude = x.bounds.magnitude + 1e-290;
      return Coordinate{{x.c[0] + early * step, x.c[1] - late * step}, {magnitude, error * magnitude}};
    };
    return {cut(result[0]), cut(result[1]), cut(result[2])};
  }

  static Coordinate length(double x) { return {{x, x}, {std::abs(x), 0}}; }

private:
  Window m_window;
};

} // namespace CGAL::Kinetic::internal

#endif // CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_RINGS_APPROXIMATE_RING_H

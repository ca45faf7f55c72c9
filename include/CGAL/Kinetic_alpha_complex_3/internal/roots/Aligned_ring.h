// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_ROOTS_ALIGNED_RING_H
#define CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_ROOTS_ALIGNED_RING_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <CGAL/Kinetic/Trajectory_3.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/roots/Bounded_polynomial.h>

#include <array>
#include <cmath>

namespace CGAL::Kinetic::internal {

// Bounds whose error is K roundings of the magnitude, so that only the magnitude is computed at run time.
// That needs exact inputs. The terms of second order are among the bounds' own rounding.
template <int K>
struct Counted_bounds
{
  operator Coefficient_bounds() const { return {magnitude, K * roundoff * magnitude}; }

  double magnitude;
};

template <int K, int L>
Counted_bounds<(K > L ? K : L) + 1> bounds_of_sum(Counted_bounds<K> a, Counted_bounds<L> b)
{
  return {a.magnitude + b.magnitude};
}

// Only a sum of exact terms has an error that shrinks when they cancel.
template <int K, int L>
Counted_bounds<(K > L ? K : L) + 1> bounds_of_sum(Counted_bounds<K> a, Counted_bounds<L> b, double largest)
{
  return {K + L == 0 ? largest : a.magnitude + b.magnitude};
}

template <int K, int L, int Terms>
Counted_bounds<K + L + Terms> bounds_of_product(Counted_bounds<K> a, Counted_bounds<L> b,
                                                std::integral_constant<int, Terms> /*terms*/)
{
  return {a.magnitude * b.magnitude + 1e-290};
}

// Evaluates a certificate whose pieces are linear and all span its window, as those between the frames of a
// film do. Sums of one degree then differ in type, so this is for certificates that use `auto` throughout.
struct Aligned_ring
{
  using Polynomial = Approximate_polynomial;
  using Coordinate = Fixed_polynomial<1, Counted_bounds<0>>;

  static Coordinate line(double first, double last)
  {
    return {{first, last}, {larger(std::abs(first), std::abs(last))}};
  }

  static std::array<Coordinate, 3> position(const Motion_piece_3& piece)
  {
    const std::array<double, 3>&first = piece.control_points[0], &last = piece.control_points[1];
    return {line(first[0], last[0]), line(first[1], last[1]), line(first[2], last[2])};
  }

  static Coordinate length(double x) { return line(x, x); }
};

} // namespace CGAL::Kinetic::internal

#endif // CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_ROOTS_ALIGNED_RING_H

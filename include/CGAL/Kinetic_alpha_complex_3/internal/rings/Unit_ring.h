// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_RINGS_UNIT_RING_H
#define CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_RINGS_UNIT_RING_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <CGAL/Alpha_complex_d/internal/numbers/Common_unit.h>
#include <CGAL/Kinetic/Trajectory_3.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/rings/common.h>

#include <algorithm>
#include <array>

namespace CGAL::Kinetic::internal {

// A ring (an arithmetic for certificate formulas) that finds a power of two of which all coefficients of a
// certificate are multiples. On a lattice that is large, and a coefficient that is known to within half of it
// is known exactly. The pieces of motion must be linear, and share their start and end.
struct Unit_ring
{
  struct Polynomial
  {
    Polynomial operator+(Polynomial other) const { return {(std::min)(exponent, other.exponent)}; }
    Polynomial operator-(Polynomial other) const { return *this + other; }
    Polynomial operator*(Polynomial other) const { return {exponent + other.exponent}; }

    int exponent;
  };

  static Polynomial length(double x)
  {
    Alpha_complexes::internal::Common_unit unit;
    unit.admit(x, false);
    return {unit.exponent()};
  }

  CGAL_ALPHA_COMPLEX_COLD static std::array<Polynomial, 3> position(const Motion_piece_3& piece)
  {
    const auto coordinate = [&](int j) {
      return length(piece.control_points[0][j]) + length(piece.control_points[piece.degree][j]);
    };
    return {coordinate(0), coordinate(1), coordinate(2)};
  }
};

} // namespace CGAL::Kinetic::internal

#endif // CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_RINGS_UNIT_RING_H

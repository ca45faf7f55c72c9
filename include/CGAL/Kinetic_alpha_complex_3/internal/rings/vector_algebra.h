// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_RINGS_VECTOR_ALGEBRA_H
#define CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_RINGS_VECTOR_ALGEBRA_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <CGAL/Alpha_complex_d/internal/numbers/Four_doubles.h>

#include <array>
#include <utility>

namespace CGAL::Kinetic::internal {

using Alpha_complexes::internal::Four_doubles;

// The formulas of the built-in certificates take vectors in two forms. One is an array of three coordinates.

template <class A, class B>
inline auto minus(const std::array<A, 3>& a, const std::array<B, 3>& b)
{
  return std::array{a[0] - b[0], a[1] - b[1], a[2] - b[2]};
}

template <class A, class B>
inline auto dot(const std::array<A, 3>& a, const std::array<B, 3>& b)
{
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

template <class A, class B>
inline auto cross(const std::array<A, 3>& a, const std::array<B, 3>& b)
{
  return std::array{a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
}

template <class S, class A>
inline auto times(const S& s, const std::array<A, 3>& a)
{
  return std::array{s * a[0], s * a[1], s * a[2]};
}

template <int J, class A>
inline const A& coordinate(const std::array<A, 3>& a)
{
  return a[J];
}

// The second form of a vector has its coordinates in the SIMD lanes of Four_doubles, which `picked` shuffles.
// A scalar fills all three lanes.

template <class A>
using In_lanes = decltype(std::declval<const A&>().template picked<0, 1, 2>());

template <class A, class B, class = In_lanes<B>>
CGAL_ALPHA_COMPLEX_INLINE auto minus(const A& a, const B& b)
{
  return a - b;
}

template <class A, class B, class = In_lanes<B>>
CGAL_ALPHA_COMPLEX_INLINE auto dot(const A& a, const B& b)
{
  const auto terms = a * b;
  return terms + terms.template picked<1, 2, 0>() + terms.template picked<2, 0, 1>();
}

template <class A, class B, class = In_lanes<B>>
CGAL_ALPHA_COMPLEX_INLINE auto cross(const A& a, const B& b)
{
  return (a * b.template picked<1, 2, 0>() - a.template picked<1, 2, 0>() * b).template picked<1, 2, 0>();
}

template <class S, class A, class = In_lanes<A>>
CGAL_ALPHA_COMPLEX_INLINE auto times(const S& s, const A& a)
{
  return s * a;
}

template <int J, class A, class = In_lanes<A>>
CGAL_ALPHA_COMPLEX_INLINE A coordinate(const A& a)
{
  return a.template picked<J, J, J>();
}

} // namespace CGAL::Kinetic::internal

#endif // CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_RINGS_VECTOR_ALGEBRA_H

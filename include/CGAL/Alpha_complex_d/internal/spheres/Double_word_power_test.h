// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_DOUBLE_WORD_POWER_TEST_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_DOUBLE_WORD_POWER_TEST_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/spheres/gather_points.h>

#include <array>

namespace CGAL::Alpha_complexes::internal {

// The 3D power (in-sphere) test in double-doubles, one row of the determinant in each AVX2 lane. It decides
// points that lie on a sphere or in a plane but for rounding, at about a third of the cost of wide integers.
//
// Error analysis. Give each pair of words three bounds: M on its magnitude, a u M on its low word, and e u^2
// M on its error. Up to terms of higher order,
//   a product has M = M1 M2,    a = a1 + a2 + 1,     e = e1 + e2 + a1 a2 + 3 a - 2;
//   a sum has     M = M1 + M2,  a = max(a1, a2) + 1,  e = max(e1, e2) + 2 a - 1.
// Let L^2 bound the lifts, with all their terms taken positive. Then (M, a, e) is
//   (L, 1, 0) for a coordinate,         (2 L^2, 4, 15) for a minor of the first two columns,
//   (L^2, 6, 35) for a lift,            (2 L^3, 9, 80) for a minor of the last two,
//   (4 L^5, 14, 171) for their product, (24 L^5, 17, 264) for the sum of six in three rounds.
// With tails a coordinate has e = 4, which adds 20 in the end. So the error is below 6816 u^2 L^5. Rounding
// that up to 2^13 covers the higher orders, and in the range of L that is accepted, any underflow.
template <class Four = Four_doubles>
class Double_word_power_test
{
public:
  // The sign of Power_predicates::exact_determinant in a table without rationals, or zero if it is in doubt.
  CGAL_ALPHA_COMPLEX_INLINE static Sign sign(const Point_table& points, const Index* rows, Index origin)
  {
    const auto [value, squared_length] = estimate(points, rows, origin);
    const double squared_error =
        error_factor * error_factor * CGAL::square(CGAL::square(squared_length)) * squared_length;
    const bool is_certain = value * value > squared_error && squared_length > 1e-40 && squared_length < 1e40;
    return is_certain ? Sign(2 * int(value > 0) - 1) : ZERO;
  }

  static constexpr double error_factor = 0x1p13 * roundoff * roundoff;

  // Returns the determinant, and the L^2 of the error analysis.
  CGAL_ALPHA_COMPLEX_INLINE static std::pair<double, double> estimate(const Point_table& points,
                                                                      const Index* rows, Index origin)
  {
    std::array<Four, 4> numbers;
    gather_points<3>(points, rows, 1, numbers);
    const double* q = points.point<3>(origin);
    std::array<Pair, 3> edge;
    if(points.has_tails()) {
      std::array<Four, 3> tails;
      gather_tails<3>(points, rows, 1, tails);
      for(int j = 0; j < 3; ++j)
        edge[j] = subtract(Pair{numbers[j], tails[j]}, Pair{q[j], points.tails<3>(origin)[j]});
    } else {
      for(int j = 0; j < 3; ++j)
        edge[j] = two_sum(numbers[j], Four(-q[j]));
    }
    const auto& [x, y, z] = edge;
    Pair lift = sum(sum(product(x, x), product(y, y)), product(z, z));
    std::array<double, 4> lengths, value;
    if(points.has_weights()) {
      const Pair drop = two_sum(Four(points.weight(origin)), -numbers[3]);
      (lift.high + absolute(drop.high)).store(lengths.data());
      lift = sum(lift, drop);
    } else {
      lift.high.store(lengths.data());
    }
    // Laplace's expansion along the first two columns. Rows that follow each other give four terms, and
    // opposite ones two.
    const Pair four = product(minors<1>(x, y), rotated<2>(minors<1>(z, lift))),
               two = product(minors<2>(x, y), rotated<1>(minors<2>(z, lift)));
    Pair total = sum(times(four, Four(1, -1, 1, -1)), times(two, Four(-1, 1, 0, 0)));
    total = sum(total, rotated<2>(total));
    total = sum(total, rotated<1>(total));
    (total.high + total.low).store(value.data());
    return {value[0], larger(larger(lengths[0], lengths[1]), larger(lengths[2], lengths[3]))};
  }

private:
  using Pair = Double_word<Four>;

  CGAL_ALPHA_COMPLEX_INLINE static Pair product(const Pair& a, const Pair& b)
  {
    const Pair first = two_product(a.high, b.high);
    return {first.high, first.low + (a.high * b.low + a.low * b.high)};
  }

  CGAL_ALPHA_COMPLEX_INLINE static Pair sum(const Pair& a, const Pair& b)
  {
    const Pair first = two_sum(a.high, b.high);
    return {first.high, first.low + (a.low + b.low)};
  }

  CGAL_ALPHA_COMPLEX_INLINE static Pair times(const Pair& a, const Four& signs)
  {
    return {a.high * signs, a.low * signs};
  }

  template <int Steps>
  CGAL_ALPHA_COMPLEX_INLINE static Pair rotated(const Pair& a)
  {
    return {a.high.template rotated<Steps>(), a.low.template rotated<Steps>()};
  }

  // The 2 x 2 minors of the columns a and b, on each row and the one that comes `Steps` later.
  template <int Steps>
  CGAL_ALPHA_COMPLEX_INLINE static Pair minors(const Pair& a, const Pair& b)
  {
    const Pair second = product(rotated<Steps>(a), b);
    return sum(product(a, rotated<Steps>(b)), {-second.high, -second.low});
  }
};

// Returns Double_word_power_test::sign; or zero, for "in doubt", if this processor has no AVX2.
template <class Four = Four_doubles>
Sign power_test_in_double_words(const Point_table& points, const Index* rows, Index origin)
{
  Sign sign = ZERO;
  with_fastest_instructions([&](auto has_vectors) CGAL_ALPHA_COMPLEX_ALWAYS_INLINE {
    if constexpr(has_vectors)
      sign = Double_word_power_test<std::enable_if_t<has_vectors, Four>>::sign(points, rows, origin);
  });
  return sign;
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_DOUBLE_WORD_POWER_TEST_H

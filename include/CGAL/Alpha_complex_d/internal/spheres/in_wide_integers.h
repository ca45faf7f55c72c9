// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_IN_WIDE_INTEGERS_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_IN_WIDE_INTEGERS_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/numbers/wide_minors.h>
#include <CGAL/Alpha_complex_d/internal/spheres/Integer_edges.h>
#include <CGAL/Alpha_complex_d/internal/support/compiled.h>

#include <optional>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// The signs of a point's barycentric coordinates, as two masks. Bit i stands for vertex i.
struct Barycentric_signs
{
  void set(int i, Sign sign)
  {
    negative |= Index(sign == NEGATIVE) << i;
    positive |= Index(sign == POSITIVE) << i;
  }

  Index negative = 0, positive = 0;
};

// The barycentric signs of the centre of a simplex's smallest orthosphere, and its size (squared radius).
struct Sphere_measures
{
  Barycentric_signs signs;
  Rounded size; // if it was asked for
};

#ifdef CGAL_ALPHA_COMPLEX_WIDE_INTEGERS

template <int M, bool Lifted, int Words, int D>
CGAL_ALPHA_COMPLEX_COLD std::optional<Sign> determinant_sign_in(const Point_table& points, const int* axes,
                                                                const Index* rows, Index origin)
{
  using Edges = Integer_edges<M + int(Lifted), Words, D>;
  const Edges edges(points, rows, origin, Lifted && points.has_weights(), false);
  if(!edges.is_exact())
    return std::nullopt;
  std::array<std::array<typename Edges::Length, M + int(Lifted)>, M> columns;
  for(int j = 0; j < M; ++j)
    columns[j] = edges.coordinates(D == dynamic ? axes[j] : j);
  const auto minors = wide_minors<M>(columns.data());
  if constexpr(Lifted) {
    Wide_sum<Edges::Area::bits + decltype(minors)::value_type::bits, M + 1> sum;
    for(int i = 0; i <= M; ++i)
      sum.add_product(edges.lift(M - i), minors[i], i % 2 == 0 ? 1 : -1);
    return sum.value().sign();
  } else {
    return minors[0].sign();
  }
}

// Measures an orthosphere, if its edges fit `Words` words. In the notation of Exact_orthosphere, G gets the
// further row 2 b. By Cramer's rule, its minors are det G and the 2 lambda_i det G, with alternating signs.
template <int K, int Words, int D>
CGAL_ALPHA_COMPLEX_COLD std::optional<Sphere_measures> measure_in(const Point_table& points,
                                                                  const Index* vertices, bool with_size)
{
  using Edges = Integer_edges<K, Words, D>;
  const Edges edges(points, vertices + 1, vertices[0], points.has_weights(), with_size);
  if(!edges.is_exact())
    return std::nullopt;
  std::array<std::array<typename Edges::Area, K + 1>, K> columns;
  for(int i = 0; i < K; ++i) {
    for(int l = 0; l <= i; ++l)
      columns[i][l] = columns[l][i] = edges.dot(i, l);
    columns[i][K] = points.has_weights() ? edges.lift(i) : columns[i][i];
  }
  const auto minors = wide_minors<K>(columns.data());
  CGAL_precondition(minors[0].sign() == POSITIVE);
  constexpr int bits = decltype(minors)::value_type::bits;

  Sphere_measures result = {};
  Wide_sum<bits, K + 2> first;
  first.add(minors[0]);
  first.add(minors[0]);
  for(int i = 1; i <= K; ++i) {
    result.signs.set(K + 1 - i, i % 2 == 1 ? minors[i].sign() : -minors[i].sign());
    first.add(minors[i], i % 2 == 1 ? -1 : 1);
  }
  result.signs.set(0, first.value().sign());
  if(!with_size)
    return result;

  // This is 4 det G times the size.
  Wide_sum<Edges::Area::bits + bits, K + 1> size;
  for(int i = points.has_weights() ? 0 : 1; i <= K; ++i)
    size.add_product(i == 0 ? edges.four_own_weights() : columns[K - i][K], minors[i], i % 2 == 1 ? 1 : -1);
  result.size =
      round_quotient(Gmp_view(size.value()).mpz(), Gmp_view(minors[0]).mpz(), 2 * edges.exponent() - 2);
  return result;
}

// Calls `f(order, words)` with constants: one word first, and two if that gives nothing and the order is at
// most 4. The work grows with 2 to the order, and with the square of the words.
template <class Result, class Function>
std::optional<Result> with_enough_words(const Point_table& points, int order, const Function& f)
{
  if(points.has_rationals() || points.dimension() > Integer_edges<1, 1>::largest_dimension)
    return std::nullopt;
  return with_constant<1, 6>(order, [&](auto fixed) {
    std::optional<Result> result;
    if constexpr(fixed != dynamic)
      result = f(fixed, std::integral_constant<int, 1>());
    if constexpr(fixed != dynamic && fixed <= 4)
      if(!result)
        result = f(fixed, std::integral_constant<int, 2>());
    return result;
  });
}

#endif

// The sign of Power_predicates::exact_determinant, unless the numbers are too long.
template <bool Lifted>
std::optional<Sign> determinant_sign_in_wide_integers([[maybe_unused]] const Point_table& points,
                                                      [[maybe_unused]] const std::vector<int>& axes,
                                                      [[maybe_unused]] const Index* rows,
                                                      [[maybe_unused]] Index origin)
{
#ifdef CGAL_ALPHA_COMPLEX_WIDE_INTEGERS
  return with_enough_words<Sign>(points, int(axes.size()), [&](auto m, auto words) {
    // The usual cases get code of their own.
    if constexpr(words == 1 && (m == 2 || m == 3))
      if(points.dimension() == m)
        return determinant_sign_in<m, Lifted, words, m>(points, axes.data(), rows, origin);
    return determinant_sign_in<m, Lifted, words, dynamic>(points, axes.data(), rows, origin);
  });
#else
  return std::nullopt;
#endif
}

// Measures the smallest orthosphere of k + 1 affinely independent points, unless the numbers are too long.
template <bool With_size>
std::optional<Sphere_measures> measure_in_wide_integers([[maybe_unused]] const Point_table& points,
                                                        [[maybe_unused]] const Index* vertices,
                                                        [[maybe_unused]] int k)
{
#ifdef CGAL_ALPHA_COMPLEX_WIDE_INTEGERS
  return with_enough_words<Sphere_measures>(points, k, [&](auto fixed, auto words) {
    if constexpr(words == 1 && (fixed == 2 || fixed == 3))
      if(points.dimension() == 3)
        return measure_in<fixed, words, 3>(points, vertices, With_size);
    return measure_in<fixed, words, dynamic>(points, vertices, With_size);
  });
#else
  return std::nullopt;
#endif
}

CGAL_ALPHA_COMPLEX_PRECOMPILED(std::optional<Sign> determinant_sign_in_wide_integers<false>(
    const Point_table&, const std::vector<int>&, const Index*, Index))
CGAL_ALPHA_COMPLEX_PRECOMPILED(std::optional<Sign> determinant_sign_in_wide_integers<true>(
    const Point_table&, const std::vector<int>&, const Index*, Index))
CGAL_ALPHA_COMPLEX_PRECOMPILED(
    std::optional<Sphere_measures> measure_in_wide_integers<false>(const Point_table&, const Index*, int))
CGAL_ALPHA_COMPLEX_PRECOMPILED(
    std::optional<Sphere_measures> measure_in_wide_integers<true>(const Point_table&, const Index*, int))

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_IN_WIDE_INTEGERS_H

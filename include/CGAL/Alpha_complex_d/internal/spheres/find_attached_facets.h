// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_SPHERES_FIND_ATTACHED_FACETS_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_SPHERES_FIND_ATTACHED_FACETS_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/spheres/measure_simplices.h>

namespace CGAL::Alpha_complexes::internal {

// The barycentric coordinates of an orthocentre, each times a positive number, as polynomials of degree 2K.
// Unlike a solved system they stay accurate on slivers, and they cost less. No branch depends on a Number.
template <int K, class Number>
struct Scaled_barycentrics
{
  std::array<Number, K + 1> value, error;
  Number scale; // the bounds hold if this sum of squared lengths is in range, and the values are finite

  CGAL_ALPHA_COMPLEX_INLINE auto is_in_range() const { return both(1e-60 < scale, scale < 1e60); }
};

// The scaled barycentric coordinates of a triangle's orthocentre. For vertex v and the other two, p and q,
// let s_v = |p - q|^2 and t_v = (p - v) . (q - v). Coordinate v is
//   s_v t_v + t_p (w_q - w_v) + t_q (w_p - w_v).
// With T the sum of all s, each t is at most T / 2, and is off by (D + 2) u T / 2. Each other factor is off
// by (D + 2) u of itself, and a term passes through three more roundings. That gives (D + 3.5) u T times the
// sum of those factors.
template <int D, class Number, class Simplex>
CGAL_ALPHA_COMPLEX_INLINE Scaled_barycentrics<2, Number> barycentrics_of_triangle(const Simplex& x,
                                                                                  bool has_weights)
{
  std::array<Number, 3> s = {0, 0, 0}, t = s;
  for(int j = 0; j < D; ++j) {
    const std::array<Number, 3> side = {x.difference(2, 1, j), x.difference(0, 2, j), x.difference(1, 0, j)};
    for(int v = 0; v < 3; ++v) {
      s[v] += side[v] * side[v];
      t[v] -= side[(v + 1) % 3] * side[(v + 2) % 3];
    }
  }
  Scaled_barycentrics<2, Number> result;
  result.scale = s[0] + s[1] + s[2];
  const Number factor = (D + 4) * roundoff * result.scale;
  for(int v = 0; v < 3; ++v) {
    result.value[v] = s[v] * t[v];
    Number magnitude = s[v];
    if(has_weights) {
      const int p = (v + 1) % 3, q = (v + 2) % 3;
      const Number to_p = x.weight(p) - x.weight(v), to_q = x.weight(q) - x.weight(v);
      result.value[v] += t[p] * to_q + t[q] * to_p;
      magnitude += absolute(to_p) + absolute(to_q);
    }
    // In the range, the constant covers all underflow.
    result.error[v] = factor * magnitude + 1e-200;
  }
  return result;
}

// The scaled barycentric coordinates of a tetrahedron's orthocentre. Let e_i be the edges from vertex 0, n_i
// the cross product of the other two, V = e_1 . n_1, and N the sum of (|e_i|^2 + w_0 - w_i) n_i. Coordinate i
// is n_i . N, and coordinate 0 is 2 V^2 less these three.
//
// Let T be the sum of the |e_i|^2, and M that of T and the |w_0 - w_i|. A component of an n_i is at most T /
// 2 and is off by 2 u T. Let A bound the sum of all nine in magnitude, computed or true; it is small on a
// sliver. A component of N is at most M min(A, T / 2), and is off by 2 u M T + 9 u M T / 2. In units of u M T
// A, the three products are then off by 6.5 + 18 + 1.5 in all, and their sum by 1.5 more. V is at most A
// sqrt(T) and is off by 7 u T^1.5, so 2 V^2 is off by 28 + 3.5 units, and the last subtraction by 2.5.
template <class Number, class Simplex>
CGAL_ALPHA_COMPLEX_INLINE Scaled_barycentrics<3, Number> barycentrics_of_tetrahedron(const Simplex& x)
{
  std::array<std::array<Number, 3>, 3> e, n;
  for(int i = 0; i < 3; ++i)
    for(int j = 0; j < 3; ++j)
      e[i][j] = x.difference(i + 1, 0, j);
  std::array<Number, 3> center = {0, 0, 0};
  Number lengths = 0, weights = 0, normals = 0;
  for(int i = 0; i < 3; ++i) {
    const Number square = e[i][0] * e[i][0] + e[i][1] * e[i][1] + e[i][2] * e[i][2],
                 drop = x.weight(0) - x.weight(i + 1);
    lengths += square;
    weights += absolute(drop);
    const std::array<Number, 3>&a = e[(i + 1) % 3], &b = e[(i + 2) % 3];
    for(int j = 0; j < 3; ++j) {
      n[i][j] = a[(j + 1) % 3] * b[(j + 2) % 3] - a[(j + 2) % 3] * b[(j + 1) % 3];
      normals += absolute(n[i][j]);
      center[j] += (square + drop) * n[i][j];
    }
  }
  Scaled_barycentrics<3, Number> result;
  for(int i = 0; i < 3; ++i)
    result.value[i + 1] = n[i][0] * center[0] + n[i][1] * center[1] + n[i][2] * center[2];
  const Number volume = e[0][0] * n[0][0] + e[0][1] * n[0][1] + e[0][2] * n[0][2];
  result.value[0] = 2 * volume * volume - (result.value[1] + result.value[2] + result.value[3]);
  result.scale = lengths;
  const Number error =
      64 * roundoff * ((lengths + weights) * (lengths * (normals + 20 * roundoff * lengths)));
  for(Number& bound : result.error)
    bound = error;
  return result;
}

// `Simplex` has the `difference` and the `weight` of Four_simplices.
template <int K, int D, class Number, class Simplex>
CGAL_ALPHA_COMPLEX_INLINE Scaled_barycentrics<K, Number>
scaled_barycentrics(const Simplex& x, [[maybe_unused]] bool has_weights)
{
  if constexpr(K == 2)
    return barycentrics_of_triangle<D, Number>(x, has_weights);
  else
    return barycentrics_of_tetrahedron<Number>(x);
}

template <int K, int D>
CGAL_ALPHA_COMPLEX_COLD Index attached_facets_of(const Point_table& points, const Index* vertices, int k)
{
  return Orthosphere<K, D>(points, vertices, k).signs().negative;
}

template <int K, int D, bool Tails, class Four = Four_doubles>
CGAL_ALPHA_COMPLEX_INLINE void find_attached_facets_of_four(const Point_table& points, const Index* vertices,
                                                            Index* attached_facets)
{
  const Four_simplices<K, D, Tails, Four> x(points, vertices);
  const Scaled_barycentrics<K, Four> sphere = scaled_barycentrics<K, D, Four>(x, points.has_weights());
  // On a lattice, a value that is not zero is at least four times this. One within the error is then zero.
  const int bits = (std::min)(2 * K * points.unit_exponent(), 1000) - 2;
  const Four least = bits < -1000 ? 0 : power_of_two(bits);
  unsigned is_certain = sphere.is_in_range().bits();
  std::uint32_t negative = 0; // a byte for each simplex
  for(int i = 0; i <= K; ++i) {
    const Four size = absolute(sphere.value[i]);
    is_certain &=
        ((sphere.error[i] < size).bits() | (sphere.error[i] < least).bits()) & (size < infinity).bits();
    negative |= bits_to_bytes((sphere.value[i] < -sphere.error[i]).bits()) << i;
  }
  for(std::size_t l = 0; l < 4; ++l)
    attached_facets[l] = (negative >> (8 * l)) & 255U;
  for(std::size_t l = 0; l < 4 && is_certain != 15; ++l)
    if(((is_certain >> l) & 1U) == 0)
      attached_facets[l] = measure_exactly<false>(points, vertices + l * (K + 1), K).signs.negative;
}

// Writes a mask for each of n consecutive K-simplices in R^D. Bit i says that vertex i *attaches* the
// opposite facet: it conflicts with that facet's smallest orthosphere.
template <int K, int D>
void find_attached_facets(const Point_table& points, const Index* vertices, int k, std::size_t n,
                          Index* attached_facets)
{
  std::size_t done = 0;
  if constexpr(D >= 2 && (K == 2 || (K == 3 && D == 3)))
    with_fastest_instructions([&](auto has_vectors) CGAL_ALPHA_COMPLEX_ALWAYS_INLINE {
      if constexpr(has_vectors)
        for(; done + 4 <= n; done += 4) {
          if(points.are_doubles(vertices + done * (K + 1), 4 * (K + 1)))
            find_attached_facets_of_four<K, D, false>(points, vertices + done * (K + 1),
                                                      attached_facets + done);
          else if(points.has_tails())
            find_attached_facets_of_four<K, D, true>(points, vertices + done * (K + 1),
                                                     attached_facets + done);
          else
            for(std::size_t s = done; s < done + 4; ++s)
              attached_facets[s] = attached_facets_of<K, D>(points, vertices + s * (K + 1), K);
        }
    });
  else if constexpr(K >= 1 && K <= D)
    return measure_simplices<K, D>(points, infinity, {vertices, k, n, nullptr, attached_facets, nullptr});
  for(; done < n; ++done)
    attached_facets[done] = attached_facets_of<K, D>(points, vertices + done * (k + 1), k);
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_SPHERES_FIND_ATTACHED_FACETS_H

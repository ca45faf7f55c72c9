// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_SPHERES_MEASURE_SIMPLICES_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_SPHERES_MEASURE_SIMPLICES_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/spheres/Orthosphere.h>
#include <CGAL/Alpha_complex_d/internal/spheres/gather_points.h>

namespace CGAL::Alpha_complexes::internal {

// The input and output arrays of `measure_simplices`, for simplices of dimension k. A null output is skipped.
struct Simplices_to_measure
{
  const Index* vertices;
  int k;
  std::size_t size;
  const std::uint8_t* is_attached; // null if none is
  Index* attached_facets;          // a bit for each facet that the opposite vertex attaches
  double* values; // of those that are not attached: the size if it is at most alpha, else infinity

  bool needs_value(std::size_t s) const
  {
    return values != nullptr && (is_attached == nullptr || is_attached[s] == 0);
  }
};

// Measures simplex s exactly. It is not attached, and floating point has left its size in doubt.
CGAL_ALPHA_COMPLEX_COLD inline void measure_doubtful(const Point_table& points, const Exact_number& alpha,
                                                     const Simplices_to_measure& all, std::size_t s)
{
  const Index* vertices = all.vertices + s * (all.k + 1);
  const auto [signs, size] = measure_exactly<true>(points, vertices, all.k);
  if(all.attached_facets != nullptr)
    all.attached_facets[s] = signs.negative;
  all.values[s] = is_at_most(size, alpha, points, vertices, all.k) ? size.nearest : infinity;
}

template <int K, int D>
CGAL_ALPHA_COMPLEX_COLD void measure_one_by_one(const Point_table& points, const Exact_number& alpha,
                                                const Simplices_to_measure& all, std::size_t first,
                                                std::size_t last)
{
  for(std::size_t s = first; s < last; ++s) {
    const Orthosphere<K, D> sphere(points, all.vertices + s * (all.k + 1), all.k);
    if(all.needs_value(s)) {
      const double size = sphere.filtered_size();
      if(!(std::abs(size) < infinity) || size == alpha.nearest()) {
        measure_doubtful(points, alpha, all, s);
        continue;
      }
      all.values[s] = size < alpha.nearest() ? size : infinity;
    }
    if(all.attached_facets != nullptr)
      all.attached_facets[s] = sphere.signs().negative;
  }
}

// Four simplices as Approximate_orthosphere reads them. Tails make edges costly, so those are then kept.
template <int K, int D, bool Tails, class Four>
struct Four_edges
{
  static constexpr bool may_be_rounded = false;

  static constexpr int k() { return K; }
  static constexpr int d() { return D; }
  bool has_weights() const { return is_weighted; }
  CGAL_ALPHA_COMPLEX_INLINE Four weight(int i) const { return simplices->weight(i); }
  CGAL_ALPHA_COMPLEX_INLINE Four edge(int i, int j) const { return exact_edge(i, j).high; }
  CGAL_ALPHA_COMPLEX_INLINE Double_word<Four> exact_edge(int i, int j) const
  {
    Four none = 0;
    return Tails ? kept[(i - 1) * D + j] : simplices->precise_difference(i, 0, j, none);
  }

  const Four_simplices<K, D, Tails, Four>* simplices;
  const Double_word<Four>* kept;
  bool is_weighted;
};

// Measures four simplices at once. Does nothing, and returns false, if an edge needs more than two words.
template <int K, int D, bool Tails, class Four = Four_doubles>
CGAL_ALPHA_COMPLEX_INLINE bool measure_four(const Point_table& points, const Exact_number& alpha,
                                            const Simplices_to_measure& all, std::size_t first)
{
  const Four_simplices<K, D, Tails, Four> simplices(points, all.vertices + first * (K + 1));
  std::array<Double_word<Four>, Tails ? K * D : 0> edges;
  if constexpr(Tails) {
    Four lost = 0;
    for(int e = 0; e < K * D; ++e)
      edges[e] = simplices.precise_difference(e / D + 1, 0, e % D, lost);
    if((lost == 0).bits() != 15)
      return false;
  }
  const Approximate_orthosphere<Four_edges<K, D, Tails, Four>, K> sphere(
      {&simplices, edges.data(), points.has_weights()});
  unsigned has_size = 15, has_signs = 15;
  if(all.values != nullptr) {
    const Four size = sphere.rounded_size();
    has_size = (absolute(size) < infinity).bits() & ~(size == alpha.nearest()).bits();
    std::array<double, 4> values;
    choose(size < alpha.nearest(), size, infinity)
        .store(all.is_attached == nullptr ? all.values + first : values.data());
    for(std::size_t l = 0, s = first; l < 4 && all.is_attached != nullptr; ++l, ++s) {
      const std::array<double, 2> by_attachment = {values[l], all.values[s]};
      all.values[s] = by_attachment[all.is_attached[s]];
    }
  }
  if(all.attached_facets != nullptr) {
    const Four error = sphere.barycentric_error();
    std::uint32_t negative = 0; // a byte for each simplex
    for(int i = 0; i <= K; ++i) {
      has_signs &= (error < absolute(sphere.barycentric(i))).bits();
      negative |= bits_to_bytes((sphere.barycentric(i) < -error).bits()) << i;
    }
    for(std::size_t l = 0; l < 4; ++l)
      all.attached_facets[first + l] = (negative >> (8 * l)) & 255U;
  }
  if((has_size & has_signs) == 15)
    return true;
  has_signs |= sphere.are_small_coordinates_zero(points.unit_exponent()).bits();
  for(std::size_t l = 0; l < 4; ++l)
    if(((has_size >> l) & 1U) == 0 && all.needs_value(first + l))
      measure_doubtful(points, alpha, all, first + l);
    else if(((has_signs >> l) & 1U) == 0)
      all.attached_facets[first + l] =
          measure_exactly<false>(points, all.vertices + (first + l) * (K + 1), K).signs.negative;
  return true;
}

// Finds the values and attached facets of K-simplices in R^D, as Orthosphere would, but four at a time.
template <int K, int D>
void measure_simplices(const Point_table& points, const Exact_number& alpha, const Simplices_to_measure& all)
{
  std::size_t done = 0;
  if constexpr(K >= 1 && K <= D && D >= 2)
    with_fastest_instructions([&](auto has_vectors) CGAL_ALPHA_COMPLEX_ALWAYS_INLINE {
      if constexpr(has_vectors)
        for(; done + 4 <= all.size; done += 4) {
          if(points.are_doubles(all.vertices + done * (K + 1), 4 * (K + 1)))
            measure_four<K, D, false>(points, alpha, all, done);
          else if(!points.has_tails() || !measure_four<K, D, true>(points, alpha, all, done))
            measure_one_by_one<K, D>(points, alpha, all, done, done + 4);
        }
    });
  measure_one_by_one<K, D>(points, alpha, all, done, all.size);
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_SPHERES_MEASURE_SIMPLICES_H

// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_TEST_COMPLEXES_H
#define CGAL_ALPHA_TEST_COMPLEXES_H

#include "brute_force.h"

#include <CGAL/Alpha_complex_d.h>

namespace test {

using Complex = CGAL::Alpha_complex_d;
inline constexpr double inf = CGAL::unlimited_alpha;
inline constexpr int any_dimension = CGAL::unlimited_dimension;

// `threads` counts only if TBB is there.
Complex full(const Cloud& cloud, double alpha = inf, int max_dimension = any_dimension, int threads = 1);

inline Simplex vertices_of(const Complex& complex, Complex::Simplex_index s)
{
  return {complex.vertices(s).begin(), complex.vertices(s).end()};
}

inline std::map<Simplex, double> values_of(const Complex& complex)
{
  std::map<Simplex, double> values;
  for(const Complex::Simplex_index s : complex.filtration())
    values[vertices_of(complex, s)] = complex.alpha(s);
  return values;
}

// The same simplices, values and flags, in the same order.
inline bool is_same_filtration(const Complex& a, const Complex& b)
{
  const auto all = a.filtration();
  return a.size() == b.size() && std::all_of(all.begin(), all.end(), [&](Complex::Simplex_index s) {
           return a.alpha(s) == b.alpha(s) && a.is_attached(s) == b.is_attached(s) &&
                  vertices_of(a, s) == vertices_of(b, s);
         });
}

template <class Bars>
Barcode barcode_of(const Bars& bars)
{
  Barcode barcode;
  for(const auto& bar : bars)
    barcode.push_back({bar.dimension, bar.birth, bar.death});
  return barcode;
}

} // namespace test

#endif // CGAL_ALPHA_TEST_COMPLEXES_H

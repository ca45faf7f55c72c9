// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_TEST_COMPLEXES_H
#define CGAL_ALPHA_TEST_COMPLEXES_H

#include "brute_force.h"

#include <CGAL/Alpha_complex_d.h>
#include <CGAL/Named_function_parameters.h>

namespace test {

using Complex = CGAL::Alpha_complex_d;
inline constexpr double inf = CGAL::unlimited_alpha;
inline constexpr int any_dimension = CGAL::unlimited_dimension;

Complex full(const Cloud& cloud, double alpha = inf, int max_dimension = any_dimension, int threads = 1);

Complex local(const Cloud& cloud, double alpha, int max_dimension = any_dimension, int threads = 1);

// Runs `f` with this many threads, if TBB is there.
template <class Function>
auto with_threads([[maybe_unused]] int threads, const Function& f)
{
#ifdef CGAL_LINKED_WITH_TBB
  return tbb::task_arena(threads).execute(f);
#else
  return f();
#endif
}

inline auto site_traits()
{
  return CGAL::parameters::geom_traits(Site_traits());
}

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
  const auto row = [](const Complex& complex, Complex::Simplex_index s) {
    return std::tuple(vertices_of(complex, s), complex.alpha(s), complex.is_attached(s));
  };
  return are_equal(a.size(), b.size()) &&
         std::all_of(all.begin(), all.end(), [&](auto s) { return are_equal(row(a, s), row(b, s)); });
}

inline bool is_same_complex(const Complex& a, const Complex& b)
{
  return is_same_filtration(a, b) && are_equal(a.hidden_points(), b.hidden_points()) &&
         are_equal(a.duplicates(), b.duplicates());
}

// An alpha at which some simplex enters, or just misses.
inline double critical_alpha(const Complex& whole, Random& random)
{
  const double alpha =
      whole.size() == 0
          ? 1
          : whole.alpha(static_cast<std::uint32_t>(std::pow(real(random), 2) * double(whole.size())));
  return integer(random, 0, 3) == 0 ? std::nextafter(alpha, -inf) : alpha;
}

// The measure of a body's boundary: its perimeter in 2D, and its area in 3D. `ball` may name one of a union.
template <class Body, class... Ball>
double boundary_measure(int d, const Body& body, Ball... ball)
{
  return d == 2 ? body.perimeter(ball...) : body.area(ball...);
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

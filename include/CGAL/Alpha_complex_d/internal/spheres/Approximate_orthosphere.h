// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_SPHERES_APPROXIMATE_ORTHOSPHERE_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_SPHERES_APPROXIMATE_ORTHOSPHERE_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/numbers/Double_word.h>
#include <CGAL/Alpha_complex_d/internal/support/basic.h>
#include <CGAL/Alpha_complex_d/internal/support/bits.h>

#include <cmath>

namespace CGAL::Alpha_complexes::internal {

// The smallest orthosphere of a simplex in floating point, with error bounds. Its *size* is its squared
// radius, and the notation is that of Exact_orthosphere. `Simplex` gives k(), d(), has_weights(), weight(i),
// and coordinate j of the edge from vertex 0 to vertex i, as edge(i, j) to the nearest double and as
// exact_edge(i, j) in two words. No branch depends on a Number, so that can be Four_doubles, for four
// simplices. If `Simplex::may_be_rounded` is true, it also has the `points` and the `vertices` of a table.
// Differences in a rounded table are less accurate, which adds 8 to c below.
//
// Error analysis. Let T = trace G, B = the sum of the b_i with all terms taken positive, c = d + 3k + 8,
// and let l be the computed lambda. Rounding G and b costs (d + 4) u relative to T and B, and solving by
// an LDL^T factorization is backward stable with (3k + 4) u T. So the residual r = b - G l has norm at
// most R = c u (T |l|_1 + B). Let I be the trace of the inverse of the computed factorization. Once
// c u T I < 1/8, the perturbations are too small to halve the least eigenvalue, so |G^-1| <= 2 I and
// |lambda - l| <= 2 I R.
template <class Simplex, int Largest_k>
class Approximate_orthosphere
{
  using Number = decltype(std::declval<Simplex>().weight(0));

public:
  CGAL_ALPHA_COMPLEX_INLINE explicit Approximate_orthosphere(const Simplex& simplex) : m_simplex(simplex)
  {
    if constexpr(Simplex::may_be_rounded)
      if(is_rounded()) {
        solve_rounded();
        return;
      }
    solve<false>();
  }

  // The computed barycentric coordinate of the centre for vertex i.
  CGAL_ALPHA_COMPLEX_INLINE Number barycentric(int i) const { return m_lambda[i]; }

  // Bounds the error of each barycentric coordinate. Coordinate 0 is one less the sum of the others, so it
  // carries their errors and k roundings.
  CGAL_ALPHA_COMPLEX_INLINE Number barycentric_error() const
  {
    return 3 * k() * m_inverse_trace * m_residual;
  }

  // Whether the barycentric coordinates within their error bound are exactly zero, given that the points lie
  // on the lattice of Point_table::unit_exponent. By Cramer's rule, 2 lambda_i det G is a polynomial of
  // degree 2k; and det G <= the product of the G_ii.
  CGAL_ALPHA_COMPLEX_INLINE auto are_small_coordinates_zero(int unit_exponent) const
  {
    const double scale = unit_exponent < -500 ? infinity : power_of_two(-2 * (std::min)(unit_exponent, 500));
    Number bound = 8 * barycentric_error();
    for(int i = 1; i <= k(); ++i)
      bound *= m_squared_lengths[i] * scale;
    return bound < 1;
  }

  // Coordinate j of the computed centre, less that of vertex 0.
  Number center_offset(int j) const { return is_rounded() ? offset<true>(j) : offset<false>(j); }

  // Bounds the distance between the computed centre and the true one.
  Number center_error() const { return barycentric_error() * std::sqrt(m_trace); }

  // The uncorrected size b . l - w_0. It is off by B times the error of l, and by smaller roundings.
  Number rough_size() const { return m_size; }
  Number rough_size_error() const
  {
    return 2 * barycentric_error() * m_magnitude + 4 * roundoff * absolute(m_size);
  }

  // For k > 0, the size rounded to the nearest double; or a number that is not finite, if that is uncertain.
  CGAL_ALPHA_COMPLEX_INLINE Number rounded_size() const
  {
    const Precise_size size = precise_size();
    const Number upper = size.high + (size.low + size.error), lower = size.high + (size.low - size.error);
    return choose(upper == lower, upper, infinity);
  }

protected:
  // The size as a double-double, and a bound on its error.
  struct Precise_size
  {
    Number high, low, error;
  };

  const Simplex& simplex() const { return m_simplex; }
  int k() const { return m_simplex.k(); }
  CGAL_ALPHA_COMPLEX_INLINE Precise_size precise_size() const
  {
    if constexpr(Simplex::may_be_rounded)
      if(is_rounded())
        return correct_rounded_size();
    return correct_size<false>();
  }

private:
  int d() const { return m_simplex.d(); }
  bool is_rounded() const { return !m_simplex.points->are_doubles(m_simplex.vertices, k() + 1); }
  double relative_error(bool is_rounded) const { return (d() + 3 * k() + (is_rounded ? 16 : 8)) * roundoff; }

  CGAL_ALPHA_COMPLEX_COLD void solve_rounded() { solve<true>(); }
  CGAL_ALPHA_COMPLEX_COLD Precise_size correct_rounded_size() const { return correct_size<true>(); }

  template <bool Rounded>
  CGAL_ALPHA_COMPLEX_INLINE Number edge(int i, int j) const
  {
    if constexpr(Rounded)
      return m_simplex.points->difference(m_simplex.vertices[i], m_simplex.vertices[0], j);
    else
      return m_simplex.edge(i, j);
  }

  template <bool Rounded>
  CGAL_ALPHA_COMPLEX_INLINE Number weight_drop(int i) const
  {
    if constexpr(Rounded)
      return m_simplex.points->weight_difference(m_simplex.vertices[0], m_simplex.vertices[i]);
    else
      return m_simplex.weight(0) - m_simplex.weight(i);
  }

  template <bool Rounded>
  CGAL_ALPHA_COMPLEX_INLINE Number gram(int i, int l) const
  {
    Number dot = 0;
    for(int j = 0; j < d(); ++j)
      dot += edge<Rounded>(i, j) * edge<Rounded>(l, j);
    return dot;
  }

  template <bool Rounded>
  CGAL_ALPHA_COMPLEX_INLINE Number offset(int j) const
  {
    Number x = 0;
    for(int i = 1; i <= k(); ++i)
      x += m_lambda[i] * edge<Rounded>(i, j);
    return x;
  }

  // The precise size. With x the computed centre and f_i the power of x from vertex i, identically,
  //   size = f_0 + sum of l_i (f_i - f_0) - |x - p_0 - sum of l_i e_i|^2 + r . G^-1 r.
  // The first two terms are evaluated by compensated sums. The others are of second order: at most I R^2
  // and 2 I R^2. The sums' own errors stay below 16 I R^2 + 4 (c u)^2 |w_0|, because T I >= 1.
  //
  // In a rounded table, an edge's coordinates are off by some h, and a difference of weights by some g. That
  // changes each f_i - f_0 by at most 2 d h (|e_i| + |x| + h) + g, where |x| <= |l|_1 sqrt(T).
  template <bool Rounded>
  CGAL_ALPHA_COMPLEX_INLINE Precise_size correct_size() const
  {
    [[maybe_unused]] double edge_error = 0, weight_error = 0;
    const Number first_weight = m_simplex.weight(0);
    Double_word<Number> power{-first_weight, 0.};
    Simplex_array<Double_word<Number>, Largest_k> excess;
    for(int i = 1; i <= k(); ++i) {
      if constexpr(Rounded)
        excess[i] = m_simplex.points->precise_difference(m_simplex.vertices[0], m_simplex.vertices[i], d(),
                                                         weight_error);
      else
        excess[i] = m_simplex.has_weights() ? two_sum(first_weight, -m_simplex.weight(i))
                                            : Double_word<Number>{0., 0.};
    }
    if constexpr(Rounded)
      power.low = -m_simplex.points->exact_weight(m_simplex.vertices[0]).tail();
    for(int j = 0; j < d(); ++j) {
      const Number x = offset<Rounded>(j);
      add_product(power, x, x);
      for(int i = 1; i <= k(); ++i) {
        Double_word<Number> e;
        if constexpr(Rounded)
          e = m_simplex.points->precise_difference(m_simplex.vertices[i], m_simplex.vertices[0], j,
                                                   edge_error);
        else
          e = m_simplex.exact_edge(i, j);
        const Double_word<Number> other = two_sum(e.high, -(x + x));
        add_product(excess[i], e.high, other.high);
        excess[i].low += e.high * (other.low + e.low) + e.low * other.high;
      }
    }
    Number correction = 0;
    for(int i = 1; i <= k(); ++i)
      correction += m_lambda[i] * (excess[i].high + excess[i].low);
    const Double_word<Number> value = two_sum(power.high, power.low + correction);
    Number error = 32 * (m_inverse_trace * m_residual) * m_residual +
                   8 * relative_error(Rounded) * relative_error(Rounded) * absolute(first_weight);
    if constexpr(Rounded) {
      double norm = 1;
      for(int i = 1; i <= k(); ++i)
        norm += std::abs(m_lambda[i]);
      error += 2 * norm * norm * (2 * d() * edge_error * (std::sqrt(m_trace) + edge_error) + weight_error);
    }
    return {value.high, value.low, error};
  }

  // Solves G lambda = b, and sets the error bounds. Rows and columns count from 1, as the vertices do. If the
  // analysis does not apply, the bounds are infinite or NaN, and every comparison with them fails.
  template <bool Rounded>
  CGAL_ALPHA_COMPLEX_INLINE void solve()
  {
    Simplex_array<Simplex_array<Number, Largest_k>, Largest_k> lower, inverse;
    Simplex_array<Number, Largest_k> scaled_row, inverse_pivot, right_side;
    Number trace = 0, magnitude = 0;
    Number least_pivot = 1;
    m_inverse_trace = 0;
    for(int i = 1; i <= k(); ++i) {
      Number pivot = m_squared_lengths[i] = gram<Rounded>(i, i);
      const Number weight_difference = weight_drop<Rounded>(i);
      trace += pivot;
      magnitude += 0.5 * (pivot + absolute(weight_difference));
      m_lambda[i] = right_side[i] = 0.5 * (pivot + weight_difference);
      for(int l = 1; l < i; ++l) {
        Number entry = gram<Rounded>(i, l);
        for(int m = 1; m < l; ++m)
          entry -= scaled_row[m] * lower[l][m];
        scaled_row[l] = entry;
        lower[i][l] = entry * inverse_pivot[l];
        pivot -= entry * lower[i][l];
        m_lambda[i] -= lower[i][l] * m_lambda[l];
      }
      least_pivot = choose(least_pivot < pivot, least_pivot, pivot);
      inverse_pivot[i] = 1 / pivot;

      Number row_norm = 1;
      for(int l = 1; l < i; ++l) {
        Number entry = -lower[i][l];
        for(int m = l + 1; m < i; ++m)
          entry -= lower[i][m] * inverse[m][l];
        inverse[i][l] = entry;
        row_norm += entry * entry;
      }
      m_inverse_trace += row_norm * inverse_pivot[i];
    }

    Number norm = 0;
    m_lambda[0] = 1;
    for(int i = k(); i >= 1; --i) {
      m_lambda[i] *= inverse_pivot[i];
      for(int l = i + 1; l <= k(); ++l)
        m_lambda[i] -= lower[l][i] * m_lambda[l];
      m_lambda[0] -= m_lambda[i];
      norm += absolute(m_lambda[i]);
      m_size += m_lambda[i] * right_side[i];
    }
    m_size -= m_simplex.weight(0);
    m_trace = trace;
    m_magnitude = magnitude;

    // Within this range of T, whatever underflows is far smaller than the bounds.
    const auto is_in_range = both((k() == 0 ? -1 : 1e-250) < trace, trace < 1e290);
    const auto is_reliable =
        both(is_in_range, both(0 < least_pivot, relative_error(Rounded) * trace * m_inverse_trace < 0.125));
    m_residual = choose(is_reliable, relative_error(Rounded) * (trace * norm + magnitude), infinity);
    m_inverse_trace = choose(is_reliable, m_inverse_trace, infinity);
  }

  Simplex m_simplex;
  Simplex_array<Number, Largest_k> m_lambda, m_squared_lengths;
  Number m_size = 0;
  Number m_trace = 0;         // T
  Number m_magnitude = 0;     // B
  Number m_inverse_trace = 0; // I
  Number m_residual = 0;      // R
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_SPHERES_APPROXIMATE_ORTHOSPHERE_H

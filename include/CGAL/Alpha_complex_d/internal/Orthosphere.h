// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_ORTHOSPHERE_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_ORTHOSPHERE_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/Compensated_sum.h>
#include <CGAL/Alpha_complex_d/internal/Exact_orthosphere.h>
#include <CGAL/Alpha_complex_d/internal/Shape_cache.h>

#include <cmath>

namespace CGAL::Alpha_complexes::internal {

// Bit i stands for vertex i.
struct Barycentric_signs
{
  Index negative, positive;
};

// The smallest orthosphere of a K-simplex in R^D. Every answer is exact: floating point with an error
// bound gives it where it can, and Exact_orthosphere, whose notation this uses, where it cannot.
//
// Error analysis. Let T = trace G, B = the sum of the b_i with all terms taken positive, c = d + 3k + 8,
// and let l be the computed lambda. Rounding G and b costs (d + 4) u relative to T and B, and solving by
// an LDL^T factorization is backward stable with (3k + 4) u T. So the residual r = b - G l has norm at
// most R = c u (T |l|_1 + B). Let I be the trace of the inverse of the computed factorization. Once
// c u T I < 1/8, the perturbations are too small to halve the least eigenvalue, so |G^-1| <= 2 I and
// |lambda - l| <= 2 I R.
template <int K = dynamic, int D = dynamic, int Largest_k = K>
class Orthosphere
{
public:
  // The points must be affinely independent, and `vertices` must outlive this object.
  Orthosphere(const Point_table& points, const Index* vertices, int k)
      : m_points(&points), m_vertices(vertices), m_k(k)
  {
    solve();
  }

  // The signs of the centre's barycentric coordinates. This is the attachment test: coordinate i is negative
  // just if vertex i conflicts with the smallest orthosphere of the opposite facet.
  Barycentric_signs signs() const
  {
    if(k() == 0)
      return {0, 1};
    const double error = barycentric_error();
    Barycentric_signs result{0, 0};
    for(int i = 0; i <= k(); ++i) {
      result.negative |= Index(m_lambda[i] < -error) << i;
      result.positive |= Index(m_lambda[i] > error) << i;
    }
    const bool is_certain = (result.negative | result.positive) == (Index(2) << k()) - 1;
    return is_certain || are_small_coordinates_zero() ? result : exact_signs();
  }

  // The size, rounded to the nearest double.
  //
  // Let x be the computed centre and f_i the power of x from vertex i. Then, identically,
  //   size = f_0 + sum of l_i (f_i - f_0) - |x - p_0 - sum of l_i e_i|^2 + r . G^-1 r.
  // The first two terms are evaluated by compensated sums. The others are of second order: at most I R^2
  // and 2 I R^2. The sums' own errors stay below 16 I R^2 + 4 (c u)^2 |w_0|, because T I >= 1.
  double size() const
  {
    const double first_weight = m_points->weight(m_vertices[0]);
    if(k() == 0)
      return 0. - first_weight;

    Compensated_sum power({-first_weight, 0.});
    Simplex_array<Double_double, Largest_k> excess;
    for(int i = 1; i <= k(); ++i)
      excess[i] = m_points->has_weights() ? two_sum(first_weight, -m_points->weight(m_vertices[i]))
                                          : Double_double{0., 0.};
    for(int j = 0; j < d(); ++j) {
      const double x = center_offset(j);
      power.add_product(x, x);
      for(int i = 1; i <= k(); ++i) {
        const Double_double edge = two_sum(point(i)[j], -point(0)[j]);
        const Double_double other = two_sum(edge.high, -2 * x);
        Compensated_sum sum(excess[i]);
        sum.add_product(edge.high, other.high);
        sum.add_correction(edge.high * (other.low + edge.low) + edge.low * other.high);
        excess[i] = sum.parts();
      }
    }
    double correction = 0;
    for(int i = 1; i <= k(); ++i)
      correction += m_lambda[i] * (excess[i].high + excess[i].low);
    power.add_correction(correction);

    const Double_double value = two_sum(power.parts().high, power.parts().low);
    const double error = 32 * (m_inverse_trace * m_residual) * m_residual +
                         8 * relative_error() * relative_error() * std::abs(first_weight);
    const double upper = value.high + (value.low + error), lower = value.high + (value.low - error);
    return upper == lower && std::abs(upper) < infinity ? upper : exact_size();
  }

  // The rounded size if the exact one is at most `alpha`, else infinity.
  double size_up_to(double alpha) const
  {
    const double value = size();
    return value < alpha || (value == alpha && exact().compare_size(alpha) != LARGER) ? value : infinity;
  }

  bool is_size_at_most(double alpha) const
  {
    const double excess = m_size - alpha;
    return alpha == infinity ||
           (std::abs(excess) > size_error() ? excess < 0 : exact().compare_size(alpha) != LARGER);
  }

  // The size, to at least the given relative precision.
  double size_within(double precision) const
  {
    return size_error() < precision * std::abs(m_size) ? m_size : size();
  }

  // The computed barycentric coordinate of the centre for vertex i.
  double barycentric(int i) const { return m_lambda[i]; }

  // Coordinate 0 is one less the sum of the others, so it carries their errors and k roundings.
  double barycentric_error() const { return 3 * k() * m_inverse_trace * m_residual; }

  // Bounds the distance between the computed centre and the true one.
  double center_error() const { return barycentric_error() * std::sqrt(m_trace); }

  // Coordinate j of the computed centre, less that of vertex 0.
  double center_offset(int j) const
  {
    double x = 0;
    for(int i = 1; i <= k(); ++i)
      x += m_lambda[i] * (point(i)[j] - point(0)[j]);
    return x;
  }

  Exact_orthosphere exact() const { return Exact_orthosphere(*m_points, m_vertices, k()); }

private:
  int k() const { return fixed_or<K>(m_k); }
  int d() const { return fixed_or<D>(m_points->dimension()); }
  const double* point(int i) const { return m_points->point<D>(m_vertices[i]); }
  double relative_error() const { return (d() + 3 * k() + 8) * roundoff; }

  // `m_size` is b . l - w_0, so it is off by B times the error of l, and by roundings that are smaller still.
  double size_error() const
  {
    return 2 * barycentric_error() * m_magnitude + 4 * roundoff * std::abs(m_size);
  }

  double gram(int i, int l) const
  {
    double dot = 0;
    for(int j = 0; j < d(); ++j)
      dot += (point(i)[j] - point(0)[j]) * (point(l)[j] - point(0)[j]);
    return dot;
  }

  // Rows and columns count from 1, as the vertices do. If the analysis does not apply, the bounds are
  // infinite or NaN, and every comparison with them fails.
  void solve()
  {
    Simplex_array<Simplex_array<double, Largest_k>, Largest_k> lower, inverse;
    Simplex_array<double, Largest_k> scaled_row, inverse_pivot, right_side;
    double trace = 0, magnitude = 0;
    bool is_positive = true;
    m_inverse_trace = 0;
    for(int i = 1; i <= k(); ++i) {
      double pivot = gram(i, i);
      const double weight_difference = m_points->weight(m_vertices[0]) - m_points->weight(m_vertices[i]);
      trace += pivot;
      magnitude += 0.5 * (pivot + std::abs(weight_difference));
      m_lambda[i] = right_side[i] = 0.5 * (pivot + weight_difference);
      for(int l = 1; l < i; ++l) {
        double entry = gram(i, l);
        for(int m = 1; m < l; ++m)
          entry -= scaled_row[m] * lower[l][m];
        scaled_row[l] = entry;
        lower[i][l] = entry * inverse_pivot[l];
        pivot -= entry * lower[i][l];
        m_lambda[i] -= lower[i][l] * m_lambda[l];
      }
      is_positive &= pivot > 0;
      inverse_pivot[i] = 1 / pivot;

      double row_norm = 1;
      for(int l = 1; l < i; ++l) {
        double entry = -lower[i][l];
        for(int m = l + 1; m < i; ++m)
          entry -= lower[i][m] * inverse[m][l];
        inverse[i][l] = entry;
        row_norm += entry * entry;
      }
      m_inverse_trace += row_norm * inverse_pivot[i];
    }

    double norm = 0;
    m_lambda[0] = 1;
    for(int i = k(); i >= 1; --i) {
      m_lambda[i] *= inverse_pivot[i];
      for(int l = i + 1; l <= k(); ++l)
        m_lambda[i] -= lower[l][i] * m_lambda[l];
      m_lambda[0] -= m_lambda[i];
      norm += std::abs(m_lambda[i]);
      m_size += m_lambda[i] * right_side[i];
    }
    m_size -= m_points->weight(m_vertices[0]);
    m_trace = trace;
    m_magnitude = magnitude;

    // Within this range of T, whatever underflows is far smaller than the bounds.
    const bool is_reliable = is_positive && (trace > 1e-250 || k() == 0) && trace < 1e290 &&
                             relative_error() * trace * m_inverse_trace < 0.125;
    m_residual = is_reliable ? relative_error() * (trace * norm + magnitude) : infinity;
    m_inverse_trace = is_reliable ? m_inverse_trace : infinity;
  }

  // By Cramer's rule, 2 lambda_i det G is a polynomial of degree 2k; and det G <= the product of the G_ii.
  bool are_small_coordinates_zero() const
  {
    double bound = 8 * barycentric_error();
    for(int i = 1; i <= k(); ++i)
      bound *= std::ldexp(gram(i, i), -2 * m_points->unit_exponent());
    return bound < 1;
  }

  CGAL_ALPHA_COMPLEX_COLD Barycentric_signs exact_signs() const
  {
    return Shape_cache::answer(*m_points, m_vertices + 1, k(), m_vertices[0], 0, [this] {
      const Exact_orthosphere sphere = exact();
      CGAL_precondition(!sphere.is_degenerate());
      Barycentric_signs result{0, 0};
      for(int i = 0; i <= k(); ++i) {
        const Sign sign = CGAL::sign(sphere.barycentric_numerator(i));
        result.negative |= Index(sign == NEGATIVE) << i;
        result.positive |= Index(sign == POSITIVE) << i;
      }
      return result;
    });
  }

  CGAL_ALPHA_COMPLEX_COLD double exact_size() const { return round_to_nearest(exact().size()); }

  const Point_table* m_points;
  const Index* m_vertices;
  int m_k;
  Simplex_array<double, Largest_k> m_lambda;
  double m_size = 0;
  double m_trace = 0;         // T
  double m_magnitude = 0;     // B
  double m_inverse_trace = 0; // I
  double m_residual = 0;      // R
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_ORTHOSPHERE_H

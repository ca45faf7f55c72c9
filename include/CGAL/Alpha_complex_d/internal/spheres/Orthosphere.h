// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_SPHERES_ORTHOSPHERE_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_SPHERES_ORTHOSPHERE_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/spheres/Approximate_orthosphere.h>
#include <CGAL/Alpha_complex_d/internal/spheres/Exact_orthosphere.h>
#include <CGAL/Alpha_complex_d/internal/spheres/Shape_cache.h>

namespace CGAL::Alpha_complexes::internal {

// Bit i stands for vertex i.
struct Barycentric_signs
{
  Index negative, positive;
};

// A K-simplex on rows of a table in R^D.
template <int K, int D>
struct Table_simplex
{
  static constexpr bool may_be_rounded = true;

  int k() const { return fixed_or<K>(dimension); }
  int d() const { return fixed_or<D>(points->dimension()); }
  double coordinate(int i, int j) const { return points->point<D>(vertices[i])[j]; }
  bool has_weights() const { return points->has_weights(); }
  double weight(int i) const { return points->weight(vertices[i]); }

  const Point_table* points;
  const Index* vertices;
  int dimension;
};

// The smallest orthosphere of a K-simplex in R^D. Every answer that this adds is exact: floating point gives
// it where it can, and Exact_orthosphere where it cannot.
template <int K = dynamic, int D = dynamic, int Largest_k = K>
class Orthosphere : public Approximate_orthosphere<Table_simplex<K, D>, Largest_k>
{
  using Base = Approximate_orthosphere<Table_simplex<K, D>, Largest_k>;
  using Base::k;
  using Base::simplex;

public:
  // The points must be affinely independent, and `vertices` must outlive this object.
  Orthosphere(const Point_table& points, const Index* vertices, int k) : Base({&points, vertices, k}) {}

  // The signs of the centre's barycentric coordinates. This is the attachment test: coordinate i is negative
  // just if vertex i conflicts with the smallest orthosphere of the opposite facet.
  Barycentric_signs signs() const
  {
    if(k() == 0)
      return {0, 1};
    const double error = this->barycentric_error();
    Barycentric_signs result{0, 0};
    for(int i = 0; i <= k(); ++i) {
      result.negative |= Index(this->barycentric(i) < -error) << i;
      result.positive |= Index(this->barycentric(i) > error) << i;
    }
    const bool is_certain = (result.negative | result.positive) == (Index(2) << k()) - 1;
    return is_certain || are_small_coordinates_zero() ? result : exact_signs();
  }

  // The size, rounded to the nearest double.
  double size() const
  {
    const double value = k() == 0 ? 0. - simplex().weight(0) : this->rounded_size();
    return std::abs(value) < infinity ? value : exact_size();
  }

  // The least double that is not below the size.
  double size_rounded_up() const
  {
    if(k() == 0)
      return (-simplex().points->exact_weight(simplex().vertices[0])).upper();
    const auto precise = this->precise_size();
    if(std::abs(precise.low) > precise.error && std::abs(precise.high) > 1e-250)
      return precise.low > 0 ? std::nextafter(precise.high, infinity) : precise.high;
    return exact_size_rounded_up();
  }

  // The rounded size if the exact one is at most `alpha`, else infinity.
  double size_up_to(const Exact_number& alpha) const
  {
    const double value = size();
    return value < alpha.nearest() || (value == alpha.nearest() && exact().compare_size(alpha) != LARGER)
               ? value
               : infinity;
  }

  bool is_size_at_most(const Exact_number& alpha) const
  {
    const double excess = this->rough_size() - alpha.nearest();
    return alpha.nearest() == infinity ||
           (std::abs(excess) > this->rough_size_error() + 2 * std::abs(alpha.tail())
                ? excess < 0
                : exact().compare_size(alpha) != LARGER);
  }

  // The size, to at least the given relative precision.
  double size_within(double precision) const
  {
    return this->rough_size_error() < precision * std::abs(this->rough_size()) ? this->rough_size() : size();
  }

  Exact_orthosphere exact() const { return Exact_orthosphere(*simplex().points, simplex().vertices, k()); }

private:
  // By Cramer's rule, 2 lambda_i det G is a polynomial of degree 2k; and det G <= the product of the G_ii.
  bool are_small_coordinates_zero() const
  {
    double bound = 8 * this->barycentric_error();
    for(int i = 1; i <= k(); ++i)
      bound *= std::ldexp(this->squared_length(i), -2 * simplex().points->unit_exponent());
    return bound < 1;
  }

  CGAL_ALPHA_COMPLEX_COLD Barycentric_signs exact_signs() const
  {
    return Shape_cache::answer(*simplex().points, simplex().vertices, k(), [this] {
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

  CGAL_ALPHA_COMPLEX_COLD double exact_size_rounded_up() const
  {
    const auto compute = [this] { return exact().rounded_size().upper(); };
    return simplex().has_weights() ? compute()
                                   : Shape_cache::answer(*simplex().points, simplex().vertices, k(), compute);
  }

  CGAL_ALPHA_COMPLEX_COLD double exact_size() const { return exact().rounded_size().nearest; }
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_SPHERES_ORTHOSPHERE_H

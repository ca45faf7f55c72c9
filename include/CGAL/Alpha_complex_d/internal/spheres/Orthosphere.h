// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_SPHERES_ORTHOSPHERE_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_SPHERES_ORTHOSPHERE_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/spheres/Approximate_orthosphere.h>
#include <CGAL/Alpha_complex_d/internal/spheres/measure_exactly.h>

namespace CGAL::Alpha_complexes::internal {

// A K-simplex on rows of a table in R^D, as Approximate_orthosphere reads it.
template <int K, int D>
struct Table_simplex
{
  static constexpr bool may_be_rounded = true;

  int k() const { return fixed_or<K>(dimension); }
  int d() const { return fixed_or<D>(points->dimension()); }
  double coordinate(int i, int j) const { return points->point<D>(vertices[i])[j]; }
  double edge(int i, int j) const { return coordinate(i, j) - coordinate(0, j); }
  Double_double exact_edge(int i, int j) const { return two_sum(coordinate(i, j), -coordinate(0, j)); }
  bool has_weights() const { return points->has_weights(); }
  double weight(int i) const { return points->weight(vertices[i]); }

  const Point_table* points;
  const Index* vertices;
  int dimension;
};

// The smallest orthosphere of a K-simplex in R^D. Its *size* is its squared radius. Every answer that this
// class adds to its base is exact: from floating point where possible, and else from `measure_exactly`.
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
    Barycentric_signs result;
    for(int i = 0; i <= k(); ++i) {
      result.negative |= Index(this->barycentric(i) < -error) << i;
      result.positive |= Index(this->barycentric(i) > error) << i;
    }
    const bool is_certain = (result.negative | result.positive) == (Index(2) << k()) - 1;
    return is_certain || this->are_small_coordinates_zero(simplex().points->unit_exponent())
               ? result
               : exact_measures<false>().signs;
  }

  // Returns `size()` if floating point can certify it, and else a number that is not finite.
  double filtered_size() const { return k() == 0 ? 0. - simplex().weight(0) : this->rounded_size(); }

  // The size, rounded to the nearest double.
  double size() const
  {
    const double value = filtered_size();
    return std::abs(value) < infinity ? value : exact_measures<true>().size.nearest;
  }

  // The least double that is not below the size.
  double size_rounded_up() const
  {
    if(k() == 0)
      return (-simplex().points->exact_weight(simplex().vertices[0])).upper();
    const auto precise = this->precise_size();
    if(std::abs(precise.low) > precise.error && std::abs(precise.high) > 1e-250)
      return precise.low > 0 ? std::nextafter(precise.high, infinity) : precise.high;
    return exact_measures<true>().size.upper();
  }

  bool is_size_at_most(const Exact_number& alpha) const
  {
    const double excess = this->rough_size() - alpha.nearest();
    return alpha.nearest() == infinity ||
           (std::abs(excess) > this->rough_size_error() + 2 * std::abs(alpha.tail())
                ? excess < 0
                : is_exact_size_at_most(alpha));
  }

  // The size, to at least the given relative precision.
  double size_within(double precision) const
  {
    return this->rough_size_error() < precision * std::abs(this->rough_size()) ? this->rough_size() : size();
  }

  Exact_orthosphere exact() const { return Exact_orthosphere(*simplex().points, simplex().vertices, k()); }

private:
  template <bool With_size>
  Sphere_measures exact_measures() const
  {
    return measure_exactly<With_size>(*simplex().points, simplex().vertices, k());
  }

  bool is_exact_size_at_most(const Exact_number& alpha) const
  {
    return is_at_most(exact_measures<true>().size, alpha, *simplex().points, simplex().vertices, k());
  }
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_SPHERES_ORTHOSPHERE_H

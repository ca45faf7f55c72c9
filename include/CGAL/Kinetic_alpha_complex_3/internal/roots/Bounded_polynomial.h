// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_ROOTS_BOUNDED_POLYNOMIAL_H
#define CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_ROOTS_BOUNDED_POLYNOMIAL_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <CGAL/Kinetic_alpha_complex_3/internal/roots/common.h>

#include <boost/container/small_vector.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

namespace CGAL::Kinetic::internal {

// Of a polynomial over a Window in floating point: its true and its computed Bernstein coefficients are at
// most `magnitude`, and differ by at most `error`. A product's Bernstein coefficients are means of products
// of the factors', so both bounds propagate as they do for numbers. Their own rounding is left to whoever
// reads them. An overflow makes the error infinite or NaN.
struct Coefficient_bounds
{
  double magnitude, error;
};

inline Coefficient_bounds bounds_of_sum(Coefficient_bounds a, Coefficient_bounds b)
{
  const double magnitude = a.magnitude + b.magnitude;
  return {magnitude, a.error + b.error + roundoff * magnitude};
}

// For a sum that may have cancelled, as positions do. `largest` bounds its computed coefficients.
inline Coefficient_bounds bounds_of_sum(Coefficient_bounds a, Coefficient_bounds b, double largest)
{
  const double error = a.error + b.error + roundoff * largest;
  return {largest + error, error};
}

// `terms` is the length of the longest sum in the convolution. The constant covers underflow.
inline Coefficient_bounds bounds_of_product(Coefficient_bounds a, Coefficient_bounds b, int terms)
{
  const double magnitude = a.magnitude * b.magnitude + 1e-290;
  return {magnitude, a.error * b.magnitude + b.error * a.magnitude + terms * roundoff * magnitude};
}

using Coefficient_list = boost::container::small_vector<double, 11>;

// Of any degree.
struct Approximate_polynomial
{
  int degree() const { return static_cast<int>(c.size()) - 1; }

  friend Approximate_polynomial operator+(Approximate_polynomial a, const Approximate_polynomial& b)
  {
    return a.add(b, 1);
  }
  friend Approximate_polynomial operator-(Approximate_polynomial a, const Approximate_polynomial& b)
  {
    return a.add(b, -1);
  }

  friend Approximate_polynomial operator*(const Approximate_polynomial& a, const Approximate_polynomial& b)
  {
    Approximate_polynomial product{
        Coefficient_list(a.c.size() + b.c.size() - 1, 0.),
        bounds_of_product(a.bounds, b.bounds, (std::min)(a.degree(), b.degree()) + 1)};
    for(std::size_t i = 0; i < a.c.size(); ++i)
      for(std::size_t l = 0; l < b.c.size(); ++l)
        product.c[i + l] += a.c[i] * b.c[l];
    return product;
  }

  Coefficient_list c;
  Coefficient_bounds bounds;

private:
  // No c_i is smaller than its Bernstein coefficient.
  Approximate_polynomial& add(const Approximate_polynomial& other, double sign)
  {
    CGAL_precondition(degree() == other.degree());
    double largest = 0;
    for(std::size_t i = 0; i < c.size(); ++i)
      largest = (std::max)(largest, std::abs(c[i] += sign * other.c[i]));
    const Coefficient_bounds plain = bounds_of_sum(bounds, other.bounds);
    bounds = largest < plain.magnitude ? bounds_of_sum(bounds, other.bounds, largest) : plain;
    return *this;
  }
};

// Of degree N. Its operations have no loops, so that a whole certificate is computed in registers.
template <int N, class Bounds = Coefficient_bounds, class = std::make_integer_sequence<int, N + 1>>
struct Fixed_polynomial;

template <int N, class Bounds, int... I>
struct Fixed_polynomial<N, Bounds, std::integer_sequence<int, I...>>
{
  template <class Other>
  auto operator+(const Fixed_polynomial<N, Other>& other) const
  {
    return sum(other.bounds, (c[I] + other.c[I])...);
  }

  template <class Other>
  auto operator-(const Fixed_polynomial<N, Other>& other) const
  {
    return sum(other.bounds, (c[I] - other.c[I])...);
  }

  template <int M, class Other>
  auto operator*(const Fixed_polynomial<M, Other>& other) const
  {
    const auto result =
        bounds_of_product(bounds, other.bounds, std::integral_constant<int, (N < M ? N : M) + 1>());
    return Fixed_polynomial<N + M, std::decay_t<decltype(result)>>::template product<N, M>(c, other.c,
                                                                                           result);
  }

  operator Approximate_polynomial() const
  {
    Approximate_polynomial p{Coefficient_list(N + 1, boost::container::default_init), bounds};
    double* const target = p.c.data();
    ((target[I] = c[I]), ...);
    return p;
  }

  template <int A, int B>
  static Fixed_polynomial product(const std::array<double, A + 1>& a, const std::array<double, B + 1>& b,
                                  Bounds result)
  {
    return {{convolve<I, (I > B ? I - B : 0), (I < A ? I : A)>(a, b)...}, result};
  }

  std::array<double, N + 1> c;
  Bounds bounds;

private:
  template <class Other, class... Numbers>
  auto sum(Other other, Numbers... x) const
  {
    using Sum = Fixed_polynomial<N, decltype(bounds_of_sum(bounds, other))>;
    if constexpr(N == 1)
      return Sum{{x...}, bounds_of_sum(bounds, other, larger(std::abs(x)...))};
    else
      return Sum{{x...}, bounds_of_sum(bounds, other)};
  }

  template <int K, int First, int Last, class A, class B>
  static double convolve(const A& a, const B& b)
  {
    if constexpr(First == Last)
      return a[First] * b[K - First];
    else
      return a[First] * b[K - First] + convolve<K, First + 1, Last>(a, b);
  }
};

} // namespace CGAL::Kinetic::internal

#endif // CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_ROOTS_BOUNDED_POLYNOMIAL_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_RINGS_BOUNDED_POLYNOMIAL_H
#define CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_RINGS_BOUNDED_POLYNOMIAL_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <CGAL/Kinetic_alpha_complex_3/internal/rings/common.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>
#include <vector>

namespace CGAL::Kinetic::internal {

// Error bounds of a floating-point polynomial over a Window: its true and its computed Bernstein coefficients
// are at most `magnitude`, and differ by at most `error`. A product's Bernstein coefficients are means of
// products of the factors', so both bounds propagate as they do for numbers. Their own rounding is left to
// whoever reads them. An overflow makes the error infinite or NaN.
struct Coefficient_bounds
{
  double magnitude, error;
};

inline Coefficient_bounds bounds_of_sum(Coefficient_bounds a, Coefficient_bounds b)
{
  const double magnitude = a.magnitude + b.magnitude;
  return {magnitude, a.error + b.error + roundoff * magnitude};
}

// Tighter bounds for a sum whose terms may have cancelled, as in a difference of positions. `largest` bounds
// its computed coefficients.
inline Coefficient_bounds bounds_of_sum(Coefficient_bounds a, Coefficient_bounds b, double largest)
{
  const double error = a.error + b.error + roundoff * largest;
  return {largest + error, error};
}

// The bounds of a product, where `terms` is the length of the longest sum in the convolution. The constant
// covers underflow.
inline Coefficient_bounds bounds_of_product(Coefficient_bounds a, Coefficient_bounds b, int terms)
{
  const double magnitude = a.magnitude * b.magnitude + 1e-290;
  return {magnitude, a.error * b.magnitude + b.error * a.magnitude + terms * roundoff * magnitude};
}

// A small vector of doubles, with inline storage for the degrees of linear motion. Unlike Boost's, it costs
// nothing to construct.
class Coefficient_list
{
public:
  static constexpr std::size_t most_inside = 11;

  Coefficient_list() = default;
  explicit Coefficient_list(std::size_t size)
      : m_size(size), m_inside(), m_outside(size > most_inside ? size : 0)
  {}

  template <class... Numbers>
  static Coefficient_list of(Numbers... x)
  {
    Coefficient_list list;
    list.m_size = sizeof...(x);
    if constexpr(sizeof...(x) > most_inside) {
      list.m_outside = {x...};
    } else {
      double* next = list.m_inside.data();
      ((*next++ = x), ...);
    }
    return list;
  }

  std::size_t size() const { return m_size; }
  const double* data() const { return m_size > most_inside ? m_outside.data() : m_inside.data(); }
  double operator[](std::size_t i) const { return data()[i]; }
  double& operator[](std::size_t i) { return m_size > most_inside ? m_outside[i] : m_inside[i]; }

private:
  std::size_t m_size = 0;
  std::array<double, most_inside> m_inside;
  std::vector<double> m_outside;
};

// Coefficient K of a product, from the terms First to Last of `a`.
template <int K, int First, int Last, class A, class B>
CGAL_ALPHA_COMPLEX_INLINE auto convolve(const A& a, const B& b)
{
  if constexpr(First == Last)
    return a[First] * b[K - First];
  else
    return a[First] * b[K - First] + convolve<K, First + 1, Last>(a, b);
}

// A floating-point polynomial of any degree in the basis of a Window, with error bounds.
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
        Coefficient_list(a.c.size() + b.c.size() - 1),
        bounds_of_product(a.bounds, b.bounds, (std::min)(a.degree(), b.degree()) + 1)};
    for(std::size_t i = 0; i < a.c.size(); ++i)
      for(std::size_t l = 0; l < b.c.size(); ++l)
        product.c[i + l] += a.c[i] * b.c[l];
    return product;
  }

  Coefficient_list c;
  Coefficient_bounds bounds;

private:
  // Adds `sign * other`. The largest |c_i| also bounds the Bernstein coefficients c_i / C(n, i).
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

// An Approximate_polynomial whose degree N is known at compile time. Its operations have no loops, so that a
// whole certificate is computed in registers.
template <int N, class = std::make_integer_sequence<int, N + 1>>
struct Fixed_polynomial;

template <int N, int... I>
struct Fixed_polynomial<N, std::integer_sequence<int, I...>>
{
  friend Fixed_polynomial operator+(const Fixed_polynomial& a, const Fixed_polynomial& b)
  {
    return sum(a, b, (a.c[I] + b.c[I])...);
  }
  friend Fixed_polynomial operator-(const Fixed_polynomial& a, const Fixed_polynomial& b)
  {
    return sum(a, b, (a.c[I] - b.c[I])...);
  }

  template <int M, class J>
  Fixed_polynomial<N + M> operator*(const Fixed_polynomial<M, J>& other) const
  {
    return Fixed_polynomial<N + M>::product(*this, other);
  }

  operator Approximate_polynomial() const { return {Coefficient_list::of(c[I]...), bounds}; }

  template <int A, class J, int B, class K>
  static Fixed_polynomial product(const Fixed_polynomial<A, J>& a, const Fixed_polynomial<B, K>& b)
  {
    return {{convolve<I, (I > B ? I - B : 0), (I < A ? I : A)>(a.c, b.c)...},
            bounds_of_product(a.bounds, b.bounds, (A < B ? A : B) + 1)};
  }

  std::array<double, N + 1> c;
  Coefficient_bounds bounds;

private:
  template <class... Numbers>
  static Fixed_polynomial sum(const Fixed_polynomial& a, const Fixed_polynomial& b, Numbers... x)
  {
    if constexpr(N == 1)
      return {{x...}, bounds_of_sum(a.bounds, b.bounds, larger(std::abs(x)...))};
    else
      return {{x...}, bounds_of_sum(a.bounds, b.bounds)};
  }
};

} // namespace CGAL::Kinetic::internal

#endif // CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_RINGS_BOUNDED_POLYNOMIAL_H

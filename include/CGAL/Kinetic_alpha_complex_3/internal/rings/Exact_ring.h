// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_RINGS_EXACT_RING_H
#define CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_RINGS_EXACT_RING_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <CGAL/Kinetic/Trajectory_3.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/rings/Window.h>

#include <boost/container/small_vector.hpp>

#include <utility>
#include <vector>

namespace CGAL::Kinetic::internal {

// A polynomial with exact coefficients, in the basis of a Window or in powers of the time.
class Exact_polynomial
{
public:
  Exact_polynomial() = default;
  Exact_polynomial(std::initializer_list<Exact_float> coefficients) : c(coefficients) {}

  int degree() const { return static_cast<int>(c.size()) - 1; }

  friend Exact_polynomial operator+(Exact_polynomial a, const Exact_polynomial& b)
  {
    CGAL_precondition(a.degree() == b.degree());
    for(std::size_t i = 0; i < a.c.size(); ++i)
      a.c[i] += b.c[i];
    return a;
  }

  friend Exact_polynomial operator-(Exact_polynomial a, const Exact_polynomial& b)
  {
    CGAL_precondition(a.degree() == b.degree());
    for(std::size_t i = 0; i < a.c.size(); ++i)
      a.c[i] -= b.c[i];
    return a;
  }

  friend Exact_polynomial operator*(const Exact_polynomial& a, const Exact_polynomial& b)
  {
    Exact_polynomial product;
    for(int k = 0; k <= a.degree() + b.degree(); ++k) {
      int i = (std::max)(0, k - b.degree());
      product.c.push_back(a.c[i] * b.c[k - i]);
      for(++i; i <= (std::min)(k, a.degree()); ++i)
        product.c[k] += a.c[i] * b.c[k - i];
    }
    return product;
  }

  boost::container::small_vector<Exact_float, 6> c;
};

// Returns the sum of c_i x^i y^(n - i), for the coefficients c_i of `form` and linear polynomials x and y.
inline Exact_polynomial substitute(const Exact_polynomial& form, const Exact_polynomial& x,
                                   const Exact_polynomial& y)
{
  Exact_polynomial sum{form.c.back()}, power = y;
  for(int i = form.degree() - 1; i >= 0; --i) {
    sum = sum * x + power * Exact_polynomial{form.c[i]};
    if(i > 0)
      power = power * y;
  }
  return sum;
}

// A ring (an arithmetic for certificate formulas) that computes a certificate's polynomial exactly. All
// lengths are multiplied by the denominators that cutting pieces down to the window brings in, which changes
// no sign because a certificate is homogeneous in lengths.
class Exact_ring
{
public:
  using Polynomial = Exact_polynomial;

  template <class Certificate>
  explicit Exact_ring(const Certificate& certificate) : m_window(certificate)
  {
    for(const Motion_piece_3* piece : certificate.pieces())
      if(!m_window.is_window_of(*piece) &&
         std::none_of(m_cut.begin(), m_cut.end(),
                      [&](const Motion_piece_3* other) { return has_same_times(*piece, *other); }))
        m_cut.push_back(piece);
  }

  std::array<Polynomial, 3> position(const Motion_piece_3& piece) const
  {
    std::array<Polynomial, 3> result;
    for(int j = 0; j < 3; ++j) {
      Polynomial& x = result[j];
      for(int i = 0; i <= piece.degree; ++i)
        x.c.emplace_back(piece.control_points[i][j]);
      for(int i = 1; i < piece.degree; ++i)
        x.c[i] *= Exact_float(binomial(piece.degree, i));
      const bool is_cut = !m_window.is_window_of(piece);
      if(is_cut) {
        const Exact_float a(m_window.start), b(m_window.end), start(piece.start), end(piece.end);
        x = substitute(x, {a - start, b - start}, {end - a, end - b});
      }
      for(const Motion_piece_3* other : m_cut)
        for(int i = is_cut && has_same_times(piece, *other) ? piece.degree : 0; i < m_window.degree; ++i)
          x = x * Polynomial{Exact_float(other->end) - Exact_float(other->start)};
      while(x.degree() < m_window.degree)
        x = x * Polynomial{Exact_float(1), Exact_float(1)};
    }
    return result;
  }

  Polynomial length(double x) const
  {
    const std::array<double, 3> point = {x, 0, 0};
    return position({-infinity, infinity, 0, &point})[0];
  }

private:
  static bool has_same_times(const Motion_piece_3& a, const Motion_piece_3& b)
  {
    return a.start == b.start && a.end == b.end;
  }

  Window m_window;
  boost::container::small_vector<const Motion_piece_3*, 5> m_cut;
};

// Converts a polynomial from the basis of a window to powers of the time, up to a positive factor.
inline Exact_polynomial in_powers_of_time(const Exact_polynomial& form, const Window& window)
{
  return substitute(form, {Exact_float(-window.start), Exact_float(1)},
                    {Exact_float(window.end), Exact_float(-1)});
}

} // namespace CGAL::Kinetic::internal

#endif // CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_RINGS_EXACT_RING_H

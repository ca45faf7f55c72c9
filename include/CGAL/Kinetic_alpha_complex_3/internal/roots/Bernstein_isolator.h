// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_ROOTS_BERNSTEIN_ISOLATOR_H
#define CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_ROOTS_BERNSTEIN_ISOLATOR_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <CGAL/Kinetic_alpha_complex_3/internal/roots/Approximate_ring.h>

#include <optional>

namespace CGAL::Kinetic::internal {

// Isolates the roots of a polynomial in (0, 1) in floating point, by Descartes' rule on Bernstein
// coefficients. Whatever it says is certain; it gives up at multiple roots, at close ones, and at roots near
// an end.
class Bernstein_isolator
{
public:
  // Each holds one simple root.
  struct Bracket
  {
    double low, high;
  };
  using Brackets = boost::container::small_vector<Bracket, 4>;

  // The factor covers the rounding of the bounds, and the sum that of evaluating and of normalizing.
  explicit Bernstein_isolator(const Approximate_polynomial& p)
      : m_p(p), m_error(1.01 * p.bounds.error + (6 * p.degree() + 4) * roundoff * p.bounds.magnitude)
  {}

  // The sign on [s, 1] if all Bernstein coefficients there share it, else zero.
  CGAL_ALPHA_COMPLEX_FLATTEN Sign constant_sign(double s) const
  {
    const int n = m_p.degree();
    if(n >= tabulated)
      return constant_sign(Coefficient_list(m_p.c).data(), n, s);
    return Alpha_complexes::internal::with_constant<2, 8>(n, [&](auto fixed) {
      std::array<double, tabulated> b;
      std::copy_n(m_p.c.data(), Alpha_complexes::internal::fixed_or<fixed>(n) + 1, b.begin());
      return constant_sign(b.data(), Alpha_complexes::internal::fixed_or<fixed>(n), s);
    });
  }

  // The sign within `radius` of s, or zero if that is not certain. The slope is at most 2n times the
  // magnitude.
  Sign sign_near(double s, double radius) const
  {
    const double value = evaluate(s).first;
    return std::abs(value) > m_error + 2.02 * m_p.degree() * m_p.bounds.magnitude * radius ? CGAL::sign(value)
                                                                                           : ZERO;
  }

  // The derivative at s, and how far it can be from the true one anywhere within `radius` of s.
  std::pair<double, double> slope_near(double s, double radius) const
  {
    const double n = m_p.degree();
    return {evaluate(s).second, 4 * n * m_error + 4.04 * n * n * m_p.bounds.magnitude * radius};
  }

  bool isolate(Brackets& roots) const
  {
    Coefficient_list bernstein(m_p.c);
    for(int i = 0; i <= m_p.degree(); ++i)
      bernstein[i] *= inverse_binomial(m_p.degree(), i);
    return subdivide(bernstein, {0, 1}, 0, roots);
  }

private:
  static constexpr int tabulated = 11;

  static double inverse_binomial(int n, int i)
  {
    static constexpr auto table = [] {
      std::array<std::array<double, tabulated>, tabulated> entries{};
      for(int row = 0; row < tabulated; ++row)
        for(int k = 0; k <= row; ++k)
          entries[row][k] = 1 / binomial(row, k);
      return entries;
    }();
    return n < tabulated ? table[n][i] : 1 / binomial(n, i);
  }

  // Overwrites the coefficients `b`. It is inlined, so that a constant degree unrolls its loops.
  Sign constant_sign(double* b, int n, double s) const
  {
    const auto common_sign = [&](double error) {
      bool is_positive = true, is_negative = true;
      for(int i = 0; i <= n; ++i) {
        is_positive &= b[i] > error;
        is_negative &= b[i] < -error;
      }
      return Sign(int(is_positive) - int(is_negative));
    };
    for(int i = 0; i <= n; ++i)
      b[i] *= inverse_binomial(n, i);
    if(const Sign sign = common_sign(m_error); sign != ZERO || s == 0)
      return sign;
    for(int level = 1; level <= n; ++level)
      for(int i = 0; i + level <= n; ++i)
        b[i] += s * (b[i + 1] - b[i]);
    return common_sign(m_error + 6 * n * roundoff * m_p.bounds.magnitude);
  }

  // The value and the derivative.
  std::pair<double, double> evaluate(double s) const
  {
    const double r = 1 - s;
    double value = m_p.c.back(), slope = 0, power = 1;
    for(int i = m_p.degree() - 1; i >= 0; --i) {
      slope = slope * s + value - (m_p.degree() - i) * power * m_p.c[i];
      power *= r;
      value = value * s + power * m_p.c[i];
    }
    return {value, slope};
  }

  bool subdivide(Coefficient_list& b, Bracket range, int depth, Brackets& roots) const
  {
    const int n = m_p.degree();
    const double error = m_error + 3 * depth * n * roundoff * m_p.bounds.magnitude;
    if(!(std::abs(b[0]) > error && std::abs(b[n]) > error))
      return false;
    int changes = 0;
    for(int i = 1; i <= n; ++i)
      changes += !(std::abs(b[i]) > error) ? 2 : int((b[i] > 0) != (b[i - 1] > 0));
    if(changes == 1)
      roots.push_back(tighten(range, b[0], b[n]));
    if(changes <= 1)
      return true;

    // Splitting off centre misses the simple fractions that degenerate roots are. Ten levels stay exact.
    constexpr double late = 15. / 32, early = 17. / 32;
    if(depth == 10)
      return false;
    Coefficient_list left(1, b[0]);
    for(int level = 1; level <= n; ++level) {
      for(int i = 0; i + level <= n; ++i)
        b[i] = early * b[i] + late * b[i + 1];
      left.push_back(b[0]);
    }
    const double middle = range.low + late * (range.high - range.low);
    return subdivide(left, {range.low, middle}, depth + 1, roots) &&
           subdivide(b, {middle, range.high}, depth + 1, roots);
  }

  // Newton's method, kept inside the bracket, proposes a narrow one; two certain signs confirm it.
  Bracket tighten(Bracket isolating, double first, double last) const
  {
    Bracket search = isolating;
    double s = search.low + (search.high - search.low) * first / (first - last), radius = 1;
    for(int step = 0; step < 60; ++step) {
      const auto [value, slope] = evaluate(s);
      radius = 3 * m_error / std::abs(slope) + 4 * roundoff;
      if(std::abs(value) < m_error)
        break;
      ((value > 0) == (first > 0) ? search.low : search.high) = s;
      s -= value / slope;
      if(!(s > search.low && s < search.high))
        s = (search.low + search.high) / 2;
    }
    const Sign before = CGAL::sign(first);
    return {s - radius > isolating.low && sign_near(s - radius, 0) == before ? s - radius : isolating.low,
            s + radius < isolating.high && sign_near(s + radius, 0) == -before ? s + radius : isolating.high};
  }

  const Approximate_polynomial& m_p;
  double m_error;
};

} // namespace CGAL::Kinetic::internal

#endif // CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_ROOTS_BERNSTEIN_ISOLATOR_H

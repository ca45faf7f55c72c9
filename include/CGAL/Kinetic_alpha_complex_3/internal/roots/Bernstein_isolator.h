// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_ROOTS_BERNSTEIN_ISOLATOR_H
#define CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_ROOTS_BERNSTEIN_ISOLATOR_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <CGAL/Kinetic_alpha_complex_3/internal/rings/Approximate_ring.h>

#include <optional>

namespace CGAL::Kinetic::internal {

// An interval that holds one root.
struct Bracket
{
  double low, high;
};

// Isolates the roots of a polynomial in (0, 1) in floating point, by Descartes' rule on Bernstein
// coefficients. Whatever it says is certain; multiple roots and close ones stay in doubt. N is the degree, if
// that is known at compile time.
template <int N = Alpha_complexes::internal::dynamic>
class Bernstein_isolator
{
public:
  // Converts `p` to Bernstein coefficients. The factor 1.01 covers the rounding of the bounds, and the term
  // added to the error that of evaluating and of normalizing. The coefficients are mostly far smaller than
  // the magnitude that their terms add up to.
  explicit Bernstein_isolator(const Approximate_polynomial& p) : m_c(p.c.data()), m_degree(p.degree())
  {
    if constexpr(N < 0)
      m_bernstein = Coefficient_list(p.c.size());
    for(int i = 0; i <= degree(); ++i) {
      m_bernstein[i] = m_c[i] * inverse_binomial(degree(), i);
      m_magnitude = larger(m_magnitude, std::abs(m_bernstein[i]));
    }
    m_magnitude = 1.01 * (m_magnitude + p.bounds.error) + 1e-290;
    m_error = 1.01 * p.bounds.error + (6 * degree() + 4) * roundoff * m_magnitude;
  }

  // Returns the sign at s if Descartes' rule shows that [s, 1] has no root, and else zero. If `root` is not
  // null, one simple root is allowed too, and is stored there.
  Sign sign_from(double s, std::optional<Bracket>* root) const
  {
    const int n = degree();
    Coefficients b = m_bernstein;
    CGAL_ALPHA_COMPLEX_UNROLL
    for(int level = 1; level <= n; ++level) {
      CGAL_ALPHA_COMPLEX_UNROLL
      for(int i = 0; i + level <= n; ++i)
        b[i] += s * (b[i + 1] - b[i]);
    }
    const int changes = sign_changes(b, m_error + 6 * n * roundoff * m_magnitude);
    if(changes > int(root != nullptr))
      return ZERO;
    if(changes == 1)
      *root = tighten({s, 1}, b);
    return b[0] > 0 ? POSITIVE : NEGATIVE;
  }

  // Returns the sign within `radius` of s, or zero if that is not certain. The slope is at most 2n times the
  // magnitude.
  Sign sign_near(double s, double radius) const
  {
    const double value = evaluate(s).first;
    return std::abs(value) > m_error + 2.02 * degree() * m_magnitude * radius ? CGAL::sign(value) : ZERO;
  }

  // Returns the derivative at s, and how far it can be from the true one anywhere within `radius` of s.
  std::pair<double, double> slope_near(double s, double radius) const
  {
    return {evaluate(s).second, slope_error(radius)};
  }

  // Calls `f(bracket, is_doubtful)`, in order, on intervals that hold all roots, and whose ends are none.
  // Each holds one simple root, unless it is doubtful. The polynomial's signs at 0 and at 1 must be certain,
  // though its values there may be below the error.
  template <class Function>
  void isolate(const Function& f) const
  {
    Coefficients b = m_bernstein;
    subdivide(b, {0, 1}, 0, f);
  }

  bool has_certain_ends() const
  {
    return std::abs(m_bernstein[0]) > m_error && std::abs(m_bernstein[degree()]) > m_error;
  }

private:
  static constexpr int tabulated = 11;
  using Coefficients = std::conditional_t<(N < 0), Coefficient_list, std::array<double, (N < 0 ? 0 : N) + 1>>;

  int degree() const { return Alpha_complexes::internal::fixed_or<N>(m_degree); }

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

  // Counts the sign changes of the coefficients. The result is at least 2 if a sign is not certain.
  int sign_changes(const Coefficients& b, double error, bool are_ends_known = false) const
  {
    bool is_certain = are_ends_known || std::abs(b[0]) > error;
    int changes = 0;
    for(int i = 1; i <= degree(); ++i) {
      is_certain &= std::abs(b[i]) > error || (are_ends_known && i == degree());
      changes += int((b[i] > 0) != (b[i - 1] > 0));
    }
    return changes + 2 * int(!is_certain);
  }

  // Returns the value and the derivative at s.
  std::pair<double, double> evaluate(double s) const
  {
    const double r = 1 - s;
    double value = m_c[degree()], slope = 0, power = 1;
    for(int i = degree() - 1; i >= 0; --i) {
      slope = slope * s + value - (degree() - i) * power * m_c[i];
      power *= r;
      value = value * s + power * m_c[i];
    }
    return {value, slope};
  }

  template <class Function>
  void subdivide(Coefficients& b, Bracket range, int depth, const Function& f) const
  {
    const int n = degree();
    const double error = m_error + 3 * (depth + 1) * n * roundoff * m_magnitude;
    const int changes = sign_changes(b, error, true);
    if(changes == 1)
      f(tighten(range, b), false);
    if(changes <= 1)
      return;
    // Splitting off centre misses the simple fractions that degenerate roots are. Then halving
    // takes one bit a level, so that the ends stay exact.
    const double late = depth < 3 ? 15. / 32 : 0.5, early = 1 - late;
    Coefficients left = b;
    for(int level = 1; level <= n; ++level) {
      for(int i = 0; i + level <= n; ++i)
        b[i] = early * b[i] + late * b[i + 1];
      left[level] = b[0];
    }
    if(depth == 36 || !(std::abs(b[0]) > error))
      return f(range, true);
    const double middle = range.low + late * (range.high - range.low);
    subdivide(left, {range.low, middle}, depth + 1, f);
    subdivide(b, {middle, range.high}, depth + 1, f);
  }

  // Where the control polygon, which changes its sign once, meets the axis in (0, 1).
  double crossing(const Coefficients& b) const
  {
    int last = 0;
    for(int i = 1; i < degree(); ++i)
      last += int((b[i] > 0) == (b[0] > 0));
    return (last + b[last] / (b[last] - b[last + 1])) * (1. / degree());
  }

  // Narrows an isolating bracket by safeguarded Newton steps. The root is in the narrow bracket if the slope
  // keeps half of its size there, or else if two certain signs say so.
  Bracket tighten(Bracket isolating, const Coefficients& b) const
  {
    Bracket search = isolating;
    double s = search.low + (search.high - search.low) * crossing(b), radius = 1;
    for(int step = 0; step < 60; ++step) {
      const auto [value, slope] = evaluate(s);
      if(std::abs(value) < m_error) {
        radius = 4.04 * m_error / std::abs(slope) + 4 * roundoff;
        if(2 * slope_error(radius) < std::abs(slope) && std::isfinite(slope) && s - radius > isolating.low &&
           s + radius < isolating.high)
          return {s - radius, s + radius};
        break;
      }
      const bool is_early = (value > 0) == (b[0] > 0);
      search = {is_early ? s : search.low, is_early ? search.high : s};
      s -= value / slope;
      if(!(s > search.low && s < search.high))
        s = (search.low + search.high) / 2;
    }
    const Sign before = CGAL::sign(b[0]);
    return {s - radius > isolating.low && sign_near(s - radius, 0) == before ? s - radius : isolating.low,
            s + radius < isolating.high && sign_near(s + radius, 0) == -before ? s + radius : isolating.high};
  }

  // Bounds the error of a computed slope within `radius`. The derivative's Bernstein coefficients are n times
  // differences of the polynomial's. So the error of the coefficients, and that of evaluating, each bring at
  // most 2 n times `m_error`; and the second derivative is at most 4 n^2 times the magnitude. The spare
  // hundredth covers the rounding of the radius.
  double slope_error(double radius) const
  {
    const double n = degree();
    return 4 * n * m_error + 4.04 * n * n * m_magnitude * radius;
  }

  const double* m_c;
  int m_degree;
  Coefficients m_bernstein;
  double m_magnitude = 0, m_error;
};

// Calls `f` with the isolator that suits the degree. Those of linear motion have their loops unrolled.
template <class Function>
decltype(auto) with_isolator(const Approximate_polynomial& p, const Function& f)
{
  return Alpha_complexes::internal::with_constant<2, 8>(p.degree(),
                                                        [&](auto n) { return f(Bernstein_isolator<n>(p)); });
}

} // namespace CGAL::Kinetic::internal

#endif // CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_ROOTS_BERNSTEIN_ISOLATOR_H

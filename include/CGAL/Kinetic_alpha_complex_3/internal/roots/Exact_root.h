// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_ROOTS_EXACT_ROOT_H
#define CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_ROOTS_EXACT_ROOT_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <CGAL/Kinetic_alpha_complex_3/internal/rings/Precise_ring.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/roots/Rational_polynomial.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/roots/round_root.h>

#include <memory>
#include <vector>

namespace CGAL::Kinetic::internal {

// A real algebraic number, kept as the only root of a polynomial between two dyadic numbers. It is simple
// there, and the ends are no roots unless they are equal.
class Exact_root
{
public:
  Exact_root(Exact_polynomial p, Exact_float low, Exact_float high)
      : m_p(std::move(p)), m_low(std::move(low)), m_high(std::move(high)),
        m_value_at_low(evaluate(m_p, m_low))
  {}

  const Exact_float& low() const { return m_low; }
  const Exact_float& high() const { return m_high; }

  // Compares the root with x, and narrows the interval by what it learns.
  Comparison_result compare(const Exact_float& x)
  {
    if(is_dyadic())
      return CGAL::compare(m_low, x);
    if(x <= m_low || x >= m_high)
      return x <= m_low ? LARGER : SMALLER;
    Exact_float value = evaluate(m_p, x);
    const Sign side = CGAL::sign(value) * CGAL::sign(m_value_at_low);
    if(side != POSITIVE)
      m_high = x;
    if(side != NEGATIVE) {
      m_low = x;
      m_value_at_low = std::move(value);
    }
    return side;
  }

  Comparison_result compare(Exact_root& other)
  {
    if(m_p.degree() == 1 && m_p.c == other.m_p.c)
      return EQUAL;
    for(int round = 0;; ++round) {
      if(is_dyadic())
        return -other.compare(Exact_float(m_low));
      if(other.is_dyadic())
        return compare(Exact_float(other.m_low));
      if(m_high <= other.m_low || other.m_high <= m_low)
        return m_high <= other.m_low ? SMALLER : LARGER;
      if(round == 2 && shares_root_with(other))
        return EQUAL;
      bisect();
      other.bisect();
    }
  }

  void bisect() { compare((m_low + m_high) * Exact_float(0.5)); }

  // Returns the interval as it is now, as a double word with an error.
  Bounded_number enclosure() const
  {
    const double high = CGAL::to_double(m_low);
    if(!(std::abs(high) < 1e300))
      return {{}, infinity};
    const double low = CGAL::to_double(m_low - Exact_float(high));
    return {Alpha_complexes::internal::two_sum(high, low),
            2 * CGAL::to_double(m_high - m_low) + 8 * roundoff * std::abs(low) + 1e-290};
  }

  // Returns the nearest double.
  double rounded()
  {
    const std::pair<double, double> low = CGAL::to_interval(m_low), high = CGAL::to_interval(m_high);
    double guess = low.first;
    if(!is_dyadic()) {
      // One secant step from an end that is close already.
      const double share =
          CGAL::to_double(m_value_at_low) / CGAL::to_double(m_value_at_low - evaluate(m_p, m_high));
      if(std::isfinite(share) && std::isfinite(guess))
        guess += CGAL::to_double(m_low - Exact_float(guess)) + share * CGAL::to_double(m_high - m_low);
    }
    return round_root(low.first, high.second, guess, [this](const Exact_float& x) { return compare(x); });
  }

private:
  bool is_dyadic() const { return CGAL::is_zero(m_value_at_low); }

  // Whether the two roots are equal, by the gcd of their polynomials. A common divisor has no other root in
  // the intervals' intersection, and this one would be simple.
  bool shares_root_with(const Exact_root& other) const
  {
    const Exact_polynomial common =
        m_p.c == other.m_p.c
            ? m_p
            : to_exact_polynomial(
                  remainder_sequence(to_rational_polynomial(m_p), to_rational_polynomial(other.m_p)).back());
    return CGAL::sign(evaluate(common, (std::max)(m_low, other.m_low))) !=
           CGAL::sign(evaluate(common, (std::min)(m_high, other.m_high)));
  }

  Exact_polynomial m_p;
  Exact_float m_low, m_high, m_value_at_low;
};

// Isolates the distinct roots in an open interval by Sturm's theorem, the last resort for multiple roots.
class Sturm_isolator
{
public:
  struct Root
  {
    Exact_root root;
    Sign sign_after;
  };

  // `p` is in powers of the time, and not zero.
  explicit Sturm_isolator(const Exact_polynomial& p) : m_p(p)
  {
    const Rational_polynomial rational = to_rational_polynomial(p);
    const std::vector<Rational_polynomial> sequence = remainder_sequence(rational, derivative(rational));
    for(Rational_polynomial member : sequence)
      m_chain.push_back(to_exact_polynomial(divide(member, sequence.back())));
  }

  std::vector<Root> roots_between(const Exact_float& low, const Exact_float& high) const
  {
    std::vector<Root> roots;
    subdivide(low, high, roots);
    return roots;
  }

private:
  bool is_root(const Exact_float& x) const { return CGAL::is_zero(evaluate(m_chain[0], x)); }

  int variations(const Exact_float& x) const
  {
    int count = 0;
    Sign last = ZERO;
    for(const Exact_polynomial& member : m_chain)
      if(const Sign sign = CGAL::sign(evaluate(member, x)); sign != ZERO)
        count += int(std::exchange(last, sign) == -sign);
    return count;
  }

  // Returns the sign just after x, which is that of the first derivative that does not vanish at x.
  Sign sign_after(const Exact_float& x) const
  {
    Rational_polynomial p = to_rational_polynomial(m_p);
    while(CGAL::is_zero(evaluate(to_exact_polynomial(p), x)))
      p = derivative(p);
    return CGAL::sign(evaluate(to_exact_polynomial(p), x));
  }

  void subdivide(const Exact_float& low, const Exact_float& high, std::vector<Root>& roots) const
  {
    const int count = variations(low) - variations(high) - int(is_root(high));
    if(count == 0)
      return;
    if(count == 1 && !is_root(low) && !is_root(high)) {
      roots.push_back({Exact_root(m_chain[0], low, high), CGAL::sign(evaluate(m_p, high))});
      return;
    }
    const Exact_float middle = (low + high) * Exact_float(0.5);
    subdivide(low, middle, roots);
    if(is_root(middle))
      roots.push_back({Exact_root(m_chain[0], middle, middle), sign_after(middle)});
    subdivide(middle, high, roots);
  }

  Exact_polynomial m_p;
  std::vector<Exact_polynomial> m_chain; // without multiple roots
};

} // namespace CGAL::Kinetic::internal

#endif // CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_ROOTS_EXACT_ROOT_H

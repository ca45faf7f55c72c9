// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_NUMBERS_EXACT_NUMBER_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_NUMBERS_EXACT_NUMBER_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/numbers/Double_word.h>
#include <CGAL/Alpha_complex_d/internal/numbers/exact_arithmetic.h>

#include <CGAL/Gmpfr.h>

#include <cmath>
#include <limits>
#include <memory>

namespace CGAL::Alpha_complexes::internal {

inline constexpr double least_double = std::numeric_limits<double>::denorm_min();

// An exact input number: a double, a sum of two doubles, or a rational with a two-double approximation. The
// first double is the nearest one, and the second is called the tail.
class Exact_number
{
public:
  Exact_number(double x = 0) : m_nearest(x) {}

  // x must be normalized, as a result of `two_sum` is.
  explicit Exact_number(const Double_double& x) : m_nearest(x.high), m_tail(x.low) {}

  // A rational past the largest double counts as infinite.
  explicit Exact_number(const Gmpq& x)
  {
    bool is_whole = false;
    if(!split_quickly(x, is_whole)) {
      m_nearest = round_to_nearest(x);
      if(std::isinf(m_nearest))
        return;
      const Gmpq rest = x - Gmpq(m_nearest);
      m_tail = round_to_nearest(rest);
      is_whole = rest == m_tail;
      if(m_tail == 0 && !CGAL::is_zero(rest))
        m_tail = int(CGAL::sign(rest)) * least_double;
    }
    if(m_tail != 0 && !is_whole)
      m_rational = std::make_shared<const Gmpq>(x);
  }

  bool is_double() const { return m_tail == 0; }
  double nearest() const { return m_nearest; }

  // Whether the number is exactly the nearest double plus the tail.
  bool is_two_words() const { return !m_rational; }
  Double_double words() const { return {m_nearest, m_tail}; }

  // The number less `nearest()`, to within 2 u of itself or `least_double`. It has the true sign.
  double tail() const { return m_tail; }

  // The number rounded down and up to a double.
  double lower() const { return m_tail < 0 ? std::nextafter(m_nearest, -infinity) : m_nearest; }
  double upper() const { return m_tail > 0 ? std::nextafter(m_nearest, infinity) : m_nearest; }

  // The number must be finite.
  Gmpq rational() const
  {
    return m_rational ? *m_rational : is_double() ? Gmpq(m_nearest) : Gmpq(m_nearest) + Gmpq(m_tail);
  }

  // Rounding is monotone, so the rationals are needed only where the doubles are equal.
  friend bool operator<(const Exact_number& a, const Exact_number& b)
  {
    if(a.m_nearest != b.m_nearest)
      return a.m_nearest < b.m_nearest;
    return do_tails_decide(a, b) ? a.m_tail < b.m_tail : a.rational() < b.rational();
  }

  friend bool operator==(const Exact_number& a, const Exact_number& b)
  {
    return a.m_nearest == b.m_nearest &&
           (do_tails_decide(a, b) ? a.m_tail == b.m_tail : a.rational() == b.rational());
  }

  friend bool operator!=(const Exact_number& a, const Exact_number& b) { return !(a == b); }
  friend bool operator<=(const Exact_number& a, const Exact_number& b) { return a < b || a == b; }

  friend Exact_number operator-(const Exact_number& a)
  {
    Exact_number result(Double_double{0. - a.m_nearest, 0. - a.m_tail});
    if(a.m_rational)
      result.m_rational = std::make_shared<const Gmpq>(-*a.m_rational);
    return result;
  }

  // For finite numbers. An overflow leaves a NaN in `lost`.
  friend Exact_number operator-(const Exact_number& a, const Exact_number& b)
  {
    double lost = 0;
    const Double_double x = subtract(a.words(), b.words(), lost);
    return a.is_two_words() && b.is_two_words() && lost == 0 && std::isfinite(x.high)
               ? Exact_number(x)
               : Exact_number(a.rational() - b.rational());
  }

private:
  static bool do_tails_decide(const Exact_number& a, const Exact_number& b)
  {
    return a.is_double() || b.is_double() || (a.is_two_words() && b.is_two_words());
  }

  // Finds the nearest double and the tail by one division to 192 bits, with no gcd. It fails near the ends of
  // the range, and where x lies so close to a double or to the middle between two that those bits may not
  // tell. `is_whole` says that no rest remains.
  bool split_quickly(const Gmpq& x, bool& is_whole)
  {
    Gmpfr wide(0, 192);
    const bool is_exact = mpfr_set_q(wide.fr(), x.mpq(), MPFR_RNDN) == 0;
    m_nearest = mpfr_get_d(wide.fr(), MPFR_RNDN);
    if(!(std::abs(m_nearest) > 1e-200 && std::abs(m_nearest) < 1e300))
      return CGAL::is_zero(x);
    mpfr_sub_d(wide.fr(), wide.fr(), m_nearest, MPFR_RNDN);
    const double tail = mpfr_get_d(wide.fr(), MPFR_RNDN);
    const bool is_clear =
        std::abs(tail) > 0x1p-120 * std::abs(m_nearest) && m_nearest + tail * (1 + 0x1p-40) == m_nearest;
    m_tail = is_exact || is_clear ? tail : 0;
    is_whole = is_exact && mpfr_cmp_d(wide.fr(), tail) == 0;
    return is_exact || is_clear;
  }

  double m_nearest = 0, m_tail = 0;
  std::shared_ptr<const Gmpq> m_rational; // unless it is two words
};

CGAL_ALPHA_COMPLEX_COLD inline double rounded_difference(const Exact_number& a, const Exact_number& b)
{
  const Exact_number exact(a.rational() - b.rational());
  return exact.nearest() != 0 ? exact.nearest() : exact.tail();
}

// Returns a - b, off by at most 4 u barring underflow, and zero only if a = b. With t the sum of the tails'
// sizes, the three roundings and the tails' own errors come to 2 u |x| + 4 u t.
inline double approximate_difference(const Exact_number& a, const Exact_number& b)
{
  const double x = (a.nearest() - b.nearest()) + (a.tail() - b.tail()),
               tails = std::abs(a.tail()) + std::abs(b.tail());
  if(tails == 0 || std::abs(x) > 4 * tails + 1e-290)
    return x;
  return a == b ? 0 : rounded_difference(a, b);
}

// Compares `numerator` / `denominator` with x, for a positive denominator.
inline Comparison_result compare_quotient(const Exact_float& numerator, const Exact_float& denominator,
                                          const Exact_number& x)
{
  if(std::isinf(x.nearest()))
    return x.nearest() > 0 ? SMALLER : LARGER;
  if(x.is_double())
    return CGAL::compare(numerator, Exact_float(x.nearest()) * denominator);
  const Gmpq rational = x.rational();
  return CGAL::compare(numerator * Exact_float(rational.denominator()),
                       to_exact_float(rational.numerator()) * denominator);
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_NUMBERS_EXACT_NUMBER_H

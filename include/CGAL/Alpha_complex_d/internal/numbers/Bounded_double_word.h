// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_NUMBERS_BOUNDED_DOUBLE_WORD_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_NUMBERS_BOUNDED_DOUBLE_WORD_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/numbers/Exact_number.h>

#include <cmath>

namespace CGAL::Alpha_complexes::internal {

// A number in two words, with a bound on its error. After an overflow or a division by what may be zero, the
// bound is infinite or NaN, and every comparison with it fails.
struct Bounded_double_word
{
  using Self = Bounded_double_word;

  Bounded_double_word(double x = 0) : words{x, 0} {}
  Bounded_double_word(const Double_double& x, double bound) : words(x), error(bound) {}
  explicit Bounded_double_word(const Exact_number& x)
      : words(x.words()), error(x.is_two_words() ? 0 : 2 * roundoff * std::abs(x.tail()) + least_double)
  {}

  double size() const { return std::abs(words.high); }

  // The nearest double; or infinity, if the bound leaves that in doubt.
  double rounded() const
  {
    const double margin = 2 * error + 2 * roundoff * std::abs(words.low);
    const double upper = words.high + (words.low + margin), lower = words.high + (words.low - margin);
    return upper == lower ? upper : infinity;
  }

  Self operator-() const { return {{-words.high, -words.low}, error}; }
  friend Self operator-(const Self& a, const Self& b)
  {
    return widened(subtract(a.words, b.words), a.error + b.error);
  }
  friend Self operator+(const Self& a, const Self& b) { return a - -b; }

  // The product of the low words is dropped, and four roundings are of that order or twice it.
  friend Self operator*(const Self& a, const Self& b)
  {
    const Double_double first = two_product(a.words.high, b.words.high);
    return widened(two_sum(first.high, first.low + (a.words.high * b.words.low + a.words.low * b.words.high)),
                   a.size() * b.error + (b.size() + b.error) * a.error);
  }

  // For any q, the quotient is q + (a - q b) / b, and doubles will do for that second term.
  friend Self operator/(const Self& a, const Self& b)
  {
    const double first = a.words.high / b.words.high, doubt = b.error + std::abs(b.words.low);
    const Self rest = a - first * b;
    const double second = rest.words.high / b.words.high;
    const double bound = 2 * (rest.error + 2 * roundoff * rest.size() + std::abs(second) * doubt) / b.size();
    return widened(two_sum(first, second), doubt < b.size() / 2 ? bound : infinity);
  }

  Double_double words;
  double error = 0;

private:
  // Adds the operation's own error, the roundings of the bound, and any underflow.
  static Self widened(const Double_double& x, double bound)
  {
    return {x, bound * (1 + 16 * roundoff) + (10 * roundoff * roundoff * std::abs(x.high) + 1e-290)};
  }
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_NUMBERS_BOUNDED_DOUBLE_WORD_H

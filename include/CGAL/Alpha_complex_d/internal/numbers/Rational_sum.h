// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_NUMBERS_RATIONAL_SUM_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_NUMBERS_RATIONAL_SUM_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/numbers/exact_arithmetic.h>

#include <CGAL/Gmpfr.h>

#include <map>

namespace CGAL::Alpha_complexes::internal {

// A sum of many quotients. Its exact value can be as long as all terms together, so it is computed only if
// bounds do not fix its rounding.
class Rational_sum
{
public:
  void add(const Exact_float& numerator, const Gmpz& denominator)
  {
    if(denominator == 1)
      m_whole += numerator;
    else
      m_terms[denominator] += to_rational(numerator);
  }

  // Returns the sum divided by a positive `divisor`, rounded to nearest.
  double rounded_quotient(unsigned divisor) const
  {
    const auto bound = [&](mpfr_rnd_t direction) {
      Gmpfr sum(0, 1024);
      mpfr_set_q(sum.fr(), to_rational(m_whole).mpq(), direction);
      for(const auto& [denominator, numerator] : m_terms)
        mpfr_add_q(sum.fr(), sum.fr(), (numerator / denominator).mpq(), direction);
      mpfr_div_ui(sum.fr(), sum.fr(), divisor, direction);
      return mpfr_get_d(sum.fr(), MPFR_RNDN) + 0.;
    };
    if(const double lower = bound(MPFR_RNDD); lower == bound(MPFR_RNDU))
      return lower;
    Gmpq sum = to_rational(m_whole);
    for(const auto& [denominator, numerator] : m_terms)
      sum += numerator / denominator;
    return round_to_nearest(sum / int(divisor));
  }

private:
  Exact_float m_whole = Exact_float(0);
  std::map<Gmpz, Gmpq> m_terms; // the other numerators, by denominator
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_NUMBERS_RATIONAL_SUM_H

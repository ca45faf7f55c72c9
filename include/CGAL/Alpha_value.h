// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_VALUE_H
#define CGAL_ALPHA_VALUE_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/numbers/number_conversions.h>

#include <type_traits>

namespace CGAL {

/// \ingroup PkgAlphaComplexDClasses
/// A squared radius, as an argument. Any number converts to it without rounding: a `double`, a `long double`,
/// an integer of any length, `Exact_rational` or the `FT` of an exact kernel. A number past the largest
/// `double` counts as infinite.
class Alpha_value
{
public:
  /// converts a `double`.
  Alpha_value(double alpha = 0) : m_number(alpha) {}

  /// converts any other number.
  /// \exception std::invalid_argument if its type does not show that it is rational, as for a root
  template <class Number
#ifndef DOXYGEN_RUNNING
            ,
            class = std::enable_if_t<std::is_convertible_v<Number, double> ||
                                     Alpha_complexes::internal::is_real_embeddable<Number> ||
                                     std::is_same_v<Number, Alpha_complexes::internal::Exact_number>>
#endif
            >
  Alpha_value(const Number& alpha)
  {
    const Alpha_complexes::internal::Default_arithmetic arithmetic;
    m_number = Alpha_complexes::internal::exact_number(alpha);
  }

#ifndef DOXYGEN_RUNNING
  friend const Alpha_complexes::internal::Exact_number& number_of(const Alpha_value& alpha)
  {
    return alpha.m_number;
  }
#endif

private:
  Alpha_complexes::internal::Exact_number m_number;
};

} // namespace CGAL

#endif // CGAL_ALPHA_VALUE_H

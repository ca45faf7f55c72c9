// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_PERIODIC_ALPHA_INTERVALS_D_H
#define CGAL_PERIODIC_ALPHA_INTERVALS_D_H

#include <CGAL/license/Periodic_alpha_complex_d.h>

#include <CGAL/Alpha_intervals_d.h>
#include <CGAL/Periodic_alpha_complex_d.h>

namespace CGAL {

/// \ingroup PkgPeriodicAlphaComplexDClasses
/// The intervals of alpha in which the simplices of a periodic complex are singular, regular and interior.
/// Each member means what it does in `Alpha_intervals_d`, for the endless complex of all translates.
class Periodic_alpha_intervals_d
{
public:
  using Simplex_index = Periodic_alpha_complex_d::Simplex_index; ///< a position in the filtration
  using Interval = Alpha_intervals_d::Interval; ///< holds its lower end, but not its upper end

  /// computes the intervals in linear time.
  /// \exception std::invalid_argument if `complex` was cut below the dimension that the periodic set spans
  explicit Periodic_alpha_intervals_d(const Periodic_alpha_complex_d& complex)
      : m_complex(complex), m_intervals(quotient_of(complex))
  {}

  /// returns the complex.
  Periodic_alpha_complex_d complex() const { return m_complex; }

  /// returns the squared radius of the smallest orthosphere of `s`.
  double size(Simplex_index s) const { return m_intervals.size(s); }

  /// returns the least value of a coface of `s`.
  double mu_lower(Simplex_index s) const { return m_intervals.mu_lower(s); }

  /// returns the largest size of a coface of `s`.
  double mu_upper(Simplex_index s) const { return m_intervals.mu_upper(s); }

  /// returns whether `s` lies on the boundary of the convex hull, which only slabs and wires have.
  /// \exception std::logic_error if the complex has an alpha limit
  bool is_on_hull(Simplex_index s) const { return m_intervals.is_on_hull(s); }

  /// returns the interval in which `s` has the given class.
  Interval interval(Simplex_index s, Alpha_classification type) const
  {
    return m_intervals.interval(s, type);
  }

  /// classifies `s` at `alpha`, exactly.
  /// \exception std::invalid_argument unless `alpha <= complex().alpha_limit()`
  Alpha_classification classify(Simplex_index s, const Alpha_value& alpha) const
  {
    return m_intervals.classify(s, alpha);
  }

private:
  Periodic_alpha_complex_d m_complex;
  Alpha_intervals_d m_intervals;
};

} // namespace CGAL

#endif // CGAL_PERIODIC_ALPHA_INTERVALS_D_H

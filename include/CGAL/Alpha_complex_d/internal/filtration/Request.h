// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_FILTRATION_REQUEST_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_FILTRATION_REQUEST_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/numbers/Exact_number.h>
#include <CGAL/Alpha_complex_d/internal/support/Execution.h>

#include <cmath>
#include <limits>

namespace CGAL::Alpha_complexes::internal {

// Says which bars of a barcode are kept, and in which unit their ends are given.
struct Bar_filter
{
  double in_unit(double alpha) const
  {
    return as_radii ? std::copysign(std::sqrt(std::abs(alpha)), alpha) : alpha;
  }

  // Whether a bar is kept. Both ends are values of alpha, whatever the unit.
  bool keeps(double birth, double death) const
  {
    return birth < death && in_unit(death) - in_unit(birth) > min_persistence;
  }

  // Converts the ends of bars that have been kept. Different births may become equal.
  template <class Bars>
  void convert(Bars& bars) const
  {
    for(std::size_t i = 0; i < bars.size() && as_radii; ++i) {
      bars[i].birth = in_unit(bars[i].birth);
      bars[i].death = in_unit(bars[i].death);
    }
  }

  double min_persistence = 0;
  bool as_radii = false;
};

struct Chosen_builder;

// Finds the Chosen_builder of an Alpha_method. The package that knows all builders defines it.
template <class Method>
struct Builder_table;

// The contents of an Alpha_request.
struct Request
{
  Exact_number alpha = infinity;
  int max_dimension = (std::numeric_limits<int>::max)();
  Bar_filter filter;
  const Chosen_builder* builder = nullptr; // null leaves the choice to the function
  Execution (*threads)() = nullptr;        // null leaves it to the function's concurrency tag
  std::size_t blocks = 0;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_FILTRATION_REQUEST_H

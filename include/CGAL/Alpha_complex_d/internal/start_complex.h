// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_START_COMPLEX_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_START_COMPLEX_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/Complex_data.h>
#include <CGAL/Alpha_complex_d/internal/Point_selection.h>

#include <vector>

namespace CGAL::Alpha_complexes::internal {

// Takes the input into a new complex, notes its repeated points there, and returns the distinct ones.
inline std::vector<Index> start_complex(Complex_data& data, Point_table points, const Limits& limits)
{
  Point_selection selection(points);
  data.points = std::move(points);
  data.limits = limits;
  data.duplicates = std::move(selection.duplicates);
  data.hidden = std::move(selection.covered);
  return std::move(selection.kept);
}

inline void record_hidden(Complex_data& data, const std::vector<Index>& hidden)
{
  data.hidden.insert(data.hidden.end(), hidden.begin(), hidden.end());
  std::sort(data.hidden.begin(), data.hidden.end());
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_START_COMPLEX_H

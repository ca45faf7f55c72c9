// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_FILTRATION_BUILD_COMPLEX_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_FILTRATION_BUILD_COMPLEX_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/filtration/Builder.h>
#include <CGAL/Alpha_complex_d/internal/filtration/Complex_data.h>
#include <CGAL/Alpha_complex_d/internal/points/Point_selection.h>

#include <vector>

#include <memory>

namespace CGAL::Alpha_complexes::internal {

// Makes a complex that owns the points and records their duplicates. Then `build(data, distinct, execution)`
// adds the simplices on the distinct points.
template <class Build>
std::shared_ptr<const Complex_data> build_complex(Point_table points, const Limits& limits,
                                                  const Build& build, const Execution& execution)
{
  auto data = std::make_shared<Complex_data>();
  Point_selection selection(points, execution);
  data->points = std::move(points);
  data->limits = limits;
  data->duplicates = std::move(selection.duplicates);
  data->hidden = std::move(selection.covered);
  build(*data, selection.kept, execution);
  return data;
}

CGAL_ALPHA_COMPLEX_PRECOMPILED(std::shared_ptr<const Complex_data> build_complex<Builder>(
    Point_table, const Limits&, Builder&, const Execution&))

inline void record_hidden(Complex_data& data, const std::vector<Index>& hidden)
{
  data.hidden.insert(data.hidden.end(), hidden.begin(), hidden.end());
  std::sort(data.hidden.begin(), data.hidden.end());
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_FILTRATION_BUILD_COMPLEX_H

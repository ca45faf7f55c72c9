// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_FILTRATION_BUILD_FULL_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_FILTRATION_BUILD_FULL_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/filtration/assemble_complex.h>
#include <CGAL/Alpha_complex_d/internal/filtration/build_complex.h>
#include <CGAL/Alpha_complex_d/internal/support/compiled.h>
#include <CGAL/Alpha_complex_d/internal/triangulation/triangulate.h>

namespace CGAL::Alpha_complexes::internal {

// The faces of the whole regular triangulation. If that exceeds its budget, `data` is left as it was.
template <int D>
void build_full_within(const Cell_budget& budget, Complex_data& data, const std::vector<Index>& distinct,
                       const Execution& execution)
{
  const std::optional<Point_table> narrowed = data.points.narrowed();
  const Point_table& points = narrowed ? *narrowed : data.points;
  const Affine_hull hull = hull_to_triangulate(points);
  with_tuned_dimension<D, 4>(points.dimension(), hull.dimension(), [&](auto d) {
    Candidates cells = triangulate_input<d>(points, distinct, hull, budget, execution);
    // Points of a static dimension that is tuned take the dynamic way only if they are flat.
    constexpr int tuned = fixed_or<d>(D >= 2 && D <= 4 ? D - 1 : 4);
    record_hidden(data, assemble_complex<d, tuned>(std::move(cells), data, execution));
  });
}

// The builder `full`.
template <int D>
void build_full(Complex_data& data, const std::vector<Index>& distinct, const Execution& execution)
{
  build_full_within<D>({}, data, distinct, execution);
}

CGAL_ALPHA_COMPLEX_PRECOMPILED(void build_full<dynamic>(Complex_data&, const std::vector<Index>&,
                                                        const Execution&))

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_FILTRATION_BUILD_FULL_H

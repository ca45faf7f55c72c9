// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_FILTRATION_BUILDER_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_FILTRATION_BUILDER_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/filtration/Complex_data.h>
#include <CGAL/Alpha_complex_d/internal/support/Execution.h>
#include <CGAL/Alpha_complex_d/internal/support/compiled.h>

namespace CGAL::Alpha_complexes::internal {

// A builder adds the simplices on the points `distinct` to a complex whose points and limits are set.
using Builder = void(Complex_data& data, const std::vector<Index>& distinct, const Execution& execution);

// With these declarations, a program that links to the compiled engine need not even parse the builders.
template <int D>
Builder build_full;
template <int D>
Builder build_locally;
template <int D>
bool has_many_cells(const Point_table& input, double factor, const Execution& execution);
template <int D>
bool is_sample_swollen(const Point_table& input, const Execution& execution);
template <int D>
Point_table find_plugs(const Point_table& input, const Point_table& fence, const Execution& execution);

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_FILTRATION_BUILDER_H

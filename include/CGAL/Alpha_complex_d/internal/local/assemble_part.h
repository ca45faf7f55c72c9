// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_LOCAL_ASSEMBLE_PART_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_LOCAL_ASSEMBLE_PART_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/filtration/assemble_complex.h>
#include <CGAL/Alpha_complex_d/internal/filtration/build_complex.h>
#include <CGAL/Alpha_complex_d/internal/local/find_hidden_points.h>
#include <CGAL/Alpha_complex_d/internal/support/compiled.h>

namespace CGAL::Alpha_complexes::internal {

// Completes a complex from candidates that are not a whole triangulation. A point that they lack may be
// hidden, or may only enter later.
template <int D>
void assemble_part(Candidates candidates, const std::vector<Index>& distinct, Complex_data& data,
                   const Execution& execution)
{
  assemble_complex<D>(std::move(candidates), data, execution);
  if(!data.needs_hidden)
    return;
  record_hidden(data, find_hidden_points<D>(data.points, distinct,
                                            data.levels.empty() ? Buffer<Index>() : data.levels[0].vertices,
                                            execution));
}

CGAL_ALPHA_COMPLEX_PRECOMPILED(void assemble_part<dynamic>(Candidates, const std::vector<Index>&,
                                                           Complex_data&, const Execution&))

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_LOCAL_ASSEMBLE_PART_H

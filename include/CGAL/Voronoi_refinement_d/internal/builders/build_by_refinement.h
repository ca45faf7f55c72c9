// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_VORONOI_REFINEMENT_D_INTERNAL_BUILDERS_BUILD_BY_REFINEMENT_H
#define CGAL_VORONOI_REFINEMENT_D_INTERNAL_BUILDERS_BUILD_BY_REFINEMENT_H

#include <CGAL/license/Voronoi_refinement_d.h>

#include <CGAL/Alpha_complex_d/internal/support/compiled.h>
#include <CGAL/Voronoi_refinement_d/internal/builders/build_automatically.h>
#include <CGAL/Voronoi_refinement_d/internal/flips/mesh_voronoi.h>
#include <CGAL/Voronoi_refinement_d/internal/superset/induced_simplices.h>

namespace CGAL::Alpha_complexes::internal {

// The builder `refinement`: triangulates inside a Fence if alpha is finite, and else refines and flips.
template <int D>
void build_by_refinement(Complex_data& data, const std::vector<Index>& distinct, const Execution& execution)
{
  if(data.limits.alpha < infinity) {
    if(std::optional<Fenced_points> fenced = put_up_fence(data, distinct, execution))
      build_in_fence<D>(std::move(*fenced), data, distinct, execution);
    else
      build_automatically<D>(data, distinct, execution);
  } else if(std::optional<Candidates> cells =
                mesh_voronoi<D>(data.points, infinity, data.statistics, execution)) {
    record_hidden(data, assemble_complex<dynamic>(std::move(*cells), data, execution));
  } else {
    build_full<D>(data, distinct, execution);
  }
}

CGAL_ALPHA_COMPLEX_PRECOMPILED(void build_by_refinement<dynamic>(Complex_data&, const std::vector<Index>&,
                                                                 const Execution&))

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_VORONOI_REFINEMENT_D_INTERNAL_BUILDERS_BUILD_BY_REFINEMENT_H

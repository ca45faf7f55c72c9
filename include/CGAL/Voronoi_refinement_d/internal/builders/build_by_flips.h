// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_VORONOI_REFINEMENT_D_INTERNAL_BUILDERS_BUILD_BY_FLIPS_H
#define CGAL_VORONOI_REFINEMENT_D_INTERNAL_BUILDERS_BUILD_BY_FLIPS_H

#include <CGAL/license/Voronoi_refinement_d.h>

#include <CGAL/Voronoi_refinement_d/internal/builders/build_automatically.h>
#include <CGAL/Voronoi_refinement_d/internal/flips/mesh_voronoi.h>

namespace CGAL::Alpha_complexes::internal {

// The builder `flips`: refines to a well-spaced superset, and flips its Steiner points out up to alpha.
template <int D>
void build_by_flips(Complex_data& data, const std::vector<Index>& distinct, const Execution& execution)
{
  std::optional<Candidates> cells =
      mesh_voronoi<D>(data.points, data.limits.alpha, data.statistics, execution);
  if(!cells)
    return build_automatically<D>(data, distinct, execution);
  data.statistics.method = Alpha_method::FLIPS;
  assemble_part<dynamic>(std::move(*cells), distinct, data, execution);
}

CGAL_ALPHA_COMPLEX_PRECOMPILED(void build_by_flips<dynamic>(Complex_data&, const std::vector<Index>&,
                                                            const Execution&))

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_VORONOI_REFINEMENT_D_INTERNAL_BUILDERS_BUILD_BY_FLIPS_H

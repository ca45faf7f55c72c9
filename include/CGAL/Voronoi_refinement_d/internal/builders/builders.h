// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_VORONOI_REFINEMENT_D_INTERNAL_BUILDERS_BUILDERS_H
#define CGAL_VORONOI_REFINEMENT_D_INTERNAL_BUILDERS_BUILDERS_H

#include <CGAL/license/Voronoi_refinement_d.h>

#include <CGAL/Alpha_complex_d/internal/filtration/Whole_mesh.h>

namespace CGAL::Alpha_complexes::internal {

template <int D>
Builder build_by_refinement;
template <int D>
Builder build_by_flips;
template <int D>
Builder build_automatically;
template <int D>
Mesh_builder triangulate_automatically;

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_VORONOI_REFINEMENT_D_INTERNAL_BUILDERS_BUILDERS_H

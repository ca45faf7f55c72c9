// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_VORONOI_REFINEMENT_D_INTERNAL_SUPERSET_MAX_REFINEMENT_DIMENSION_H
#define CGAL_VORONOI_REFINEMENT_D_INTERNAL_SUPERSET_MAX_REFINEMENT_DIMENSION_H

#include <CGAL/license/Voronoi_refinement_d.h>

namespace CGAL::Alpha_complexes::internal {

// Refinement is limited to this dimension, since a cell can have some 3^d neighbours, and Steiner points must
// fill the space round every input point.
inline constexpr int max_refinement_dimension = 6;

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_VORONOI_REFINEMENT_D_INTERNAL_SUPERSET_MAX_REFINEMENT_DIMENSION_H

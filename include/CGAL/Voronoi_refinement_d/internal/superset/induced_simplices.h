// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_VORONOI_REFINEMENT_D_INTERNAL_SUPERSET_INDUCED_SIMPLICES_H
#define CGAL_VORONOI_REFINEMENT_D_INTERNAL_SUPERSET_INDUCED_SIMPLICES_H

#include <CGAL/license/Voronoi_refinement_d.h>

#include <CGAL/Alpha_complex_d/internal/support/Buffer.h>
#include <CGAL/Alpha_complex_d/internal/support/basic.h>

#include <vector>

namespace CGAL::Alpha_complexes::internal {

// Returns the largest face of each d-cell whose vertices lie in [first, last). The faces are grouped by
// dimension, and their vertices renumbered from 0.
inline std::vector<Buffer<Index>> induced_simplices(const Buffer<Index>& cells, int d, Index first,
                                                    Index last)
{
  std::vector<Buffer<Index>> simplices;
  Simplex_array<Index> face;
  for(std::size_t start = 0; start < cells.size(); start += d + 1) {
    std::size_t size = 0;
    for(int i = 0; i <= d; ++i) {
      face[size] = cells[start + i] - first;
      size += std::size_t(face[size] < last - first);
    }
    simplices.resize((std::max)(simplices.size(), size));
    if(size > 0)
      simplices[size - 1].insert(simplices[size - 1].end(), face.data(), face.data() + size);
  }
  return simplices;
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_VORONOI_REFINEMENT_D_INTERNAL_SUPERSET_INDUCED_SIMPLICES_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_LOCATE_HIDDEN_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_LOCATE_HIDDEN_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/points/sort_spatially.h>
#include <CGAL/Alpha_complex_d/internal/triangulation/Incremental_triangulation.h>

#include <vector>

namespace CGAL::Alpha_complexes::internal {

struct Hidden_point
{
  Index row, cell;
};

// Returns the hidden points among the first `rows`, each with its cell. The triangulation spans the space.
template <int M>
std::vector<Hidden_point> locate_hidden(const Incremental_triangulation<M>& triangulation, Index rows)
{
  const Cell_mesh<M>& mesh = triangulation.mesh();
  std::vector<bool> is_vertex(rows, false);
  Index hint = 0;
  for(Index c = 0; c < mesh.number_of_slots(); ++c)
    for(int i = 0; i <= mesh.dimension() && mesh.is_used(c); ++i)
      if(const Index v = mesh.vertices(hint = c)[i]; v < rows)
        is_vertex[v] = true;
  std::vector<Index> order;
  for(Index v = 0; v < rows; ++v)
    if(!is_vertex[v])
      order.push_back(v);
  sort_spatially(triangulation.predicates().points(), all_axes(mesh.dimension()), order);
  std::vector<Hidden_point> hidden;
  hidden.reserve(order.size());
  for(const Index v : order)
    hidden.push_back({v, hint = triangulation.locate(v, hint)});
  return hidden;
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_LOCATE_HIDDEN_H

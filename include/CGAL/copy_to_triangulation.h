// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_COPY_TO_TRIANGULATION_H
#define CGAL_COPY_TO_TRIANGULATION_H

#include <CGAL/license/Voronoi_refinement_d.h>

#include <CGAL/Alpha_complex_d/internal/triangulation/fill_triangulation.h>

#include <CGAL/Delaunay_cells_d.h>
#include <CGAL/Flip_heap_d.h>
#include <CGAL/Well_spaced_superset_d.h>

#include <vector>

namespace CGAL {

/// \ingroup PkgVoronoiRefinementDFunctions
/// replaces the content of `triangulation` by `cells`. It builds the data structure directly, in linear time,
/// and a regular triangulation also gets the hidden points. The result is valid, and can be changed like any
/// other. With `Fast_location`, the points lie on the lowest level of the hierarchy only.
///
/// \tparam Triangulation an instance of `Delaunay_triangulation_2`, `Regular_triangulation_2`, their 3D siblings,
/// `Delaunay_triangulation` or `Regular_triangulation`, with any vertex and cell bases
///
/// \returns the vertex of each input point, by its position. A duplicate has that of its original, and a hidden point a
/// default-constructed handle.
///
/// \exception std::invalid_argument if the triangulation cannot hold the points exactly, as for weights in a Delaunay
/// triangulation, rationals in doubles, or another dimension. It is then left as it was.
template <class Triangulation>
std::vector<typename Triangulation::Vertex_handle> copy_to_triangulation(const Delaunay_cells_d& cells,
                                                                         Triangulation& triangulation)
{
  const Alpha_complexes::internal::Default_arithmetic arithmetic;
  return Alpha_complexes::internal::fill_triangulation(linked_cells_of(cells), triangulation);
}

/// \ingroup PkgVoronoiRefinementDFunctions
/// does the same with the Delaunay triangulation of a superset. All weights are 0.
/// \returns the vertex of each point of the superset, whose `input_index()` leads on to the input.
template <class Triangulation>
std::vector<typename Triangulation::Vertex_handle>
copy_to_triangulation(const Well_spaced_superset_d& superset, Triangulation& triangulation)
{
  const Alpha_complexes::internal::Default_arithmetic arithmetic;
  return Alpha_complexes::internal::fill_triangulation({data_of(superset).points, data_of(superset).mesh},
                                                       triangulation);
}

/// \ingroup PkgVoronoiRefinementDFunctions
/// does the same with the present triangulation of a flip heap. Input points keep their weights, and the
/// others weigh minus `heap.time()`; those that were flipped out are hidden. If flips fall exactly on that
/// time, the next `double` stands in for it. At the end of time, only the input points are left.
/// \returns the vertex of each point of the superset, or a default-constructed handle.
template <class Triangulation>
std::vector<typename Triangulation::Vertex_handle> copy_to_triangulation(const Flip_heap_d& heap,
                                                                         Triangulation& triangulation)
{
  const Alpha_complexes::internal::Default_arithmetic arithmetic;
  auto vertices = Alpha_complexes::internal::fill_triangulation(linked_cells_of(heap), triangulation);
  vertices.resize(heap.superset().size());
  return vertices;
}

} // namespace CGAL

#endif // CGAL_COPY_TO_TRIANGULATION_H

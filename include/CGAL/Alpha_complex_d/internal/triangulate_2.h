// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_TRIANGULATE_2_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_TRIANGULATE_2_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/Execution.h>
#include <CGAL/Alpha_complex_d/internal/Point_table.h>

#include <CGAL/Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Regular_triangulation_2.h>
#include <CGAL/Triangulation_vertex_base_with_info_2.h>

namespace CGAL::Alpha_complexes::internal {

template <class Kernel>
using Indexed_delaunay_2 = Delaunay_triangulation_2<
    Kernel, Triangulation_data_structure_2<Triangulation_vertex_base_with_info_2<Index, Kernel>>>;

template <class Kernel>
using Indexed_regular_2 = Regular_triangulation_2<
    Kernel, Triangulation_data_structure_2<Triangulation_vertex_base_with_info_2<
                                               Index, Kernel, Regular_triangulation_vertex_base_2<Kernel>>,
                                           Regular_triangulation_face_base_2<Kernel>>>;

// The triangles of distinct points that span the plane, by CGAL's 2D classes.
template <bool Weighted>
Buffer<Index> triangulate_2(const Point_table& points, const Execution& execution)
{
  using Triangulation = std::conditional_t<Weighted, Indexed_regular_2<Epick>, Indexed_delaunay_2<Epick>>;
  Triangulation triangulation;
  typename Triangulation::Face_handle hint;
  for(Index i = 0; i < points.size(); ++i) {
    execution.tick("triangulating", i, points.size());
    const Epick::Point_2 p(points.point<2>(i)[0], points.point<2>(i)[1]);
    typename Triangulation::Vertex_handle v;
    if constexpr(Weighted)
      v = triangulation.insert(Epick::Weighted_point_2(p, points.weight(i)), hint);
    else
      v = triangulation.insert(p, hint);
    v->info() = i;
    hint = v->face();
  }

  Buffer<Index> cells;
  cells.reserve(6 * std::size_t(points.size()));
  for(auto face = triangulation.finite_faces_begin(); face != triangulation.finite_faces_end(); ++face)
    for(int i = 0; i < 3; ++i)
      cells.push_back(face->vertex(i)->info());
  return cells;
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_TRIANGULATE_2_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_TRIANGULATE_3_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_TRIANGULATE_3_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/Cell_budget.h>
#include <CGAL/Alpha_complex_d/internal/Execution.h>
#include <CGAL/Alpha_complex_d/internal/Point_table.h>

#include <CGAL/Delaunay_triangulation_3.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Regular_triangulation_3.h>
#include <CGAL/Triangulation_vertex_base_with_info_3.h>

#include <atomic>

namespace CGAL::Alpha_complexes::internal {

template <class Kernel, class ConcurrencyTag>
using Indexed_delaunay_3 = Delaunay_triangulation_3<
    Kernel, Triangulation_data_structure_3<Triangulation_vertex_base_with_info_3<Index, Kernel>,
                                           Delaunay_triangulation_cell_base_3<Kernel>, ConcurrencyTag>>;

template <class Kernel>
using Indexed_regular_3 = Regular_triangulation_3<
    Kernel,
    Triangulation_data_structure_3<
        Triangulation_vertex_base_with_info_3<Index, Kernel, Regular_triangulation_vertex_base_3<Kernel>>,
        Regular_triangulation_cell_base_3<Kernel, Triangulation_cell_base_3<Kernel>, Discard_hidden_points>>>;

inline Epick::Point_3 point_3(const Point_table& points, Index i)
{
  const double* p = points.point<3>(i);
  return {p[0], p[1], p[2]};
}

template <class Triangulation>
Buffer<Index> finite_cells_3(const Triangulation& triangulation)
{
  Buffer<Index> cells;
  cells.reserve(4 * triangulation.number_of_cells());
  for(auto cell = triangulation.finite_cells_begin(); cell != triangulation.finite_cells_end(); ++cell)
    for(int i = 0; i < 4; ++i)
      cells.push_back(cell->vertex(i)->info());
  return cells;
}

// The tetrahedra of distinct points that span space, by CGAL's 3D classes.
template <bool Weighted>
Buffer<Index> triangulate_3(const Point_table& points, const Cell_budget& budget, const Execution& execution)
{
  using Triangulation =
      std::conditional_t<Weighted, Indexed_regular_3<Epick>, Indexed_delaunay_3<Epick, Sequential_tag>>;
  Triangulation triangulation;
  typename Triangulation::Cell_handle hint;
  for(Index i = 0; i < points.size(); ++i) {
    execution.tick("triangulating", i, points.size(), 64);
    budget.check(i, [&] { return triangulation.number_of_cells(); });
    typename Triangulation::Vertex_handle v;
    if constexpr(Weighted)
      v = triangulation.insert(Epick::Weighted_point_3(point_3(points, i), points.weight(i)), hint);
    else
      v = triangulation.insert(point_3(points, i), hint);
    if(v != nullptr) { // else the point is hidden
      v->info() = i;
      hint = v->cell();
    }
  }
  return finite_cells_3(triangulation);
}

// The same without weights, by CGAL's concurrent insertion.
template <class ConcurrencyTag>
Buffer<Index> triangulate_3_concurrently(const Point_table& points, const Cell_budget& budget,
                                         const Execution& execution)
{
  Bbox_3 box;
  for(Index i = 0; i < points.size(); ++i)
    box += point_3(points, i).bbox();
  // The grid of locks divides by the box's sides.
  bool is_lockable = true;
  for(int j = 0; j < 3; ++j)
    is_lockable &= (box.max)(j) - (box.min)(j) > 1e-300 && (box.max)(j) - (box.min)(j) < 1e300;
  if(!is_lockable || points.size() < 20000)
    return triangulate_3<false>(points, budget, execution);

  using Triangulation = Indexed_delaunay_3<Epick, ConcurrencyTag>;
  using Vertex_handle = typename Triangulation::Vertex_handle;
  typename Triangulation::Lock_data_structure locks(box, 64);
  Triangulation triangulation;
  Vertex_handle seed;
  Index start = 0;
  for(; start < points.size() && (start < 2000 || triangulation.dimension() < 3); ++start) {
    execution.tick("triangulating", start, points.size(), 64);
    budget.check(start, [&] { return triangulation.number_of_cells(); });
    seed = triangulation.insert(point_3(points, start), seed);
    seed->info() = start;
  }
  triangulation.set_lock_data_structure(&locks);

  std::atomic<bool> has_failed(false);
  const auto insert = [&](Index i, Vertex_handle hint) {
    const Epick::Point_3 p = point_3(points, i);
    while(!has_failed) {
      bool is_inserted = false;
      if(triangulation.try_lock_vertex(hint) && triangulation.try_lock_point(p)) {
        const Vertex_handle v = triangulation.insert(p, hint, &is_inserted);
        if(is_inserted)
          (hint = v)->info() = i;
      }
      triangulation.unlock_all_elements();
      if(is_inserted)
        break;
    }
    return hint;
  };
  const auto insert_block = [&](std::size_t first, std::size_t last) {
    try {
      Vertex_handle hint = seed;
      for(std::size_t i = first; i < last; ++i)
        hint = insert(static_cast<Index>(i), hint);
    } catch(...) {
      // The locks stay held, so that no thread enters what was left half changed.
      has_failed = true;
      throw;
    }
  };
  while(start < points.size()) {
    budget.check(start, [&] { return triangulation.number_of_cells(); });
    const Index end = (std::min)(points.size(), Cell_budget::next_check(start));
    execution.for_blocks("triangulating", start, end, points.size(), 512, insert_block);
    start = end;
  }
  return finite_cells_3(triangulation);
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_TRIANGULATE_3_H

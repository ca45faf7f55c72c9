// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_PERIODIC_ALPHA_COMPLEX_D_INTERNAL_PERIODIC_SPACE_H
#define CGAL_PERIODIC_ALPHA_COMPLEX_D_INTERNAL_PERIODIC_SPACE_H

#include <CGAL/license/Periodic_alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/filtration/Builder.h>
#include <CGAL/Alpha_complex_d/internal/points/Point_selection.h>
#include <CGAL/Periodic_alpha_complex_d/internal/Cover.h>
#include <CGAL/Periodic_alpha_complex_d/internal/Periodic_data.h>
#include <CGAL/Periodic_alpha_complex_d/internal/Winding_graph.h>
#include <CGAL/Voronoi_refinement_d/internal/fence/Fence.h>

namespace CGAL::Alpha_complexes::internal {

// Does what `is_sample_swollen` does, for points that repeat. A curve may have few cells on its own, and very
// many with its copies. Those in the outer half of the sample's cover have few, so its factor is lower.
template <int D>
bool is_periodic_sample_swollen(const Point_table& points, const Unit_cell& cell, const Execution& execution)
{
  if(points.size() < 768 || points.dimension() != 3)
    return is_sample_swollen<D>(points, execution);
  std::vector<Index> rows((std::max)(points.size() / 32, Index(512)));
  for(Index i = 0; i < rows.size(); ++i)
    rows[i] = scattered_index(i, points.size());
  const Wrapped_points wrapped = cell.wrap(points.subset(rows));
  Cover cover(cell, wrapped, Point_selection(wrapped.points, execution).kept, execution);
  cover.add_halo(infinity, 0.5);
  return has_many_cells<D>(cover.points(), 3, execution) || is_sample_swollen<D>(points, execution);
}

// Gives generic algorithms the lattice translations of a periodic complex; Open_space is its non-periodic
// counterpart. Vertices and simplices are those of the quotient.
struct Periodic_space
{
  using Graph = Winding_graph;

  Graph graph(Index nodes) const { return {nodes, data.cell.lattice()}; }
  Shift facet_shift(Index simplex, int i) const { return data.facet_shift(simplex, i); }

  // The translation of a vertex from its input point.
  Span<std::int64_t> offset_of(Index vertex) const
  {
    const auto rank = std::size_t(data.cell.lattice().rank());
    return {data.offsets.data() + vertex * rank, rank};
  }

  // The translation from a vertex's input point to the vertex moved by `offset`.
  Offset from_input(Index vertex, Offset offset) const { return data.from_input(vertex, std::move(offset)); }

  // How far a cell of the lattice reaches along an axis.
  double extent_of_cell(int axis) const
  {
    double sum = 0;
    for(int i = 0; i < data.cell.lattice().rank(); ++i)
      sum += std::abs(data.cell.lattice().given().point(i)[axis]);
    return sum;
  }

  template <class Complex>
  const Point_table& points_of(const Complex& /*complex*/) const
  {
    return data.points;
  }

  template <int D>
  bool needs_plugs(const Point_table& points, const Execution& execution) const
  {
    return is_periodic_sample_swollen<D>(points, data.cell, execution);
  }

  // The plugs in one cell. They are found among the copies within a quarter of a cell of it. A Fence comes
  // first: plugs alone have so many neighbours that the search for missing copies would be slow.
  template <int D>
  Point_table plugs_for(const Point_table& points, const Execution& execution) const
  {
    const Wrapped_points wrapped = data.cell.wrap(points);
    Cover cover(data.cell, wrapped, Point_selection(wrapped.points, execution).kept, execution);
    cover.add_halo(infinity, 0.25);
    const Point_table& all = cover.points();
    Point_table plugs(all.dimension());
    const double weight = -larger(all.largest_weight(), 1e-100);
    if(const std::optional<Point_table> fence = Fence(all, affine_hull(all, 3), 0).build(infinity, execution))
      for(Index v = 0; v < fence->size(); ++v)
        plugs.push_back(*fence, v, weight);
    plugs.append(find_plugs<D>(all, plugs, execution));
    const Wrapped_points places = data.cell.wrap(plugs);
    std::vector<Index> in_cell;
    for(Index v = 0; v < plugs.size(); ++v)
      if(places.move[v] == 0)
        in_cell.push_back(v);
    return plugs.subset(in_cell);
  }

  template <int D, class Complex>
  Complex rebuild(const Complex& complex, Point_table points, const Limits& limits,
                  const Execution& execution) const
  {
    const Periodic_engine engine{tuned_steps<D>, build_full<D>, Periodic_engine::WHOLE};
    return {complex.lattice(),
            build_periodic(std::move(points), data_of(complex.lattice()), limits, engine, execution)};
  }

  const Periodic_data& data;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_PERIODIC_ALPHA_COMPLEX_D_INTERNAL_PERIODIC_SPACE_H

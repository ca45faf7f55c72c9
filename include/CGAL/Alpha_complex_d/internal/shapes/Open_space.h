// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_SHAPES_OPEN_SPACE_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_SHAPES_OPEN_SPACE_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d.h>
#include <CGAL/Alpha_complex_d/internal/filtration/build_complex.h>
#include <CGAL/Alpha_complex_d/internal/points/Row_copies.h>
#include <CGAL/Alpha_complex_d/internal/support/Union_find.h>

#include <vector>

namespace CGAL::Alpha_complexes::internal {

// The counterpart of Periodic_space for open (non-periodic) space, in which every translation is zero. An
// analysis that reads `quotient_of(complex)` and `space_of(complex)` thus serves both.
struct Open_space
{
  using Offset = std::vector<std::int64_t>;

  // The connected components of a graph, with the interface of Winding_graph.
  struct Graph
  {
    // The least root stays, so the large set soon keeps its own.
    void link(Index a, Index b, Shift /*shift*/)
    {
      const auto [low, high] = std::minmax({sets.find(a), sets.find(b)});
      sets.attach(high, low);
    }

    void finish() const {}
    Index component(Index node) { return sets.find(node); }
    static Offset place(Index /*node*/) { return {}; }
    static std::vector<Offset> directions(Index /*component*/) { return {}; }

    Union_find sets;
  };

  static Graph graph(Index nodes) { return {Union_find(nodes)}; }
  static Shift facet_shift(Index /*simplex*/, int /*i*/) { return 0; }
  static Offset from_input(Index /*vertex*/, const Offset& /*offset*/) { return {}; }
  static Span<std::int64_t> offset_of(Index /*vertex*/) { return {}; }
  static double extent_of_cell(int /*axis*/) { return 0; }

  static const Point_table& points_of(const Alpha_complex_d& complex) { return data_of(complex).points; }

  template <int D>
  static bool needs_plugs(const Point_table& points, const Execution& execution)
  {
    return is_sample_swollen<D>(points, execution);
  }

  template <int D>
  static Point_table plugs_for(const Point_table& points, const Execution& execution)
  {
    return find_plugs<D>(points, Point_table(points.dimension()), execution);
  }

  // Builds a complex like the given one from other points, of dimension D, by their whole triangulation.
  template <int D>
  static Alpha_complex_d rebuild(const Alpha_complex_d& /*complex*/, Point_table points, const Limits& limits,
                                 const Execution& execution)
  {
    return Alpha_complex_d(build_complex<Builder>(std::move(points), limits, build_full<D>, execution));
  }
};

inline Open_space space_of(const Alpha_complex_d& /*complex*/)
{
  return {};
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_SHAPES_OPEN_SPACE_H

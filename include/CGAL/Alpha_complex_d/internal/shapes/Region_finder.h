// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_SHAPES_REGION_FINDER_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_SHAPES_REGION_FINDER_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/points/Row_copies.h>

#include <utility>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// Joins the parts of the space outside a union of balls into connected regions. Part 0 is the outside of the
// convex hull, and the others are top cells that the complex lacks, or regions that were found earlier.
// `Space` is Open_space or Periodic_space.
template <class Space>
class Region_finder
{
public:
  static constexpr Index outside = 0; // as a part, and as a region

  Region_finder(const Space& space, Index most_parts, std::size_t facets)
      : graph(space.graph(most_parts)), m_waiting(facets, {no_index, 0})
  {}

  // Notes that a cell has a facet which no ball closes, and joins it to the cell on the other side once that
  // comes too. The facet lies `shift` away from the one that stands for its orbit.
  void add_open_facet(Index facet, Index cell, Shift shift)
  {
    auto& [first, first_shift] = m_waiting[facet];
    if(first != no_index)
      graph.link(first, cell, first_shift - shift);
    first = first == no_index ? cell : no_index;
    first_shift = shift;
  }

  // Returns the region of each part. Regions are numbered in the order of their first parts.
  std::vector<Index> finish(Index parts)
  {
    // A facet with only one cell lies on the convex hull.
    for(const auto& [cell, shift] : std::exchange(m_waiting, {}))
      if(cell != no_index)
        graph.link(outside, cell, 0);
    graph.finish();
    std::vector<Index> regions(parts), numbers(parts, no_index);
    for(Index part = 0; part < parts; ++part) {
      Index& number = numbers[graph.component(part)];
      if(number == no_index) {
        number = number_of_regions();
        m_components.push_back(graph.component(part));
      }
      regions[part] = number;
    }
    return regions;
  }

  Index number_of_regions() const { return static_cast<Index>(m_components.size()); }

  // The translations along which one can travel inside a region.
  auto directions(Index region) const { return graph.directions(m_components[region]); }

  typename Space::Graph graph;

private:
  std::vector<std::pair<Index, Shift>> m_waiting; // by facet: the one cell that has come so far
  std::vector<Index> m_components;                // of the graph, by region
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_SHAPES_REGION_FINDER_H

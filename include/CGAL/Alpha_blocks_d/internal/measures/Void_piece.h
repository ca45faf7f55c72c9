// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_BLOCKS_D_INTERNAL_MEASURES_VOID_PIECE_H
#define CGAL_ALPHA_BLOCKS_D_INTERNAL_MEASURES_VOID_PIECE_H

#include <CGAL/license/Alpha_blocks_d.h>

#include <CGAL/Alpha_blocks_d/internal/measures/Union_data.h>
#include <CGAL/Alpha_complex_d/internal/shapes/measure_void.h>

#include <vector>

namespace CGAL::Alpha_complexes::internal {

// The unfinished part of the search for voids that a node of the block tree passes to its parent.
//
// Voids lie in cells past any alpha, which no halo bounds. So each node of the tree triangulates the points
// that its children have left. A vertex is *complete* once the spheres of all cells at it lie in the node's
// region, where no other point can be in conflict with them: then these are its true cells, and its faces
// have their true values. The other vertices go up the tree, together with their neighbours, on which their
// cells depend. A cell is measured when its last vertex is complete.
struct Void_piece
{
  struct Vertex
  {
    Global_index index;
    std::uint64_t name;
    bool is_complete;
  };

  // An empty cell of which some vertices are complete, and some are not.
  struct Open_cell
  {
    std::array<std::uint64_t, 4> names;
    Index region;
    std::uint16_t present_faces; // of those at the complete vertices
  };

  void put(Block_message& message) const
  {
    message.put(points.dimension(), vertices, cells, regions.size());
    for(Index v = 0; v < points.size(); ++v)
      message.put_row(points, v);
    for(const Empty_region& region : regions)
      region.put(message);
  }

  void get(Block_message& message)
  {
    points = Point_table(message.take<int>());
    message.get(vertices, cells);
    regions.resize(message.take<std::size_t>());
    while(points.size() < vertices.size())
      message.get_row(points);
    for(Empty_region& region : regions)
      region.get(message);
  }

  // Appends a piece that has no point in common with this one.
  void append(Void_piece other)
  {
    points.append(other.points);
    vertices.insert(vertices.end(), other.vertices.begin(), other.vertices.end());
    for(const Open_cell& cell : other.cells)
      cells.push_back({cell.names, cell.region + Index(regions.size()), cell.present_faces});
    std::move(other.regions.begin(), other.regions.end(), std::back_inserter(regions));
  }

  // Sorts the vertices by input index, as a computation without blocks has them, and the open cells by name.
  void sort()
  {
    std::vector<Index> rows(vertices.size());
    std::iota(rows.begin(), rows.end(), Index(0));
    std::stable_sort(rows.begin(), rows.end(), [this](Index a, Index b) {
      return std::tie(vertices[a].index, vertices[a].name) < std::tie(vertices[b].index, vertices[b].name);
    });
    keep(rows);
    std::sort(cells.begin(), cells.end(),
              [](const Open_cell& a, const Open_cell& b) { return a.names < b.names; });
  }

  void keep(const std::vector<Index>& rows)
  {
    points = points.subset(rows);
    std::vector<Vertex> kept(rows.size());
    std::transform(rows.begin(), rows.end(), kept.begin(), [this](Index v) { return vertices[v]; });
    vertices = std::move(kept);
  }

  Point_table points = Point_table();
  std::vector<Vertex> vertices; // by row
  std::vector<Open_cell> cells;
  std::vector<Empty_region> regions; // each has some open cell
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_BLOCKS_D_INTERNAL_MEASURES_VOID_PIECE_H

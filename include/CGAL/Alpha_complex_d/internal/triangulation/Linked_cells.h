// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_TRIANGULATION_LINKED_CELLS_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_TRIANGULATION_LINKED_CELLS_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/points/Affine_hull.h>
#include <CGAL/Alpha_complex_d/internal/spheres/Power_predicates.h>
#include <CGAL/Alpha_complex_d/internal/support/sort_by_key.h>
#include <CGAL/Alpha_complex_d/internal/triangulation/Cell_mesh.h>

#include <stdexcept>

namespace CGAL::Alpha_complexes::internal {

// A regular triangulation of rows of a table, with its adjacency. Any other row is hidden, or a copy of an
// earlier one.
struct Linked_cells
{
  Point_table points;
  Cell_mesh<> mesh;
};

// Matches the facets of cells with `width` vertices each. Returns for each entry of `cells` the entry
// opposite the same facet in another cell, or `no_index`. Radix sorting makes this linear.
inline Buffer<Index> match_facets(const Buffer<Index>& cells, int width)
{
  const std::size_t n = cells.size(), size = std::size_t(width) - 1;
  if(n >= no_index)
    throw std::length_error("the cells have more than 2^32 facets");
  Buffer<Index> partner(n, no_index), facets(n * size);
  if(width < 2)
    return partner;
  Buffer<Keyed_index> order(2 * n);
  const auto facet = [&](Index entry) { return facets.data() + entry * size; };
  for(Index entry = 0; entry < n; ++entry) {
    const Index* cell = cells.data() + (entry - entry % width);
    std::sort(facet(entry), std::remove_copy(cell, cell + width, facet(entry), cells[entry]));
    order[entry].index = entry;
  }
  sort_by_list(order.data(), n, order.data() + n, width - 1, facet);
  for(std::size_t i = 1; i < n; ++i)
    if(const Index a = order[i - 1].index, b = order[i].index;
       std::equal(facet(a), facet(a) + size, facet(b))) {
      partner[a] = b;
      partner[b] = a;
    }
  return partner;
}

// Builds the mesh of a triangulation of dimension m from its finite cells, which it orients.
inline Cell_mesh<> link_cells(const Point_table& points, Buffer<Index> cells, int m)
{
  Cell_mesh<> mesh(m);
  if(m < 0)
    return mesh;
  const auto width = std::size_t(m) + 1;
  const Power_predicates<> predicates(points,
                                      affine_hull(points.subset(Span<Index>(cells.data(), width)), m).axes);
  for(std::size_t start = 0; start < cells.size(); start += width) {
    if(m > 0 && predicates.orientation(&cells[start]) == NEGATIVE)
      std::swap(cells[start], cells[start + 1]);
    std::copy_n(&cells[start], width, mesh.vertices(mesh.create_cell()));
  }

  // Each facet without a partner gets an infinite cell, in which two vertices change places.
  const Index finite = mesh.number_of_slots();
  const Buffer<Index> partner = match_facets(cells, m + 1);
  Buffer<Index> outer;
  for(std::size_t entry = 0; entry < cells.size(); ++entry) {
    const auto c = static_cast<Index>(entry / width);
    const Index neighbor =
        partner[entry] != no_index ? static_cast<Index>(partner[entry] / width) : mesh.create_cell();
    mesh.neighbors(c)[entry % width] = neighbor;
    if(neighbor < finite)
      continue;
    Index* vertices = mesh.vertices(neighbor);
    std::replace_copy(mesh.vertices(c), mesh.vertices(c) + width, vertices, cells[entry],
                      mesh.infinite_vertex);
    std::swap(vertices[0], vertices[m > 0 ? 1 : 0]);
    std::fill_n(mesh.neighbors(neighbor), width, c);
    outer.insert(outer.end(), vertices, vertices + width);
  }
  const Buffer<Index> outer_partner = match_facets(outer, m + 1);
  for(std::size_t entry = 0; entry < outer.size(); ++entry)
    if(outer_partner[entry] != no_index)
      mesh.neighbors(static_cast<Index>(finite + entry / width))[entry % width] =
          static_cast<Index>(finite + outer_partner[entry] / width);
  return mesh;
}

// The vertex of neighbour i that cell c lacks.
inline Index mirror_vertex(const Cell_mesh<>& mesh, Index c, int i)
{
  const Index neighbor = mesh.neighbors(c)[i];
  return mesh.vertices(neighbor)[mesh.index_of_neighbor(neighbor, c)];
}

// Whether the cells triangulate a convex set, and no neighbour is in conflict. Ties may be broken in any way,
// and the orientation does not matter.
template <class Predicates>
bool is_regular(const Cell_mesh<>& mesh, const Predicates& predicates)
{
  const int m = mesh.dimension();
  Simplex_array<Index> rows;
  for(Index c = 0; c < mesh.number_of_slots(); ++c) {
    // An infinite cell is tested as the finite one behind it.
    const int infinite = mesh.index_of(c, mesh.infinite_vertex);
    std::copy_n(mesh.vertices(c), m + 1, rows.data());
    if(infinite >= 0 && (rows[infinite] = mirror_vertex(mesh, c, infinite)) == mesh.infinite_vertex)
      return false;
    const Sign orientation = predicates.orientation(rows.data());
    if(orientation == ZERO)
      return false;
    for(int i = 0; i <= m; ++i) {
      const Index q = mirror_vertex(mesh, c, i);
      if(i == infinite || q == mesh.infinite_vertex || (infinite < 0 && mesh.neighbors(c)[i] < c))
        continue;
      if(infinite >= 0 ? predicates.orientation_with(rows.data(), infinite, q) == -orientation
                       : predicates.orientation_with(rows.data(), i, q) != -orientation ||
                             predicates.power_side(rows.data(), q) == orientation)
        return false;
    }
  }
  return true;
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_TRIANGULATION_LINKED_CELLS_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_MESH_KINETIC_MESH_H
#define CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_MESH_KINETIC_MESH_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <CGAL/Kinetic_alpha_complex_3/internal/roots/common.h>

#include <CGAL/Triangulation_data_structure_3.h>
#include <CGAL/Triangulation_ds_cell_base_3.h>
#include <CGAL/Triangulation_ds_vertex_base_3.h>

#include <algorithm>
#include <array>
#include <vector>

namespace CGAL::Kinetic::internal {

template <class Tds = void>
struct Kinetic_cell : Triangulation_ds_cell_base_3<Tds>
{
  using Triangulation_ds_cell_base_3<Tds>::Triangulation_ds_cell_base_3;

  template <class OtherTds>
  struct Rebind_TDS
  {
    using Other = Kinetic_cell<OtherTds>;
  };

  std::array<Index, 4> numbers = {}; // of the vertices
  std::array<Index, 4> events = {no_index, no_index, no_index,
                                 no_index}; // of the facets, if they are to fail
  Index simplex = no_index;                 // the face without far vertices, in the face lattice
  std::uint64_t mark = 0;
};

using Cell_vertices = std::array<Index, 4>;
using Facet_key = std::array<Index, 3>;

inline Facet_key facet_key(const Index* cell, int opposite)
{
  const Index a = cell[opposite ^ 1], b = cell[opposite ^ 2], c = cell[opposite ^ 3];
  const Index low = (std::min)({a, b, c}), high = (std::max)({a, b, c});
  return {low, a ^ b ^ c ^ low ^ high, high};
}

// CGAL's 3D triangulation data structure on n points and the four far vertices, with one way to change it.
// One more vertex closes it to a sphere; its four cells are the outside.
class Kinetic_mesh
{
public:
  using Tds = Triangulation_data_structure_3<Triangulation_ds_vertex_base_3<>, Kinetic_cell<>>;
  using Cell_handle = Tds::Cell_handle;
  using Vertex_handle = Tds::Vertex_handle;

  explicit Kinetic_mesh(Index n) : m_vertices(std::size_t(n) + 5), m_outer(n + 4)
  {
    // The cells are the facets of a 4-simplex, with alternating signs.
    std::vector<Cell_vertices> cells;
    for(Index missing = 0; missing < 5; ++missing) {
      Cell_vertices& cell = cells.emplace_back();
      for(Index i = 0; i < 4; ++i)
        cell[i] = n + i + Index(i >= missing);
      if(missing % 2 == 1)
        std::swap(cell[0], cell[1]);
    }
    m_tds.set_dimension(3);
    replace({}, cells);
  }

  const Tds& tds() const { return m_tds; }
  bool is_outside(Cell_handle c) const
  {
    return std::find(c->numbers.begin(), c->numbers.end(), m_outer) != c->numbers.end();
  }
  bool has_vertex(Index v) const { return m_vertices[v] != Vertex_handle(); }
  Cell_handle cell_at(Index v) const { return m_vertices[v]->cell(); }
  Index opposite_vertex(Cell_handle c, int i) const
  {
    // The three common vertices cancel.
    const Cell_vertices &a = c->numbers, &b = c->neighbor(i)->numbers;
    return a[0] ^ a[1] ^ a[2] ^ a[3] ^ a[i] ^ b[0] ^ b[1] ^ b[2] ^ b[3];
  }

  // A number that no cell has as its mark yet.
  std::uint64_t new_mark() { return ++m_mark; }

  std::vector<Cell_handle> inner_cells() const
  {
    std::vector<Cell_handle> cells;
    for(const Cell_handle c : m_tds.cell_handles())
      if(!is_outside(c))
        cells.push_back(c);
    return cells;
  }

  // The cells at any of the vertices, once each. They are left with the newest mark.
  std::vector<Cell_handle> cells_at(const std::vector<Index>& vertices)
  {
    std::vector<Cell_handle> cells, star;
    const std::uint64_t mark = new_mark();
    // In a film all points bend at once.
    if(vertices.size() + 5 == m_tds.number_of_vertices() && !vertices.empty()) {
      cells = inner_cells();
      for(const Cell_handle c : cells)
        c->mark = mark;
      return cells;
    }
    for(const Index v : vertices) {
      star.clear();
      m_tds.incident_cells(m_vertices[v], std::back_inserter(star));
      for(const Cell_handle c : star)
        if(std::exchange(c->mark, mark) != mark)
          cells.push_back(c);
    }
    return cells;
  }

  // Puts positively oriented cells in the place of a region with the same boundary. They get the newest mark.
  const std::vector<Cell_handle>& replace(const std::vector<Cell_handle>& region,
                                          const std::vector<Cell_vertices>& cells)
  {
    m_sides.clear();
    const std::uint64_t old_mark = new_mark(), mark = new_mark();
    for(const Cell_handle c : region)
      c->mark = old_mark;
    for(const Cell_handle c : region)
      for(int i = 0; i < 4; ++i)
        if(c->neighbor(i)->mark != old_mark)
          m_sides.push_back({facet_key(c->numbers.data(), i), c->neighbor(i)->index(c), c->neighbor(i)});
    m_created.clear();
    for(const Cell_vertices& numbers : cells) {
      const Cell_handle c = m_created.emplace_back(m_tds.create_cell());
      c->numbers = numbers;
      c->mark = mark;
      for(int i = 0; i < 4; ++i) {
        Vertex_handle& v = m_vertices[numbers[i]];
        if(v == Vertex_handle())
          v = m_tds.create_vertex();
        c->set_vertex(i, v);
        v->set_cell(c);
        m_sides.push_back({facet_key(numbers.data(), i), i, c});
      }
    }
    join_sides();
    for(const Cell_handle c : region)
      for(const Index v : c->numbers)
        if(has_vertex(v) && cell_at(v)->mark == old_mark)
          m_tds.delete_vertex(std::exchange(m_vertices[v], Vertex_handle()));
    m_tds.delete_cells(region.begin(), region.end());
    return m_created;
  }

private:
  struct Side
  {
    Facet_key key;
    int opposite;
    Cell_handle cell;
  };

  // Each key occurs twice.
  void join_sides()
  {
    const unsigned bits = boost::multiprecision::msb(m_sides.size()) + 3;
    m_table.assign(std::size_t(1) << bits, no_index);
    [[maybe_unused]] std::size_t pairs = 0;
    for(Index s = 0; s < m_sides.size(); ++s) {
      const Side& side = m_sides[s];
      for(std::size_t slot =
              mix_hash(mix_hash(mix_hash(0, side.key[0]), side.key[1]), side.key[2]) >> (64 - bits);
          ; slot = (slot + 1) & (m_table.size() - 1)) {
        if(m_table[slot] == no_index) {
          m_table[slot] = s;
          break;
        }
        const Side& other = m_sides[m_table[slot]];
        if(((side.key[0] ^ other.key[0]) | (side.key[1] ^ other.key[1]) | (side.key[2] ^ other.key[2])) ==
           0) {
          m_tds.set_adjacency(side.cell, side.opposite, other.cell, other.opposite);
          ++pairs;
          break;
        }
      }
    }
    CGAL_assertion(2 * pairs == m_sides.size());
  }

  Tds m_tds;
  std::vector<Vertex_handle> m_vertices;
  Index m_outer;
  std::uint64_t m_mark = 0;
  std::vector<Side> m_sides;
  std::vector<Index> m_table; // of sides, by the hash of their keys
  std::vector<Cell_handle> m_created;
};

} // namespace CGAL::Kinetic::internal

#endif // CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_MESH_KINETIC_MESH_H

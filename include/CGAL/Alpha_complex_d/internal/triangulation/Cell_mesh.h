// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_TRIANGULATION_CELL_MESH_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_TRIANGULATION_CELL_MESH_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/support/Buffer.h>
#include <CGAL/Alpha_complex_d/internal/support/basic.h>

#include <stdexcept>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// The combinatorics of a triangulation of dimension M in one flat array. As in CGAL, neighbour i lies
// opposite vertex i, and cells with the infinite vertex close the triangulation into a sphere.
template <int M = dynamic>
class Cell_mesh
{
public:
  static constexpr Index infinite_vertex = no_index - 1;

  explicit Cell_mesh(int dimension = -1) : m_dimension(dimension) {}

  template <int Other>
  explicit Cell_mesh(Cell_mesh<Other>&& other)
      : m_dimension(other.m_dimension), m_slots(other.m_slots), m_data(std::move(other.m_data)),
        m_free(std::move(other.m_free))
  {}

  int dimension() const { return fixed_or<M>(m_dimension); }

  // Cells are numbered below this bound; some of the numbers are not in use.
  Index number_of_slots() const { return m_slots; }
  std::size_t number_of_cells() const { return m_slots - m_free.size(); }

  Index* vertices(Index c) { return m_data.data() + c * stride(); }
  const Index* vertices(Index c) const { return m_data.data() + c * stride(); }
  Index* neighbors(Index c) { return vertices(c) + dimension() + 1; }
  const Index* neighbors(Index c) const { return vertices(c) + dimension() + 1; }

  bool is_used(Index c) const { return vertices(c)[0] != no_index; }
  bool is_infinite(Index c) const
  {
    // Other vertices are nearly always too small to set all of these bits.
    Index bits = 0;
    for(int i = 0; i <= dimension(); ++i)
      bits |= vertices(c)[i];
    return bits >= infinite_vertex && index_of(c, infinite_vertex) >= 0;
  }
  bool is_finite_cell(Index c) const { return is_used(c) && !is_infinite(c); }

  // The position of v in c, or -1.
  int index_of(Index c, Index v) const { return find(vertices(c), v); }
  int index_of_neighbor(Index c, Index neighbor) const { return find(neighbors(c), neighbor); }

  void reserve(std::size_t cells) { m_data.reserve(cells * stride()); }

  // Invalidates the pointers into the mesh.
  Index create_cell()
  {
    if(!m_free.empty()) {
      const Index c = m_free.back();
      m_free.pop_back();
      return c;
    }
    if(m_slots == infinite_vertex)
      throw std::length_error("the triangulation has more than 2^32 cells");
    if(m_data.size() < (m_slots + std::size_t(1)) * stride())
      m_data.resize((m_slots + std::size_t(64)) * stride());
    return m_slots++;
  }

  // Makes room for this many slots, for threads that number new cells themselves and then call `adopt`.
  void allocate(std::size_t slots)
  {
    m_data.resize(m_slots * stride());
    m_data.resize(slots * stride());
  }

  void adopt(Index slots) { m_slots = slots; }

  void delete_cell(Index c)
  {
    vertices(c)[0] = no_index;
    m_free.push_back(c);
  }

  void clear()
  {
    m_slots = 0;
    m_free.clear();
  }

  // Returns the vertices of all finite cells in one flat array.
  Buffer<Index> finite_cells() const
  {
    Buffer<Index> cells(number_of_cells() * (dimension() + 1));
    Index* end = cells.data();
    for(Index c = 0; c < m_slots; ++c)
      for(int i = 0, n = is_finite_cell(c) ? dimension() + 1 : 0; i < n; ++i)
        *end++ = vertices(c)[i];
    cells.resize(end - cells.data());
    return cells;
  }

private:
  template <int>
  friend class Cell_mesh;

  std::size_t stride() const { return 2 * std::size_t(dimension() + 1); }

  // The entries differ from one another, so the search needs no branch.
  int find(const Index* entries, Index x) const
  {
    int position = 0;
    for(int i = 0; i <= dimension(); ++i)
      position += (i + 1) * int(entries[i] == x);
    return position - 1;
  }

  int m_dimension;
  Index m_slots = 0;
  Buffer<Index> m_data;
  std::vector<Index> m_free;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_TRIANGULATION_CELL_MESH_H

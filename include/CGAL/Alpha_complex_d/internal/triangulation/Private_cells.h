// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_TRIANGULATION_PRIVATE_CELLS_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_TRIANGULATION_PRIVATE_CELLS_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/triangulation/Cell_mesh.h>

#include <utility>

namespace CGAL::Alpha_complexes::internal {

// The state of a cell during an insertion. Not a character type, whose stores the compiler would have to
// assume change the mesh.
enum Cell_state : std::uint8_t { UNTESTED = 0, CLEAR = 1, IN_CONFLICT = 3, CREATED = 4 };

// Estimates the number of cells on `total` points from the `cells` on the first `points`. It adds a margin,
// since the number of cells per point grows with the points.
inline std::size_t expected_cells(std::size_t cells, Index points, Index total)
{
  return static_cast<std::size_t>(1.2 * double(cells) / points * total);
}

// The cell storage of a single-threaded Incremental_triangulation. Shared_cells is the concurrent one.
template <int M>
class Private_cells
{
public:
  static constexpr bool is_shared = false;

  explicit Private_cells(Cell_mesh<M> mesh) : m_mesh(std::move(mesh)) {}

  Cell_mesh<M>& mesh() { return m_mesh; }
  const Cell_mesh<M>& mesh() const { return m_mesh; }

  struct States
  {
    Cell_state operator[](Index c) const { return states[c]; }
    void set(Index c, Cell_state state) const { states[c] = state; }

    Cell_state* states;
  };

  States states() { return {m_states.data()}; }

  // Lists the neighbours of these cells that are UNTESTED, and makes them CLEAR. Returns the end of the list,
  // which needs room for one more.
  Index* list_untested_neighbors(Span<Index> cells, Index* list)
  {
    Cell_state* const states = m_states.data();
    for(const Index c : cells) {
      const Index* const neighbors = m_mesh.neighbors(c);
      for(int i = 0; i <= m_mesh.dimension(); ++i) {
        const Index neighbor = *list = neighbors[i];
        const Cell_state before = std::exchange(states[neighbor], Cell_state(states[neighbor] | CLEAR));
        list += 1U & ~unsigned(before);
      }
    }
    return list;
  }

  void forget_states(Span<Index> cells)
  {
    Cell_state* const states = m_states.data();
    for(const Index c : cells)
      states[c] = UNTESTED;
  }

  void create(Index* cells, std::size_t n)
  {
    for(std::size_t i = 0; i < n; ++i)
      cells[i] = m_mesh.create_cell();
    if(m_states.size() < m_mesh.number_of_slots())
      m_states.resize(2 * std::size_t(m_mesh.number_of_slots()), UNTESTED);
  }

  void erase(Span<Index> cells)
  {
    for(const Index c : cells)
      m_mesh.delete_cell(c);
  }

private:
  Cell_mesh<M> m_mesh;
  Buffer<Cell_state> m_states;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_TRIANGULATION_PRIVATE_CELLS_H

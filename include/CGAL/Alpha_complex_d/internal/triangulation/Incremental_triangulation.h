// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_TRIANGULATION_INCREMENTAL_TRIANGULATION_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_TRIANGULATION_INCREMENTAL_TRIANGULATION_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/spheres/Power_predicates.h>
#include <CGAL/Alpha_complex_d/internal/triangulation/Cell_mesh.h>
#include <CGAL/Alpha_complex_d/internal/triangulation/Ridge_matcher.h>

#include <algorithm>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// A regular triangulation of rows of a Point_table, inside their affine hull of dimension M >= 1, by the
// Bowyer-Watson algorithm. It is the same triangulation as CGAL's, ties included.
//
// Whether a cell is in conflict is a coin toss to the processor, so no branch depends on it: lists are
// written past their ends, and grow by the outcome. Then the predicates of several cells run at once.
template <int M = dynamic, class Predicates = Power_predicates<M>>
class Incremental_triangulation
{
public:
  using Mesh = Cell_mesh<M>;

  explicit Incremental_triangulation(Predicates predicates)
      : m_predicates(std::move(predicates)), m_mesh(m_predicates.dimension())
  {}

  // Goes on from a regular triangulation, in which it can only locate.
  Incremental_triangulation(Predicates predicates, Mesh mesh)
      : m_predicates(std::move(predicates)), m_mesh(std::move(mesh))
  {}

  int dimension() const { return m_mesh.dimension(); }
  const Predicates& predicates() const { return m_predicates; }
  const Mesh& mesh() const { return m_mesh; }
  Mesh take_mesh() { return std::move(m_mesh); }

  // Makes room for this many cells.
  void reserve(std::size_t cells) { m_mesh.reserve(cells); }

  // Starts anew from one cell on affinely independent points.
  void reset(const Index* basis)
  {
    m_mesh.clear();
    const int m = dimension();
    create_cells(room(m_star, m + 2), m + 2);
    Index* first = m_mesh.vertices(0);
    std::copy_n(basis, m + 1, first);
    if constexpr(has_ridge_table)
      m_ridges.announce(*std::max_element(basis, basis + m + 1));
    if(m_predicates.orientation(first) == NEGATIVE)
      std::swap(first[0], first[1]);
    for(int i = 0; i <= m; ++i) {
      m_mesh.neighbors(0)[i] = i + 1;
      Index* vertices = m_mesh.vertices(i + 1);
      Index* neighbors = m_mesh.neighbors(i + 1);
      for(int l = 0; l <= m; ++l) {
        vertices[l] = l == i ? Mesh::infinite_vertex : first[l];
        neighbors[l] = l == i ? 0 : l + 1;
      }
      // An infinite cell is positive when a point beyond its finite facet replaces the infinite vertex.
      std::swap(vertices[0], vertices[1]);
      std::swap(neighbors[0], neighbors[1]);
    }
    m_last = 0;
  }

  // Returns false if q is hidden. No vertex may lie at the same place as q.
  bool insert(Index q) { return insert(q, m_last); }

  bool insert(Index q, Index start)
  {
    const Index c = locate(q, start);
    if(!is_in_conflict(c, q))
      return false;
    find_conflicts(q, c);
    fill_cavity(q);
    return true;
  }

  // A finite cell that contains q, or an infinite one whose finite facet sees it. The visibility walk
  // ends because the in-front relation of a regular triangulation is acyclic.
  Index locate(Index q, Index start) const
  {
    const int infinite = m_mesh.index_of(start, Mesh::infinite_vertex);
    Index c = infinite < 0 ? start : m_mesh.neighbors(start)[infinite];
    for(Index previous = no_index;;) {
      int i = 0;
      while(i <= dimension() && (m_mesh.neighbors(c)[i] == previous ||
                                 m_predicates.orientation_with(m_mesh.vertices(c), i, q) != NEGATIVE))
        ++i;
      if(i > dimension())
        return c;
      previous = c;
      c = m_mesh.neighbors(c)[i];
      if(m_mesh.is_infinite(c))
        return c;
    }
  }

  bool is_in_conflict(Index c, Index q) const
  {
    if(m_mesh.is_infinite(c)) {
      const int infinite = m_mesh.index_of(c, Mesh::infinite_vertex);
      const Sign side = m_predicates.orientation_with(m_mesh.vertices(c), infinite, q);
      if(side != ZERO)
        return side == POSITIVE;
      // In the facet's hyperplane, all spheres orthogonal to the facet give the same answer.
      c = m_mesh.neighbors(c)[infinite];
    }
    return m_predicates.is_in_conflict(m_mesh.vertices(c), q);
  }

  // The first half of an insertion: finds the cavity of q from one cell in conflict. Changes nothing.
  void find_conflicts(Index q, Index start)
  {
    const std::size_t width = std::size_t(dimension()) + 1;
    State* const state = m_state.data();
    Index* cavity = room(m_cavity, 1);
    std::size_t size = 1, tested = 0;
    cavity[0] = start;
    state[start] = IN_CONFLICT;
    for(std::size_t next = 0; next < size;) {
      std::size_t queued = tested;
      Index* const queue = room(m_tested, tested + (size - next) * width + 1);
      for(; next < size; ++next) {
        const Index* const neighbors = m_mesh.neighbors(cavity[next]);
        for(int i = 0; i <= dimension(); ++i) {
          const Index c = queue[queued] = neighbors[i];
          const State before = std::exchange(state[c], State(state[c] | CLEAR));
          queued += 1U & ~unsigned(before);
        }
      }
      for(cavity = room(m_cavity, size + queued - tested + 1); tested < queued; ++tested) {
        const Index c = cavity[size] = queue[tested];
        const auto is_inside = unsigned(is_in_conflict(c, q));
        state[c] = State(CLEAR + 2 * is_inside);
        size += is_inside;
      }
    }

    Index* const inner = room(m_inner, size * width + 1);
    Index* const apex = room(m_apex, size * width + 1);
    std::size_t facets = 0;
    for(std::size_t l = 0; l < size; ++l) {
      const Index c = cavity[l];
      for(int i = 0; i <= dimension(); ++i) {
        inner[facets] = c;
        apex[facets] = i;
        facets += std::size_t(state[m_mesh.neighbors(c)[i]] == CLEAR);
      }
    }
    state[start] = UNTESTED;
    for(std::size_t l = 0; l < tested; ++l)
      state[m_tested[l]] = UNTESTED;
    m_cavity_size = size;
    m_facets = facets;
  }

  // The second half: joins q to the boundary of the cavity that was found last.
  void fill_cavity(Index q)
  {
    Index* const created = room(m_star, m_facets);
    create_cells(created, m_star_size = m_facets);
    for(std::size_t f = 0; f < m_facets; ++f) {
      const Index c = created[f], inner = m_inner[f], apex = m_apex[f];
      const Index outer = m_mesh.neighbors(inner)[apex];
      std::memcpy(m_mesh.vertices(c), m_mesh.vertices(inner), (dimension() + 1) * sizeof(Index));
      for(int i = 0; i <= dimension(); ++i)
        m_mesh.neighbors(c)[i] = no_index;
      m_mesh.vertices(c)[apex] = q;
      m_mesh.neighbors(c)[apex] = outer;
      m_mesh.neighbors(outer)[m_mesh.index_of_neighbor(outer, inner)] = c;
    }
    bool is_linked = false;
    if constexpr(has_ridge_table) {
      m_ridges.announce(q);
      is_linked = m_ridges.link(m_mesh, star(), m_apex.data());
    }
    if(!is_linked)
      link_round_ridges();
    for(const Index c : cavity())
      m_mesh.delete_cell(c);
    m_last = star().back();
  }

  Span<Index> cavity() const { return {m_cavity.data(), m_cavity_size}; }

  // The cells that the last insertion created.
  Span<Index> star() const { return {m_star.data(), m_star_size}; }

private:
  // Not a character type, whose stores the compiler would have to assume change the mesh.
  enum State : std::uint8_t { UNTESTED = 0, CLEAR = 1, IN_CONFLICT = 3, CREATED = 4 };

  static constexpr bool has_ridge_table = M >= 2 && M <= 4;

  void create_cells(Index* cells, std::size_t n)
  {
    for(std::size_t i = 0; i < n; ++i)
      cells[i] = m_mesh.create_cell();
    if(m_state.size() < m_mesh.number_of_slots())
      m_state.resize(2 * std::size_t(m_mesh.number_of_slots()), UNTESTED);
  }

  // Joins the new cells to one another in any dimension, by way of the old ones.
  CGAL_ALPHA_COMPLEX_COLD void link_round_ridges()
  {
    for(std::size_t f = 0; f < m_facets; ++f) {
      m_mesh.neighbors(m_inner[f])[m_apex[f]] = m_star[f];
      m_state[m_star[f]] = CREATED;
    }
    for(std::size_t f = 0; f < m_facets; ++f)
      for(int i = 0; i <= dimension(); ++i)
        if(m_mesh.neighbors(m_star[f])[i] == no_index)
          link_round_ridge(f, i);
    for(const Index c : star())
      m_state[c] = UNTESTED;
  }

  // Turns through the old cells round the ridge of facet f that lacks vertex i, up to the next new cell.
  void link_round_ridge(std::size_t f, int i)
  {
    Index c = m_inner[f];
    int exit = i, entry = static_cast<int>(m_apex[f]);
    for(;;) {
      const Index next = m_mesh.neighbors(c)[exit];
      if(m_state[next] == CREATED) {
        m_mesh.neighbors(m_star[f])[i] = next;
        m_mesh.neighbors(next)[entry] = m_star[f];
        return;
      }
      exit = m_mesh.index_of(next, m_mesh.vertices(c)[entry]);
      entry = m_mesh.index_of_neighbor(next, c);
      c = next;
    }
  }

  Predicates m_predicates;
  Mesh m_mesh;
  Ridge_matcher<has_ridge_table ? M : 2> m_ridges;
  Index m_last = 0;
  std::vector<State> m_state;
  Buffer<Index> m_cavity, m_tested, m_star;
  Buffer<Index> m_inner, m_apex; // of each facet of the cavity's boundary: its cell, and its number there
  std::size_t m_cavity_size = 0, m_facets = 0, m_star_size = 0;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_TRIANGULATION_INCREMENTAL_TRIANGULATION_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_TRIANGULATION_INCREMENTAL_TRIANGULATION_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_TRIANGULATION_INCREMENTAL_TRIANGULATION_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/spheres/Power_predicates.h>
#include <CGAL/Alpha_complex_d/internal/triangulation/Private_cells.h>
#include <CGAL/Alpha_complex_d/internal/triangulation/Ridge_matcher.h>

#include <algorithm>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// A regular triangulation of rows of a Point_table, inside their affine hull of dimension M >= 1, by the
// Bowyer-Watson algorithm. It is the same triangulation as CGAL's, ties included.
//
// Whether a cell is in conflict is unpredictable, so lists grow by branch-free appends: an entry is written
// past the end, and the outcome is added to the size. Then the predicates of several cells run at once.
template <int M = dynamic, class Predicates = Power_predicates<M>, class Cells = Private_cells<M>>
class Incremental_triangulation
{
public:
  using Mesh = Cell_mesh<M>;

  explicit Incremental_triangulation(Predicates predicates)
      : m_predicates(std::move(predicates)), m_cells(Mesh(m_predicates.dimension()))
  {}

  // Takes over the mesh of a regular triangulation. It can locate at once, and insert after `resume`.
  Incremental_triangulation(Predicates predicates, Mesh mesh)
      : m_predicates(std::move(predicates)), m_cells(std::move(mesh))
  {}

  // Makes one thread's view of a shared triangulation of the first `points` rows.
  Incremental_triangulation(Predicates predicates, Cells cells, Index points)
      : m_predicates(std::move(predicates)), m_cells(std::move(cells))
  {
    m_ridges.announce(points);
  }

  Cells& cells() { return m_cells; }

  int dimension() const { return mesh().dimension(); }
  const Predicates& predicates() const { return m_predicates; }
  const Mesh& mesh() const { return m_cells.mesh(); }
  Mesh take_mesh() { return std::move(rows()); }

  // Makes room for this many cells.
  void reserve(std::size_t cells) { rows().reserve(cells); }

  // Prepares a given mesh, whose vertices are below `points`, for insertions.
  void resume(Index points)
  {
    m_cells.create(nullptr, 0);
    if constexpr(has_ridge_table)
      m_ridges.announce(points);
    while(!mesh().is_used(m_last))
      ++m_last;
  }

  // Starts anew from one cell on affinely independent points.
  void reset(const Index* basis)
  {
    rows().clear();
    const int m = dimension();
    m_cells.create(room(m_star, m + 2), m + 2);
    Index* first = rows().vertices(0);
    std::copy_n(basis, m + 1, first);
    if constexpr(has_ridge_table)
      m_ridges.announce(*std::max_element(basis, basis + m + 1));
    if(m_predicates.orientation(first) == NEGATIVE)
      std::swap(first[0], first[1]);
    for(int i = 0; i <= m; ++i) {
      rows().neighbors(0)[i] = i + 1;
      Index* vertices = rows().vertices(i + 1);
      Index* neighbors = rows().neighbors(i + 1);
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

  // Inserts q, or returns false if it is hidden. No vertex may lie at the same place as q. `Has_vectors` is
  // the argument that `with_fastest_instructions` gives, here and below.
  template <bool Has_vectors = false>
  bool insert(Index q)
  {
    return insert<Has_vectors>(q, m_last);
  }

  template <bool Has_vectors = false>
  bool insert(Index q, Index start)
  {
    const Index c = locate(q, start);
    if(!is_in_conflict(c, q))
      return false;
    find_conflicts<Has_vectors>(q, c);
    fill_cavity(q);
    return true;
  }

  // Inserts q into a mesh that threads share, or finds it hidden; or changes nothing and returns false, if
  // another thread is in the way or there is no room. The walk starts at a cell that this thread holds, and
  // leaves another in `start`. After each try the thread must `let_go`, which clears the states of the cells.
  template <bool Has_vectors>
  bool try_to_insert(Index q, Index& start)
  {
    const Index c = locate(q, start);
    start = m_cells.last_held();
    if(c == no_index)
      return false;
    if(!is_in_conflict(c, q))
      return true;
    if(!find_conflicts<Has_vectors>(q, c) || !m_cells.has_room(m_facets))
      return false;
    fill_cavity(q);
    start = m_last;
    return true;
  }

  // Returns a finite cell that contains q, or an infinite one whose finite facet sees it; or `no_index`, if
  // another thread is in the way. The visibility walk ends because the in-front relation of a regular
  // triangulation is acyclic.
  Index locate(Index q, Index start) const
  {
    const int infinite = mesh().index_of(start, Mesh::infinite_vertex);
    Index c = infinite < 0 ? start : mesh().neighbors(start)[infinite];
    if(!hold(c))
      return no_index;
    for(Index previous = no_index;;) {
      int i = 0;
      while(i <= dimension() && (mesh().neighbors(c)[i] == previous ||
                                 m_predicates.orientation_with(mesh().vertices(c), i, q) != NEGATIVE))
        ++i;
      if(i > dimension())
        return c;
      previous = c;
      c = mesh().neighbors(c)[i];
      if(!hold(c))
        return no_index;
      if(mesh().is_infinite(c))
        return c;
    }
  }

  // Whether q conflicts with cell c. This may read the vertices of an infinite cell's finite neighbour. No
  // other thread changes those, since it would have to hold both cells.
  bool is_in_conflict(Index c, Index q) const
  {
    if(mesh().is_infinite(c)) {
      const int infinite = mesh().index_of(c, Mesh::infinite_vertex);
      const Sign side = m_predicates.orientation_with(mesh().vertices(c), infinite, q);
      if(side != ZERO)
        return side == POSITIVE;
      // In the facet's hyperplane, all spheres orthogonal to the facet give the same answer.
      c = mesh().neighbors(c)[infinite];
    }
    return m_predicates.is_in_conflict(mesh().vertices(c), q);
  }

  // The first half of an insertion: finds the cavity of q from one cell in conflict. Changes nothing, and
  // fails only if another thread is in the way.
  template <bool Has_vectors = false>
  bool find_conflicts(Index q, Index start)
  {
    const std::size_t width = std::size_t(dimension()) + 1;
    const auto state = m_cells.states();
    Index* cavity = room(m_cavity, 1);
    std::size_t size = 1, tested = 0;
    cavity[0] = start;
    state.set(start, IN_CONFLICT);
    for(std::size_t next = 0; next < size;) {
      Index* const queue = room(m_tested, tested + (size - next) * width + 4);
      const Index* const end = m_cells.list_untested_neighbors({cavity + next, size - next}, queue + tested);
      if(Cells::is_shared && end == nullptr)
        return false;
      const auto queued = static_cast<std::size_t>(end - queue);
      next = size;
      cavity = room(m_cavity, size + queued - tested + 1);
      if constexpr(Has_vectors) {
        std::fill_n(queue + queued, 3, start);
        while(tested < queued) {
          const Index* const four = queue + tested;
          auto [inside, doubtful] =
              m_predicates.sides_of_four({mesh().vertices(four[0]), mesh().vertices(four[1]),
                                          mesh().vertices(four[2]), mesh().vertices(four[3])},
                                         q);
          const std::size_t count = (std::min)(queued - tested, std::size_t(4));
          for(doubtful &= (1U << count) - 1; doubtful != 0; doubtful &= doubtful - 1) {
            const int l = lowest_bit(doubtful);
            inside = (inside & ~(1U << l)) | unsigned(is_in_conflict(four[l], q)) << l;
          }
          // Unused lanes hold the start cell, which stays in conflict and is not listed again.
          for(std::size_t l = 0; l < 4; ++l) {
            const unsigned is_real = unsigned(l < count), is_inside = (inside >> l) & 1U;
            state.set(cavity[size] = four[l], Cell_state(CLEAR + 2 * (is_inside | (is_real ^ 1U))));
            size += is_inside & is_real;
          }
          tested += count;
        }
      } else {
        for(; tested < queued; ++tested) {
          const auto is_inside = unsigned(is_in_conflict(queue[tested], q));
          state.set(cavity[size] = queue[tested], Cell_state(CLEAR + 2 * is_inside));
          size += is_inside;
        }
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
        facets += std::size_t(state[mesh().neighbors(c)[i]] == CLEAR);
      }
    }
    state.set(start, UNTESTED);
    m_cells.forget_states({m_tested.data(), tested});
    m_cavity_size = size;
    m_facets = facets;
    return true;
  }

  // The second half of an insertion: joins q to the boundary of the cavity that was found last.
  void fill_cavity(Index q)
  {
    Index* const created = room(m_star, m_facets);
    m_cells.create(created, m_star_size = m_facets);
    for(std::size_t f = 0; f < m_facets; ++f) {
      const Index c = created[f], inner = m_inner[f], apex = m_apex[f];
      const Index outer = rows().neighbors(inner)[apex];
      std::memcpy(rows().vertices(c), rows().vertices(inner), (dimension() + 1) * sizeof(Index));
      for(int i = 0; i <= dimension(); ++i)
        rows().neighbors(c)[i] = no_index;
      rows().vertices(c)[apex] = q;
      rows().neighbors(c)[apex] = outer;
      rows().neighbors(outer)[rows().index_of_neighbor(outer, inner)] = c;
    }
    bool is_linked = false;
    if constexpr(has_ridge_table) {
      m_ridges.announce(q);
      is_linked = m_ridges.link(rows(), star(), m_apex.data());
    }
    if(!is_linked)
      link_round_ridges();
    m_cells.erase(cavity());
    m_last = star().back();
  }

  Span<Index> cavity() const { return {m_cavity.data(), m_cavity_size}; }

  // The number of cells that would replace that cavity.
  std::size_t cavity_facets() const { return m_facets; }

  // The cells that the last insertion created.
  Span<Index> star() const { return {m_star.data(), m_star_size}; }

private:
  static constexpr bool has_ridge_table = M >= 2 && M <= 4;

  Mesh& rows() { return m_cells.mesh(); }

  bool hold([[maybe_unused]] Index c) const
  {
    if constexpr(Cells::is_shared)
      return m_cells.hold(c);
    else
      return true;
  }

  // Joins the new cells to one another in any dimension, by way of the old ones.
  CGAL_ALPHA_COMPLEX_COLD void link_round_ridges()
  {
    for(std::size_t f = 0; f < m_facets; ++f) {
      rows().neighbors(m_inner[f])[m_apex[f]] = m_star[f];
      m_cells.states().set(m_star[f], CREATED);
    }
    for(std::size_t f = 0; f < m_facets; ++f)
      for(int i = 0; i <= dimension(); ++i)
        if(rows().neighbors(m_star[f])[i] == no_index)
          link_round_ridge(f, i);
    for(const Index c : star())
      m_cells.states().set(c, UNTESTED);
  }

  // Turns through the old cells round the ridge of facet f that lacks vertex i, up to the next new cell.
  void link_round_ridge(std::size_t f, int i)
  {
    Index c = m_inner[f];
    int exit = i, entry = static_cast<int>(m_apex[f]);
    for(;;) {
      const Index next = rows().neighbors(c)[exit];
      if(m_cells.states()[next] == CREATED) {
        rows().neighbors(m_star[f])[i] = next;
        rows().neighbors(next)[entry] = m_star[f];
        return;
      }
      exit = rows().index_of(next, rows().vertices(c)[entry]);
      entry = rows().index_of_neighbor(next, c);
      c = next;
    }
  }

  Predicates m_predicates;
  Cells m_cells;
  Ridge_matcher<has_ridge_table ? M : 2> m_ridges;
  Index m_last = 0;
  Buffer<Index> m_cavity, m_tested, m_star;
  Buffer<Index> m_inner, m_apex; // of each facet of the cavity's boundary: its cell, and its number there
  std::size_t m_cavity_size = 0, m_facets = 0, m_star_size = 0;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_TRIANGULATION_INCREMENTAL_TRIANGULATION_H

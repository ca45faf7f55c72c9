// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_INCREMENTAL_TRIANGULATION_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_INCREMENTAL_TRIANGULATION_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/Cell_mesh.h>
#include <CGAL/Alpha_complex_d/internal/Power_predicates.h>

#include <algorithm>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// A regular triangulation of rows of a Point_table, inside their affine hull of dimension M >= 1, by the
// Bowyer-Watson algorithm. It is the same triangulation as CGAL's, ties included, and serves where CGAL's
// 2D and 3D classes do not: in other dimensions, on flat input, and where cells need numbers.
template <int M = dynamic, class Predicates = Power_predicates<M>>
class Incremental_triangulation
{
public:
  using Mesh = Cell_mesh<M>;

  struct Facet
  {
    Index cell;
    int opposite;
  };

  explicit Incremental_triangulation(Predicates predicates)
      : m_predicates(std::move(predicates)), m_mesh(m_predicates.dimension())
  {}

  int dimension() const { return m_mesh.dimension(); }
  const Predicates& predicates() const { return m_predicates; }
  const Mesh& mesh() const { return m_mesh; }
  Mesh take_mesh() { return std::move(m_mesh); }

  // Starts anew from one cell on affinely independent points.
  void reset(const Index* basis)
  {
    m_mesh.clear();
    const int m = dimension();
    for(int c = 0; c <= m + 1; ++c)
      create_cell();
    Index* first = m_mesh.vertices(0);
    std::copy_n(basis, m + 1, first);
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
    const int infinite = m_mesh.index_of(c, Mesh::infinite_vertex);
    if(infinite >= 0) {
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
    m_cavity.assign(1, start);
    m_boundary.clear();
    m_state[start] = IN_CONFLICT;
    for(std::size_t next = 0; next < m_cavity.size(); ++next) {
      const Index c = m_cavity[next];
      for(int i = 0; i <= dimension(); ++i) {
        const Index neighbor = m_mesh.neighbors(c)[i];
        if(m_state[neighbor] == UNTESTED) {
          m_state[neighbor] = is_in_conflict(neighbor, q) ? IN_CONFLICT : CLEAR;
          if(m_state[neighbor] == IN_CONFLICT)
            m_cavity.push_back(neighbor);
        }
        if(m_state[neighbor] == CLEAR)
          m_boundary.push_back({c, i});
      }
    }
    for(const Index c : m_cavity)
      m_state[c] = UNTESTED;
    for(const Facet& facet : m_boundary)
      m_state[m_mesh.neighbors(facet.cell)[facet.opposite]] = UNTESTED;
  }

  // The second half: joins q to the boundary of the cavity that was found last.
  void fill_cavity(Index q)
  {
    m_star.clear();
    for(const Facet& facet : m_boundary) {
      const Index c = create_cell();
      const Index outside = m_mesh.neighbors(facet.cell)[facet.opposite];
      for(int i = 0; i <= dimension(); ++i) {
        m_mesh.vertices(c)[i] = m_mesh.vertices(facet.cell)[i];
        m_mesh.neighbors(c)[i] = no_index;
      }
      m_mesh.vertices(c)[facet.opposite] = q;
      m_mesh.neighbors(c)[facet.opposite] = outside;
      m_mesh.neighbors(outside)[m_mesh.index_of_neighbor(outside, facet.cell)] = c;
      m_mesh.neighbors(facet.cell)[facet.opposite] = c;
      m_state[c] = CREATED;
      m_star.push_back(c);
    }
    for(std::size_t f = 0; f < m_star.size(); ++f)
      for(int i = 0; i <= dimension(); ++i)
        if(m_mesh.neighbors(m_star[f])[i] == no_index)
          link_across_ridge(m_boundary[f], m_star[f], i);
    for(const Index c : m_star)
      m_state[c] = UNTESTED;
    for(const Index c : m_cavity)
      m_mesh.delete_cell(c);
    m_last = m_star.back();
  }

  const std::vector<Index>& cavity() const { return m_cavity; }

  // The cells that the last insertion created.
  const std::vector<Index>& star() const { return m_star; }

private:
  // Not a character type, whose stores the compiler would have to assume change the mesh.
  enum State : std::uint8_t { UNTESTED, IN_CONFLICT, CLEAR, CREATED };

  Index create_cell()
  {
    const Index c = m_mesh.create_cell();
    if(c >= m_state.size())
      m_state.resize(2 * std::size_t(c) + 16, UNTESTED);
    return c;
  }

  // Turns through the old cells around the ridge of `facet` that lacks vertex i, up to the next new cell.
  void link_across_ridge(const Facet& facet, Index created, int i)
  {
    Index c = facet.cell;
    int exit = i, entry = facet.opposite;
    for(;;) {
      const Index next = m_mesh.neighbors(c)[exit];
      if(m_state[next] == CREATED) {
        m_mesh.neighbors(created)[i] = next;
        m_mesh.neighbors(next)[entry] = created;
        return;
      }
      exit = m_mesh.index_of(next, m_mesh.vertices(c)[entry]);
      entry = m_mesh.index_of_neighbor(next, c);
      c = next;
    }
  }

  Predicates m_predicates;
  Mesh m_mesh;
  Index m_last = 0;
  std::vector<State> m_state;
  std::vector<Index> m_cavity, m_star;
  std::vector<Facet> m_boundary;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_INCREMENTAL_TRIANGULATION_H

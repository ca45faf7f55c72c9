// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_PERIODIC_ALPHA_COMPLEX_D_INTERNAL_WINDING_GRAPH_H
#define CGAL_PERIODIC_ALPHA_COMPLEX_D_INTERNAL_WINDING_GRAPH_H

#include <CGAL/license/Periodic_alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/support/Union_find.h>
#include <CGAL/Periodic_alpha_complex_d/internal/Reduced_lattice.h>

#include <algorithm>
#include <map>
#include <set>
#include <tuple>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// Finds the components of a periodic graph from its quotient, and the translations that map each to itself.
class Winding_graph
{
public:
  Winding_graph(Index nodes, const Reduced_lattice& lattice) : m_lattice(lattice), m_sets(nodes) {}

  // Joins node a to node b moved by `shift`.
  void link(Index a, Index b, Shift shift = 0)
  {
    if(shift == 0)
      unite(a, b);
    else
      m_crossings.emplace_back(a, b, shift);
  }

  // A quick test of whether the nodes are connected by links without shifts. It may give false negatives.
  bool are_plainly_linked(const Index* nodes, int n) const { return m_sets.are_siblings(nodes, n); }

  // Computes the components; call it after the last `link`. The links without a shift have left few pieces,
  // and a graph search gives each a translation. Each shifted link that disagrees with those closes a loop.
  void finish()
  {
    std::map<Index, std::set<std::pair<Index, Shift>>> adjacent;
    std::tuple<Index, Index, Shift> last(no_index, 0, 0);
    for(const auto& [a, b, shift] : m_crossings)
      if(const std::tuple next(m_sets.find(a), m_sets.find(b), shift);
         std::exchange(last, next) != next && adjacent[m_sets.find(a)].insert({m_sets.find(b), shift}).second)
        adjacent[m_sets.find(b)].emplace(m_sets.find(a), -shift);
    std::map<Index, Offset> places;
    for(const auto& entry : adjacent) {
      const Index root = entry.first;
      if(!places.try_emplace(root, m_lattice.rank(), 0).second)
        continue;
      std::set<Offset> loops;
      for(std::vector<Index> open = {root}; !open.empty();) {
        const Index piece = open.back();
        open.pop_back();
        m_pieces[piece].component = root;
        m_pieces[piece].steps = to_integers(places[piece]);
        for(const auto& [next, shift] : adjacent[piece]) {
          Offset place = places[piece];
          for(int i = 0; i < m_lattice.rank(); ++i)
            place[i] += m_lattice.steps(shift, i);
          const auto [known, is_new] = places.emplace(next, place);
          if(is_new)
            open.push_back(next);
          std::transform(place.begin(), place.end(), known->second.begin(), place.begin(), std::minus<>());
          loops.insert(place);
        }
      }
      for(const Offset& loop : loops)
        m_loops[root].push_back(to_integers(loop));
    }
  }

  // The representative node of a node's component.
  Index component(Index node)
  {
    const auto found = m_pieces.find(m_sets.find(node));
    return found == m_pieces.end() ? m_sets.find(node) : found->second.component;
  }

  // A translation for the node, in the user's basis, such that the moved nodes of a component are connected.
  Offset place(Index node)
  {
    const auto found = m_pieces.find(m_sets.find(node));
    if(found == m_pieces.end())
      return Offset(m_lattice.rank(), 0);
    Piece& piece = found->second;
    return piece.offset.empty() ? piece.offset = m_lattice.offset(piece.steps) : piece.offset;
  }

  // Whether every translation maps the component to itself.
  bool is_fully_periodic(Index component) const
  {
    const auto found = m_loops.find(component);
    return found != m_loops.end() && hermite_basis(found->second) == identity_rows<Gmpz>(m_lattice.rank());
  }

  // The Hermite normal form, in the user's basis, of the translations that map the component to itself.
  std::vector<Offset> directions(Index component) const
  {
    const auto found = m_loops.find(component);
    if(found == m_loops.end())
      return {};
    Rows<Gmpz> loops = hermite_basis(found->second);
    for(std::vector<Gmpz>& loop : loops)
      loop = m_lattice.in_given_basis(loop);
    std::vector<Offset> result;
    for(const std::vector<Gmpz>& loop : hermite_basis(std::move(loops)))
      std::transform(loop.begin(), loop.end(), std::back_inserter(result.emplace_back()), checked_offset);
    return result;
  }

private:
  // A set of nodes that is connected by links without a shift, and has a link with one.
  struct Piece
  {
    Index component;
    std::vector<Gmpz> steps;
    Offset offset; // `steps` in the user's basis, computed on demand
  };

  // Unites two sets under the lesser root, so that the root of the large set soon stops changing.
  void unite(Index a, Index b)
  {
    const auto [low, high] = std::minmax({m_sets.find(a), m_sets.find(b)});
    m_sets.attach(high, low);
  }

  const Reduced_lattice& m_lattice;
  Union_find m_sets;
  std::vector<std::tuple<Index, Index, Shift>> m_crossings;
  std::map<Index, Piece> m_pieces;     // by root
  std::map<Index, Rows<Gmpz>> m_loops; // by component, in steps
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_PERIODIC_ALPHA_COMPLEX_D_INTERNAL_WINDING_GRAPH_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_MESH_FACE_LATTICE_H
#define CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_MESH_FACE_LATTICE_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <CGAL/Kinetic/Change.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/roots/common.h>

#include <boost/container/small_vector.hpp>

#include <algorithm>
#include <vector>

namespace CGAL::Kinetic::internal {

// The simplices of the Delaunay triangulation with their facets and cofacets. Cells hold on to their largest
// finite faces. A simplex that nothing holds lives until `sweep`, so that within one moment, a simplex that
// goes and comes back is the same one.
class Face_lattice
{
public:
  struct Cofacet
  {
    Index simplex;
    Index apex; // the vertex that it has beyond this simplex
  };

  struct alignas(64) Node
  {
    Simplex vertices; // empty if the node is free
    boost::container::static_vector<Index, 4> facets;
    Index holders = 0;
    boost::container::small_vector<Cofacet, 6> cofacets;
  };

  explicit Face_lattice(Index n) : m_vertex_node(n, no_index) {}

  const Node& operator[](Index s) const { return m_nodes[s]; }
  Index number_of_slots() const { return static_cast<Index>(m_nodes.size()); }
  Index vertex_node(Index v) const { return m_vertex_node[v]; }

  void prefetch(Index s) const
  {
    if(s != no_index) {
      Alpha_complexes::internal::prefetch(&m_nodes[s]);
      Alpha_complexes::internal::prefetch(reinterpret_cast<const char*>(&m_nodes[s]) + 64);
    }
  }

  Index find(const Simplex& vertices) const
  {
    Index s = vertices.empty() || vertices[0] >= m_vertex_node.size() ? no_index : m_vertex_node[vertices[0]];
    for(std::size_t i = 1; i < vertices.size() && s != no_index; ++i)
      s = cofacet_with(s, vertices[i]);
    return s;
  }

  // A simplex of at most three vertices that was seen lately, with these vertices in two words.
  using Key = std::array<std::uint64_t, 2>;
  struct Known
  {
    Key key;
    Index simplex;
  };

  // Appends the facets of s, without reading their nodes.
  void learn_facets(Index s, std::vector<Known>& known) const
  {
    for(std::size_t i = 0; i < m_nodes[s].facets.size(); ++i)
      known.push_back({key_of(without(m_nodes[s].vertices, i)), m_nodes[s].facets[i]});
  }

  // Finds or makes a simplex. Its facets are sought in `known` first, which also learns of those that are
  // made.
  Index hold(const Simplex& vertices, std::vector<Known>& known)
  {
    boost::container::static_vector<Index, 4> facets;
    for(std::size_t i = 0; i < vertices.size() && vertices.size() > 1; ++i) {
      const Simplex facet = without(vertices, i);
      const Key key = key_of(facet);
      Index found = no_index;
      for(const Known& entry : known)
        found = ((entry.key[0] ^ key[0]) | (entry.key[1] ^ key[1])) == 0 ? entry.simplex : found;
      facets.push_back(found != no_index ? found : find_or_create(facet));
      if(found == no_index && known.size() < 16)
        known.push_back({key, facets.back()});
    }
    Index s = facets.empty() ? m_vertex_node[vertices[0]] : cofacet_with(facets[0], vertices[0]);
    if(s == no_index)
      s = create(vertices, facets);
    ++m_nodes[s].holders;
    return s;
  }

  void release(Index s)
  {
    if(--m_nodes[s].holders == 0)
      m_released.push_back(s);
  }

  // Calls `on_removal` on each simplex that goes, cofaces first, while its node is still whole.
  template <class Function>
  void sweep(const Function& on_removal)
  {
    while(!m_released.empty()) {
      const Index s = m_released.back();
      m_released.pop_back();
      Node& node = m_nodes[s];
      if(node.vertices.empty() || node.holders > 0 || !node.cofacets.empty())
        continue;
      on_removal(s);
      for(const Index facet : node.facets) {
        auto& up = m_nodes[facet].cofacets;
        *std::find_if(up.begin(), up.end(), [s](const Cofacet& cofacet) { return cofacet.simplex == s; }) =
            up.back();
        up.pop_back();
        if(up.empty())
          m_released.push_back(facet);
      }
      if(node.vertices.size() == 1)
        m_vertex_node[node.vertices[0]] = no_index;
      node.vertices.clear();
      node.facets.clear();
      m_free.push_back(s);
    }
  }

  // The nodes made since the caller last cleared this, faces first. Some may have been swept.
  std::vector<Index> created;

private:
  Index cofacet_with(Index s, Index v) const
  {
    for(const Cofacet& cofacet : m_nodes[s].cofacets)
      if(cofacet.apex == v)
        return cofacet.simplex;
    return no_index;
  }

  static Simplex without(const Simplex& vertices, std::size_t i)
  {
    Simplex facet(vertices.size() - 1, boost::container::default_init);
    for(std::size_t l = 0; l < facet.size(); ++l)
      facet[l] = vertices[l + std::size_t(l >= i)];
    return facet;
  }

  static Key key_of(const Simplex& vertices)
  {
    return {(std::uint64_t(vertices.front()) << 32U) | vertices.back(),
            (std::uint64_t(vertices.size()) << 32U) | vertices[vertices.size() / 2]};
  }

  Index find_or_create(const Simplex& vertices)
  {
    if(const Index s = find(vertices); s != no_index)
      return s;
    boost::container::static_vector<Index, 4> facets;
    for(std::size_t i = 0; i < vertices.size() && vertices.size() > 1; ++i)
      facets.push_back(find_or_create(without(vertices, i)));
    return create(vertices, facets);
  }

  Index create(const Simplex& vertices, const boost::container::static_vector<Index, 4>& facets)
  {
    if(m_free.empty()) {
      m_free.push_back(number_of_slots());
      m_nodes.emplace_back();
    }
    const Index s = m_free.back();
    m_free.pop_back();
    m_nodes[s].vertices = vertices;
    m_nodes[s].facets = facets;
    if(facets.empty())
      m_vertex_node[vertices[0]] = s;
    for(std::size_t i = 0; i < facets.size(); ++i)
      m_nodes[facets[i]].cofacets.push_back({s, vertices[i]});
    created.push_back(s);
    return s;
  }

  std::vector<Node> m_nodes;

  std::vector<Index> m_vertex_node, m_free, m_released;
};

} // namespace CGAL::Kinetic::internal

#endif // CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_MESH_FACE_LATTICE_H

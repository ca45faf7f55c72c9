// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_MESH_BRIDGE_FINDER_H
#define CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_MESH_BRIDGE_FINDER_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <CGAL/Alpha_complex_d/internal/support/Union_find.h>
#include <CGAL/Kinetic/Change.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/certificates/Kinetic_predicates.h>

#include <map>
#include <set>
#include <vector>

namespace CGAL::Kinetic::internal {

// Adds the vertex v to a sorted simplex, unless it is there, and keeps it sorted.
inline Simplex joined(Simplex simplex, Index v)
{
  const auto place = std::lower_bound(simplex.begin(), simplex.end(), v);
  if(place == simplex.end() || *place != v)
    simplex.insert(place, v);
  return simplex;
}

// Returns a simplex without the vertex at place i.
inline Simplex facet(Simplex simplex, std::size_t i)
{
  simplex.erase(simplex.begin() + static_cast<std::ptrdiff_t>(i));
  return simplex;
}

// Finds *bridges*: simplices that connect those that motion has just removed from the complex to those that
// it has added, so that a barcode can follow cycles across the change. All are in the nerve of the balls at
// this moment, so a cycle that they carry across is the same feature of the union.
//
// Each changed simplex is first moved onto one point of each place, by prisms. Then those that lie on one
// line of a lifted edge, or on one circle, are coned from one of their vertices.
template <class Predicates>
class Bridge_finder
{
  using Kind = Geometric_certificate::Kind;

public:
  // The vertices of `changed` and of the bridges are slots of Moving_points, and not the user's numbers.
  Bridge_finder(const Predicates& predicates, const std::vector<Simplex>& changed) : m_predicates(predicates)
  {
    merge_places(changed);
    const std::map<Simplex, Index> lines = apexes(m_edges, [&](const Simplex& three) {
      return m_predicates.points().is_weighted() && m_predicates.vanishes_now(Kind::AREA, three) &&
             m_predicates.vanishes_now(Kind::EDGE_GABRIEL, three);
    });
    for(const auto& [edge, apex] : lines)
      bridges.insert(joined(edge, apex));
    std::set<Simplex> proper;
    for(const Simplex& triangle : m_triangles)
      if(m_predicates.vanishes_now(Kind::AREA, triangle))
        bridges.insert(joined(triangle, lines.at(facet(triangle, 0))));
      else
        proper.insert(triangle);
    for(const auto& [triangle, apex] : apexes(proper, [&](const Simplex& four) {
          return m_predicates.vanishes_now(Kind::ORIENTATION, four) &&
                 m_predicates.vanishes_now(Kind::TRIANGLE_GABRIEL, four);
        })) {
      bridges.insert(joined(triangle, apex));
      for(std::size_t i = 0; i < 3; ++i)
        bridges.insert(joined(joined(facet(triangle, i), lines.at(facet(triangle, i))), apex));
    }
  }

  std::set<Simplex> bridges; // and some of the changed simplices and their faces

private:
  // Maps coincident points to one of them, and adds the prisms between each changed simplex and its image.
  void merge_places(const std::vector<Simplex>& changed)
  {
    std::map<Index, Index> place;
    std::vector<Index> vertices;
    for(const Simplex& simplex : changed)
      for(const Index v : simplex)
        if(place.emplace(v, v).second)
          vertices.push_back(v);
    m_predicates.find_coincidences(vertices, [&](Index a, Index b) {
      place[b] = a;
      return false;
    });
    for(const Simplex& simplex : changed) {
      if(simplex.size() == 4)
        continue;
      Simplex image;
      for(std::size_t i = simplex.size(); i-- > 0;) {
        image = joined(image, place[simplex[i]]);
        Simplex prism = image;
        for(std::size_t l = 0; l <= i; ++l)
          prism = joined(prism, simplex[l]);
        bridges.insert(prism);
      }
      if(image.size() == 2)
        m_edges.insert(image);
      for(std::size_t i = 0; i < 3 && image.size() == 3; ++i)
        m_edges.insert(facet(*m_triangles.insert(image).first, i));
    }
  }

  // Maps each simplex to the apex of its group. Two with a common facet are in one group if `are_flat` holds
  // for their vertices.
  template <class Function>
  static std::map<Simplex, Index> apexes(const std::set<Simplex>& set, const Function& are_flat)
  {
    const std::vector<Simplex> simplices(set.begin(), set.end());
    Alpha_complexes::internal::Union_find groups(simplices.size());
    std::map<Simplex, std::vector<Index>> at_facet;
    for(Index s = 0; s < simplices.size(); ++s)
      for(std::size_t i = 0; i < simplices[s].size(); ++i) {
        std::vector<Index>& others = at_facet[facet(simplices[s], i)];
        for(const Index other : others) {
          Simplex all = simplices[other];
          all.push_back(simplices[s][i]);
          if(groups.find(s) != groups.find(other) && are_flat(all))
            groups.unite(s, other);
        }
        others.push_back(s);
      }
    std::map<Simplex, Index> result;
    for(Index s = 0; s < simplices.size(); ++s)
      result[simplices[s]] = simplices[groups.find(s)][0];
    return result;
  }

  const Predicates& m_predicates;
  std::set<Simplex> m_edges, m_triangles; // on the points that stand for the places
};

} // namespace CGAL::Kinetic::internal

#endif // CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_MESH_BRIDGE_FINDER_H

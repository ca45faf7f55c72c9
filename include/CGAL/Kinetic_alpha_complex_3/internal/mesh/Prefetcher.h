// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_MESH_PREFETCHER_H
#define CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_MESH_PREFETCHER_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <CGAL/Kinetic_alpha_complex_3/internal/mesh/Kinetic_event.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/mesh/Mesh_faces.h>

#include <algorithm>
#include <vector>

namespace CGAL::Kinetic::internal {

// Prefetches the mesh records that a batch of faces will need. The work on one face follows a chain of
// records, and in a large mesh waits for memory at each link. This follows the chains of several faces side
// by side beforehand, so that their waits overlap.
class Prefetcher
{
public:
  static constexpr std::size_t batch = 16;

  Prefetcher(const Mesh_faces& mesh, const Moving_points& points) : m_mesh(mesh), m_points(points) {}

  // Prefetches for a batch of faces that are about to get certificates.
  template <int K>
  void for_certificates(const std::vector<Index>& faces, std::size_t first) const
  {
    if(is_worthwhile())
      for_dimensions<0, 1, 2, 3>([&](auto step) {
        for(std::size_t i = first; i < (std::min)(first + batch, faces.size()); ++i)
          fetch<K, step>(faces[i]);
      });
  }

  // Prefetches for events that are nearly due. Their faces may have died meanwhile, which does no harm.
  void for_events(const std::vector<Kinetic_event>& events) const
  {
    if(is_worthwhile() && events.size() <= 8 * batch)
      for_dimensions<0, 1, 2, 3, 4>([&](auto step) {
        for(const auto [kind, s] : events)
          if(kind == 1)
            fetch_edge<step>(s);
          else if(kind == 3)
            fetch_cell<step>(s);
          else if(kind == 2 || kind == Kinetic_event::flip)
            fetch_triangle<step>(s, kind == Kinetic_event::flip);
      });
  }

private:
  // A small mesh stays in the cache.
  bool is_worthwhile() const { return m_mesh.size<3>() > 4096; }

  void fetch_point(Index v) const
  {
    if(!is_far(v))
      prefetch_lines<2>(m_points.piece(v));
  }

  void fetch_side(Side side) const
  {
    if(side != no_index)
      prefetch_lines(&m_mesh.cell(side / 4));
  }

  template <int K>
  void fetch_facets(Index s) const
  {
    for(const Index facet : m_mesh.facets<K>(s))
      prefetch_lines(&m_mesh.face<K - 1>(facet));
  }

  // Prefetches link number `Step` of the chain that a face's certificate reads.
  template <int K, int Step>
  void fetch(Index s) const
  {
    if constexpr(Step == 0) {
      prefetch_lines(&m_mesh.face<K>(s));
    } else if constexpr(K == 2) {
      const Side side = m_mesh.face<2>(s).side;
      if constexpr(Step == 1)
        fetch_side(side);
      if constexpr(Step == 2) {
        fetch_side(m_mesh.across(side));
        fetch<3, 1>(side / 4);
      }
      if(Step == 3 && m_mesh.across(side) != no_index)
        fetch_point(m_mesh.apex(m_mesh.across(side)));
    } else if constexpr(K > 0 && Step == 1) {
      for(const Index v : m_mesh.face<K>(s).vertices)
        fetch_point(v);
    }
  }

  template <int Step>
  void fetch_edge(Index e) const
  {
    fetch<1, Step>(e);
    if constexpr(Step > 0)
      fetch<2, Step - 1>(m_mesh.face<1>(e).triangle);
  }

  template <int Step>
  void fetch_cell(Index c) const
  {
    fetch<3, Step>(c);
    if constexpr(Step == 1) {
      fetch_facets<3>(c);
      for(const Side other : m_mesh.cell(c).neighbors)
        fetch_side(other);
    }
    if constexpr(Step == 2)
      for(const Index t : m_mesh.cell(c).triangles)
        fetch_facets<2>(t);
  }

  template <int Step>
  void fetch_triangle(Index t, bool flips) const
  {
    fetch<2, Step>(t);
    if constexpr(Step == 1)
      fetch_facets<2>(t);
    if constexpr(Step >= 3)
      for(const Side side : {m_mesh.face<2>(t).side, m_mesh.across(m_mesh.face<2>(t).side)})
        if(flips && side != no_index) {
          fetch_cell<Step - 2>(side / 4);
          for(const Side other : m_mesh.cell(side / 4).neighbors)
            if(Step == 4 && other != no_index)
              fetch_point(m_mesh.apex(other));
        }
  }

  const Mesh_faces& m_mesh;
  const Moving_points& m_points;
};

} // namespace CGAL::Kinetic::internal

#endif // CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_MESH_PREFETCHER_H

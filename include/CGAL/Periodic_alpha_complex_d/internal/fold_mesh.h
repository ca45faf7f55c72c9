// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_PERIODIC_ALPHA_COMPLEX_D_INTERNAL_FOLD_MESH_H
#define CGAL_PERIODIC_ALPHA_COMPLEX_D_INTERNAL_FOLD_MESH_H

#include <CGAL/license/Periodic_alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/filtration/Whole_mesh.h>
#include <CGAL/Alpha_complex_d/internal/support/vertex_lists.h>
#include <CGAL/Periodic_alpha_complex_d/internal/Orbit_table.h>

#include <algorithm>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// Turns the mesh of a Periodic_triangulation into its quotient: keeps one cell of each orbit, glues facets
// that are translates, and deletes the other cells. An infinite cell stays where it is the true neighbour.
inline void fold_mesh(Whole_mesh& whole)
{
  Cell_mesh<>& mesh = whole.mesh;
  const Row_copies& copies = *whole.copies;
  const int m = mesh.dimension();
  std::vector<std::uint8_t> is_kept(mesh.number_of_slots(), 0);
  std::vector<Index> others;
  with_constant<2, 3>(m, [&](auto fixed) {
    for(Index c = 0; c < mesh.number_of_slots(); ++c) {
      const Index most = bounds_of(mesh.vertices(c), fixed_or<fixed>(m) + 1).second;
      if(most < copies.number_of_originals() ||
         (most < mesh.infinite_vertex && copies.anchor_shift(mesh.vertices(c), m + 1) == 0))
        is_kept[c] = 1;
      else if(most != no_index)
        others.push_back(c);
    }
  });

  // The facets that lose their neighbours come in pairs of translates, but for those on the hull.
  using Side = std::pair<Index, int>;
  std::vector<Side> open;
  open.reserve(others.size());
  for(const Index c : others)
    for(int i = 0; i <= m; ++i)
      if(const Index neighbor = mesh.neighbors(c)[i]; is_kept[neighbor] != 0)
        open.emplace_back(neighbor, mesh.index_of_neighbor(neighbor, c));
  Orbit_table orbits(copies, m, open.size());
  std::vector<std::array<Side, 2>> pairs;
  for(const auto& [c, skip] : open) {
    Simplex_array<Index> facet;
    for(int i = 0; i < m; ++i)
      facet[i] = mesh.vertices(c)[i + int(i >= skip)];
    if(const Index orbit = orbits.enter(facet.data()); orbit < pairs.size())
      pairs[orbit][1] = {c, skip};
    else
      pairs.push_back({{{c, skip}, {no_index, 0}}});
  }
  const auto unpaired =
      std::partition(pairs.begin(), pairs.end(), [](const auto& pair) { return pair[1].first != no_index; });
  for(auto pair = unpaired; pair != pairs.end(); ++pair)
    is_kept[mesh.neighbors((*pair)[0].first)[(*pair)[0].second]] = 2;
  pairs.erase(unpaired, pairs.end());

  // A cell's number among its neighbour's is ambiguous only if they meet twice.
  for(const auto& [a, b] : pairs) {
    if(whole.mirrors.empty() &&
       std::count(mesh.neighbors(a.first), mesh.neighbors(a.first) + m + 1, b.first) > 0) {
      whole.mirrors.resize(std::size_t(mesh.number_of_slots()) * (m + 1));
      for(Index c = 0; c < mesh.number_of_slots(); ++c)
        for(int i = 0; i <= m && is_kept[c] == 1; ++i)
          whole.mirrors[std::size_t(c) * (m + 1) + i] =
              std::uint8_t(mesh.index_of_neighbor(mesh.neighbors(c)[i], c));
    }
    for(const auto& [from, to] : {std::pair(a, b), std::pair(b, a)}) {
      mesh.neighbors(from.first)[from.second] = to.first;
      if(!whole.mirrors.empty())
        whole.mirrors[std::size_t(from.first) * (m + 1) + from.second] = std::uint8_t(to.second);
    }
  }
  for(const Index c : others)
    if(is_kept[c] == 0)
      mesh.delete_cell(c);
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_PERIODIC_ALPHA_COMPLEX_D_INTERNAL_FOLD_MESH_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_PERIODIC_ALPHA_COMPLEX_D_INTERNAL_ORIENT_CYCLE_H
#define CGAL_PERIODIC_ALPHA_COMPLEX_D_INTERNAL_ORIENT_CYCLE_H

#include <CGAL/license/Periodic_alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/support/Union_find.h>

#include <algorithm>
#include <optional>
#include <stdexcept>
#include <utility>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// Signs for the simplices of a cycle over Z/2 that make it one over the integers, if gluing them along their
// facets finds such. It does for a graph, and for every orientable manifold.
template <class Complex>
std::optional<std::vector<int>> orient_cycle(const Complex& complex, const std::vector<std::uint32_t>& cycle)
{
  // Node 2 c is simplex c as it is, and node 2 c + 1 its reverse. An incidence names the node that has the
  // facet with a positive sign.
  std::vector<std::pair<Index, Index>> incidences;
  for(Index c = 0; c < cycle.size(); ++c) {
    Index parity = 0;
    for(const auto facet : complex.facets(cycle[c]))
      incidences.emplace_back(Index(facet), 2 * c + parity++ % 2);
  }
  std::sort(incidences.begin(), incidences.end());
  std::vector<std::vector<Index>> groups;
  for(std::size_t i = 0; i < incidences.size(); ++i) {
    if(i == 0 || incidences[i].first != incidences[i - 1].first)
      groups.emplace_back();
    groups.back().push_back(incidences[i].second);
  }
  if(std::any_of(groups.begin(), groups.end(), [](const auto& group) { return group.size() % 2 == 1; }))
    throw std::invalid_argument("the simplices are no cycle");

  // Facets of two simplices leave no choice, and so come first.
  std::stable_partition(groups.begin(), groups.end(), [](const auto& group) { return group.size() == 2; });
  Union_find sets(2 * cycle.size());
  for(std::vector<Index>& group : groups)
    while(!group.empty()) {
      const Index a = group.back();
      group.pop_back();
      auto partner = std::find_if(group.begin(), group.end(),
                                  [&](Index b) { return sets.find(a) == sets.find(b ^ 1U); });
      if(partner == group.end())
        partner =
            std::find_if(group.begin(), group.end(), [&](Index b) { return sets.find(a) != sets.find(b); });
      if(partner == group.end())
        return std::nullopt;
      sets.unite(a, *partner ^ 1U);
      sets.unite(a ^ 1U, *partner);
      group.erase(partner);
    }
  std::vector<int> signs(cycle.size());
  for(Index c = 0; c < cycle.size(); ++c)
    signs[c] = sets.find(2 * c) < sets.find(2 * c + 1) ? 1 : -1;
  return signs;
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_PERIODIC_ALPHA_COMPLEX_D_INTERNAL_ORIENT_CYCLE_H

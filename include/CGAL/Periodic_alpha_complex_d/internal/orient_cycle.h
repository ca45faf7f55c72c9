// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_PERIODIC_ALPHA_COMPLEX_D_INTERNAL_ORIENT_CYCLE_H
#define CGAL_PERIODIC_ALPHA_COMPLEX_D_INTERNAL_ORIENT_CYCLE_H

#include <CGAL/license/Periodic_alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/support/Union_find.h>
#include <CGAL/Periodic_alpha_complex_d/internal/lattice_algebra.h>

#include <algorithm>
#include <optional>
#include <stdexcept>
#include <utility>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// The orientation of a simplex in a cycle, and the closed piece of the cycle that it belongs to.
struct Oriented_simplex
{
  Index piece;
  int sign;
};

// Orients the simplices of a cycle over Z/2 so that each piece is a cycle over the integers. Returns nothing
// if gluing them along their facets fails, which it never does for a graph or an orientable manifold.
template <class Complex>
std::optional<std::vector<Oriented_simplex>> orient_cycle(const Complex& complex,
                                                          const std::vector<std::uint32_t>& cycle)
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
  std::vector<Oriented_simplex> signs(cycle.size());
  for(Index c = 0; c < cycle.size(); ++c)
    signs[c] = {(std::min)(sets.find(2 * c), sets.find(2 * c + 1)),
                sets.find(2 * c) < sets.find(2 * c + 1) ? 1 : -1};
  return signs;
}

// The shortest sum of `start` and of plus or minus each of the terms from `first` on. Past a dozen terms, the
// first ones are chosen greedily.
inline std::vector<Gmpz> shortest_signed_sum(const std::vector<Gmpz>& start, const Rows<Gmpz>& terms,
                                             std::size_t first = 0)
{
  if(first == terms.size())
    return start;
  const auto shorter = [](const std::vector<Gmpz>& a, const std::vector<Gmpz>& b) {
    Gmpz excess(0);
    for(std::size_t j = 0; j < a.size(); ++j)
      excess += a[j] * a[j] - b[j] * b[j];
    return CGAL::is_positive(excess) ? b : a;
  };
  std::vector<Gmpz> plus = start, minus = start;
  subtract_multiple(plus, -1, terms[first]);
  subtract_multiple(minus, 1, terms[first]);
  if(terms.size() - first > 12)
    return shortest_signed_sum(shorter(plus, minus), terms, first + 1);
  return shorter(shortest_signed_sum(plus, terms, first + 1), shortest_signed_sum(minus, terms, first + 1));
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_PERIODIC_ALPHA_COMPLEX_D_INTERNAL_ORIENT_CYCLE_H

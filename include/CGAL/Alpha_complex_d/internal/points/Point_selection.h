// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_POINT_SELECTION_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_POINT_SELECTION_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/points/Point_table.h>

#include <numeric>
#include <utility>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// For each point, the first one at the same place, and with the same weight too if `by_weight`.
inline Buffer<Index> first_equal_points(const Point_table& points, bool by_weight)
{
  std::size_t capacity = 2;
  while(capacity < 2 * std::size_t(points.size()))
    capacity *= 2;
  Buffer<Index> table(capacity, no_index), first(points.size());
  // Hashing ahead of probing lets the processor overlap the cache misses.
  for(Index i = 0; i < points.size(); ++i) {
    std::uint64_t hash = by_weight ? mix_hash(0, bits_of(points.weight(i))) : 0;
    for(int j = 0; j < points.dimension(); ++j)
      hash = mix_hash(mix_hash(hash, bits_of(points.point(i)[j])), 0);
    // Many long numbers may have the same nearest double.
    for(int j = 0; j < points.dimension() + int(by_weight) && points.is_rounded(); ++j)
      if(const Exact_number& x = points.stored(i, j); !x.is_double())
        hash = mix_hash(mix_hash(hash, mpz_get_ui(mpq_numref(x.rational().mpq()))), bits_of(x.tail()));
    first[i] = static_cast<Index>(hash & (capacity - 1));
  }
  for(Index i = 0; i < points.size(); ++i) {
    if(i + 16 < points.size())
      prefetch(&table[first[i + 16]]);
    if(i + 8 < points.size() && table[first[i + 8]] != no_index)
      prefetch(points.point(table[first[i + 8]]));
    std::size_t slot = first[i];
    while(table[slot] != no_index &&
          !(points.is_same_location(table[slot], i) &&
            (!by_weight || points.is_same_number(table[slot], i, points.dimension()))))
      slot = (slot + 1) & (capacity - 1);
    if(table[slot] == no_index)
      table[slot] = i;
    first[i] = table[slot];
  }
  return first;
}

// One point for each location: the heaviest, and of those the first.
struct Point_selection
{
  explicit Point_selection(const Point_table& points)
  {
    const Buffer<Index> original = first_equal_points(points, points.has_weights());
    kept.reserve(points.size());
    for(Index i = 0; i < points.size(); ++i) {
      if(original[i] == i)
        kept.push_back(i);
      else
        duplicates.emplace_back(i, original[i]);
    }
    if(!points.has_weights())
      return;

    const Buffer<Index> location = first_equal_points(points, false);
    std::vector<Index> heaviest(points.size());
    std::iota(heaviest.begin(), heaviest.end(), Index(0));
    for(const Index i : kept)
      if(points.weight_difference(i, heaviest[location[i]]) > 0)
        heaviest[location[i]] = i;
    const auto lighter =
        std::stable_partition(kept.begin(), kept.end(), [&](Index i) { return heaviest[location[i]] == i; });
    covered.assign(lighter, kept.end());
    kept.erase(lighter, kept.end());
  }

  std::vector<Index> kept;
  std::vector<Index> covered;                      // hidden by a heavier point at the same place
  std::vector<std::pair<Index, Index>> duplicates; // a copy, and its original
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_POINT_SELECTION_H

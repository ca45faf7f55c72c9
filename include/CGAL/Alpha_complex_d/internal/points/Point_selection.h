// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_POINT_SELECTION_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_POINT_SELECTION_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/points/Point_table.h>
#include <CGAL/Alpha_complex_d/internal/support/Execution.h>

#include <atomic>
#include <numeric>
#include <utility>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

inline std::uint64_t hash_of_point(const Point_table& points, Index i, bool by_weight)
{
  std::uint64_t hash = by_weight ? mix_hash(0, bits_of(points.weight(i))) : 0;
  for(int j = 0; j < points.dimension(); ++j)
    hash = mix_hash(mix_hash(hash, bits_of(points.point(i)[j])), 0);
  // Many long numbers may have the same nearest double.
  for(int j = 0; j < points.dimension() && points.has_tails(); ++j)
    hash = mix_hash(mix_hash(hash, bits_of(points.tails(i)[j])), 0);
  for(int j = 0; j < points.dimension() + int(by_weight) && points.has_rationals(); ++j)
    if(const Exact_number& x = points.stored(i, j); !x.is_double())
      hash = mix_hash(mix_hash(hash, mpz_get_ui(mpq_numref(x.rational().mpq()))), bits_of(x.tail()));
  return hash;
}

// Returns for each point the first one at the same place, and with the same weight too if `by_weight`.
//
// All threads fill one hash table. A slot only ever holds equal points, and ends with the least of them.
inline Buffer<Index> first_equal_points(const Point_table& points, bool by_weight,
                                        const Execution& execution = {})
{
  constexpr const char* phase = "finding duplicates";
  constexpr auto relaxed = std::memory_order_relaxed;
  std::size_t capacity = 2;
  while(capacity < 2 * std::size_t(points.size()))
    capacity *= 2;
  Buffer<std::atomic<Index>> table(capacity);
  execution.for_all(phase, capacity, [&](Index slot) { table[slot].store(no_index, relaxed); });

  const auto is_equal = [&](Index a, Index b) {
    return points.is_same_location(a, b) && (!by_weight || points.is_same_number(a, b, points.dimension()));
  };
  std::atomic<bool> has_copies = false;
  const auto enter = [&](Index i, std::size_t slot) {
    for(;; slot = (slot + 1) & (capacity - 1)) {
      Index other = table[slot].load(relaxed);
      if(other == no_index && table[slot].compare_exchange_strong(other, i, relaxed))
        return static_cast<Index>(slot);
      if(is_equal(other, i)) {
        while(i < other && !table[slot].compare_exchange_weak(other, i, relaxed)) {
        }
        if(!has_copies.load(relaxed))
          has_copies.store(true, relaxed);
        return static_cast<Index>(slot);
      }
    }
  };

  Buffer<Index> slots(points.size());
  execution.for_blocks(phase, points.size(), 8192, [&](std::size_t first, std::size_t last) {
    // Hashing ahead of probing lets the processor overlap the cache misses.
    for(auto i = static_cast<Index>(first); i < last; ++i)
      slots[i] = static_cast<Index>(hash_of_point(points, i, by_weight) & (capacity - 1));
    for(auto i = static_cast<Index>(first); i < last; ++i) {
      if(i + 16 < last)
        prefetch_to_write(&table[slots[i + 16]]);
      if(const Index other = i + 8 < last ? table[slots[i + 8]].load(relaxed) : no_index; other != no_index)
        prefetch(points.point(other));
      slots[i] = enter(i, slots[i]);
    }
  });
  const bool are_distinct = !has_copies;
  execution.for_all(phase, points.size(),
                    [&](Index i) { slots[i] = are_distinct ? i : table[slots[i]].load(relaxed); });
  return slots;
}

// Selects one point for each location: the heaviest, and of those the first.
struct Point_selection
{
  explicit Point_selection(const Point_table& points, const Execution& execution = {})
  {
    const Buffer<Index> original = first_equal_points(points, points.has_weights(), execution);
    kept.reserve(points.size());
    for(Index i = 0; i < points.size(); ++i) {
      if(original[i] == i)
        kept.push_back(i);
      else
        duplicates.emplace_back(i, original[i]);
    }
    if(!points.has_weights())
      return;

    const Buffer<Index> location = first_equal_points(points, false, execution);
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

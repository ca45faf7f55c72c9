// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_SUPPORT_SORT_ON_THREADS_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_SUPPORT_SORT_ON_THREADS_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/support/deal_into_buckets.h>
#include <CGAL/Alpha_complex_d/internal/support/sort_by_key.h>

namespace CGAL::Alpha_complexes::internal {

// A parallel `sort_by_key`, with the same result.
inline void sort_on_threads(Keyed_index* items, std::size_t n, Keyed_index* scratch,
                            const Execution& execution)
{
  constexpr std::size_t samples = 1024, extremes = 4, digits = 2048;
  if(execution.threads() == 1 || n < 16 * samples)
    return sort_by_key(items, n, scratch);

  // The buckets span a sample but for its extremes, since one infinite value would crowd all others into a
  // few. Keys beyond join the first or the last bucket.
  std::array<std::uint64_t, samples> sample;
  for(Index i = 0; i < samples; ++i)
    sample[i] = items[scattered_index(i, static_cast<Index>(n))].key;
  std::sort(sample.begin(), sample.end());
  const std::uint64_t low = sample[extremes], high = sample[samples - 1 - extremes];
  unsigned shift = 0;
  while(((high - low) >> shift) >= digits)
    ++shift;
  const auto visit = [&](std::size_t i, std::size_t last, const auto& f) {
    for(; i < last; ++i)
      f((std::clamp(items[i].key, low, high) - low) >> shift, items[i]);
  };
  const auto put = [&](Index position, const Keyed_index& item) { scratch[position] = item; };
  const std::vector<Index> bounds = deal_into_buckets(n, digits, visit, put, execution);
  execution.for_blocks("sorting", digits, 8, [&](std::size_t digit, std::size_t last) {
    for(; digit < last; ++digit) {
      const Index first = bounds[digit], size = bounds[digit + 1] - first;
      std::copy_n(scratch + first, size, items + first);
      sort_by_key(items + first, size, scratch + first);
    }
  });
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_SUPPORT_SORT_ON_THREADS_H

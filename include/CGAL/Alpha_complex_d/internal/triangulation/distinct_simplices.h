// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_TRIANGULATION_DISTINCT_SIMPLICES_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_TRIANGULATION_DISTINCT_SIMPLICES_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/support/deal_into_buckets.h>
#include <CGAL/Alpha_complex_d/internal/support/sort_by_key.h>
#include <CGAL/Alpha_complex_d/internal/support/vertex_lists.h>

#include <algorithm>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// Implements `distinct_simplices`. K is the dimension of the simplices, or `dynamic`.
template <int K>
Buffer<Index> sorted_simplices(Buffer<Index> simplices, int k, const std::vector<Index>& names,
                               const Execution& execution)
{
  const auto width = std::size_t(fixed_or<K>(k)) + 1;
  const std::size_t n = simplices.size() / width;
  execution.for_all("sorting", n, [&](Index s) {
    Index* const simplex = simplices.data() + s * width;
    Simplex_array<Index, K> named;
    for(std::size_t i = 0; i < width; ++i)
      named[i] = names[simplex[i]];
    sort_few(named.data(), named.data(), int(width), simplex, std::less<>());
  });

  // Buckets by first vertex fit the cache.
  const Index largest = *std::max_element(names.begin(), names.end());
  const auto bits = static_cast<unsigned>(boost::multiprecision::msb(largest | 1U)) + 1;
  unsigned shift = 0;
  while((std::size_t(largest) >> shift) > n / 2048)
    ++shift;
  Buffer<Index> dealt(simplices.size());
  const auto visit = [&](std::size_t s, std::size_t last, const auto& f) {
    for(; s < last; ++s)
      f(std::size_t(simplices[s * width]) >> shift, s);
  };
  const auto put = [&](Index position, std::size_t s) {
    std::memcpy(&dealt[position * width], &simplices[s * width], width * sizeof(Index));
  };
  const std::vector<Index> bounds =
      deal_into_buckets(n, (std::size_t(largest) >> shift) + 1, visit, put, execution);

  execution.share("sorting", bounds.size() - 1, 1, [&](Execution::Blocks& buckets) {
    Buffer<Keyed_index> work;
    const auto list = [&](Index s) { return dealt.data() + s * width; };
    for(std::size_t bucket = 0, next = 0; buckets.next(bucket, next);) {
      const Index first = bounds[bucket], size = bounds[next] - first;
      Keyed_index* const items = room(work, 2 * std::size_t(size));
      for(Index i = 0; i < size; ++i)
        items[i].index = first + i;
      sort_by_list(items, size, items + size, int(width), list, bits);
      for(Index i = 0; i < size; ++i)
        std::memcpy(&simplices[(first + i) * width], list(items[i].index), width * sizeof(Index));
    }
  });

  std::size_t kept = 1;
  for(std::size_t s = 1; s < n; ++s)
    if(!are_same_few(&simplices[s * width], &simplices[(kept - 1) * width], int(width)) && kept++ != s)
      std::copy_n(&simplices[s * width], width, &simplices[(kept - 1) * width]);
  simplices.resize(kept * width);
  return simplices;
}

// Returns the distinct k-simplices in lexicographic order, each as the ascending `names` of its vertices.
inline Buffer<Index> distinct_simplices(Buffer<Index> simplices, int k, const std::vector<Index>& names,
                                        const Execution& execution)
{
  if(simplices.empty())
    return simplices;
  check_number_of_cells(simplices.size() / (k + 1));
  return with_constant<2, 3>(
      k, [&](auto fixed) { return sorted_simplices<fixed>(std::move(simplices), k, names, execution); });
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_TRIANGULATION_DISTINCT_SIMPLICES_H

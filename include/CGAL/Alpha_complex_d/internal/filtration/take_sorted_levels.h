// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_FILTRATION_TAKE_SORTED_LEVELS_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_FILTRATION_TAKE_SORTED_LEVELS_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/filtration/Complex_data.h>

#include <cstdint>
#include <utility>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// The simplices of one dimension k in flat arrays, in the order of the filtration.
struct Sorted_level
{
  Buffer<double> values;
  Buffer<Index> vertices;       // k + 1 input indices each
  Buffer<std::int64_t> offsets; // r for each vertex
};

// Takes the complex apart: fresh memory would cost as much as filling it, so the vertices go where the
// facets were. In a periodic complex, `offsets` has r numbers for each copy.
inline std::vector<Sorted_level> take_sorted_levels(Complex_data& data, const Execution& execution,
                                                    const std::int64_t* offsets = nullptr, std::size_t r = 0)
{
  const Filtration_order& order = data.order;
  std::vector<Sorted_level> levels(order.top_dimension() + 1);
  std::vector<std::pair<double*, Index*>> next;
  for(std::size_t k = 0; k < levels.size(); ++k) {
    levels[k].values.resize(order.count(int(k)));
    levels[k].vertices = std::move(data.levels[k].facets);
    levels[k].vertices.resize(levels[k].values.size() * (k + 1));
    levels[k].offsets.resize(levels[k].vertices.size() * r);
    next.emplace_back(levels[k].values.data(), levels[k].vertices.data());
  }

  // A simplex's rank waits in the place of its first vertex.
  execution.with_threads(1).for_all("listing", order.size(), [&](Index s) {
    const int k = order.dimension(s);
    auto& [value, row] = next[k];
    *value++ = order.values()[s];
    *std::exchange(row, row + k + 1) = order.rank(s, k);
  });

  for(std::size_t k = 0; k < levels.size(); ++k)
    execution.for_blocks(
        "listing", levels[k].values.size(), 1U << 15U, [&](std::size_t first, std::size_t last) {
          Index* const target = levels[k].vertices.data();
          const Index* const stored = data.levels[k].vertices.data();
          const std::size_t width = k + 1;
          for(std::size_t at = first * width, end = last * width; at < end; at += width) {
            prefetch(stored + target[(std::min)(at + 48 * width, end - width)] * width);
            const Index* const v = stored + target[at] * width;
            for(std::size_t l = 0; l < width; ++l)
              target[at + l] = data.owner(v[l]);
            for(std::size_t l = 0; l < width && r > 0; ++l)
              for(std::size_t j = 0; j < r; ++j)
                levels[k].offsets[(at + l) * r + j] = offsets[v[l] * r + j] - offsets[v[0] * r + j];
          }
        });
  return levels;
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_FILTRATION_TAKE_SORTED_LEVELS_H

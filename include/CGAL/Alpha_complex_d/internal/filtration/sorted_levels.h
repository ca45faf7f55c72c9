// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_FILTRATION_SORTED_LEVELS_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_FILTRATION_SORTED_LEVELS_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/filtration/Complex_data.h>

#include <cstdint>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// The simplices of one dimension k in flat arrays, in the order of the filtration.
struct Sorted_level
{
  Buffer<double> values;
  Buffer<std::int32_t> vertices; // k + 1 input indices each
  Buffer<std::int64_t> offsets;  // r for each vertex
};

// In a periodic complex, `offsets` has r numbers for each copy.
inline std::vector<Sorted_level> sorted_levels(const Complex_data& data, const Execution& execution,
                                               const std::int64_t* offsets = nullptr, std::size_t r = 0)
{
  const Filtration_order& order = data.order;
  std::vector<Sorted_level> levels(order.top_dimension() + 1);

  std::vector<std::size_t> counts(levels.size(), 0);
  for(std::size_t k = 0; k < levels.size(); ++k) {
    levels[k].values.resize(order.count(int(k)));
    levels[k].vertices.resize(levels[k].values.size() * (k + 1));
    levels[k].offsets.resize(levels[k].vertices.size() * r);
  }
  // A simplex's rank waits in the place of its first vertex.
  execution.with_threads(1).for_all("listing", order.size(), [&](Index s) {
    const int k = order.dimension(s);
    levels[k].vertices[counts[k] * (k + 1)] = std::int32_t(order.rank(s, k));
    levels[k].values[counts[k]++] = order.values()[s];
  });

  for(std::size_t k = 0; k < levels.size(); ++k)
    execution.for_blocks("listing", counts[k], 1U << 15U, [&](std::size_t first, std::size_t last) {
      std::int32_t* const target = levels[k].vertices.data();
      const Index* const stored = data.levels[k].vertices.data();
      const std::size_t width = k + 1;
      const auto row = [=](std::size_t i) { return stored + Index(target[i * width]) * width; };
      for(std::size_t i = first; i < last; ++i) {
        prefetch(row((std::min)(i + 32, last - 1)));
        const Index* const v = row(i);
        for(std::size_t l = 0; l < width; ++l) {
          target[i * width + l] = std::int32_t(data.owner(v[l]));
          for(std::size_t j = 0; j < r; ++j)
            levels[k].offsets[(i * width + l) * r + j] = offsets[v[l] * r + j] - offsets[v[0] * r + j];
        }
      }
    });
  return levels;
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_FILTRATION_SORTED_LEVELS_H

// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_SIDES_OF_H
#define ALPHA_TOOL_SIDES_OF_H

#include <CGAL/Alpha_complex_d/internal/points/sort_spatially.h>
#include <CGAL/Alpha_complex_d/internal/support/Execution.h>

#include <cstdint>
#include <vector>

namespace alpha_tool {

// For each of n points: 1 if it is inside, 0 on the boundary, and -1 outside. In spatial order, one query
// leaves in the cache what the next one needs.
template <class Side_of, class NamedParameters>
std::vector<std::int8_t> sides_of(const Side_of& side_of, const double* coordinates, std::size_t n, int d,
                                  const NamedParameters& np)
{
  namespace impl = CGAL::Alpha_complexes::internal;
  const auto execution = impl::Execution::from<CGAL::Parallel_if_available_tag>(np);
  impl::Point_table table(d);
  std::vector<impl::Index> order(n);
  for(std::size_t i = 0; i < n; ++i)
    order[i] = table.push_back(coordinates + i * d);
  impl::sort_spatially(table, impl::all_axes(d), order);
  std::vector<std::int8_t> sides(n);
  execution.for_blocks("locating", n, 512, [&](std::size_t first, std::size_t last) {
    for(; first < last; ++first)
      sides[order[first]] = std::int8_t(side_of(impl::Span<double>(table.point(order[first]), d)));
  });
  return sides;
}

} // namespace alpha_tool

#endif // ALPHA_TOOL_SIDES_OF_H

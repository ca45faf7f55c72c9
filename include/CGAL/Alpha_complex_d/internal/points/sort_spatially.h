// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_SORT_SPATIALLY_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_SORT_SPATIALLY_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/points/Point_table.h>
#include <CGAL/Alpha_complex_d/internal/support/sort_on_threads.h>

#include <algorithm>
#include <array>
#include <mutex>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// Sorts points along a Z-order (Morton) curve through a cube. CGAL's Hilbert sort takes longer, and it halves
// across every axis in turn, which scatters the points of a line along an axis.
class Z_order
{
public:
  static constexpr unsigned key_bits = 48;

  Z_order(const Point_table& points, const std::vector<int>& axes)
      : m_points(points), m_axes(axes.data()), m_count((std::min)(axes.size(), most_axes))
  {
    for(std::size_t byte = 1; byte < m_spread.size(); ++byte)
      m_spread[byte] = (m_spread[byte / 2] << m_count) | (byte & 1U);
  }

  // Sorts the items by their keys, after adding the place on the curve as the low bits.
  void sort(Keyed_index* items, std::size_t n, Keyed_index* scratch, const Execution& execution) const
  {
    Box box = bounding_box(items, 1);
    std::mutex mutex;
    execution.for_blocks("sorting", n, 1U << 15U, [&](std::size_t first, std::size_t last) {
      const Box part = bounding_box(items + first, last - first);
      const std::lock_guard lock(mutex);
      for(std::size_t j = 0; j < m_count; ++j)
        box[j] = {(std::min)(box[j].first, part[j].first), (std::max)(box[j].second, part[j].second)};
    });
    // Halves have differences that cannot overflow. But half a subnormal number may be no double, and a fused
    // operation would not round it: the ends of a tiny box could then get one key, and never be parted.
    const double scale = longest_side(box, 1) < infinity ? 1 : 0.5, side = longest_side(box, scale);
    if(side == 0)
      return;

    const std::size_t bits = key_bits / m_count;
    const auto last_step = double((std::int64_t(1) << bits) - 1);
    execution.for_all("sorting", n, [&](Index i) {
      std::uint64_t key = items[i].key;
      for(std::size_t j = 0; j < m_count; ++j) {
        const double offset = scale * coordinate(items[i], j) - scale * box[j].first;
        const auto step = static_cast<std::int64_t>(offset / side * last_step);
        for(std::size_t bit = 0; bit < bits; bit += 8)
          key |= m_spread[(step >> bit) & 255] << (bit * m_count + j);
      }
      items[i].key = key;
    });
    sort_on_threads(items, n, scratch, execution);

    // A cluster that is finer than the keys gets a cube of its own.
    for_each_tie(items, n, [&](Keyed_index* run, std::size_t count) {
      std::for_each(run, run + count, [](Keyed_index& item) { item.key = 0; });
      sort(run, count, scratch, Execution());
    });
  }

private:
  static constexpr std::size_t most_axes = 6;

  using Box = std::array<std::pair<double, double>, most_axes>;

  Box bounding_box(const Keyed_index* items, std::size_t n) const
  {
    Box box = {};
    for(std::size_t j = 0; j < m_count; ++j) {
      double low = infinity, high = -infinity;
      for(std::size_t i = 0; i < n; ++i) {
        low = (std::min)(low, coordinate(items[i], j));
        high = (std::max)(high, coordinate(items[i], j));
      }
      box[j] = {low, high};
    }
    return box;
  }

  static double longest_side(const Box& box, double scale)
  {
    double side = 0;
    for(const auto& [low, high] : box)
      side = (std::max)(side, scale * high - scale * low);
    return side;
  }

  double coordinate(const Keyed_index& item, std::size_t j) const
  {
    return m_points.point(item.index)[m_axes[j]];
  }

  const Point_table& m_points;
  const int* m_axes;
  std::size_t m_count;
  std::array<std::uint64_t, 256> m_spread = {}; // a byte's bits, `m_count` places apart
};

// Puts `indices` in a biased randomized insertion order: random rounds, each eight times as large as the
// last and each along a curve through the given axes. The seed is fixed.
inline void sort_spatially(const Point_table& points, const std::vector<int>& axes,
                           std::vector<Index>& indices, const Execution& execution = {})
{
  const std::size_t n = indices.size();
  if(axes.empty() || n == 0)
    return;
  std::uint64_t last_round = 0;
  while((n >> (3 * last_round)) >= 64)
    ++last_round;
  Buffer<Keyed_index> items(2 * n);
  execution.for_all("sorting", n, [&](Index i) {
    std::uint64_t round = last_round;
    for(std::uint64_t random = mix_hash(mix_hash(1, indices[i]), 0); round > 0 && random % 8 == 0;
        random /= 8)
      --round;
    items[i] = {round << Z_order::key_bits, indices[i]};
  });
  Z_order(points, axes).sort(items.data(), n, items.data() + n, execution);
  execution.for_all("sorting", n, [&](Index i) { indices[i] = items[i].index; });
}

// Sorts `indices` by `sort_spatially`, and returns the table of those rows.
inline Point_table sorted_subset(const Point_table& points, const std::vector<int>& axes,
                                 std::vector<Index>& indices, const Execution& execution)
{
  sort_spatially(points, axes, indices, execution);
  return points.subset(indices, execution);
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_SORT_SPATIALLY_H

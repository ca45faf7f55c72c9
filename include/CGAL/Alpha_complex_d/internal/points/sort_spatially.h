// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_SORT_SPATIALLY_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_SORT_SPATIALLY_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/points/Point_table.h>
#include <CGAL/Alpha_complex_d/internal/support/sort_by_key.h>

#include <algorithm>
#include <array>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// Keys along a Z-order curve through a cube. CGAL's Hilbert sort takes longer, and it halves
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
  void sort(Keyed_index* items, std::size_t n, Keyed_index* scratch) const
  {
    // Halves of coordinates have differences that cannot overflow.
    std::array<double, most_axes> low = {};
    double side = 0;
    for(std::size_t j = 0; j < m_count; ++j) {
      double high = low[j] = half(items[0], j);
      for(std::size_t i = 1; i < n; ++i) {
        low[j] = (std::min)(low[j], half(items[i], j));
        high = (std::max)(high, half(items[i], j));
      }
      side = (std::max)(side, high - low[j]);
    }
    if(side == 0)
      return;

    const std::size_t bits = key_bits / m_count;
    const auto last_step = double((std::int64_t(1) << bits) - 1);
    for(std::size_t i = 0; i < n; ++i)
      for(std::size_t j = 0; j < m_count; ++j) {
        const auto step = static_cast<std::int64_t>((half(items[i], j) - low[j]) / side * last_step);
        for(std::size_t bit = 0; bit < bits; bit += 8)
          items[i].key |= m_spread[(step >> bit) & 255] << (bit * m_count + j);
      }
    sort_by_key(items, n, scratch);

    // A cluster that is finer than the keys gets a cube of its own.
    for_each_tie(items, n, [&](Keyed_index* run, std::size_t count) {
      std::for_each(run, run + count, [](Keyed_index& item) { item.key = 0; });
      sort(run, count, scratch);
    });
  }

private:
  static constexpr std::size_t most_axes = 6;

  double half(const Keyed_index& item, std::size_t j) const
  {
    return 0.5 * m_points.point(item.index)[m_axes[j]];
  }

  const Point_table& m_points;
  const int* m_axes;
  std::size_t m_count;
  std::array<std::uint64_t, 256> m_spread = {}; // a byte's bits, `m_count` places apart
};

// Puts `indices` in a biased randomized insertion order: random rounds, each eight times as large as the
// last and each along a curve through the given axes. The seed is fixed.
inline void sort_spatially(const Point_table& points, const std::vector<int>& axes,
                           std::vector<Index>& indices)
{
  const std::size_t n = indices.size();
  if(axes.empty() || n == 0)
    return;
  std::uint64_t last_round = 0;
  while((n >> (3 * last_round)) >= 64)
    ++last_round;
  Buffer<Keyed_index> items(2 * n);
  for(std::size_t i = 0; i < n; ++i) {
    std::uint64_t round = last_round;
    for(std::uint64_t random = mix_hash(mix_hash(1, indices[i]), 0); round > 0 && random % 8 == 0;
        random /= 8)
      --round;
    items[i] = {round << Z_order::key_bits, indices[i]};
  }
  Z_order(points, axes).sort(items.data(), n, items.data() + n);
  for(std::size_t i = 0; i < n; ++i)
    indices[i] = items[i].index;
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_SORT_SPATIALLY_H

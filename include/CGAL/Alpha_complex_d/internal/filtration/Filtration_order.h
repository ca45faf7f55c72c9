// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_FILTRATION_FILTRATION_ORDER_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_FILTRATION_FILTRATION_ORDER_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/support/Execution.h>
#include <CGAL/Alpha_complex_d/internal/support/deal_into_buckets.h>
#include <CGAL/Alpha_complex_d/internal/support/sort_by_key.h>

#include <numeric>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// Cells of a complex sorted by value, then by dimension, then by a rule of the complex. A cell's slot is
// its number when the cells are counted by dimension, in the order in which they are stored.
class Filtration_order
{
public:
  // Sorts items of one dimension and value, whose indices count within that dimension. Without a Tie_breaker,
  // they stay in the order of their slots.
  using Tie_breaker =
      std::function<void(int dimension, Keyed_index* items, std::size_t n, Keyed_index* scratch)>;

  Filtration_order() = default;

  // `values[k]` holds the values of the cells of dimension k.
  Filtration_order(std::vector<Buffer<double>> values, const Tie_breaker& break_ties,
                   const Execution& execution)
  {
    for(const Buffer<double>& level : values) {
      check_number_of_cells(m_first_slot.back() + level.size());
      m_first_slot.push_back(static_cast<Index>(m_first_slot.back() + level.size()));
    }
    const std::vector<Index> bounds = distribute(values, execution);
    release(values);

    m_position.resize(size());
    execution.share("sorting", bounds.size() - 1, 1, [&](Execution::Blocks& buckets) {
      Buffer<Keyed_index> work;
      for(std::size_t bucket = 0, next = 0; buckets.next(bucket, next);)
        sort_bucket(bounds[bucket], bounds[next], break_ties, work);
    });
  }

  Index size() const { return m_first_slot.back(); }
  const Buffer<double>& values() const { return m_values; }

  int dimension(Index position) const { return dimension_of_slot(m_slot[position]); }

  // The cell's number within its dimension k.
  Index rank(Index position, int k) const { return m_slot[position] - m_first_slot[k]; }

  // The positions of the cells of dimension k, by rank.
  const Index* positions(int k) const { return m_position.data() + m_first_slot[k]; }

  int top_dimension() const { return static_cast<int>(m_first_slot.size()) - 2; }
  Index count(int k) const
  {
    return k >= 0 && k <= top_dimension() ? m_first_slot[k + 1] - m_first_slot[k] : 0;
  }

private:
  int dimension_of_slot(Index slot) const
  {
    int k = 0;
    for(std::size_t l = 1; l + 1 < m_first_slot.size(); ++l)
      k += int(slot >= m_first_slot[l]);
    return k;
  }

  // Calls `f(slot, value)` on every `step`-th cell from `first` up to `last`.
  template <class Function>
  void for_slots(const std::vector<Buffer<double>>& values, std::size_t first, std::size_t last,
                 std::size_t step, const Function& f) const
  {
    for(std::size_t k = 0; k < values.size(); ++k)
      for(const std::size_t start = m_first_slot[k], end = (std::min)(last, start + values[k].size());
          first < end; first += step)
        f(static_cast<Index>(first), values[k][first - start]);
  }

  // Deals the cells, stably, into buckets that mostly fit the cache, and returns the buckets' bounds.
  std::vector<Index> distribute(const std::vector<Buffer<double>>& values, const Execution& execution)
  {
    constexpr Index bucket_size = 8192, sample_step = 61;
    const unsigned shift = size() < 8 * bucket_size ? 63 : size() < 256 * bucket_size ? 48 : 45;
    // At first the number of sampled cells with these leading bits, and later their bucket.
    Buffer<Index> by_prefix(std::size_t(1) << (64 - shift), 0);
    const auto entry_of = [&](double value) -> Index& { return by_prefix[sortable_bits(value) >> shift]; };
    for_slots(values, 0, size(), sample_step, [&](Index /*slot*/, double value) { ++entry_of(value); });
    Index last_bucket = 0, filled = 0;
    for(Index& entry : by_prefix) {
      if(entry > 0 && filled >= bucket_size / sample_step) {
        ++last_bucket;
        filled = 0;
      }
      filled += std::exchange(entry, last_bucket);
    }

    m_values.resize(size());
    m_slot.resize(size());
    const auto visit = [&](std::size_t first, std::size_t last, const auto& f) {
      for_slots(values, first, last, 1, [&](Index slot, double value) { f(entry_of(value), slot, value); });
    };
    const auto put = [&](Index position, Index slot, double value) {
      m_values[position] = value;
      m_slot[position] = slot;
    };
    return deal_into_buckets(size(), last_bucket + std::size_t(1), visit, put, execution);
  }

  void sort_bucket(Index first, Index last, const Tie_breaker& break_ties, Buffer<Keyed_index>& work)
  {
    const std::size_t n = last - first;
    work.clear();
    work.resize(2 * n);
    Keyed_index *items = work.data(), *scratch = items + n;
    for(std::size_t i = 0; i < n; ++i)
      items[i] = {sortable_bits(m_values[first + i]), m_slot[first + i]};
    sort_by_key(items, n, scratch);
    for(std::size_t i = 0; i < n; ++i) {
      prefetch(&m_position[items[i].index]);
      m_values[first + i] = from_sortable_bits(items[i].key);
      // Stability has left equal values in order of dimension, so the key can make room for that.
      items[i].key = std::uint64_t(dimension_of_slot(items[i].index));
    }
    for(std::size_t start = 0, end = 0; start < n && break_ties; start = end) {
      end = start + 1;
      while(end < n &&
            (items[end].key == items[start].key) & (m_values[first + end] == m_values[first + start]))
        ++end;
      if(end - start > 1)
        sort_tie(items + start, end - start, scratch, break_ties);
    }
    for(std::size_t i = 0; i < n; ++i) {
      m_slot[first + i] = items[i].index;
      m_position[items[i].index] = static_cast<Index>(first + i);
    }
    if(n > (std::size_t(1) << 20U))
      release(work);
  }

  void sort_tie(Keyed_index* items, std::size_t n, Keyed_index* scratch, const Tie_breaker& break_ties) const
  {
    const auto k = static_cast<int>(items[0].key);
    for(std::size_t i = 0; i < n; ++i)
      items[i].index -= m_first_slot[k];
    break_ties(k, items, n, scratch);
    for(std::size_t i = 0; i < n; ++i)
      items[i].index += m_first_slot[k];
  }

  std::vector<Index> m_first_slot = {0}; // by dimension, and one past the top
  Buffer<double> m_values;               // by position
  Buffer<Index> m_slot;                  // by position
  Buffer<Index> m_position;              // by slot
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_FILTRATION_FILTRATION_ORDER_H

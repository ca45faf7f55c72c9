// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_PERSISTENCE_FACE_TABLE_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_PERSISTENCE_FACE_TABLE_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/support/Buffer.h>
#include <CGAL/Alpha_complex_d/internal/support/Execution.h>
#include <CGAL/Alpha_complex_d/internal/support/vertex_lists.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <cstring>
#include <mutex>
#include <numeric>
#include <utility>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// A hash map from the simplices of one dimension to their tags. They come as records from many threads, and
// of equal simplices the least tag counts. A record is the vertices in descending order, and then the tag.
//
// Each first vertex has a small hash table of its own, so searches that are near in space are near in memory.
// Records wait in a bucket for each run of first vertices. K is the dimension, or `dynamic`.
class Face_table
{
public:
  Face_table(int k, Index points, std::size_t expected_records)
      : m_k(k), m_page_size(2 * expected_records * width<dynamic>() / bands), m_stretches(points)
  {
    while((std::size_t(points) >> m_shift) > expected_records / bucket_size)
      ++m_shift;
    m_buckets.resize((std::size_t(points) >> m_shift) + 1);
    for(std::size_t b = 0; b < m_buckets.size(); ++b)
      ++band_of(b).unfilled;
  }

  // Gathers the records of one thread, and drops most repeats at once.
  class Writer
  {
  public:
    explicit Writer(Face_table& table) : m_table(&table) {}

    // Returns room for one record, to be filled before `keep`.
    template <int K>
    Index* next()
    {
      return room(m_records, (m_size + std::size_t(1)) * m_table->width<K>()) + m_size * m_table->width<K>();
    }

    template <int K>
    CGAL_ALPHA_COMPLEX_INLINE void keep()
    {
      const std::size_t width = m_table->width<K>();
      const Index* const record = m_records.data() + m_size * width;
      Index& recent = m_recent[m_table->hash<K>(record) >> (32 - recent_bits)];
      const Index earlier = (std::min)(recent, m_size);
      const Index is_same = 0 - Index(m_table->is_same<K>(m_records.data() + earlier * width, record));
      const Index place = recent = m_size + ((earlier - m_size) & is_same);
      Index& tag = m_records[place * width + width - 1];
      tag = (std::min)(tag, record[width - 1]);
      m_size += Index(place == m_size);
    }

    void flush() { m_table->deposit(m_records.data(), std::exchange(m_size, 0)); }

  private:
    static constexpr unsigned recent_bits = 12;

    Face_table* m_table;
    Buffer<Index> m_records;
    Index m_size = 0;
    std::vector<Index> m_recent = std::vector<Index>(1U << recent_bits, 0);
  };

  // Once all writers have flushed, makes room and returns the number of records. Untouched room costs
  // nothing.
  std::size_t allocate()
  {
    std::size_t records = 0;
    for(const Bucket& bucket : m_buckets)
      records += bucket.size;
    const std::size_t slots = records + records / 2 + m_stretches.size();
    check_number_of_cells(slots);
    m_slots.resize(slots * width<dynamic>());
    return records;
  }

  std::size_t number_of_buckets() const { return m_buckets.size(); }

  // Enters the records of a bucket. Lists in `untagged` the slots whose tag is `no_index`, and counts them.
  // Half of the records may be repeats. So they pass through tables in `scratch`, and the final ones have
  // room for the distinct records only.
  template <int K>
  std::size_t fill(std::size_t b, Buffer<Index*>& untagged, Buffer<Index>& scratch)
  {
    const Bucket& bucket = m_buckets[b];
    Index** const list = room(untagged, bucket.size + 1);
    const auto for_waiting = [&](const auto& f) {
      for(const Span<Index>& run : bucket.runs)
        for(const Index* record = run.begin(); record != run.end(); record += width<K>())
          f(record);
    };
    const std::size_t most = lay_out(b, for_waiting),
                      distinct = enter<K>(room(scratch, most * width<K>()), 0, most, list, for_waiting);

    if(Band& band = band_of(b); --band.unfilled == 0)
      release(band.pages);
    const auto for_distinct = [&](const auto& f) { std::for_each(list, list + distinct, f); };
    const std::size_t size = lay_out(b, for_distinct),
                      start = m_taken.fetch_add(size, std::memory_order_relaxed);
    for(auto [stretch, last] = stretches_of(b); stretch != last; ++stretch)
      stretch->first += static_cast<Index>(start);
    enter<K>(m_slots.data(), start, size, list, for_distinct);
    std::size_t count = 0;
    for(std::size_t i = 0; i < distinct; ++i)
      count += std::size_t((list[count] = list[i])[width<K>() - 1] == no_index);
    return count;
  }

  // Returns the record of a simplex; or an empty slot, filled with `no_index`, if it has none.
  template <int K>
  const Index* find(const Index* simplex) const
  {
    return m_slots.data() + probe<K>(m_slots.data(), simplex);
  }

private:
  static constexpr std::size_t bucket_size = 16384, bands = 4;

  struct Bucket
  {
    std::vector<Span<Index>> runs; // of records that wait
    std::size_t size = 0;          // their number
  };

  // Where the records of a run of buckets wait. It is freed once those are filled, to make room for the
  // slots.
  struct Band
  {
    std::vector<Buffer<Index>> pages;
    std::atomic<std::size_t> unfilled = 0;
  };

  Band& band_of(std::size_t bucket) { return m_bands[bucket * bands / m_buckets.size()]; }

  // The slots of one first vertex's hash table. At least one stays empty.
  struct Stretch
  {
    Index first, size;
  };

  template <int K>
  std::size_t width() const
  {
    return std::size_t(fixed_or<K>(m_k)) + 2;
  }

  template <int K>
  std::uint32_t hash(const Index* simplex) const
  {
    return static_cast<std::uint32_t>(hash_of_few(simplex, fixed_or<K>(m_k) + 1) >> 32U);
  }

  template <int K>
  bool is_same(const Index* a, const Index* b) const
  {
    return are_same_few(a, b, fixed_or<K>(m_k) + 1);
  }

  std::pair<Stretch*, Stretch*> stretches_of(std::size_t b)
  {
    return {m_stretches.data() + (std::min)(b << m_shift, m_stretches.size()),
            m_stretches.data() + (std::min)((b + 1) << m_shift, m_stretches.size())};
  }

  // Sizes the tables of a bucket for the records on which `for_each` calls its argument, and returns their
  // slots in all. They start at slot 0.
  template <class For_each>
  std::size_t lay_out(std::size_t b, const For_each& for_each)
  {
    const auto [first, last] = stretches_of(b);
    std::fill(first, last, Stretch{0, 0});
    for_each([&](const Index* record) { ++m_stretches[record[0]].size; });
    Index end = 0;
    for(Stretch* stretch = first; stretch != last; end += stretch++->size)
      *stretch = {end, stretch->size + stretch->size / 2 + 1};
    return end;
  }

  // Enters those records in the tables, which take `size` slots from `start` on. Lists the slots that are
  // taken, and counts them.
  template <int K, class For_each>
  std::size_t enter(Index* slots, std::size_t start, std::size_t size, Index** list,
                    const For_each& for_each) const
  {
    std::fill_n(slots + start * width<K>(), size * width<K>(), no_index);
    std::size_t distinct = 0;
    for_each([&](const Index* record) {
      Index* const slot = list[distinct] = slots + probe<K>(slots, record);
      distinct += std::size_t(slot[0] == no_index);
      for(std::size_t i = 0; i < width<K>(); ++i)
        slot[i] = (std::min)(slot[i], record[i]);
    });
    return distinct;
  }

  template <int K>
  std::size_t probe(const Index* slots, const Index* simplex) const
  {
    const auto [first, size] = m_stretches[simplex[0]];
    for(auto slot = static_cast<Index>((hash<K>(simplex) * std::uint64_t(size)) >> 32U);;
        slot = slot + 1 == size ? 0 : slot + 1) {
      const std::size_t start = (first + slot) * width<K>();
      if(int(is_same<K>(&slots[start], simplex)) + int(slots[start] == no_index) != 0)
        return start;
    }
  }

  void deposit(const Index* records, std::size_t n)
  {
    if(n == 0)
      return;
    const std::size_t size = width<dynamic>();
    std::vector<std::size_t> counts(m_buckets.size(), 0);
    for(std::size_t r = 0; r < n; ++r)
      ++counts[std::size_t(records[r * size]) >> m_shift];
    std::vector<Index*> next(m_buckets.size());
    {
      const std::lock_guard lock(m_mutex);
      for(std::size_t b = 0; b < m_buckets.size(); ++b)
        if(counts[b] > 0) {
          m_buckets[b].runs.emplace_back(next[b] = take_room(band_of(b).pages, counts[b] * size),
                                         counts[b] * size);
          m_buckets[b].size += counts[b];
        }
    }
    with_constant<3, 4>(static_cast<int>(size), [&](auto fixed) {
      const auto length = std::size_t(fixed_or<fixed>(static_cast<int>(size)));
      for(const Index* record = records; record != records + n * length; record += length) {
        Index*& place = next[std::size_t(record[0]) >> m_shift];
        std::memcpy(place, record, length * sizeof(Index));
        place += length;
      }
    });
  }

  // Records wait in large pages. Many small blocks would stay with the heap once they are free.
  Index* take_room(std::vector<Buffer<Index>>& pages, std::size_t size) const
  {
    if(pages.empty() || pages.back().capacity() - pages.back().size() < size) {
      const std::size_t capacity = (std::max)(size, m_page_size);
      pages.emplace_back().reserve(capacity);
    }
    Buffer<Index>& page = pages.back();
    page.resize(page.size() + size);
    return page.data() + page.size() - size;
  }

  int m_k;
  std::size_t m_page_size;
  unsigned m_shift = 0;
  std::vector<Bucket> m_buckets;
  Buffer<Stretch> m_stretches; // by first vertex
  std::array<Band, bands> m_bands;
  Buffer<Index> m_slots;
  std::atomic<std::size_t> m_taken = 0; // of the slots
  std::mutex m_mutex;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_PERSISTENCE_FACE_TABLE_H

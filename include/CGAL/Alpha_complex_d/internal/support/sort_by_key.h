// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_SUPPORT_SORT_BY_KEY_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_SUPPORT_SORT_BY_KEY_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/support/Buffer.h>
#include <CGAL/Alpha_complex_d/internal/support/basic.h>
#include <CGAL/Alpha_complex_d/internal/support/bits.h>

#include <boost/multiprecision/integer.hpp>

#include <algorithm>
#include <array>

namespace CGAL::Alpha_complexes::internal {

struct Keyed_index
{
  std::uint64_t key;
  Index index;
};

// Maps a double to an integer key with the same order.
inline std::uint64_t sortable_bits(double x)
{
  constexpr std::uint64_t sign = std::uint64_t(1) << 63U;
  const std::uint64_t bits = bits_of(x + 0.);
  return (bits & sign) != 0 ? ~bits : bits | sign;
}

inline double from_sortable_bits(std::uint64_t key)
{
  constexpr std::uint64_t sign = std::uint64_t(1) << 63U;
  const std::uint64_t bits = (key & sign) != 0 ? key ^ sign : ~key;
  double x = 0;
  std::memcpy(&x, &bits, sizeof x);
  return x;
}

// A stable radix sort, most significant digit first, which Boost's unstable spreadsort cannot replace.
// `scratch` has room for n items, and n is below 2^32.
inline void sort_by_key(Keyed_index* items, std::size_t n, Keyed_index* scratch)
{
  constexpr std::size_t few = 24;
  constexpr unsigned max_bits = 13;
  if(n > few) {
    std::uint64_t low = items[0].key, high = low;
    for(std::size_t i = 1; i < n; ++i) {
      low = (std::min)(low, items[i].key);
      high = (std::max)(high, items[i].key);
    }
    if(low == high)
      return;
    const auto width = static_cast<unsigned>(boost::multiprecision::msb(high - low)) + 1;
    const unsigned bits =
        (std::min)({max_bits, width, static_cast<unsigned>(boost::multiprecision::msb(n)) + 2});
    const unsigned shift = width - bits;
    const std::size_t digits = ((high - low) >> shift) + 1;

    std::array<Index, (1U << max_bits) + 1> next;
    std::fill_n(next.begin(), digits + 1, 0);
    for(std::size_t i = 0; i < n; ++i)
      ++next[((items[i].key - low) >> shift) + 1];
    Index fullest = 0;
    for(std::size_t digit = 0; digit < digits; ++digit) {
      fullest = (std::max)(fullest, next[digit + 1]);
      next[digit + 1] += next[digit];
    }
    for(std::size_t i = 0; i < n; ++i)
      scratch[next[(items[i].key - low) >> shift]++] = items[i];
    std::copy_n(scratch, n, items);

    if(fullest > few)
      for(std::size_t digit = 0, first = 0; digit < digits; first = next[digit++])
        if(next[digit] - first > few)
          sort_by_key(items + first, next[digit] - first, scratch);
  }
  // Every item is now fewer than `few` places from where it belongs.
  for(std::size_t i = 1; i < n; ++i) {
    const Keyed_index item = items[i];
    std::size_t place = i;
    for(; place > 0 && items[place - 1].key > item.key; --place)
      items[place] = items[place - 1];
    items[place] = item;
  }
}

// Calls `f(first, count)` on every run of two or more equal keys. `f` may change the run.
template <class Function>
void for_each_tie(Keyed_index* items, std::size_t n, const Function& f)
{
  for(std::size_t first = 0, last = 0; first < n; first = last) {
    for(last = first + 1; last < n && items[last].key == items[first].key;)
      ++last;
    if(last - first > 1)
      f(items + first, last - first);
  }
}

// Sorts items by the lists of `length` indices, of `bits` bits each, that `list_of(item.index)` points to.
// Overwrites the keys.
template <class List_of>
void sort_by_list(Keyed_index* items, std::size_t n, Keyed_index* scratch, int length, const List_of& list_of,
                  unsigned bits = 32, int start = 0)
{
  const int end = (std::min)(length, start + int(64 / bits));
  for(std::size_t i = 0; i < n; ++i) {
    const Index* list = list_of(items[i].index);
    std::uint64_t key = 0;
    for(int l = start; l < end; ++l)
      key = key << bits | list[l];
    items[i].key = key;
  }
  sort_by_key(items, n, scratch);
  if(end < length)
    for_each_tie(items, n, [&](Keyed_index* run, std::size_t count) {
      sort_by_list(run, count, scratch, length, list_of, bits, end);
    });
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_SUPPORT_SORT_BY_KEY_H

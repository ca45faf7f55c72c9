// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_PERSISTENCE_LIST_BARS_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_PERSISTENCE_LIST_BARS_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/filtration/Request.h>
#include <CGAL/Alpha_complex_d/internal/persistence/Persistence_pairing.h>
#include <CGAL/Alpha_complex_d/internal/support/sort_on_threads.h>

#include <numeric>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// Sorts n bars of equal birth stably by death.
template <class Bar>
void sort_by_death(Bar* bars, std::size_t n, Buffer<Keyed_index>& work, Buffer<Bar>& copy,
                   const Execution& execution)
{
  Keyed_index* const items = room(work, 2 * n);
  Bar* const unsorted = room(copy, n);
  execution.for_all("listing bars", n, [&](Index i) {
    unsorted[i] = bars[i];
    items[i] = {sortable_bits(bars[i].death), i};
  });
  sort_on_threads(items, n, items + n, execution);
  execution.for_all("listing bars", n, [&](Index i) { bars[i] = unsorted[items[i].index]; });
}

// Lists the bars up to a degree that pass a filter, sorted by degree, birth, death and the rank of the birth.
// `value(k, rank)` is a cell's value, and `make(k, rank, birth, death)` gives an element of `Bars`.
template <class Bars, class Value, class Make>
Bars list_bars(const Persistence_pairing& pairing, int max_degree, const Bar_filter& filter,
               const Value& value, const Make& make, const Execution& execution)
{
  using Bar = typename Bars::value_type;
  constexpr std::size_t block = 1U << 14U;
  const int top = (std::min)(max_degree, pairing.top_dimension());

  const bool drops_some = filter.min_persistence > 0 || filter.as_radii;

  // A cell that starts no bar, or one that is dropped, is given one of length zero.
  std::vector<Buffer<double>> deaths(top + 1);
  std::vector<std::vector<std::size_t>> starts(top + 1);
  std::size_t size = 0;
  for(int k = 0; k <= top; ++k) {
    deaths[k].resize(pairing.count(k));
    starts[k].resize(pairing.count(k) / block + 1, 0);
    execution.for_blocks("listing bars", pairing.count(k), block, [&](std::size_t first, std::size_t last) {
      std::size_t count = 0;
      for(auto rank = static_cast<Index>(first); rank < last; ++rank) {
        const Index end = pairing.death(k, rank);
        deaths[k][rank] = end < pairing.ends_a_bar ? value(k + 1, end)
                          : end == no_index        ? infinity
                                                   : -infinity;
      }
      for(auto rank = static_cast<Index>(first); rank < last && drops_some; ++rank)
        if(!filter.keeps(value(k, rank), deaths[k][rank]))
          deaths[k][rank] = -infinity;
      for(auto rank = static_cast<Index>(first); rank < last; ++rank)
        count += std::size_t(value(k, rank) < deaths[k][rank]);
      starts[k][first / block] = count;
    });
    for(std::size_t& start : starts[k])
      size += std::exchange(start, size);
  }

  Bars bars(size);
  for(int k = 0; k <= top; ++k) {
    execution.for_blocks("listing bars", pairing.count(k), block, [&](std::size_t first, std::size_t last) {
      Bar* next = bars.data() + starts[k][first / block];
      for(auto rank = static_cast<Index>(first); rank < last; ++rank)
        if(const double birth = value(k, rank); birth < deaths[k][rank])
          *next++ = make(k, rank, birth, deaths[k][rank]);
    });
    release(deaths[k]);
  }

  filter.convert(bars);
  Buffer<Keyed_index> work;
  Buffer<Bar> copy;
  const Execution quiet;
  for(std::size_t first = 0, last = 0; first < size; first = last) {
    for(last = first + 1; last < size && bars[last].birth == bars[first].birth &&
                          bars[last].dimension == bars[first].dimension;)
      ++last;
    if(last - first > 1)
      sort_by_death(bars.data() + first, last - first, work, copy, last - first < block ? quiet : execution);
  }
  return bars;
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_PERSISTENCE_LIST_BARS_H

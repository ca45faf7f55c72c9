// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_SUPPORT_INDEX_TABLE_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_SUPPORT_INDEX_TABLE_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/support/Buffer.h>
#include <CGAL/Alpha_complex_d/internal/support/basic.h>

#include <cstdint>

namespace CGAL::Alpha_complexes::internal {

// An open-addressing hash table of indices into an array that the caller keeps, such as one of simplices. The
// predicate `is_it(number)` says whether the element with that index is the one sought.
class Index_table
{
public:
  explicit Index_table(std::size_t most = 0) { reset(most); }

  // Empties the table, and makes room for `most` numbers.
  void reset(std::size_t most)
  {
    std::size_t slots = 4;
    while(slots < most + most / 2 + 1)
      slots *= 2;
    m_slots.assign(slots, {0, no_index});
    m_mask = slots - 1;
  }

  // Prefetches the first slot of a later search.
  void expect(std::uint64_t hash) const { prefetch(&m_slots[hash & m_mask]); }

  // Returns the element's number, or `no_index`.
  template <class Is_it>
  Index find(std::uint64_t hash, const Is_it& is_it) const
  {
    return m_slots[place(hash, is_it)].number;
  }

  // Returns the element's number. If it has none yet, it gets `fresh`.
  template <class Is_it>
  Index find_or_add(std::uint64_t hash, Index fresh, const Is_it& is_it)
  {
    Slot& slot = m_slots[place(hash, is_it)];
    if(slot.number == no_index)
      slot = {static_cast<Index>(hash >> 32U), fresh};
    return slot.number;
  }

private:
  struct Slot
  {
    Index mark, number; // the mark is the upper half of the hash
  };

  template <class Is_it>
  std::size_t place(std::uint64_t hash, const Is_it& is_it) const
  {
    for(std::size_t s = hash & m_mask;; s = (s + 1) & m_mask)
      if(const Slot slot = m_slots[s];
         slot.number == no_index || (slot.mark == hash >> 32U && is_it(slot.number)))
        return s;
  }

  Buffer<Slot> m_slots;
  std::size_t m_mask = 0;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_SUPPORT_INDEX_TABLE_H

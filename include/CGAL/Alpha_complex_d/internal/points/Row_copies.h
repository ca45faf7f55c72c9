// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_ROW_COPIES_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_ROW_COPIES_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/support/Index_table.h>
#include <CGAL/Alpha_complex_d/internal/support/basic.h>
#include <CGAL/Alpha_complex_d/internal/support/bits.h>

#include <algorithm>
#include <cstdint>
#include <functional>
#include <numeric>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// A lattice vector packed into one integer, so that adding the integers adds the vectors.
using Shift = std::int64_t;

// Records which rows of a Point_table are translates of which, in periodic space. The first rows are the
// originals, and each later one is an original moved by a Shift.
//
// The translates of a simplex form an orbit. A member is at home if its anchor is an original, the anchor
// being the vertex with the largest original and, of those, the largest shift.
class Row_copies
{
public:
  explicit Row_copies(Index originals) : m_originals(originals), m_original(originals), m_shift(originals, 0)
  {
    std::iota(m_original.begin(), m_original.end(), Index(0));
  }

  Index number_of_originals() const { return m_originals; }
  Index size() const { return static_cast<Index>(m_original.size()); }
  Index original(Index row) const { return m_original[row]; }
  Shift shift(Index row) const { return m_shift[row]; }

  // Returns the row that is `original` moved by `shift`, or `no_index`.
  Index find(Index original, Shift shift) const
  {
    const auto is_it = [&](Index row) { return m_original[row] == original && m_shift[row] == shift; };
    return shift == 0 ? original : m_table.find(hash_of(original, shift), is_it);
  }
  Index moved(Index row, Shift by) const { return find(original(row), shift(row) + by); }

  // Appends a row for `original` moved by `shift`, which must not have one yet.
  void push_back(Index original, Shift shift)
  {
    m_original.push_back(original);
    m_shift.push_back(shift);
    Index first_new = size() - 1;
    if(size() - m_originals > m_room) {
      m_room = 4 * m_room + 16;
      m_table.reset(2 * m_room);
      first_new = m_originals;
    }
    for(Index row = first_new; row < size(); ++row)
      m_table.find_or_add(hash_of(m_original[row], m_shift[row]), row, [](Index /*other*/) { return false; });
  }

  Shift anchor_shift(const Index* simplex, int size) const
  {
    Index anchor = simplex[0];
    for(int i = 1; i < size; ++i)
      if(std::pair(original(anchor), shift(anchor)) < std::pair(original(simplex[i]), shift(simplex[i])))
        anchor = simplex[i];
    return shift(anchor);
  }

  // Moves a simplex home, and keeps its vertices in descending order. `apex` moves with it, if it is a row.
  CGAL_ALPHA_COMPLEX_COLD void bring_home(Index* simplex, int n, Index& apex) const
  {
    const Shift by = -anchor_shift(simplex, n);
    if(by == 0)
      return;
    for(int i = 0; i < n; ++i)
      simplex[i] = moved(simplex[i], by);
    std::sort(simplex, simplex + n, std::greater<>());
    CGAL_assertion(simplex[0] != no_index);
    if(apex < size())
      apex = moved(apex, by);
  }

private:
  static std::uint64_t hash_of(Index original, Shift shift)
  {
    return mix_hash(mix_hash(original, 0), std::uint64_t(shift));
  }

  Index m_originals;
  std::vector<Index> m_original; // by row
  std::vector<Shift> m_shift;    // by row
  Index_table m_table;           // of the copies
  std::size_t m_room = 0;        // how many it takes before it grows
};

// The first row that is a copy. Open space has no Row_copies, and no such row.
inline Index first_copy(const Row_copies* copies)
{
  return copies == nullptr ? no_index : copies->number_of_originals();
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_ROW_COPIES_H

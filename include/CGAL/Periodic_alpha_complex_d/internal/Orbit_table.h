// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_PERIODIC_ALPHA_COMPLEX_D_INTERNAL_ORBIT_TABLE_H
#define CGAL_PERIODIC_ALPHA_COMPLEX_D_INTERNAL_ORBIT_TABLE_H

#include <CGAL/license/Periodic_alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/points/Row_copies.h>
#include <CGAL/Alpha_complex_d/internal/support/Buffer.h>
#include <CGAL/Alpha_complex_d/internal/support/Index_table.h>

#include <vector>

namespace CGAL::Alpha_complexes::internal {

// A hash table that numbers the orbits of simplices of one dimension: two simplices get the same number if
// and only if they are translates.
class Orbit_table
{
public:
  // For at most `capacity` simplices of `width` vertices.
  Orbit_table(const Row_copies& copies, int width, std::size_t capacity)
      : m_copies(copies), m_width(width), m_table(capacity), m_members(capacity * width)
  {}

  Index size() const { return m_size; }

  // The first simplex of the orbit that was entered.
  const Index* member(Index orbit) const { return m_members.data() + std::size_t(orbit) * m_width; }

  // Returns the number of a simplex's orbit; a new one gets the next. The vertices may be in any order.
  template <int Width = dynamic>
  Index enter(const Index* simplex)
  {
    const Shift least = least_shift<Width>(simplex);
    std::uint64_t sum = 0;
    for(int i = 0; i < fixed_or<Width>(m_width); ++i)
      sum += mix_hash(mix_hash(m_copies.original(simplex[i]), 0),
                      std::uint64_t(m_copies.shift(simplex[i]) - least));
    const Index orbit = m_table.find_or_add(
        sum, m_size, [&](Index known) { return is_translate<Width>(simplex, least, member(known)); });
    if(orbit == m_size)
      std::copy_n(simplex, fixed_or<Width>(m_width), m_members.data() + std::size_t(m_size++) * m_width);
    return orbit;
  }

private:
  template <int Width>
  Shift least_shift(const Index* simplex) const
  {
    Shift least = m_copies.shift(simplex[0]);
    for(int i = 1; i < fixed_or<Width>(m_width); ++i)
      least = (std::min)(least, m_copies.shift(simplex[i]));
    return least;
  }

  template <int Width>
  bool is_translate(const Index* simplex, Shift least, const Index* other) const
  {
    const Shift by = least_shift<Width>(other) - least;
    int matches = 0;
    for(int i = 0; i < fixed_or<Width>(m_width); ++i)
      for(int l = 0; l < fixed_or<Width>(m_width); ++l)
        matches += int(m_copies.original(simplex[i]) == m_copies.original(other[l])) &
                   int(m_copies.shift(simplex[i]) + by == m_copies.shift(other[l]));
    return matches == m_width;
  }

  const Row_copies& m_copies;
  int m_width;
  Index m_size = 0;
  Index_table m_table;
  Buffer<Index> m_members;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_PERIODIC_ALPHA_COMPLEX_D_INTERNAL_ORBIT_TABLE_H

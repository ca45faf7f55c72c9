// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_SUPPORT_VERTEX_LISTS_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_SUPPORT_VERTEX_LISTS_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/support/basic.h>

#include <utility>

namespace CGAL::Alpha_complexes::internal {

// Branch-free operations on the few vertices of a simplex.

// A rank sort: writes n items in the order of their distinct keys. `sorted` overlaps neither input.
template <class Is_before>
CGAL_ALPHA_COMPLEX_INLINE void sort_few(const Index* keys, const Index* items, int n, Index* sorted,
                                        Is_before is_before)
{
  for(int i = 0; i < n; ++i) {
    int place = 0;
    for(int l = 0; l < n; ++l)
      place += int(is_before(keys[l], keys[i]));
    sorted[place] = items[i];
  }
}

// Returns the least and the largest of n vertices.
CGAL_ALPHA_COMPLEX_INLINE std::pair<Index, Index> bounds_of(const Index* vertices, int n)
{
  Index least = vertices[0], most = vertices[0];
  for(int i = 1; i < n; ++i) {
    least = vertices[i] < least ? vertices[i] : least;
    most = vertices[i] > most ? vertices[i] : most;
  }
  return {least, most};
}

// A multiplicative hash of n vertices. Use its high bits, which are the well mixed ones.
CGAL_ALPHA_COMPLEX_INLINE std::uint64_t hash_of_few(const Index* vertices, int n)
{
  std::uint64_t sum = 0;
  for(int i = 0; i < n; ++i)
    sum = (sum + vertices[i]) * 0x9e3779b97f4a7c15U;
  return sum;
}

CGAL_ALPHA_COMPLEX_INLINE bool are_same_few(const Index* a, const Index* b, int n)
{
  Index difference = 0;
  for(int i = 0; i < n; ++i)
    difference |= a[i] ^ b[i];
  return difference == 0;
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_SUPPORT_VERTEX_LISTS_H

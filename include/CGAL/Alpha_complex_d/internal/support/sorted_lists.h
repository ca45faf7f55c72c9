// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_SUPPORT_SORTED_LISTS_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_SUPPORT_SORTED_LISTS_H

#include <CGAL/license/Alpha_complex_d.h>

#include <algorithm>
#include <cstddef>

namespace CGAL::Alpha_complexes::internal {

// Sorts a vector, and keeps one of each set of equal elements.
template <class Vector>
void sort_distinct(Vector& elements)
{
  std::sort(elements.begin(), elements.end());
  elements.erase(std::unique(elements.begin(), elements.end()), elements.end());
}

// Sums n sorted elements over Z/2, so equal ones cancel in pairs. Returns the size. `sum` may be `sorted`.
template <class T>
std::size_t sum_modulo_2(const T* sorted, std::size_t n, T* sum)
{
  std::size_t size = 0;
  for(std::size_t i = 0; i < n; ++i) {
    if(size > 0 && sum[size - 1] == sorted[i])
      --size;
    else
      sum[size++] = sorted[i];
  }
  return size;
}

// Writes the sum modulo 2 of two ascending lists that both end in `last`, and returns the end of the sum.
// This is a merge without a branch, and it may write one entry past that end.
template <class T>
T* add_modulo_2(const T* a, const T* b, T last, T* sum)
{
  for(;;) {
    const T x = *a, y = *b, least = x < y ? x : y;
    if(least == last)
      return sum;
    *sum = least;
    sum += std::size_t(x != y);
    a += std::size_t(x <= y);
    b += std::size_t(y <= x);
  }
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_SUPPORT_SORTED_LISTS_H

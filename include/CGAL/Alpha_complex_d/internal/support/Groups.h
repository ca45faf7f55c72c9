// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_SUPPORT_GROUPS_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_SUPPORT_GROUPS_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/support/Buffer.h>
#include <CGAL/Alpha_complex_d/internal/support/basic.h>

#include <numeric>

namespace CGAL::Alpha_complexes::internal {

// The numbers 0 to n - 1, grouped by a key below `keys` with a counting sort.
class Groups
{
public:
  Groups() = default;

  template <class Key_of>
  Groups(std::size_t n, Index keys, const Key_of& key_of) : m_members(n)
  {
    if(n == 0)
      return;
    m_first.assign(std::size_t(keys) + 1, 0);
    for(std::size_t i = 0; i < n; ++i)
      ++m_first[key_of(i)];
    std::partial_sum(m_first.begin(), m_first.end(), m_first.begin());
    for(std::size_t i = n; i-- > 0;)
      m_members[--m_first[key_of(i)]] = static_cast<Index>(i);
  }

  Span<Index> operator[](Index key) const
  {
    return m_first.empty() ? Span<Index>()
                           : Span<Index>(m_members.data() + m_first[key], m_first[key + 1] - m_first[key]);
  }

private:
  Buffer<Index> m_first, m_members;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_SUPPORT_GROUPS_H

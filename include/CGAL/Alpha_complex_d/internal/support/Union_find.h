// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_SUPPORT_UNION_FIND_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_SUPPORT_UNION_FIND_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/support/Buffer.h>
#include <CGAL/Alpha_complex_d/internal/support/basic.h>

#include <numeric>

namespace CGAL::Alpha_complexes::internal {

// Disjoint sets of numbers in which the caller chooses the root, as the elder rule needs.
class Union_find
{
public:
  explicit Union_find(std::size_t n) : m_parent(n) { std::iota(m_parent.begin(), m_parent.end(), Index(0)); }

  Index find(Index x)
  {
    while(m_parent[x] != x)
      x = m_parent[x] = m_parent[m_parent[x]];
    return x;
  }

  // Whether n members have the same parent, as they mostly do once they are in one set. It is branch-free.
  bool are_siblings(const Index* members, int n) const
  {
    Index difference = 0;
    for(int i = 1; i < n; ++i)
      difference |= m_parent[members[i]] ^ m_parent[members[0]];
    return difference == 0;
  }

  // Prefetch the parent of x, and then its grandparent. Call the second well after the first.
  void expect(Index x) const { prefetch(&m_parent[x]); }
  void expect_soon(Index x) const { prefetch(&m_parent[m_parent[x]]); }

  void attach(Index root, Index new_root) { m_parent[root] = new_root; }

  // Joins the set of a to that of b, and returns whether the sets were different.
  bool unite(Index a, Index b)
  {
    a = find(a);
    return (m_parent[a] = find(b)) != a;
  }

private:
  Buffer<Index> m_parent;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_SUPPORT_UNION_FIND_H

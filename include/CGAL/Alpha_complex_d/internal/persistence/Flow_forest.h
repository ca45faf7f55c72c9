// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_PERSISTENCE_FLOW_FOREST_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_PERSISTENCE_FLOW_FOREST_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/support/Buffer.h>
#include <CGAL/Alpha_complex_d/internal/support/basic.h>

#include <atomic>

namespace CGAL::Alpha_complexes::internal {

// A forest in which each cell points to the next, up to a root with a label. Once all are set, any number of
// threads may find roots, with path halving: a shortcut that one leaves is right whenever another sees it.
class Flow_forest
{
public:
  explicit Flow_forest(std::size_t n = 0) : m_next(n), m_labels(n) {}

  void set_next(Index cell, Index next) { m_next[cell].store(next, std::memory_order_relaxed); }
  Index next(Index cell) const { return m_next[cell].load(std::memory_order_relaxed); }
  void set_label(Index root, Index label) { m_labels[root] = label; }

  Index label_of_root(Index cell)
  {
    for(;;) {
      const Index parent = next(cell), grandparent = next(parent);
      if(parent == grandparent)
        return m_labels[parent];
      set_next(cell, grandparent);
      cell = grandparent;
    }
  }

private:
  Buffer<std::atomic<Index>> m_next;
  Buffer<Index> m_labels;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_PERSISTENCE_FLOW_FOREST_H

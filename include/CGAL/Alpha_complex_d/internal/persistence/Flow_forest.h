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
  // Labels are below n, or `no_index`.
  explicit Flow_forest(std::size_t n = 0) : m_size(static_cast<Index>(n)), m_next(n)
  {
    check_number_of_cells(2 * n + 1);
  }

  void set_next(Index cell, Index next) { m_next[cell].store(next, std::memory_order_relaxed); }
  Index next(Index cell) const { return m_next[cell].load(std::memory_order_relaxed); }

  // Makes a cell a root. Its label takes the place of a next cell, as a number past all cells.
  void set_label(Index root, Index label) { set_next(root, m_size + (label + 1)); }

  Index label_of_root(Index cell)
  {
    for(Index parent = next(cell);; parent = next(cell)) {
      const Index grandparent = parent < m_size ? next(parent) : parent;
      if(grandparent >= m_size)
        return grandparent - m_size - 1;
      set_next(cell, grandparent);
      cell = grandparent;
    }
  }

private:
  Index m_size;
  Buffer<std::atomic<Index>> m_next;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_PERSISTENCE_FLOW_FOREST_H

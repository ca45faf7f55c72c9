// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_PERSISTENCE_POOLED_COLUMNS_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_PERSISTENCE_POOLED_COLUMNS_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/persistence/phat.h>
#include <CGAL/Alpha_complex_d/internal/support/Buffer.h>
#include <CGAL/Alpha_complex_d/internal/support/Execution.h>
#include <CGAL/Alpha_complex_d/internal/support/basic.h>

#include <algorithm>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// Columns over Z/2 in one pool of 32-bit entries: a model of PHAT's representation concept that needs a
// fifth of the memory of its vectors, and that reports progress. Columns are reduced one at a time.
class Pooled_columns
{
public:
  using index = phat::index;

  void start(Index size, const Execution& execution)
  {
    m_columns.reserve(size);
    m_pivot_column.init((std::max)(index(size), index(1)));
    m_execution = &execution;
  }

  // Appends a column. Its rows are distinct and in any order.
  void push_back(int dimension, const std::vector<Index>& rows)
  {
    m_columns.push_back({m_pool.size(), static_cast<Index>(rows.size()), dimension});
    m_pool.insert(m_pool.end(), rows.begin(), rows.end());
    std::sort(m_pool.data() + m_columns.back().first, m_pool.data() + m_pool.size());
  }

  Span<Index> column(index c) const { return {m_pool.data() + m_columns[c].first, m_columns[c].size}; }

  index _get_num_cols() const { return static_cast<index>(m_columns.size()); }
  phat::dimension _get_dim(index c) const { return static_cast<phat::dimension>(m_columns[c].dimension); }
  void _clear(index c) { m_columns[c].size = 0; }

  index _get_max_index(index c) const
  {
    if(c == m_open)
      return m_pivot_column.get_max_index();
    return column(c).empty() ? -1 : index(column(c).back());
  }

  void _add_to(index source, index target)
  {
    if(m_open != target)
      m_pivot_column.add_col(column(target).begin(), column(target).end());
    m_open = target;
    m_pivot_column.add_col(column(source).begin(), column(source).end());
    if(++m_additions % 4096 == 0)
      m_execution->report("reducing", m_finished, m_columns.size());
  }

  void _finalize(index c)
  {
    ++m_finished;
    if(c != m_open)
      return;
    m_open = -1;
    m_rows.clear();
    m_pivot_column.get_col_and_clear(m_rows);
    if(m_rows.size() > m_columns[c].size) {
      m_columns[c].first = m_pool.size();
      m_pool.resize(m_pool.size() + m_rows.size());
    }
    m_columns[c].size = static_cast<Index>(m_rows.size());
    std::transform(m_rows.begin(), m_rows.end(), m_pool.data() + m_columns[c].first,
                   [](index row) { return static_cast<Index>(row); });
  }

private:
  struct Column
  {
    std::size_t first;
    Index size;
    int dimension;
  };

  Buffer<Column> m_columns;
  Buffer<Index> m_pool;
  phat::bit_tree_column m_pivot_column;
  phat::column m_rows;
  index m_open = -1; // the column that `m_pivot_column` holds
  std::size_t m_additions = 0, m_finished = 0;
  const Execution* m_execution = nullptr;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_PERSISTENCE_POOLED_COLUMNS_H

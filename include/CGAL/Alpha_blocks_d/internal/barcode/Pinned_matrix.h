// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_BLOCKS_D_INTERNAL_BARCODE_PINNED_MATRIX_H
#define CGAL_ALPHA_BLOCKS_D_INTERNAL_BARCODE_PINNED_MATRIX_H

#include <CGAL/license/Alpha_blocks_d.h>

#include <CGAL/Alpha_complex_d/internal/persistence/phat.h>
#include <CGAL/Alpha_complex_d/internal/support/Buffer.h>
#include <CGAL/Alpha_complex_d/internal/support/basic.h>
#include <CGAL/Alpha_complex_d/internal/support/sorted_lists.h>

#include <algorithm>
#include <array>
#include <functional>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// A boundary matrix over Z/2 whose columns are reduced in order, and whose *pinned* rows cannot be pivots
// (Piece_reducer says why). Rows are numbered in filtration order.
class Pinned_matrix
{
public:
  // A column's offset in the store, which holds its size and then its rows, the youngest first.
  using Column = Index;
  static constexpr Column empty = 0;

  // `is_pinned` has one flag for each row, and must not be empty.
  Pinned_matrix(Buffer<std::uint8_t> is_pinned, std::size_t entries)
      : m_is_pinned(std::move(is_pinned)), m_owners(m_is_pinned.size(), empty), m_store(2 * entries + 2)
  {
    m_store[0] = m_store[1] = 0;
    m_sum.init(phat::index(m_owners.size()));
  }

  // Stores a column. The rows are in any order, and equal ones cancel.
  Column add_column(Index* rows, std::size_t n)
  {
    if(n > 3) {
      std::sort(rows, rows + n, std::greater<>());
    } else if(n > 1) {
      // A branch-free sorting network. Branches would cost more than all other work on most columns.
      const auto order = [&](std::size_t i, std::size_t j) {
        const Index a = rows[i], b = rows[j];
        rows[j] = a ^ b ^ (rows[i] = a > b ? a : b);
      };
      order(0, n - 1);
      order(0, 1);
      order(n - 2, n - 1);
    }
    if(std::adjacent_find(rows, rows + n) != rows + n)
      n = sum_modulo_2(rows, n, rows);
    return store(rows, n);
  }

  Index pivot(Column column) const { return m_store[column + 1]; }

  // Prefetch a column and, called some steps later, the owner of its pivot.
  void expect(Column column) const { prefetch(&m_store[column]); }
  void expect_soon(Column column) const { prefetch(&m_owners[pivot(column)]); }

  // Adds other columns to `column` until it is empty or no column owns its pivot, and returns the result.
  Column reduce(Column column)
  {
    if(m_owners[pivot(column)] == empty)
      return column;
    std::array<Index, 2 * longest> one, other;
    Span<Index> rows = rows_of(column);
    for(Index *sum = one.data(), *spare = other.data(); !rows.empty() && m_owners[rows[0]] != empty;
        std::swap(sum, spare)) {
      const Span<Index> added = rows_of(m_owners[rows[0]]);
      if(rows.size() > longest || added.size() > longest)
        return reduce_long(rows);
      const Index *a = rows.begin() + 1, *b = added.begin() + 1;
      Index* end = sum;
      while(a != rows.end() && b != added.end()) {
        const Index x = *a, y = *b;
        *end = x > y ? x : y;
        end += std::size_t(x != y);
        a += std::size_t(x >= y);
        b += std::size_t(y >= x);
      }
      for(const Index *rest = a != rows.end() ? a : b, *last = a != rows.end() ? rows.end() : added.end();
          rest != last;)
        *end++ = *rest++;
      rows = {sum, std::size_t(end - sum)};
    }
    return store(rows.begin(), rows.size());
  }

  // Lets a reduced column own its pivot, unless that is pinned.
  bool try_to_own(Column column)
  {
    if(m_is_pinned[pivot(column)] != 0)
      return false;
    m_owners[pivot(column)] = column;
    return true;
  }

  // Clears a column of all rows that are owned. Pins the others, and calls `f` with each.
  template <class Function>
  void keep(Column column, const Function& f)
  {
    add_to_sum(rows_of(column));
    for(Index row = 0; (row = reduce_sum()) != no_index; m_sum.add_index(row)) {
      m_is_pinned[row] = 1;
      f(row);
    }
  }

private:
  // Longer columns are summed in a bit tree, since merging would copy them too often.
  static constexpr std::size_t longest = 64;

  Span<Index> rows_of(Column column) const { return {m_store.data() + column + 1, m_store[column]}; }

  Column store(const Index* rows, std::size_t n)
  {
    if(n == 0)
      return empty;
    const auto column = static_cast<Column>(m_end);
    check_number_of_cells(m_end += n + 1);
    Index* const place = room(m_store, m_end) + column;
    place[0] = static_cast<Index>(n);
    for(std::size_t i = 0; i < n; ++i)
      place[i + 1] = rows[i];
    return column;
  }

  void add_to_sum(Span<Index> rows)
  {
    for(const Index row : rows)
      m_sum.add_index(row);
  }

  // Reduces `m_sum`, and returns its youngest remaining row, or `no_index`.
  Index reduce_sum()
  {
    while(!m_sum.is_empty()) {
      const auto row = static_cast<Index>(m_sum.get_max_index());
      if(m_owners[row] == empty)
        return row;
      add_to_sum(rows_of(m_owners[row]));
    }
    return no_index;
  }

  Column reduce_long(Span<Index> rows)
  {
    add_to_sum(rows);
    reduce_sum();
    m_rows.clear();
    while(!m_sum.is_empty())
      m_sum.add_index(m_rows.emplace_back(static_cast<Index>(m_sum.get_max_index())));
    return store(m_rows.data(), m_rows.size());
  }

  Buffer<std::uint8_t> m_is_pinned;
  Buffer<Column> m_owners; // by row
  Buffer<Index> m_store;
  std::size_t m_end = 2;
  phat::bit_tree_column m_sum;
  std::vector<Index> m_rows;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_BLOCKS_D_INTERNAL_BARCODE_PINNED_MATRIX_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_PERSISTENCE_COLUMN_REDUCTION_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_PERSISTENCE_COLUMN_REDUCTION_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/persistence/phat.h>
#include <CGAL/Alpha_complex_d/internal/support/Buffer.h>
#include <CGAL/Alpha_complex_d/internal/support/Execution.h>
#include <CGAL/Alpha_complex_d/internal/support/sorted_lists.h>

#include <algorithm>
#include <atomic>
#include <mutex>
#include <queue>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// Finds the pivots of a boundary matrix over Z/2 whose columns come in any order, and from any thread. In
// spatial rather than filtration order, a column finds those that it needs in the cache.
//
// Each row has at most one owner, a column that ends in it. If two columns end in one row, the earlier
// one owns it, and the later one goes on as their sum. That is the usual reduction, in another order.
// Columns that grow long would be copied too often, so they wait, and are reduced in order at the end.
//
// A row has a number, by which it is stored, and a rank in the filtration. A column has only a rank.
class Column_reduction
{
  // A stored column never changes: its rank, its size, and the numbers of its rows by ascending rank.
  using Column = const Index*;
  static Index rank_of(Column column) { return column[0]; }
  static Span<Index> rows_of(Column column) { return {column + 2, column[1]}; }

public:
  Column_reduction(Span<Index> row_ranks, const Execution& execution)
      : m_ranks(row_ranks), m_owners(row_ranks.size()), m_execution(execution)
  {
    execution.for_all("reducing", m_owners.size(),
                      [&](Index row) { m_owners[row].store(nullptr, std::memory_order_relaxed); });
  }

  // Adds columns to the matrix and reduces them. Each thread has its own.
  class Worker
  {
  public:
    explicit Worker(Column_reduction& matrix) : m_matrix(matrix) {}

    // Adds and reduces the column of this rank. Its rows are in any order, and equal ones cancel.
    void add(Index rank, Span<Index> rows)
    {
      load(rows);
      for(std::size_t steps = 0; m_size > 0; ++steps) {
        if(m_size > longest || steps > most_steps)
          return m_matrix.put_off(store(rank));
        std::atomic<Column>& owner = m_matrix.m_owners[number_of(m_keys[m_size - 1])];
        Column other = owner.load(std::memory_order_acquire);
        if(other == nullptr || rank_of(other) > rank) {
          if(!owner.compare_exchange_strong(other, store(rank), std::memory_order_acq_rel))
            continue;
          if(other == nullptr)
            return;
          rank = rank_of(other);
        }
        add_column(rows_of(other));
      }
    }

  private:
    friend Column_reduction;

    static constexpr std::size_t longest = 256, most_steps = 1024;

    // A key sorts as the rank does, and holds the number too.
    std::uint64_t key_of(Index row) const { return std::uint64_t(m_matrix.m_ranks[row]) << 32U | row; }
    static Index number_of(std::uint64_t key) { return static_cast<Index>(key); }

    void load(Span<Index> rows)
    {
      const std::size_t n = rows.size();
      std::uint64_t *const keys = room(m_keys, n + 1), *const sorted = room(m_sum, n + 1);
      for(std::size_t i = 0; i < n; ++i)
        keys[i] = key_of(rows[i]);
      if(n > 8) {
        std::sort(sorted, std::copy_n(keys, n, sorted));
      } else {
        for(std::size_t i = 0; i < n; ++i) {
          std::size_t place = 0;
          for(std::size_t l = 0; l < n; ++l)
            place += std::size_t(keys[l] < keys[i] + std::uint64_t(l < i));
          sorted[place] = keys[i];
        }
      }
      m_size = sum_modulo_2(sorted, n, keys);
    }

    // Adds a column to the working one. Both end in the same row.
    void add_column(Span<Index> rows)
    {
      std::array<std::uint64_t, longest> other;
      std::transform(rows.begin(), rows.end(), other.begin(), [&](Index row) { return key_of(row); });
      std::uint64_t* const sum = room(m_sum, 2 * longest);
      m_size = std::size_t(add_modulo_2(m_keys.data(), other.data(), m_keys[m_size - 1], sum) - sum);
      m_keys.swap(m_sum);
    }

    Column store(Index rank)
    {
      if(m_left < m_size + 2) {
        m_left = m_page_size = (std::max)(m_size + 2, (std::min)(2 * m_page_size, std::size_t(1) << 22U));
        m_free = m_matrix.new_page(m_left);
      }
      Index* const column = m_free;
      m_free += m_size + 2;
      m_left -= m_size + 2;
      column[0] = rank;
      column[1] = static_cast<Index>(m_size);
      std::transform(m_keys.data(), m_keys.data() + m_size, column + 2, number_of);
      return column;
    }

    Column_reduction& m_matrix;
    Buffer<std::uint64_t> m_keys, m_sum;
    std::size_t m_size = 0;
    Index* m_free = nullptr;
    std::size_t m_left = 0, m_page_size = 128;
  };

  // Reduces the long columns, once all have been added. `row_at(rank)` is a row's number.
  template <class Row_at>
  void finish(const Row_at& row_at)
  {
    phat::bit_tree_column sum;
    sum.init((std::max)(phat::index(m_ranks.size()), phat::index(1)));
    const auto add = [&](Column column) {
      for(const Index row : rows_of(column))
        sum.add_index(m_ranks[row]);
    };
    Worker worker(*this);
    phat::column ranks;
    for(std::size_t done = 0, steps = 0; !m_waiting.empty(); ++done) {
      const Column column = m_waiting.top();
      m_waiting.pop();
      add(column);
      while(!sum.is_empty()) {
        if(++steps % 4096 == 0)
          m_execution.report("reducing", done, done + m_waiting.size() + 1);
        std::atomic<Column>& owner = m_owners[row_at(static_cast<Index>(sum.get_max_index()))];
        const Column other = owner.load(std::memory_order_relaxed);
        if(other != nullptr && rank_of(other) < rank_of(column)) {
          add(other);
          continue;
        }
        if(other != nullptr)
          m_waiting.push(other);
        ranks.clear();
        sum.get_col_and_clear(ranks);
        std::transform(ranks.begin(), ranks.end(), room(worker.m_keys, worker.m_size = ranks.size()),
                       [&](phat::index rank) { return row_at(static_cast<Index>(rank)); });
        owner.store(worker.store(rank_of(column)), std::memory_order_relaxed);
      }
    }
  }

  // The rank of the column that ends in this row, or `no_index`.
  Index owner(Index row) const
  {
    const Column column = m_owners[row].load(std::memory_order_relaxed);
    return column == nullptr ? no_index : rank_of(column);
  }

private:
  struct Is_later
  {
    bool operator()(Column a, Column b) const { return rank_of(a) > rank_of(b); }
  };

  Index* new_page(std::size_t size)
  {
    const std::lock_guard lock(m_mutex);
    return m_pages.emplace_back(size).data();
  }

  void put_off(Column column)
  {
    const std::lock_guard lock(m_mutex);
    m_waiting.push(column);
  }

  Span<Index> m_ranks;
  Buffer<std::atomic<Column>> m_owners;
  const Execution& m_execution;
  std::mutex m_mutex; // guards what follows
  std::vector<Buffer<Index>> m_pages;
  std::priority_queue<Column, std::vector<Column>, Is_later> m_waiting;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_PERSISTENCE_COLUMN_REDUCTION_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_TRIANGULATION_SHARED_CELLS_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_TRIANGULATION_SHARED_CELLS_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/triangulation/Private_cells.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// A mesh into which several threads insert. A thread must hold (lock) a cell to read or change it, and
// reaches cells only as neighbours of those that it holds. If another thread has the cell, it releases all
// but one of its own and starts again.
//
// A cell bears the stamp of its last holder: the thread, and that thread's epoch, which lasts for one try. It
// is free once that epoch has ended, so a thread lets go by one store. The lowest bits of a stamp are the
// cell's state, as an array of bytes would pass to and fro between the caches.
//
// Fixed regions of space would need no atomic steps. But on a torus or a sphere most cells reach from one
// region into another, whereas two threads seldom want one at the same moment.
template <int M>
struct Shared_mesh
{
  using Stamp = std::uint32_t;
  static constexpr std::size_t most_threads = 128;
  static constexpr Stamp thread_unit = 8, epoch = thread_unit * most_threads;

  struct alignas(64) Present_stamp
  {
    std::atomic<Stamp> value;
  };

  Shared_mesh(Cell_mesh<M>& cells, std::size_t threads)
      : mesh(cells), slots(cells.number_of_slots()), present(threads)
  {}

  // Makes room for `wanted` cells, and starts all epochs anew. No thread may hold a cell.
  void allocate(std::size_t wanted)
  {
    capacity = (std::min)(wanted, std::size_t(mesh.infinite_vertex));
    mesh.allocate(capacity);
    stamps = Buffer<std::atomic<Stamp>>(capacity);
    clear(0, slots);
    is_full = is_out_of_epochs = false;
    for(std::size_t thread = 0; thread < present.size(); ++thread)
      present[thread].value = static_cast<Stamp>(epoch + thread * thread_unit);
  }

  void clear(std::size_t first, std::size_t last)
  {
    for(std::size_t c = first; c < last; ++c)
      stamps[c].store(0, std::memory_order_relaxed);
  }

  Cell_mesh<M>& mesh;
  std::size_t capacity = 0;
  std::atomic<std::size_t> slots; // that have been handed out
  std::atomic<bool> is_full = false, is_out_of_epochs = false;
  Buffer<std::atomic<Stamp>> stamps;
  std::vector<Present_stamp> present; // by thread
};

// One thread's access to a Shared_mesh, as the cell storage of an Incremental_triangulation.
template <int M>
class Shared_cells
{
  using Stamp = typename Shared_mesh<M>::Stamp;
  static constexpr Stamp thread_unit = Shared_mesh<M>::thread_unit, epoch = Shared_mesh<M>::epoch;

public:
  static constexpr bool is_shared = true;

  Shared_cells(Shared_mesh<M>& shared, std::size_t thread) : m_shared(&shared), m_thread(thread) {}

  Cell_mesh<M>& mesh() const { return m_shared->mesh; }

  // Reads and writes the states of the cells that this thread holds.
  struct States
  {
    Cell_state operator[](Index c) const
    {
      return Cell_state(stamps[c].load(std::memory_order_relaxed) - mine);
    }
    void set(Index c, Cell_state state) const { stamps[c].store(mine + state, std::memory_order_relaxed); }

    std::atomic<Stamp>* stamps;
    Stamp mine;
  };

  States states() const { return {m_stamps, m_stamp}; }

  // Prepares this thread for a pass, with c as the one cell that it holds. No thread may be running.
  void start_at(Index c)
  {
    m_stamps = m_shared->stamps.data();
    m_known.fill(0);
    m_known[m_thread] = Stamp(-1);
    m_last_held = c;
    m_stamp = m_shared->present[m_thread].value;
    m_stamps[c] = m_stamp;
  }

  bool hold(Index c) const
  {
    // No load passes the atomic step, so the cell would otherwise be fetched only after its stamp.
    prefetch(mesh().vertices(c));
    prefetch_to_write(m_stamps + c);
    if(!take(c, m_stamps[c].load(std::memory_order_relaxed), m_stamp))
      return false;
    m_last_held = c;
    return true;
  }

  Index last_held() const { return m_last_held; }

  // Lists and holds the untested neighbours of these cells, and makes them CLEAR. Returns the end of the
  // list, which needs room for repeats; or null, if another thread holds one.
  Index* list_untested_neighbors(Span<Index> cells, Index* list)
  {
    std::atomic<Stamp>* const stamps = m_stamps;
    const Stamp clear = m_stamp + CLEAR;
    Index* end = list;
    for(const Index c : cells) {
      const Index* const neighbors = mesh().neighbors(c);
      for(int i = 0; i <= M; ++i) {
        const Index neighbor = *end = neighbors[i];
        prefetch_to_write(stamps + neighbor);
        prefetch(mesh().vertices(neighbor));
        end += int(stamps[neighbor].load(std::memory_order_relaxed) - clear > IN_CONFLICT - CLEAR);
      }
    }
    for(const Index* next = list; next != end; ++next) {
      const Index c = *list = *next;
      const Stamp last = stamps[c].load(std::memory_order_relaxed);
      if(!take(c, last, clear))
        return nullptr;
      list += int(last != clear);
    }
    return list;
  }

  // Does nothing, since the states end with the epoch.
  void forget_states(Span<Index> /*cells*/) {}

  // Spins until the thread that blocked the last try has let go, but not for long, since that thread may not
  // be running. Call `let_go` first.
  void wait_for_holder() const
  {
    const std::atomic<Stamp>& present = m_shared->present[holder_of(m_obstacle)].value;
    for(int i = 0; i < 30000 && present.load(std::memory_order_relaxed) <= m_obstacle;)
      ++i;
  }

  // Lets go of all cells but `kept`, which may be `no_index`.
  void let_go(Index kept)
  {
    m_stamp += epoch;
    if(kept != no_index)
      m_stamps[m_last_held = kept].store(m_stamp, std::memory_order_relaxed);
    m_shared->present[m_thread].value.store(m_stamp, std::memory_order_release);
  }

  // Whether cells or epochs have run out. The threads must then stop until the mesh is allocated anew.
  bool is_exhausted()
  {
    if(m_stamp > Stamp(0) - 16 * epoch)
      m_shared->is_out_of_epochs = true;
    return m_shared->is_full.load(std::memory_order_relaxed) ||
           m_shared->is_out_of_epochs.load(std::memory_order_relaxed);
  }

  bool has_room(std::size_t cells) { return m_free_count >= cells || take_slots(cells + 1024); }

  // New cells need no stamp: other threads can reach them only through cells that this one holds.
  void create(Index* cells, std::size_t n) { std::copy_n(m_free.data() + (m_free_count -= n), n, cells); }

  void erase(Span<Index> cells)
  {
    Index* free = room(m_free, m_free_count + cells.size()) + m_free_count;
    m_free_count += cells.size();
    for(const Index c : cells)
      mesh().vertices(*free++ = c)[0] = no_index;
  }

  // Gives this thread's unused cells back at the end, when the mesh has adopted all slots.
  void return_free_cells()
  {
    for(; m_free_count > 0; --m_free_count)
      mesh().delete_cell(m_free[m_free_count - 1]);
  }

private:
  static std::size_t holder_of(Stamp stamp) { return stamp % epoch / thread_unit; }

  // Takes cell c by compare-and-swap, if its stamp `last` is this thread's or its epoch has ended.
  bool take(Index c, Stamp last, Stamp next) const
  {
    Stamp& known = m_known[holder_of(last)];
    if((last < known ||
        last < (known = m_shared->present[holder_of(last)].value.load(std::memory_order_acquire))) &&
       m_stamps[c].compare_exchange_strong(last, next, std::memory_order_relaxed))
      return true;
    m_obstacle = last;
    return false;
  }

  CGAL_ALPHA_COMPLEX_COLD bool take_slots(std::size_t n)
  {
    std::size_t first = m_shared->slots;
    do {
      if(first + n > m_shared->capacity) {
        m_shared->is_full = true;
        return false;
      }
    } while(!m_shared->slots.compare_exchange_weak(first, first + n));
    m_shared->clear(first, first + n);
    // The cells that were freed last are used first, as they are in the cache.
    Index* const free = room(m_free, m_free_count + n);
    std::copy_backward(free, free + m_free_count, free + m_free_count + n);
    m_free_count += n;
    for(std::size_t i = 0; i < n; ++i)
      mesh().vertices(free[i] = static_cast<Index>(first + n - 1 - i))[0] = no_index;
    return true;
  }

  Shared_mesh<M>* m_shared;
  std::size_t m_thread;
  std::atomic<Stamp>* m_stamps = nullptr;
  Stamp m_stamp = 0;
  mutable std::array<Stamp, Shared_mesh<M>::most_threads> m_known =
      {}; // of each thread, a stamp that it has reached
  mutable Stamp m_obstacle = 0;
  mutable Index m_last_held = 0;
  Buffer<Index> m_free;
  std::size_t m_free_count = 0;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_TRIANGULATION_SHARED_CELLS_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_TRIANGULATION_CONCURRENT_INSERTION_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_TRIANGULATION_CONCURRENT_INSERTION_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/support/Execution.h>
#include <CGAL/Alpha_complex_d/internal/support/with_fastest_instructions.h>
#include <CGAL/Alpha_complex_d/internal/triangulation/Incremental_triangulation.h>
#include <CGAL/Alpha_complex_d/internal/triangulation/Shared_cells.h>

#include <algorithm>
#include <stdexcept>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// Inserts points into a regular triangulation of R^M on several threads, each of which takes runs of
// consecutive points. The perturbation makes the result unique; only its cells' numbers depend on timing.
template <int M>
class Concurrent_insertion
{
public:
  Concurrent_insertion(const Point_table& points, Cell_mesh<M>& mesh, const Execution& execution)
      : m_total(points.size()), m_execution(execution),
        m_shared(mesh, (std::min)(execution.threads(), Shared_mesh<M>::most_threads))
  {
    for(std::size_t thread = 0; thread < m_shared.present.size(); ++thread)
      m_workers.push_back(
          {{Power_predicates<M>(points, all_axes(M)), Shared_cells<M>(m_shared, thread), m_total}, 0, {}});
  }

  // Inserts `points` into the mesh, which has `done` points already: about as many as these, or more.
  void insert(std::vector<Index> points, Index done)
  {
    // One thread copies the mesh while the others wait, so it should move while it is small. On a surface the
    // cells for each point keep growing in number. Later it moves only if these points might not fit.
    const std::size_t expected = expected_cells(m_shared.slots, done, m_total);
    const std::size_t needed = done <= m_total / 4
                                   ? expected + expected / 4
                                   : (std::min)(expected, 2 * m_shared.slots + 2048 * m_workers.size());
    if(m_shared.capacity < needed)
      m_shared.allocate(expected + expected / 2 + 4096 * m_workers.size());
    for(bool is_worth_sharing = true; !points.empty();) {
      const std::size_t before = points.size();
      // Two cavities meet with a chance that grows with the cells for each pair of points.
      const auto useful = (std::min)(
          before / 64, static_cast<std::size_t>(double(done) * done / 16 / double(m_shared.slots)));
      const std::size_t threads = is_worth_sharing ? std::clamp(useful, std::size_t(1), m_workers.size()) : 1;
      points = try_all(points, done, threads);
      done += static_cast<Index>(before - points.size());
      if(m_shared.is_full)
        grow(points.size() == before);
      else if(m_shared.is_out_of_epochs)
        m_shared.allocate(m_shared.capacity);
      else
        is_worth_sharing = points.size() < before - before / 4;
    }
  }

  // Returns the threads' unused cells to the mesh, which is then complete.
  void finish()
  {
    for(Worker& worker : m_workers)
      worker.triangulation.cells().return_free_cells();
  }

private:
  struct alignas(64) Worker
  {
    Incremental_triangulation<M, Power_predicates<M>, Shared_cells<M>> triangulation;
    Index start;
    std::vector<Index> put_off;
  };

  void grow(bool is_stuck)
  {
    if(is_stuck && m_shared.capacity == Cell_mesh<M>::infinite_vertex)
      throw std::length_error("the triangulation has more than 2^32 cells");
    m_shared.allocate(2 * m_shared.capacity);
  }

  // Tries to insert all points in one parallel pass, and returns those that must be tried again.
  std::vector<Index> try_all(const std::vector<Index>& points, Index done, std::size_t wanted_threads)
  {
    const Cell_mesh<M>& mesh = m_shared.mesh;
    // Each thread needs a cell of its own to start from.
    std::size_t threads = 0;
    for(Index c = 0; c < mesh.number_of_slots() && threads < wanted_threads; ++c)
      if(mesh.is_used(c)) {
        Worker& worker = m_workers[threads++];
        worker.triangulation.cells().start_at(worker.start = c);
      }
    const std::size_t run = std::clamp(points.size() / (32 * threads), std::size_t(16), std::size_t(4096));
    std::atomic<std::size_t> next_thread = 0;
    m_execution.with_threads(threads)
        .within(done, m_total)
        .share("triangulating", points.size(), run, [&](Execution::Blocks& runs) {
          Worker& worker = m_workers[next_thread++];
          for(std::size_t first = 0, last = 0; runs.next(first, last);)
            try_run(worker, {points.data() + first, last - first});
          worker.triangulation.cells().let_go(no_index);
        });
    m_shared.mesh.adopt(static_cast<Index>(m_shared.slots));

    std::vector<Index> left;
    for(std::size_t thread = 0; thread < threads; ++thread) {
      m_workers[thread].triangulation.cells().let_go(no_index);
      left.insert(left.end(), m_workers[thread].put_off.begin(), m_workers[thread].put_off.end());
      m_workers[thread].put_off.clear();
    }
    std::sort(left.begin(), left.end());
    return left;
  }

  static void try_run(Worker& worker, Span<Index> points)
  {
    Shared_cells<M>& cells = worker.triangulation.cells();
    for(const Index q : points) {
      bool is_done = false;
      for(int attempt = 0; attempt < 8 && !is_done && !cells.is_exhausted(); ++attempt) {
        if(attempt > 0)
          cells.wait_for_holder();
        with_fastest_instructions([&](auto has_vectors) {
          is_done = worker.triangulation.template try_to_insert<has_vectors>(q, worker.start);
        });
        cells.let_go(worker.start);
      }
      if(!is_done)
        worker.put_off.push_back(q);
    }
  }

  Index m_total;
  const Execution& m_execution;
  Shared_mesh<M> m_shared;
  std::vector<Worker> m_workers;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_TRIANGULATION_CONCURRENT_INSERTION_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_VORONOI_REFINEMENT_D_INTERNAL_FLIPS_FLIP_QUEUE_H
#define CGAL_VORONOI_REFINEMENT_D_INTERNAL_FLIPS_FLIP_QUEUE_H

#include <CGAL/license/Voronoi_refinement_d.h>

#include <CGAL/Alpha_complex_d/internal/support/Buffer.h>
#include <CGAL/Voronoi_refinement_d/internal/flips/bound_flip_time.h>

#include <algorithm>
#include <optional>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// A scheduled flip of a cell with a point, and bounds on its time.
struct Flip_event
{
  Time_interval time;
  Index cell;
  Index point; // opposite a facet of the cell, or hidden inside it
  Index other; // the cell of that opposite point, else `cell` again
  Index stamp; // the event is stale once one of its cells is younger than this
};

// A priority queue of flips, in exact order of time. Events pass through three stages: an unsorted pool past
// a horizon, which keeps the heap small; a heap by lower bound; and, only for those whose bounds overlap, an
// exact heap.
//
// `Oracle` has is_stale(event), is_same_flip(event, event) and exact_time(event), which gives a `Time`
// like Precise_flip_time.
template <class Oracle, class Time>
class Flip_queue
{
public:
  void push(const Flip_event& event)
  {
    if(event.time.lower > m_horizon) {
      m_pool.push_back(event);
      return;
    }
    m_coarse.push_back(event);
    std::push_heap(m_coarse.begin(), m_coarse.end(), Later_bound());
  }

  // An event that is likely to come next, if any.
  const Flip_event* peek() const { return m_coarse.empty() ? nullptr : m_coarse.data(); }

  // Removes and returns the first event, if its time without the perturbation is at most `limit`.
  std::optional<Flip_event> pop(const Oracle& oracle, const Exact_number& limit)
  {
    const auto later = [&](const Exact_event& a, const Exact_event& b) {
      if(a.event.time.lower > b.event.time.upper || b.event.time.lower > a.event.time.upper)
        return a.event.time.lower > b.event.time.upper;
      return b.time.is_before(a.time);
    };
    const auto pop_exact = [&] {
      std::pop_heap(m_exact.begin(), m_exact.end(), later);
      m_exact.pop_back();
    };
    for(;;) {
      while(!m_exact.empty() && oracle.is_stale(m_exact[0].event))
        pop_exact();
      if(!has_coarse_up_to(oracle, m_exact.empty() ? limit.upper() : m_exact[0].event.time.upper))
        break;
      const Flip_event event = pop_coarse();
      // A 3-2 flip is scheduled by each of its three facets, and these are one event.
      while(has_coarse_up_to(oracle, event.time.upper) && oracle.is_same_flip(event, m_coarse[0]))
        pop_coarse();
      if(m_exact.empty() && event.time.upper <= limit.lower() && !has_coarse_up_to(oracle, event.time.upper))
        return event;
      m_exact.push_back({event, oracle.exact_time(event)});
      std::push_heap(m_exact.begin(), m_exact.end(), later);
    }
    if(m_exact.empty() || !m_exact[0].time.is_at_most(limit))
      return std::nullopt;
    const Flip_event event = m_exact[0].event;
    pop_exact();
    return event;
  }

private:
  struct Later_bound
  {
    bool operator()(const Flip_event& a, const Flip_event& b) const { return a.time.lower > b.time.lower; }
  };

  struct Exact_event
  {
    Flip_event event;
    Time time;
  };

  Flip_event pop_coarse()
  {
    // This is std::pop_heap, with no branch on which child is earlier.
    const Flip_event event = m_coarse[0], last = m_coarse.back();
    m_coarse.pop_back();
    Flip_event* const heap = m_coarse.data();
    std::size_t hole = 0;
    for(std::size_t child = 1; child + 1 < m_coarse.size(); child = 2 * hole + 1) {
      child += std::size_t(heap[child + 1].time.lower < heap[child].time.lower);
      heap[hole] = heap[child];
      hole = child;
    }
    if(2 * hole + 2 == m_coarse.size()) {
      heap[hole] = heap[2 * hole + 1];
      hole = 2 * hole + 1;
    }
    if(!m_coarse.empty()) {
      heap[hole] = last;
      std::push_heap(heap, heap + hole + 1, Later_bound());
    }
    return event;
  }

  // Whether a live event in the pool or the coarse heap has a lower bound of at most `bound`. If so, the
  // least is now on top of that heap.
  bool has_coarse_up_to(const Oracle& oracle, double bound)
  {
    for(;;) {
      while(!m_coarse.empty() && m_coarse[0].time.lower <= bound && oracle.is_stale(m_coarse[0]))
        pop_coarse();
      if(!m_coarse.empty() || m_pool.empty() || m_horizon >= bound)
        return !m_coarse.empty() && m_coarse[0].time.lower <= bound;
      move_horizon(oracle);
    }
  }

  // Lets about the earliest sixteenth of the pool into the heap.
  void move_horizon(const Oracle& oracle)
  {
    std::vector<double> sample;
    for(std::size_t i = 0; i < m_pool.size(); i += m_pool.size() / 512 + 1)
      sample.push_back(m_pool[i].time.lower);
    double* chosen = sample.data() + (m_pool.size() < 1024 ? sample.size() - 1 : sample.size() / 16);
    std::nth_element(sample.data(), chosen, sample.data() + sample.size());
    m_horizon = *chosen;
    std::size_t kept = 0;
    for(const Flip_event& event : m_pool) {
      if(oracle.is_stale(event))
        continue;
      if(event.time.lower <= m_horizon)
        m_coarse.push_back(event);
      else
        m_pool[kept++] = event;
    }
    m_pool.resize(kept);
    std::make_heap(m_coarse.begin(), m_coarse.end(), Later_bound());
  }

  double m_horizon = -infinity;
  Buffer<Flip_event> m_pool, m_coarse;
  std::vector<Exact_event> m_exact;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_VORONOI_REFINEMENT_D_INTERNAL_FLIPS_FLIP_QUEUE_H

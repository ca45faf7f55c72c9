// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_SUPPORT_EXECUTION_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_SUPPORT_EXECUTION_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/support/basic.h>
#include <CGAL/Named_function_parameters.h>
#include <CGAL/Progress_visitor.h>
#include <CGAL/tags.h>

#ifdef CGAL_LINKED_WITH_TBB
#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>
#endif

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <functional>
#include <memory>
#include <thread>
#include <type_traits>

namespace CGAL::Alpha_complexes::internal {

template <class T>
inline constexpr bool is_concurrency_tag =
    std::is_base_of_v<Sequential_tag, T> || std::is_base_of_v<Parallel_tag, T>;

// Runs loops on threads and reports their progress. It holds the user's concurrency tag and visitor with
// their types erased, so that the algorithms compile once.
class Execution
{
public:
  using Task = std::function<void(std::size_t)>;

  using Parallel_for = void (*)(std::size_t, const Task&);

  Execution() = default;

  Execution(std::size_t threads, Parallel_for parallel_for) : m_threads(threads), m_parallel_for(parallel_for)
  {}

  template <class NamedParameters>
  Execution with_visitor_of(const NamedParameters& np) const
  {
    Execution execution = *this;
    // A visitor given by std::ref stays shared, as `get_parameter` keeps the wrapper.
    auto visitor = parameters::choose_parameter(parameters::get_parameter(np, internal_np::visitor),
                                                Silent_progress_visitor());
    execution.m_progress =
        std::make_shared<Progress>([visitor](const char* phase, std::size_t done, std::size_t total) mutable {
          const bool goes_on = bool(unwrap(visitor).progress(phase, done, total));
          Default_arithmetic::renew();
          return goes_on;
        });
    return execution;
  }

  template <class ConcurrencyTag>
  static Execution on_threads_of()
  {
    static_assert(is_concurrency_tag<ConcurrencyTag>,
                  "A concurrency tag is Sequential_tag, Parallel_tag or Parallel_if_available_tag.");
    Execution execution;
    constexpr bool is_parallel = std::is_convertible_v<ConcurrencyTag, Parallel_tag>;
#ifdef CGAL_LINKED_WITH_TBB
    if constexpr(is_parallel) {
      execution.m_threads = static_cast<std::size_t>(tbb::this_task_arena::max_concurrency());
      execution.m_parallel_for = [](std::size_t n, const Task& task) {
        tbb::parallel_for(std::size_t(0), n, task, tbb::simple_partitioner());
      };
    }
#else
    static_assert(!is_parallel, "Parallel_tag needs TBB: link to CGAL::TBB_support.");
#endif
    return execution;
  }

  std::size_t threads() const
  {
    return m_threads;
  }

  Execution with_threads(std::size_t threads) const
  {
    Execution result = *this;
    result.m_threads = (std::min)(threads, m_threads);
    return result;
  }

  // Returns a copy whose progress counts from step `start` of a phase of `total` steps.
  Execution within(std::size_t start, std::size_t total) const
  {
    Execution result = *this;
    result.m_start = start;
    result.m_total = total;
    return result;
  }

  // Returns a copy for work that is one step of a phase: each report calls `check`, then reports that step.
  Execution as_step(const char* phase, std::size_t done, std::size_t total,
                    const std::function<void()>& check) const
  {
    Execution result = *this;
    result.m_progress = std::make_shared<Progress>(
        [=, whole = *this](const char* /*phase*/, std::size_t /*done*/, std::size_t /*total*/) {
          check();
          whole.report(phase, done, total);
          return true;
        });
    return result;
  }

  // How many tasks to run between two reports.
  std::size_t wave_size() const
  {
    return m_threads == 1 ? 1 : 8 * m_threads;
  }

  // Calls the visitor, but only on the thread that started the computation. Throws if it cancels.
  void report(const char* phase, std::size_t done, std::size_t total) const
  {
    if(m_progress && std::this_thread::get_id() == m_starter &&
       !(*m_progress)(phase, m_start + done, m_total > 0 ? m_total : total))
      throw Cancelled_exception();
  }

  // Reports at every `period`-th step of a loop.
  void tick(const char* phase, std::size_t done, std::size_t total, std::size_t period = 4096) const
  {
    if(done % period == 0)
      report(phase, done, total);
  }

  void for_each(std::size_t n, const Task& task) const
  {
    if(m_threads > 1 && n > 1) {
      m_parallel_for(n, [&](std::size_t i) {
        const Default_arithmetic arithmetic;
        task(i);
      });
      return;
    }
    for(std::size_t i = 0; i < n; ++i)
      task(i);
  }

  // Hands out the blocks that cover [0, n), in order, and reports on them.
  class Blocks
  {
  public:
    bool next(std::size_t& first, std::size_t& last)
    {
      first = m_next.fetch_add(m_block, std::memory_order_relaxed);
      last = (std::min)(first + m_block, m_n);
      if(first < m_n)
        m_execution.report(m_phase, first, m_n);
      return first < m_n;
    }

  private:
    friend Execution;

    Blocks(const Execution& execution, const char* phase, std::size_t n, std::size_t block)
        : m_execution(execution), m_phase(phase), m_n(n), m_block(block)
    {}

    const Execution& m_execution;
    const char* m_phase;
    std::size_t m_n, m_block;
    std::atomic<std::size_t> m_next = 0;
  };

  // Calls `work` once on each thread. It takes blocks until none is left, so it can keep its scratch space.
  void share(const char* phase, std::size_t n, std::size_t block,
             const std::function<void(Blocks&)>& work) const
  {
    Blocks blocks(*this, phase, n, block);
    for_each((std::min)(m_threads, (n + block - 1) / block), [&](std::size_t /*thread*/) {
      try {
        work(blocks);
      } catch(...) {
        blocks.m_next = n;
        throw;
      }
    });
  }

  // Calls `body(first, last)` on blocks that cover [0, n).
  template <class Body>
  void for_blocks(const char* phase, std::size_t n, std::size_t block, const Body& body) const
  {
    share(phase, n, block, [&](Blocks& blocks) {
      for(std::size_t first = 0, last = 0; blocks.next(first, last);)
        body(first, last);
    });
  }

  // Calls `step(i)` for each i in [0, n), in blocks that suit steps of a few nanoseconds.
  template <class Step>
  void for_all(const char* phase, std::size_t n, const Step& step) const
  {
    for_blocks(phase, n, 1U << 15U, [&](std::size_t first, std::size_t last) {
      for(std::size_t i = first; i < last; ++i)
        step(static_cast<Index>(i));
    });
  }

private:
  using Progress = std::function<bool(const char*, std::size_t, std::size_t)>;

  template <class T>
  static T& unwrap(T& visitor)
  {
    return visitor;
  }
  template <class T>
  static T& unwrap(std::reference_wrapper<T>& visitor)
  {
    return visitor.get();
  }

  std::size_t m_threads = 1;
  Parallel_for m_parallel_for = nullptr;
  std::thread::id m_starter = std::this_thread::get_id();
  std::shared_ptr<Progress> m_progress; // copies share the visitor
  std::size_t m_start = 0, m_total = 0;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_SUPPORT_EXECUTION_H

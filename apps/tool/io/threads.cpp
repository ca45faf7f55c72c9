// SPDX-License-Identifier: GPL-3.0-or-later

#include "io/threads.h"

#ifdef CGAL_LINKED_WITH_TBB
#include <tbb/info.h>
#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>
#endif

namespace alpha_tool {

void on_threads([[maybe_unused]] int threads, const std::function<void()>& work)
{
#ifdef CGAL_LINKED_WITH_TBB
  if(threads > 0 && threads < tbb::info::default_concurrency())
    return tbb::task_arena(threads).execute(work);
#endif
  work();
}

std::size_t number_of_threads()
{
#ifdef CGAL_LINKED_WITH_TBB
  return static_cast<std::size_t>(tbb::this_task_arena::max_concurrency());
#else
  return 1;
#endif
}

void in_parallel(std::size_t n, const std::function<void(std::size_t)>& task)
{
#ifdef CGAL_LINKED_WITH_TBB
  if(n > 1 && number_of_threads() > 1)
    return tbb::parallel_for(std::size_t(0), n, task, tbb::simple_partitioner());
#endif
  for(std::size_t i = 0; i < n; ++i)
    task(i);
}

} // namespace alpha_tool

// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_WORK_H
#define ALPHA_TOOL_WORK_H

#include "Options.h"

#include <tbb/info.h>
#include <tbb/task_arena.h>

#include <string_view>

namespace alpha_tool {

// The interface through which the engine gets its options, and reports progress and notes to its caller,
// which is a command or the Python module. A model of ProgressVisitor.
class Work
{
public:
  explicit Work(const Options& given) : options(given) {}
  virtual ~Work() = default;

  virtual bool progress(const char* phase, std::size_t done, std::size_t total) = 0;
  virtual void note(const std::string& text) = 0;
  virtual void end_phase(std::string_view /*name*/) {}

  const Options& options;
};

// Runs `work` on at most `threads` threads. 0 is one for each core.
template <class Function>
void on_threads(int threads, const Function& work)
{
  if(threads > 0 && threads < tbb::info::default_concurrency())
    return tbb::task_arena(threads).execute(work);
  work();
}

} // namespace alpha_tool

#endif // ALPHA_TOOL_WORK_H

// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_RUN_H
#define ALPHA_TOOL_RUN_H

#include "Job.h"

namespace alpha_tool {

// Runs the job's command on its threads. By default those are the cores, or its part of them if several
// processes share the machine.
void run_command(Job& job, int processes = 1);

// The message and exit status for the current exception. `options` is null if they could not be parsed.
struct Failure
{
  Failure(const Options* options, bool is_on_ranks);

  std::string message; // a whole line
  int status = 1;
};

Memory_messages out_of_memory_messages(const Options& options);

} // namespace alpha_tool

#endif // ALPHA_TOOL_RUN_H

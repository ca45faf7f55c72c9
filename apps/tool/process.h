// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_PROCESS_H
#define ALPHA_TOOL_PROCESS_H

#include <atomic>
#include <string>
#include <vector>

namespace alpha_tool {

// The lines to print if memory runs out, while the input is read and afterwards.
struct Memory_messages
{
  std::string reading, working;
};

// Whether the input has been read, which decides the advice that helps.
inline std::atomic<bool> has_read_input = false;

// Makes sure that an interrupt, or running out of memory anywhere, leaves no partial file, and that the
// latter ends in a message and not at the hands of the kernel. `neighbours` are the ids of the other
// processes of this job on this machine, whose memory counts too. With `warns`, `check_memory_left` starts to
// throw some time before the process has to end.
void guard_process(const Memory_messages& messages, const std::vector<int>& neighbours = {},
                   bool warns = false);

// Throws std::bad_alloc if memory is nearly used up, and `guard_process` was asked to warn of that.
void check_memory_left();

[[noreturn]] void exit_out_of_memory() noexcept;

} // namespace alpha_tool

#endif // ALPHA_TOOL_PROCESS_H

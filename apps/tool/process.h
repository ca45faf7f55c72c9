// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_PROCESS_H
#define ALPHA_TOOL_PROCESS_H

#include <string>

namespace alpha_tool {

// Makes sure that an interrupt, or running out of memory anywhere, leaves no partial file, and that the
// latter ends in a message and not at the hands of the kernel.
void guard_process(const std::string& input_name);

[[noreturn]] void exit_out_of_memory() noexcept;

} // namespace alpha_tool

#endif // ALPHA_TOOL_PROCESS_H

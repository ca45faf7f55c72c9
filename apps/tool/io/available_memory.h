// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_AVAILABLE_MEMORY_H
#define ALPHA_TOOL_AVAILABLE_MEMORY_H

#include <string>

namespace alpha_tool {

// Returns the memory that Linux says this process can have, in KiB, or 0 if it does not say. The limits of
// its control group and of all groups above that count. `root` stands before /proc and /sys.
long available_memory(const std::string& root = "");

} // namespace alpha_tool

#endif // ALPHA_TOOL_AVAILABLE_MEMORY_H

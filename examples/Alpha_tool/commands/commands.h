// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_COMMANDS_H
#define ALPHA_TOOL_COMMANDS_H

namespace alpha_tool {

class Job;

void run_complex(Job& job);
void run_persistence(Job& job);

} // namespace alpha_tool

#endif // ALPHA_TOOL_COMMANDS_H

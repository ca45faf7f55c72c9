// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_COMMANDS_H
#define ALPHA_TOOL_COMMANDS_H

namespace alpha_tool {

class Job;

void run_complex(Job& job);
void run_persistence(Job& job);
void run_shape(Job& job);
void run_measure(Job& job);
void run_refine(Job& job);
void run_delaunay(Job& job);
void run_rhomboids(Job& job);
void run_mosaic(Job& job);
void run_bifiltration(Job& job);
void run_kinetic(Job& job);

} // namespace alpha_tool

#endif // ALPHA_TOOL_COMMANDS_H

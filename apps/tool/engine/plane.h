// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_PLANE_H
#define ALPHA_TOOL_PLANE_H

#include "engine/Work.h"
#include "io/Point_file.h"

namespace alpha_tool {

// Points in 3D that have one z enclose no volume, and what is wanted is their area. This leaves that axis
// out, or else a constant y or x, with a note; but not if a lattice repeats the points along it.
// Returns the points as they were, if it has changed them.
std::optional<Point_file> take_in_plane(Work& work, Point_file& points);

} // namespace alpha_tool

#endif // ALPHA_TOOL_PLANE_H

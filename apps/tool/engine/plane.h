// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_PLANE_H
#define ALPHA_TOOL_PLANE_H

#include "engine/Work.h"
#include "io/Point_file.h"

namespace alpha_tool {

// Drops an axis on which all 3D points agree (z, or else y or x), with a note, unless a lattice repeats them
// along it. Such points enclose no volume, and what is wanted is their area. Returns the points as they were,
// if it has changed them.
std::optional<Point_file> take_in_plane(Work& work, Point_file& points);

} // namespace alpha_tool

#endif // ALPHA_TOOL_PLANE_H

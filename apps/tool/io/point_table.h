// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_POINT_TABLE_H
#define ALPHA_TOOL_POINT_TABLE_H

#include "io/Point_file.h"

namespace alpha_tool {

// The points of a table, or of one frame if it is a table of tracks. In an XYZR file the fourth number is a
// radius.
Point_file parse_point_table(const File& file, const Read_options& options, bool is_xyzr, const Parts& parts);

} // namespace alpha_tool

#endif // ALPHA_TOOL_POINT_TABLE_H

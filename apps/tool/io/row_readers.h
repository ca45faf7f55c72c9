// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_ROW_READERS_H
#define ALPHA_TOOL_ROW_READERS_H

#include "formats/Format.h"
#include "io/Point_file.h"
#include "io/Raw_tracks.h"

namespace alpha_tool {

// Reads the points of a table, or of one frame if it is a table of tracks. In an XYZR file the fourth number
// is a radius.
Point_file parse_point_table(const File& file, const Read_options& options, bool is_xyzr, const Parts& parts);

Raw_tracks parse_track_table(const File& file, const Read_options& options);

// Follows the points of any other format through its frames.
Raw_tracks parse_track_frames(const File& file, const Format& format, const Read_options& options);

} // namespace alpha_tool

#endif // ALPHA_TOOL_ROW_READERS_H

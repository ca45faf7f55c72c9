// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_TRACK_FORMATS_H
#define ALPHA_TOOL_TRACK_FORMATS_H

#include "formats/Format.h"
#include "io/Raw_tracks.h"

namespace alpha_tool {

Raw_tracks parse_track_table(const File& file, const Read_options& options);

// Follows the points of any other format through its frames.
Raw_tracks parse_track_frames(const File& file, const Format& format, const Read_options& options);

} // namespace alpha_tool

#endif // ALPHA_TOOL_TRACK_FORMATS_H

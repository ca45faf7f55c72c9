// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_POINTS_OF_FRAME_H
#define ALPHA_TOOL_POINTS_OF_FRAME_H

#include "formats/Frame.h"
#include "io/Point_file.h"

namespace alpha_tool {

// Makes points from a frame, with the coordinates and sizes that the options ask for, or else the format's.
Point_file points_of_frame(const std::string& name, Frame frame, const Read_options& options);

} // namespace alpha_tool

#endif // ALPHA_TOOL_POINTS_OF_FRAME_H

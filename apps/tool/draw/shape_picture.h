// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_SHAPE_PICTURE_H
#define ALPHA_TOOL_SHAPE_PICTURE_H

#include "draw/shape_files.h"

namespace alpha_tool {

// An SVG picture of a 3D shape in parallel projection, lit from the upper left, with the z-axis upwards.
void write_shaded(Output& out, const Shape& shape, const std::string& title);

} // namespace alpha_tool

#endif // ALPHA_TOOL_SHAPE_PICTURE_H

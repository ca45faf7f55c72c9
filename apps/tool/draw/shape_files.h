// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_SHAPE_FILES_H
#define ALPHA_TOOL_SHAPE_FILES_H

#include "draw/Plot.h"
#include "io/Output.h"

#include <CGAL/Alpha_shape_boundary.h>

namespace alpha_tool {

using Shape = CGAL::Alpha_shape_boundary;
using Face = Shape::Face;

// In 3D.
void write_off(Output& out, const Shape& shape);
void write_ply(Output& out, const Shape& shape);
void write_obj(Output& out, const Shape& shape);
void write_stl(Output& out, const Shape& shape);

// In 2D.
void write_geojson(Output& out, const Shape& shape);
void write_wkt(Output& out, const Shape& shape);
std::vector<Point_2> path_of(const Shape& shape, const Face& face, bool is_closed);

} // namespace alpha_tool

#endif // ALPHA_TOOL_SHAPE_FILES_H

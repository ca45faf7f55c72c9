// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_SHAPE_FILES_H
#define ALPHA_TOOL_SHAPE_FILES_H

#include "draw/Plot.h"
#include "io/Cell.h"
#include "io/Output.h"
#include "io/Reference_system.h"

#include <CGAL/Alpha_shape_boundary.h>

#include <optional>

namespace alpha_tool {

using Shape = CGAL::Alpha_shape_boundary;
using Face = Shape::Face;

// A shape as it is written: the boundary's faces, on points in the input's own coordinates.
struct Placed_shape
{
  const Shape& faces;
  std::vector<Vector> points;
  std::optional<Reference_system> map = {};
  bool keeps_edges = true; // and vertices that are singular, in a mesh
};

// The writers for shapes in 3D.
void write_off(Output& out, const Placed_shape& shape);
void write_ply(Output& out, const Placed_shape& shape);
void write_obj(Output& out, const Placed_shape& shape);
void write_stl(Output& out, const Placed_shape& shape);

// The writers for shapes in 2D. They name the reference system if the input has stated one.
void write_geojson(Output& out, const Placed_shape& shape);
void write_wkt(Output& out, const Placed_shape& shape);

std::vector<Point_2> path_of(const std::vector<Vector>& points, const Face& face, bool is_closed);

} // namespace alpha_tool

#endif // ALPHA_TOOL_SHAPE_FILES_H

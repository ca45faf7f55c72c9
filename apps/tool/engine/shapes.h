// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_SHAPES_H
#define ALPHA_TOOL_SHAPES_H

#include "engine/periodic.h"

#include <CGAL/Alpha_shape_boundary.h>

#include <functional>
#include <memory>

namespace alpha_tool {

// For each point: 1 if it is inside, 0 on the boundary, and -1 outside.
using Sides = std::vector<std::int8_t>;

// An alpha shape with its measures, and a function that locates points in it.
struct Found_shape
{
  double alpha;
  double area, volume, perimeter; // as the boundary has them; for degrees, on the ellipsoid

  // These two are the same in open space. In periodic space, `boundary` is one period of the endless shape's
  // boundary and has the measures, and `closed` bounds one piece of the shape.
  std::shared_ptr<const CGAL::Alpha_shape_boundary> boundary, closed;
  std::function<Offset(std::size_t)> offset_of; // a point of the boundary; empty in open space

  // Locates points. The queries have the coordinates of the input, be those degrees or those of space round a
  // plane. The first call builds a search tree. Threads may call it at once.
  std::function<Sides(Work&, const Point_file& queries)> sides_of;
};

// Returns the points of a boundary in the input's own coordinates. Where an outline crosses the date line,
// longitudes go on past 180 degrees, since a map would draw it round the world otherwise.
std::vector<Vector> own_places(const CGAL::Alpha_shape_boundary& shape, const Point_file& points);

// Builds the shape that the options ask for, and ends the phases "build" and "shape".
Found_shape build_shape(Work& work, const Point_file& points);

} // namespace alpha_tool

#endif // ALPHA_TOOL_SHAPES_H

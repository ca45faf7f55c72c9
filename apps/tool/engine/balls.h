// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_BALLS_H
#define ALPHA_TOOL_BALLS_H

#include "engine/Work.h"

#include <array>
#include <cstdint>
#include <vector>

namespace alpha_tool {

// Turns the weights into the squared radii of the balls that are to be measured.
void inflate(Point_file& points, const Options& options);

// The size of the boundary of something that the library has measured: an area in 3D, and a perimeter in 2D.
inline double boundary_size(int dimension, double area, double perimeter)
{
  return dimension == 2 ? perimeter : area;
}

// Or a channel, if it has directions.
struct Void
{
  std::vector<std::uint64_t> balls;
  double boundary, volume;
  std::vector<std::vector<std::int64_t>> directions;
};

struct Union_measures
{
  double boundary, volume;
  std::vector<double> boundaries, volumes; // of each ball
  std::vector<Void> voids;
};

// Of balls that have been inflated. Voids take the whole complex, and the rest only that at 0.
Union_measures measure_union(Work& work, const Point_file& points, bool wants_voids);

} // namespace alpha_tool

#endif // ALPHA_TOOL_BALLS_H

// SPDX-License-Identifier: GPL-3.0-or-later

#include "engine/plane.h"

#include "engine/periodic.h"

namespace alpha_tool {

std::optional<Point_file> take_in_plane(Work& work, Point_file& points)
{
  if(points.dimension != 3 || points.size() < 3)
    return std::nullopt;
  const std::optional<CGAL::Lattice_d> lattice = lattice_of(work, points);
  // A map keeps its east and its north.
  for(int axis = 2; axis >= (points.map ? 2 : 0); --axis) {
    const double value = points.point(0)[axis];
    bool is_flat = true;
    for(std::size_t i = 1; i < points.size() && is_flat; ++i)
      is_flat = points.point(i)[axis] == value;
    for(int i = 0; lattice && i < lattice->rank(); ++i)
      is_flat &= lattice->vector(i)[axis] == 0;
    if(is_flat) {
      std::optional<Point_file> in_space = points;
      points.drop_axis(axis);
      points.plane = {axis, value};
      work.note(points.name + ": all points have " + "xyz"[axis] + " = " + format_number(value) +
                ", so they are taken in that plane");
      return in_space;
    }
  }
  return std::nullopt;
}

} // namespace alpha_tool

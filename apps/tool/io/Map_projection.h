// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_MAP_PROJECTION_H
#define ALPHA_TOOL_MAP_PROJECTION_H

#include "io/Cell.h"
#include "io/Reference_system.h"

#include <string>
#include <vector>

namespace alpha_tool {

// Takes places on the ellipsoid WGS 84 to metres in a plane. They are given in degrees, or in Mercator's
// projection, which doubles lengths at 60 degrees of latitude. The plane is that of the azimuthal equidistant
// projection from the middle of the points, so a pole or the date line is a place like any other.
class Map_projection
{
public:
  using Place = std::array<double, 2>;
  using Axes = Reference_system::Axes;

  static bool are_degrees(const double* p);

  // Gathers places in any order, to find their middle.
  class Extent
  {
  public:
    explicit Extent(Axes given) : axes(given) {}

    // Throws a File_error unless it is a place on the Earth. `file` is for the message.
    void add(const double* place, const std::string& file);

    Axes axes;

  private:
    friend Map_projection;
    Vector m_low = {1, 1, 1}, m_high = {-1, -1, -1}; // of their directions from the Earth's centre
  };

  explicit Map_projection(const Extent& extent);

  // Projects, in place, the first two numbers of each row of `width`.
  void project(double* rows, std::size_t count, std::size_t width, Axes axes) const;

  // Like `project`, for the points that the extent has seen. Throws a File_error if one lies so far out that
  // the plane is no model of the Earth. With `are_kept`, they come back from `own_place_of` with every digit.
  void project_input(double* rows, std::size_t count, std::size_t width, bool are_kept,
                     const std::string& file);

  Place own_place_of(const Place& metres) const; // in the coordinates of the input
  Place degrees_of(const Place& metres) const;

  // What to add to an x of the input, so that the date line does not come between it and the middle.
  double shift_across_date_line(double x) const;

  // Returns a note for the user on what was done, and how much that stretches lengths.
  std::string note() const;

private:
  Axes m_axes;
  Place m_middle;                               // in degrees
  double m_reach = 0;                           // in metres from the middle
  std::vector<std::pair<Place, Place>> m_input; // in metres and as given, sorted
};

// The area and perimeter of a geodesic polygon of longitudes and latitudes, in square metres and metres. The
// area is negative if the ring runs clockwise.
struct Ring_measures
{
  explicit Ring_measures(const std::vector<Map_projection::Place>& ring);

  double area = 0, perimeter = 0;
};

} // namespace alpha_tool

#endif // ALPHA_TOOL_MAP_PROJECTION_H

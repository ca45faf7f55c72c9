// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_MAP_PROJECTION_H
#define ALPHA_TOOL_MAP_PROJECTION_H

#include "io/Cell.h"

#include <string>
#include <vector>

namespace alpha_tool {

// Takes longitudes and latitudes on the ellipsoid WGS 84 to metres in a plane. It is the azimuthal
// equidistant projection from the middle of the points, so a pole or the date line is a place like any other.
class Map_projection
{
public:
  using Place = std::array<double, 2>;

  static bool are_degrees(const double* p);

  // Gathers places in any order, to find their middle.
  class Extent
  {
  public:
    // Throws a File_error unless they are degrees. `file` is for the message.
    void add(const double* degrees, const std::string& file);

  private:
    friend Map_projection;
    Vector m_low = {1, 1, 1}, m_high = {-1, -1, -1}; // of their directions from the Earth's centre
  };

  explicit Map_projection(const Extent& extent);

  // Replaces the first two numbers of each row of `width`.
  void project(double* rows, std::size_t count, std::size_t width) const;

  // The same for the points that the extent has seen. Throws a File_error if one lies so far out that the
  // plane is no model of the Earth. If they are `kept`, they come back from `degrees_of` with every digit.
  void project_input(double* rows, std::size_t count, std::size_t width, bool are_kept,
                     const std::string& file);

  Place degrees_of(const Place& metres) const;

  double middle_longitude() const { return m_middle[0]; }

  // Tells the user what was done, and how much that stretches lengths.
  std::string note() const;

private:
  Place m_middle;
  double m_reach = 0;                           // in metres from the middle
  std::vector<std::pair<Place, Place>> m_input; // metres and degrees, sorted
};

// Of a ring of longitudes and latitudes that shortest paths join, in square metres and metres. The area is
// negative if the ring runs clockwise.
struct Ring_measures
{
  explicit Ring_measures(const std::vector<Map_projection::Place>& ring);

  double area = 0, perimeter = 0;
};

} // namespace alpha_tool

#endif // ALPHA_TOOL_MAP_PROJECTION_H

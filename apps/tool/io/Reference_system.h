// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_REFERENCE_SYSTEM_H
#define ALPHA_TOOL_REFERENCE_SYSTEM_H

#include <string>

namespace alpha_tool {

// What a file says of the place of its points on the Earth.
struct Reference_system
{
  // Parses a name such as "EPSG:32631", "urn:ogc:def:crs:OGC:1.3:CRS84", or a definition in well-known text.
  static Reference_system from_name(const std::string& name);
  static Reference_system from_code(int epsg_code);
  // Makes a system from an EPSG code that the file says is geographic or not. The code may be 0.
  static Reference_system from_code(int epsg_code, bool is_geographic);

  // Returns the name as GeoJSON's member "crs" takes it; empty if it has neither a code nor a definition.
  std::string name() const;

  // The code if the file names one, and else 0.
  int stated_code() const { return is_stated ? code : 0; }

  // Whether lengths in x and y say so little of those on the ground that the points must be projected.
  bool needs_projection() const { return axes != Axes::PLANE; }
  bool is_in_degrees() const { return axes == Axes::DEGREES || axes == Axes::LIKELY_DEGREES; }

  // Takes x and y as plane coordinates, for --planar. Degrees that only the format or the columns' names
  // imply still go out as degrees.
  void take_as_plane();

  // What x and y are. Where degrees are only likely, the values must bear that out.
  enum class Axes { PLANE, LIKELY_DEGREES, DEGREES, WEB_MERCATOR, WORLD_MERCATOR };
  Axes axes = Axes::PLANE;
  bool is_stated = false;      // by the file, so that an outline must state it too
  int code = 0;                // EPSG's, if it is known
  std::string definition = {}; // otherwise
};

} // namespace alpha_tool

#endif // ALPHA_TOOL_REFERENCE_SYSTEM_H

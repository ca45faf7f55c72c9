// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_REFERENCE_SYSTEM_H
#define ALPHA_TOOL_REFERENCE_SYSTEM_H

#include <string>

namespace alpha_tool {

// What a file says of the place of its points on the Earth.
struct Reference_system
{
  // From a name such as "EPSG:32631", "urn:ogc:def:crs:OGC:1.3:CRS84", or a definition in well-known text.
  static Reference_system from_name(const std::string& name);
  static Reference_system from_code(int epsg_code);

  // As GeoJSON's member "crs" takes it; empty if it has neither a code nor a definition.
  std::string name() const;

  // Whether x and y are a longitude and a latitude. Where that is only likely, their values must bear it out.
  enum class Degrees { NO, LIKELY, YES };
  Degrees degrees = Degrees::NO;
  bool is_stated = false;      // by the file, so that an outline must state it too
  int code = 0;                // EPSG's, if it is known
  std::string definition = {}; // otherwise
};

} // namespace alpha_tool

#endif // ALPHA_TOOL_REFERENCE_SYSTEM_H

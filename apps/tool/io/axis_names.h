// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_AXIS_NAMES_H
#define ALPHA_TOOL_AXIS_NAMES_H

#include "io/Table_dialect.h"

#include <string>

// Which of a header's names are coordinates.
namespace alpha_tool {

// A name in lower case, without a unit in brackets, and with letters and digits only.
std::string simplify(std::string_view name);

// Columns whose names differ only in the axis, such as x_centroid and y_centroid.
struct Axis_family
{
  enum Kind { PLAIN, EASTING, DEGREES };

  std::vector<std::size_t> columns; // x, the easting or the longitude is first
  Kind kind;
};

// The likeliest coordinates come first. The names are simplified, and there is one for each column.
std::vector<Axis_family> find_families(const std::vector<std::string>& names);

// Whether the titles of a header hold a family.
bool names_axes(const Fields& titles);

} // namespace alpha_tool

#endif // ALPHA_TOOL_AXIS_NAMES_H

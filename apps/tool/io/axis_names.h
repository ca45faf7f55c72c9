// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_AXIS_NAMES_H
#define ALPHA_TOOL_AXIS_NAMES_H

#include "io/Table_dialect.h"

#include <string>

// Which of a header's names are coordinates.
namespace alpha_tool {

// Returns a name in lower case, without a unit in brackets, and with letters and digits only.
std::string simplify(std::string_view name);

// Splits a title into simplified words: "CenterX_px" has "center", "x" and "px".
std::vector<std::string> words_of_title(std::string_view title);

// Columns whose names differ only in the axis, such as x_centroid and y_centroid.
struct Axis_family
{
  enum Kind { PLAIN, EASTING, DEGREES };

  std::vector<std::size_t> columns; // x, the easting or the longitude is first
  Kind kind;
};

// Finds the families among a header's titles. The likeliest coordinates come first.
std::vector<Axis_family> find_families(const Fields& titles);

} // namespace alpha_tool

#endif // ALPHA_TOOL_AXIS_NAMES_H

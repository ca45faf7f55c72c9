// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_POINT_FILE_H
#define ALPHA_TOOL_POINT_FILE_H

#include "io/Table_dialect.h"

#include <cstddef>
#include <string>
#include <vector>

namespace alpha_tool {

enum class Last_column { COORDINATE, WEIGHT, RADIUS };

struct Read_options
{
  Table_options table;
  std::string columns;
  std::string weights_path;
  Last_column last_column = Last_column::COORDINATE;
  bool ignores_radii = false; // of molecules and XYZR files
  int model = 0;              // from 1; 0 is the first, with a note if there are more
  bool keeps_waters = false, unwraps = false, splits_divisions = false;
};

struct Point_file
{
  std::string name;
  int dimension = 0;
  std::vector<double> coordinates;
  std::vector<double> weights; // squared radii; empty if there are none
  std::vector<double> radii;   // empty unless the weights come from radii

  // What the reader assumed, for the user to see.
  std::vector<std::string> notes;

  std::size_t size() const { return dimension == 0 ? 0 : coordinates.size() / dimension; }
  const double* point(std::size_t i) const { return coordinates.data() + i * dimension; }

  // Appends a radius and its square. `line` is for the message, and 0 in a binary file.
  void add_radius(double radius, std::size_t line);
};

// Reads points in any format, chosen by the content and the extension.
Point_file parse_points(File file, const Read_options& options);

// The same from a path, with the weights of `options.weights_path`.
Point_file read_points(const std::string& path, const Read_options& options);

} // namespace alpha_tool

#endif // ALPHA_TOOL_POINT_FILE_H

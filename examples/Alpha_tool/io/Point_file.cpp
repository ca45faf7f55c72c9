// SPDX-License-Identifier: GPL-3.0-or-later

#include "io/Point_file.h"

#include "errors.h"
#include "io/Table.h"
#include "io/point_formats.h"

#include <cmath>

namespace alpha_tool {
namespace {

std::vector<double> read_weights(const std::string& path, const Point_file& points, Table_options options)
{
  File file = read_file(path);
  decode_text(file);
  options.separator = options.decimal_mark == ',' ? ';' : 0;
  Table table(file, options);
  const bool is_indexed = table.columns().size() == 2 && table.has_header();
  std::vector<double> weights;
  while(table.next_row()) {
    if(table.columns().size() != 1 && !is_indexed)
      throw File_error(file.name, table.line(),
                       "a line must hold one weight, not " + count_of(table.columns().size(), "column") +
                           " (for decimal commas, pass --decimal comma)");
    if(weights.size() == points.size())
      throw File_error(file.name, table.line(),
                       "there are more weights than the " + count_of(points.size(), "point") + " of " +
                           points.name);
    weights.push_back(table.number(table.columns().size() - 1));
  }
  if(weights.size() != points.size())
    throw File_error(file.name, "there " + std::string(weights.size() == 1 ? "is " : "are ") +
                                    count_of(weights.size(), "weight") + " for the " +
                                    count_of(points.size(), "point") + " of " + points.name);
  return weights;
}

} // namespace

void Point_file::add_radius(double radius, std::size_t line)
{
  if(radius < 0 || !std::isfinite(radius * radius)) {
    const std::string cause = "the radius " + format_number(radius) +
                              (radius < 0 ? " is negative" : " overflows a double when squared");
    throw line == 0 ? File_error(name, "point " + std::to_string(radii.size()) + ": " + cause)
                    : File_error(name, line, cause);
  }
  radii.push_back(radius);
  weights.push_back(radius * radius);
}

Point_file parse_points(File file, const Read_options& options)
{
  decode_text(file);
  if(is_off(file))
    return select_columns(file.name, parse_off(file), options);
  return parse_point_table(file, options);
}

Point_file read_points(const std::string& path, const Read_options& options)
{
  if(path == "-" && options.weights_path == "-")
    throw Usage_error("the points and the weights cannot both come from standard input");
  Point_file points = parse_points(read_file(path), options);
  if(points.size() == 0)
    points.notes.assign(1, "there are no points");
  if(!options.weights_path.empty()) {
    points.weights = read_weights(options.weights_path, points, options.table);
    points.radii.clear();
  }
  return points;
}

} // namespace alpha_tool

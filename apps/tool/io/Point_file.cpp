// SPDX-License-Identifier: GPL-3.0-or-later

#include "io/Point_file.h"

#include "errors.h"
#include "formats/Format.h"
#include "formats/molecule.h"
#include "formats/points_of_frame.h"
#include "formats/symmetry.h"
#include "io/gzip.h"
#include "io/point_table.h"
#include "io/table_names.h"

#include <cmath>

namespace alpha_tool {
namespace {

std::vector<double> read_weights(const std::string& path, const Point_file& points, Table_options options)
{
  File file = read_file(path);
  unpack_gzip(file);
  decode_text(file);
  options.skipped_lines = 0;
  options.separator = options.decimal_mark == ',' ? ';' : 0;
  Table table(file, options);
  const std::vector<std::size_t> columns = numeric_columns(table);
  std::vector<double> weights;
  while(table.next_row()) {
    if(columns.size() != 1)
      throw File_error(file.name, table.line(),
                       "a line must hold one weight, not " + count_of(columns.size(), "number") +
                           " (for decimal commas, pass --decimal comma)");
    if(weights.size() == points.size())
      throw File_error(file.name, table.line(),
                       "there are more weights than the " + count_of(points.size(), "point") + " of " +
                           points.name);
    weights.push_back(table.number(columns[0]));
  }
  if(weights.size() != points.size())
    throw File_error(file.name, "there " + std::string(weights.size() == 1 ? "is " : "are ") +
                                    count_of(weights.size(), "weight") + " for the " +
                                    count_of(points.size(), "point") + " of " + points.name);
  return weights;
}

// All frames are read, so that a damaged file is noticed.
Point_file parse_frame(const File& file, const Format& format, const Read_options& options)
{
  Frame chosen;
  std::size_t frames = 0;
  bool have_same_size = true;
  format.read({file, options, false, [&](Frame frame) {
                 have_same_size &= frames == 0 || frame.size() == chosen.size();
                 if(frames++ == options.frame.value_or(0))
                   chosen = std::move(frame);
               }});
  check_frame(file.name, frames, options);
  if(!options.frame && frames > 1)
    chosen.notes.push_back("this is the first of " + count_of(frames, "frame") +
                           (have_same_size ? "" : ", which differ in their numbers of points") +
                           "; --frame chooses another, from 0");
  if(options.uses_cell && chosen.cell && !chosen.cell->space_group.empty())
    add_symmetry_mates(chosen, file.name);
  return points_of_frame(file.name, std::move(chosen), options);
}

} // namespace

std::string fault_of_radius(double radius)
{
  if(radius >= 0 && std::isfinite(radius * radius))
    return "";
  return "the radius " + format_number(radius) +
         (radius < 0 ? " is negative" : " overflows a double when squared");
}

void Point_file::add_size(Size_kind kind, double value, std::size_t line)
{
  if(kind == Size_kind::WEIGHT) {
    weights.push_back(value);
    return;
  }
  const double radius = value;
  if(const std::string cause = fault_of_radius(radius); !cause.empty()) {
    throw line == 0 ? File_error(name, "point " + std::to_string(radii.size()) + ": " + cause)
                    : File_error(name, line, cause);
  }
  radii.push_back(radius);
  weights.push_back(radius * radius);
}

void check_frame(const std::string& file, std::size_t frames, const Read_options& options)
{
  if(options.frame.value_or(0) < frames)
    return;
  throw File_error(file, options.is_frame_a_model
                             ? "there is no model " + std::to_string(*options.frame + 1) + ": the file has " +
                                   std::to_string(frames)
                             : "there is no frame " + std::to_string(options.frame.value_or(0)) +
                                   ": the file has " + count_of(frames, "frame") + ", and they count from 0");
}

Point_file parse_points(File file, const Read_options& options)
{
  const Format& format = prepare(file, options);
  Point_file points = format.is_table() ? parse_point_table(file, options, format.name == "xyzr")
                                        : parse_frame(file, format, options);
  if(options.ignores_cell || (points.cell && !points.cell->has_periodic_axis()))
    points.cell.reset();
  return points;
}

Point_file read_points(const std::string& path, const Read_options& options)
{
  if(path == "-" && options.weights_path == "-")
    throw Usage_error("the points and the weights cannot both come from standard input");
  Point_file points = parse_points(read_file(path), options);
  if(options.ignores_radii) {
    points.weights.clear();
    points.radii.clear();
  }
  if(points.size() == 0)
    points.notes.emplace_back("there are no points");
  if(!options.weights_path.empty()) {
    points.weights = read_weights(options.weights_path, points, options.table);
    points.radii.clear();
  }
  return points;
}

} // namespace alpha_tool

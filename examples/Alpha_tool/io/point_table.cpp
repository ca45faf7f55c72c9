// SPDX-License-Identifier: GPL-3.0-or-later

#include "errors.h"
#include "io/Table.h"
#include "io/point_formats.h"

#include <algorithm>
#include <array>

namespace alpha_tool {
namespace {

using Columns = std::vector<std::size_t>;

bool is_identifier(const Table::Column& column)
{
  constexpr std::array<std::string_view, 20> names = {
      "",     "id",    "index",   "idx",   "unnamed0", "no",  "nr",      "row",   "number", "label",
      "name", "class", "pointid", "point", "serial",   "key", "cluster", "group", "type",   "category"};
  return !column.names.empty() && std::find(names.begin(), names.end(), column.names.back()) != names.end();
}

// The columns x, y and z, unless others are named like further axes.
Columns named_coordinates(const Table& table, const Columns& numeric)
{
  Columns axes;
  for(const std::string axis : {"x", "y", "z"})
    if(const auto column = table.find({axis, "position" + axis, "pos" + axis, axis + "coord"}))
      axes.push_back(*column);
  for(const std::size_t j : numeric)
    if(std::find(axes.begin(), axes.end(), j) == axes.end() &&
       (table.find({"w"}) == j || table.find({"t"}) == j || table.find({"u"}) == j || table.find({"v"}) == j))
      return {};
  return axes.size() >= 2 ? axes : Columns();
}

std::string list_of(const Columns& columns)
{
  std::string list;
  for(const std::size_t j : columns)
    list += (list.empty() ? "" : ",") + std::to_string(j + 1);
  return list;
}

Columns default_coordinates(const Table& table, Columns numeric, const std::string& extension)
{
  const Columns named = named_coordinates(table, numeric);
  if(!named.empty())
    return named;
  if(numeric.size() == 6 && (extension == ".xyz" || extension == ".pwn"))
    numeric.resize(3);
  return numeric;
}

bool counts_rows(const Point_file& points)
{
  bool counts =
      points.size() >= 10 && points.dimension > 1 && (points.point(0)[0] == 0 || points.point(0)[0] == 1);
  for(std::size_t i = 1; i < points.size() && counts; ++i)
    counts = points.point(i)[0] == points.point(i - 1)[0] + 1;
  return counts;
}

} // namespace

Columns numeric_columns(const Table& table)
{
  Columns numeric;
  for(std::size_t j = 0; j < table.columns().size(); ++j)
    if(table.columns()[j].has_numbers && !is_identifier(table.columns()[j]))
      numeric.push_back(j);
  return numeric;
}

Point_file parse_point_table(const File& file, const Read_options& options)
{
  Table table(file, options.table);
  Point_file points;
  points.name = file.name;
  Columns numeric = numeric_columns(table);
  // A fifth column of an XYZR file holds the atomic number.
  const bool is_xyzr =
      file.extension() == ".xyzr" && numeric.size() >= 4 && options.last_column != Last_column::WEIGHT;
  if(is_xyzr)
    numeric.resize(4);
  const Last_column last = is_xyzr ? Last_column::RADIUS : options.last_column;
  std::size_t extra = 0;
  Columns columns =
      options.columns.empty() || table.columns().empty()
          ? Columns()
          : parse_column_list(options.columns, file.name, table.columns().size(),
                              [&](std::string_view name) { return table.find({Table::simplify(name)}); });
  if(last != Last_column::COORDINATE && !numeric.empty()) {
    extra = numeric.back();
    numeric.pop_back();
    columns.erase(std::remove(columns.begin(), columns.end(), extra), columns.end());
  }
  if(options.columns.empty()) {
    columns = default_coordinates(table, numeric, file.extension());
    const auto filled =
        std::count_if(table.columns().begin(), table.columns().end(),
                      [](const Table::Column& column) { return column.has_numbers || column.has_text; });
    if(columns.size() + std::size_t(last != Last_column::COORDINATE) < std::size_t(filled))
      points.notes.push_back("the coordinates are taken from columns " + list_of(columns) +
                             "; --columns chooses others");
  }

  points.dimension = static_cast<int>(columns.size());
  points.coordinates.reserve(file.bytes.size() / 16); // enough for numbers of full precision
  while(table.next_row()) {
    if(columns.empty())
      throw File_error(file.name, table.line(), "no column is left for coordinates (see --columns)");
    for(const std::size_t j : columns)
      points.coordinates.push_back(table.number(j));
    if(last == Last_column::WEIGHT)
      points.weights.push_back(table.number(extra));
    else if(last == Last_column::RADIUS)
      points.add_radius(table.number(extra), table.line());
  }
  if(options.columns.empty() && !table.has_header() && counts_rows(points))
    points.notes.push_back(
        "column " + std::to_string(columns[0] + 1) +
        " counts the rows, but is read as a coordinate; if it is an index, pass --columns " +
        list_of(Columns(columns.begin() + 1, columns.end())));
  return points;
}

} // namespace alpha_tool

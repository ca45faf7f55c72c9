// SPDX-License-Identifier: GPL-3.0-or-later

#include "errors.h"
#include "io/point_formats.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace alpha_tool {

std::vector<std::size_t>
parse_column_list(const std::string& list, const std::string& file, std::size_t width,
                  const std::function<std::optional<std::size_t>(std::string_view)>& find_name)
{
  Fields items;
  split_fields(list, ',', items);
  std::vector<std::size_t> result;
  for(const std::string_view item : items) {
    const std::size_t dash = item.find('-');
    const std::optional<std::uint64_t> first = parse_count(item.substr(0, dash));
    const std::optional<std::uint64_t> last =
        dash == std::string_view::npos ? first : parse_count(item.substr(dash + 1));
    if(item.empty() || (first && last && (*first < 1 || *last < *first)))
      throw Usage_error("--columns takes names, or numbers and ranges from 1, not " + quote(list));
    if(first && last) {
      if(*last > width)
        throw File_error(file, "there is no column " + std::to_string(*last) + ": the rows have " +
                                   count_of(width, "column"));
      for(std::size_t j = *first; j <= *last; ++j)
        result.push_back(j - 1);
    } else if(const std::optional<std::size_t> column = find_name(item)) {
      result.push_back(*column);
    } else {
      throw File_error(file, "no column is named " + quote(item));
    }
  }
  return result;
}

Point_file select_columns(const std::string& name, Number_rows rows, const Read_options& options)
{
  Point_file points;
  points.name = name;
  if(rows.values.empty())
    return points;
  std::vector<std::size_t> columns(rows.width);
  std::iota(columns.begin(), columns.end(), std::size_t(0));
  if(!rows.coordinates.empty())
    columns = rows.coordinates;
  if(!options.columns.empty())
    columns = parse_column_list(options.columns, name, rows.width, [&](std::string_view wanted) {
      const std::size_t j =
          std::find(rows.names.begin(), rows.names.end(), to_lower(wanted)) - rows.names.begin();
      return j < (std::min)(rows.width, rows.names.size()) ? std::optional<std::size_t>(j) : std::nullopt;
    });
  if(options.last_column != Last_column::COORDINATE)
    columns.erase(std::remove(columns.begin(), columns.end(), rows.width - 1), columns.end());
  if(columns.empty())
    throw File_error(name, "no column is left for coordinates (see --columns)");

  points.dimension = static_cast<int>(columns.size());
  for(std::size_t i = 0; i < rows.values.size() / rows.width; ++i) {
    const auto value = [&](std::size_t j) {
      const double x = rows.values[i * rows.width + j];
      if(!std::isfinite(x))
        throw File_error(name, (rows.lines.empty() ? "" : "line " + std::to_string(rows.lines[i]) + ": ") +
                                   ("point " + std::to_string(i)) + ", column " + std::to_string(j + 1) +
                                   ": " + describe_bad_number(format_number(x)));
      return x;
    };
    for(const std::size_t j : columns)
      points.coordinates.push_back(value(j));
    if(options.last_column == Last_column::WEIGHT)
      points.weights.push_back(value(rows.width - 1));
    else if(options.last_column == Last_column::RADIUS)
      points.add_radius(value(rows.width - 1), rows.lines.empty() ? 0 : rows.lines[i]);
  }
  return points;
}

} // namespace alpha_tool

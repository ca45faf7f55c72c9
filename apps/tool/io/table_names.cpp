// SPDX-License-Identifier: GPL-3.0-or-later

#include "io/table_names.h"

#include <algorithm>
#include <array>

namespace alpha_tool {
namespace {

bool is_identifier(const Table::Column& column)
{
  constexpr std::string_view names =
      "id index idx unnamed0 no nr row number label name class pointid point serial key "
      "cluster group type category trackid particle particleid spotid objectid";
  const auto is_one = [&](const std::string& name) { return is_among(name, names); };
  // A later row holds units, or the names under a row of groups.
  return !column.names.empty() &&
         (column.names.back().empty() || is_one(column.names.front()) || is_one(column.names.back()));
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

std::optional<std::size_t> find_axis(const Table& table, int axis)
{
  const std::string x(1, "xyz"[axis]);
  return table.find({x, "position" + x, "pos" + x, x + "coord", x + "pos", x + "position", "coord" + x,
                     "center" + x, "centre" + x, "centroid" + x, "location" + x, "locationcenter" + x,
                     x + "um", x + "\xc2\xb5m", x + "nm", x + "mm", x + "m", x + "px",
                     "points" + std::to_string(axis)});
}

std::optional<std::size_t> find_time(const Table& table)
{
  return table.find({"t", "positiont", "time", "frame", "timestep"});
}

std::optional<Id_column> find_id(const Table& table)
{
  // TrackMate and Imaris have an ID too, which numbers spots. Elsewhere than in Imaris, a parent is a mother
  // cell.
  if(const auto column = table.find({"trackid", table.find({"positionx"}) ? "parent" : "trackid"}))
    return Id_column{*column, true, true};
  if(const auto column = table.find({"particle", "track", "trajectory", "particleid"}))
    return Id_column{*column, true, false};
  if(const auto column = table.find({"cellid", "id"}))
    return Id_column{*column, false, false};
  return std::nullopt;
}

Column_guide guide_to(const Table& table)
{
  Column_guide guide{table.file_name(),
                     {},
                     [&table](std::string_view name) { return table.find({Table::simplify(name)}); },
                     numeric_columns(table),
                     {}};
  for(const Table::Column& column : table.columns())
    guide.titles.push_back(column.title);
  for(int axis = 0; axis < 3; ++axis)
    if(const std::optional<std::size_t> j = find_axis(table, axis))
      // The z of a plane is often left empty.
      if(axis < 2 || table.columns()[*j].has_numbers || table.columns()[*j].has_text)
        guide.axes.push_back(*j);
  if(guide.axes.size() < 2)
    guide.axes.clear();
  return guide;
}

} // namespace alpha_tool

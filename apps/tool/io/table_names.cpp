// SPDX-License-Identifier: GPL-3.0-or-later

#include "io/table_names.h"

#include "formats/elements.h"
#include "io/clock_times.h"

#include <algorithm>
#include <cmath>

namespace alpha_tool {
namespace {

// "fix-id", "EntityID" and "cell_index" are keys by their last words.
bool is_key(const Table::Column& column)
{
  constexpr std::string_view words =
      "id fid uid gid index idx unnamed0 no nr row number label name class pointid point serial key code "
      "cluster group type category trackid particle particleid spotid objectid date time timestamp datetime "
      "year month day";
  const std::string& title = column.title;
  std::size_t last = title.find_last_of(" _-.") + 1;
  for(std::size_t i = last + 1; i < title.size(); ++i)
    last = title[i - 1] >= 'a' && title[i] < 'a' && is_letter(title[i]) ? i : last;
  // A later row holds units, or the names under a row of groups.
  return !column.names.empty() &&
         (column.names.back().empty() || is_among(column.names.front(), words) ||
          is_among(column.names.back(), words) || is_among(simplify(title.substr(last)), words));
}

} // namespace

Columns numeric_columns(const Table& table)
{
  Columns numeric;
  for(std::size_t j = 0; j < table.columns().size(); ++j)
    if(table.columns()[j].has_numbers && !is_key(table.columns()[j]))
      numeric.push_back(j);
  return numeric;
}

Table_roles::Table_roles(const Table& table, bool is_of_tracks)
    : guide{table.file_name(), {}, {}, numeric_columns(table), {}}
{
  const std::vector<Table::Column>& columns = table.columns();
  std::optional<std::size_t> first_date, first_text;
  for(std::size_t j = 0; j < columns.size(); ++j) {
    guide.titles.push_back(columns[j].title);
    guide.names.push_back(columns[j].names);
    std::optional<std::size_t>& first = looks_like_date(columns[j].example) ? first_date : first_text;
    first = !first && columns[j].has_text && !columns[j].has_numbers ? j : first;
  }
  const auto named_or = [&](std::string_view names, std::optional<std::size_t> other) {
    return guide.find(names) ? guide.find(names) : other;
  };
  time = named_or("t positiont time frame timestep timestamp datetime date", first_date);
  kind = named_or("type element symbol species atom celltype name label class", first_text);
  element = guide.find("element symbol species");
  // TrackMate and Imaris have an ID too, which numbers spots. Elsewhere than in Imaris, a parent is a mother
  // cell.
  spots = guide.find(guide.find("positionx") ? "trackid parent" : "trackid");
  track = spots ? spots : guide.find("particle track trajectory particleid");
  id = track ? track : guide.find("cellid id individuallocalidentifier individual animalid animal");
  // The names may stand in a later row of the header.
  for(std::size_t row = 0; row < 3 && families.empty(); ++row) {
    std::vector<std::string> names;
    for(const Table::Column& column : columns)
      names.push_back(row < column.names.size() ? column.names[row] : "");
    families = find_families(names);
  }
  // GIS programs repeat the degrees in columns X and Y.
  const auto is_copy = [&](std::size_t i) {
    return std::abs(number_or_nan(columns[families[0].columns[i]].example) -
                    number_or_nan(columns[families[1].columns[i]].example)) < 0.01;
  };
  if(families.size() > 1 && families[1].kind == Axis_family::DEGREES && is_copy(0) && is_copy(1))
    families[0].kind = Axis_family::DEGREES;
  guide.axes = families.empty() ? Columns() : families[0].columns;
  // The z of a plane is often left empty.
  if(guide.axes.size() == 3 && columns[guide.axes[2]].example.empty())
    guide.axes.pop_back();
  if(guide.axes.size() == 3 && guide.find("z") == guide.axes[2] && guide.find("w") && !guide.find("u v"))
    guide.axes.push_back(*guide.find("w"));
  if(is_of_tracks && !table.has_header() && columns.size() == 5) {
    id = 0;
    time = 1;
    guide.axes = {2, 3, 4};
  }
}

std::optional<Reference_system> Table_roles::find_map(Columns& coordinates, const Read_options& options) const
{
  for(const auto& [axes, axes_kind] : families)
    if(axes_kind != Axis_family::PLAIN && has_column(coordinates, axes[0]) &&
       has_column(coordinates, axes[1])) {
      coordinates = without(without(coordinates, axes[0]), axes[1]);
      coordinates.insert(coordinates.begin(), {axes[0], axes[1]});
      using Degrees = Reference_system::Degrees;
      return Reference_system{axes_kind == Axis_family::DEGREES && !options.is_planar ? Degrees::YES
                                                                                      : Degrees::NO};
    }
  return std::nullopt;
}

Atom Table_roles::atom_of(const Table& table) const
{
  const std::string symbol = element ? table.text(*element) : "";
  return {symbol, "", "", element_of_species(symbol), false, kind ? table.text(*kind) : ""};
}

} // namespace alpha_tool

// SPDX-License-Identifier: GPL-3.0-or-later

#include "errors.h"
#include "io/table_names.h"
#include "io/track_formats.h"

namespace alpha_tool {
namespace {

// The id, the time, and two or three coordinates.
std::vector<std::size_t> find_columns(const Table& table, const Read_options& options,
                                      std::optional<std::size_t> size)
{
  const std::size_t width = table.columns().size();
  if(!options.columns.empty()) {
    Columns columns = parse_column_list(options.columns, guide_to(table));
    if(columns.size() != 4 && columns.size() != 5)
      throw Usage_error("for trajectories, --columns lists the id, the time, x, y and perhaps z");
    return columns;
  }
  if(!table.has_header() && (width == 5 || (width == 6 && size))) {
    Columns all = {0, 1, 2, 3, 4, 5};
    all.resize(width);
    return without(all, size);
  }

  const std::optional<Id_column> id = find_id(table);
  const std::array<std::pair<const char*, std::optional<std::size_t>>, 5> found = {{
      {"id", id ? std::optional(id->column) : std::nullopt},
      {"t", find_time(table)},
      {"x", find_axis(table, 0)},
      {"y", find_axis(table, 1)},
      {"z", find_axis(table, 2)},
  }};
  std::vector<std::size_t> columns;
  for(const auto& [name, column] : found) {
    if(column)
      columns.push_back(*column);
    else if(columns.size() < 4)
      throw File_error(table.file_name(),
                       std::string("no column is named ") + quote(name) +
                           ": give the header id,t,x,y,z, or list these columns with --columns");
  }
  if(columns.size() == 5 && !table.columns()[columns[4]].has_numbers && !table.columns()[columns[4]].has_text)
    columns.pop_back();
  if(size && has_column({columns.begin(), columns.begin() + 4}, *size))
    throw Usage_error("the column of the sizes is that of the id, the time, x or y");
  return without(columns, size);
}

} // namespace

Raw_tracks parse_track_table(const File& file, const Read_options& options)
{
  Table table(file, options.table);
  Raw_tracks raw;
  raw.notes = table.notes();
  raw.size_kind = options.size_kind;
  if(table.columns().empty())
    return raw;
  if(options.uses_atom_radii)
    throw File_error(file.name, "a table names no elements, so --atom-radii has none to give");
  const std::optional<std::size_t> size = choose_columns(guide_to(table), options, raw.notes).size;
  const std::vector<std::size_t> columns = find_columns(table, options, size);
  const std::optional<Id_column> named = find_id(table);
  const bool has_spots = named && named->column == columns[0] && named->may_be_absent;
  std::size_t untracked = 0;
  while(table.next_row()) {
    const std::string id = table.text(columns[0]);
    if(has_spots && (id.empty() || id == "None")) {
      ++untracked;
      continue;
    }
    if(id.empty())
      throw File_error(file.name, table.line(), "the id is missing");
    Sample sample{table.number(columns[1]), {}, size ? table.number(*size) : 0, table.line()};
    if(options.size_kind == Size_kind::RADIUS && !fault_of_radius(sample.size).empty())
      throw File_error(file.name, table.line(), fault_of_radius(sample.size));
    for(std::size_t j = 2; j < columns.size(); ++j)
      sample.position[j - 2] = table.number(columns[j]);
    raw.add(raw.piles[id], sample);
  }
  if(untracked > 0)
    raw.notes.push_back(count_of(untracked, "spot") + " without a track left out");
  return raw;
}

} // namespace alpha_tool

// SPDX-License-Identifier: GPL-3.0-or-later

#include "io/point_table.h"

#include "errors.h"
#include "io/table_names.h"

#include <algorithm>
#include <set>
#include <unordered_set>

namespace alpha_tool {
namespace {

// The rows with one value in the column of times.
struct Time_slice
{
  std::size_t column;
  double time;
};

// Returns nothing if all rows count.
std::optional<Time_slice> choose_frame(Table table, const Column_guide& guide, const Read_options& options,
                                       std::vector<std::string>& notes)
{
  // As for `kinetic`, five columns without a header are id, t, x, y and z.
  const bool is_bare =
      options.frame && !options.is_frame_a_model && !table.has_header() && table.columns().size() == 5;
  const std::optional<std::size_t> column = is_bare ? 1 : find_time(table);
  const std::optional<Id_column> id = find_id(table);
  const bool has_frames = table.find({"frame", "timestep", "positiont"}).has_value();
  if(!column || (!options.frame && ((!id && !has_frames) || guide.axes.empty()))) {
    check_frame(guide.file, 1, options);
    return std::nullopt;
  }

  std::set<double> times;
  std::unordered_set<std::string> ids;
  // TrackMate and Imaris list spots in frames, tracked or not.
  bool is_of_tracks = options.frame || (id && id->is_of_tracks) || table.find({"positionx"});
  std::optional<File_error> bad_time;
  while(table.next_row()) {
    is_of_tracks = is_of_tracks || (id && !ids.insert(table.text(id->column)).second);
    try {
      if(!bad_time)
        times.insert(table.number(*column));
    } catch(const File_error& error) {
      bad_time = error;
    }
  }
  const bool takes_all =
      !options.frame && (!options.columns.empty() || (!is_of_tracks && (bad_time || times.size() > 1)));
  if(takes_all || (times.empty() && !bad_time)) {
    if((is_of_tracks || has_frames) && times.size() > 1)
      notes.push_back("the rows of all " + count_of(times.size(), "frame") +
                      " are taken together; --frame chooses one");
    return std::nullopt;
  }
  if(bad_time)
    throw File_error(*bad_time);
  check_frame(guide.file, times.size(), options);
  if(!options.frame && times.size() > 1)
    notes.push_back("this is the first of " + count_of(times.size(), "frame") + ", by column " +
                    guide.describe({*column}) +
                    "; --frame chooses another, from 0, and --columns alone takes all rows");
  return Time_slice{*column,
                    *std::next(times.begin(), static_cast<std::ptrdiff_t>(options.frame.value_or(0)))};
}

// `spare` holds the columns of numbers that serve nothing else.
Columns default_coordinates(const Table& table, const Column_guide& guide, Columns spare, bool is_frame,
                            const std::string& extension, std::vector<std::string>& notes)
{
  const bool has_further_axis = !is_frame && std::any_of(spare.begin(), spare.end(), [&](std::size_t j) {
    return table.has_header() && is_among(table.columns()[j].names[0], "w t u v");
  });
  Columns columns;
  if(!guide.axes.empty() && !has_further_axis) {
    columns = guide.axes;
  } else if(is_frame && !table.has_header()) {
    return {2, 3, 4};
  } else {
    columns = without(spare, guide.find("radius"));
    // A scan's further columns are normals, colours and intensities.
    if(!table.has_header() && columns.size() > 3 &&
       is_among(extension, columns.size() >= 6 ? ".xyz .pwn .pts .xyzn .xyzrgb .xyzi" : ".xyzi"))
      columns.resize(3);
  }

  Columns left_out;
  std::copy_if(spare.begin(), spare.end(), std::back_inserter(left_out),
               [&](std::size_t j) { return !has_column(columns, j); });
  // Beside x, y and z, other columns are no surprise; but a radius may be, and so may a third coordinate by
  // another name.
  if(const std::optional<std::size_t> radius = guide.find("radius"); radius && has_column(left_out, *radius))
    notes.push_back("column " + guide.describe({*radius}) + " is left out; --radius-column takes it");
  left_out = without(left_out, guide.find("radius"));
  if(!left_out.empty() && (columns != guide.axes || columns.size() < 3))
    notes.push_back("the coordinates are columns " + guide.describe(columns) + ", and not " +
                    guide.describe(left_out) + "; --columns chooses others");
  return columns;
}

// Whether the first coordinate counts the rows, from 0 or from 1.
class Row_counter_test
{
public:
  void add(const Point_file& part)
  {
    for(std::size_t i = 0; i < part.size() && m_counts; ++i, ++m_rows) {
      m_start = m_rows == 0 ? part.point(i)[0] : m_start;
      m_counts = part.dimension > 1 && (m_start == 0 || m_start == 1) &&
                 part.point(i)[0] == m_start + double(m_rows);
    }
  }

  bool is_passed() const { return m_counts && m_rows >= 10; }

private:
  bool m_counts = true;
  double m_start = 0;
  std::size_t m_rows = 0;
};

} // namespace

Point_file parse_point_table(const File& file, const Read_options& given, bool is_xyzr, const Parts& parts)
{
  Table table(file, given.table);
  Point_file points;
  points.name = file.name;
  points.notes = table.notes();
  if(Table rest = table; !rest.next_row())
    return points;
  if(given.uses_atom_radii)
    throw File_error(file.name, "a table names no elements, so --atom-radii has none to give");

  Column_guide guide = guide_to(table);
  Read_options options = given;
  if(is_xyzr && guide.numeric.size() >= 4 && options.size_column.empty() &&
     options.size_kind != Size_kind::WEIGHT) {
    // A fifth column holds the atomic number.
    guide.numeric.resize(4);
    options.size_kind = Size_kind::RADIUS;
  }
  const std::optional<Time_slice> frame = choose_frame(table, guide, options, points.notes);
  if(frame)
    guide.numeric = without(guide.numeric, frame->column);
  auto [columns, size] = choose_columns(guide, options, points.notes);
  if(columns.empty()) {
    guide.axes = without(guide.axes, size);
    columns = without(default_coordinates(table, guide, without(guide.numeric, size), frame.has_value(),
                                          file.extension(), points.notes),
                      size);
    note_high_dimension(columns.size(), points.notes);
  }

  points.dimension = static_cast<int>(columns.size());
  points.coordinates.reserve(
      frame || parts.size > 0 ? 0 : file.bytes.size() / 16); // enough for numbers of full precision
  Row_counter_test counter;
  while(table.next_row()) {
    if(columns.empty())
      throw File_error(file.name, table.line(), "no column is left for coordinates (see --columns)");
    if(frame && table.number(frame->column) != frame->time)
      continue;
    if(parts.size > 0 && points.coordinates.size() == parts.size * columns.size()) {
      counter.add(points);
      parts.take(points);
      points.first += parts.size;
      for(std::vector<double>* numbers : {&points.coordinates, &points.weights, &points.radii})
        numbers->clear();
    }
    for(const std::size_t j : columns)
      points.coordinates.push_back(table.number(j));
    if(size)
      points.add_size(options.size_kind, table.number(*size), table.line());
  }
  counter.add(points);
  if(options.columns.empty() && !table.has_header() && counter.is_passed())
    points.notes.push_back(
        "column " + std::to_string(columns[0] + 1) +
        " counts the rows, but is read as a coordinate; if it is an index, pass --columns " +
        (columns.size() > 9 ? "without it" : guide.describe(without(columns, columns[0]))));
  return points;
}

} // namespace alpha_tool

// SPDX-License-Identifier: GPL-3.0-or-later

#include "io/Weight_reader.h"

#include "errors.h"
#include "io/gzip.h"
#include "io/table_names.h"

namespace alpha_tool {
namespace {

File decoded(File file)
{
  unpack_gzip(file);
  decode_text(file);
  return file;
}

Table_options for_one_column(Table_options options)
{
  options.skipped_lines = 0;
  options.separator = options.decimal_mark == ',' ? ';' : 0;
  return options;
}

} // namespace

Weight_reader::Weight_reader(const std::string& path, const Table_options& options, bool is_streamed)
    : m_file(decoded(read_file(path, is_streamed))), m_table(m_file, for_one_column(options)),
      m_columns(numeric_columns(m_table))
{}

bool Weight_reader::next_row()
{
  m_has_ended = m_has_ended || !m_table.next_row();
  if(!m_has_ended && m_columns.size() != 1)
    throw File_error(m_file.name, m_table.line(),
                     "a line must hold one weight, not " + count_of(m_columns.size(), "number") +
                         " (for decimal commas, pass " + option_name("decimal") + " comma)");
  return !m_has_ended;
}

void Weight_reader::give_to(Point_file& points, bool is_last)
{
  points.radii.clear();
  points.weights.assign(points.size(), 0);
  for(std::size_t i = 0; i < points.size() && next_row(); ++i, ++m_count)
    points.weights[i] = m_table.number(m_columns[0]);
  // Only now is the number of points known.
  if(!is_last)
    return;
  const std::size_t total = points.first + points.size();
  const std::string of_points = count_of(total, "point") + " of " + points.name;
  if(next_row())
    throw File_error(m_file.name, m_table.line(), "there are more weights than the " + of_points);
  if(m_count != total)
    throw File_error(m_file.name, "there " + std::string(m_count == 1 ? "is " : "are ") +
                                      count_of(m_count, "weight") + " for the " + of_points);
}

} // namespace alpha_tool

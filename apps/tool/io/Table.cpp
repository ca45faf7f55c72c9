// SPDX-License-Identifier: GPL-3.0-or-later

#include "io/Table.h"

#include "errors.h"
#include "io/axis_names.h"

#include <algorithm>
#include <cmath>

namespace alpha_tool {

Table::Table(const File& file, const Table_options& options)
    : Table_layout(file, options), m_plain_rows(m_columns.size(), m_separator)
{
  m_may_be_plain =
      m_format.decimal_mark == '.' && !m_columns.empty() && contains(",;|\t ", {&m_separator, 1}) &&
      std::none_of(m_columns.begin(), m_columns.end(), [](const Column& column) { return column.has_text; });
}

bool Table::next_row()
{
  const std::size_t size =
      m_may_be_plain && m_promised_rows != m_rows ? m_plain_rows.next(m_lines.rest()) : 0;
  m_plain_line = m_lines.rest().substr(0, size);
  if(size > 0) {
    m_lines.skip_line(size);
    m_line = m_lines.number();
    ++m_rows;
    return true;
  }
  Numbered_line line{};
  if(!next_line(m_lines, line)) {
    if(m_promised_rows && *m_promised_rows != m_rows)
      throw File_error(file_name(), m_count_line,
                       "the count promises " + count_of(*m_promised_rows, "row") + ", but the file has " +
                           std::to_string(m_rows));
    return false;
  }
  m_line = line.number;
  ++m_rows;
  split_fields(line.text, m_separator, m_fields);
  if(!m_fields.empty() && !is_digit(line.text[0]) &&
     m_lines.rest().find_first_not_of("\n,;\t ") == std::string_view::npos &&
     is_among(simplify(m_fields[0]), "total totals grandtotal sum"))
    throw File_error(file_name(), m_line,
                     "the last row is labelled " + quote(m_fields[0]) +
                         ": remove it if it is a sum, or rename it");
  if(m_promised_rows && m_rows > *m_promised_rows)
    throw File_error(file_name(), m_line,
                     "the count in line " + std::to_string(m_count_line) + " promises only " +
                         count_of(*m_promised_rows, "row"));
  // Separators at the end, and labels there, may come and go.
  if(m_fields.size() != m_columns.size() && !fits(m_fields))
    throw File_error(file_name(), m_line,
                     "the row has " + count_of(filled_width(m_fields), "column") + ", but the table has " +
                         std::to_string(m_columns.size()));
  m_fields.resize(m_columns.size());
  return true;
}

std::string Table::text(std::size_t column) const
{
  if(std::string_view rest = m_plain_line; !rest.empty()) {
    for(std::size_t j = 0; j < column; ++j)
      rest.remove_prefix(rest.find(m_separator) + 1);
    return std::string(rest.substr(0, (std::min)(rest.find(m_separator), rest.size() - 1)));
  }
  std::string result(m_fields[column]);
  for(std::size_t at = result.find("\"\""); at != std::string::npos; at = result.find("\"\"", at + 1))
    result.erase(at, 1);
  return result;
}

double Table::number_or_nan(std::size_t column) const
{
  return m_plain_line.empty() ? parse_number(m_fields[column], m_format).value_or(std::nan(""))
                              : m_plain_rows.number(column);
}

double Table::number(std::size_t column) const
{
  if(const double value = number_or_nan(column); std::isfinite(value))
    return value;
  const std::string_view field = m_fields[column];
  const bool has_other_mark = !parse_number(field, m_format) && looks_like_number(field);
  throw File_error(
      file_name(), m_line,
      "column " + std::to_string(column + 1) + ": " + describe_bad_number(field, m_format) +
          (has_other_mark ? " with the table's decimal mark (see " + option_name("decimal") + ")" : ""));
}

} // namespace alpha_tool

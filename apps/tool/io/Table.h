// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_TABLE_H
#define ALPHA_TOOL_TABLE_H

#include "io/Plain_rows.h"
#include "io/Table_layout.h"

namespace alpha_tool {

// Reads the rows of a table, one after another.
class Table : public Table_layout
{
public:
  // The file must be decoded, and outlive the table.
  Table(const File& file, const Table_options& options);

  // Moves to the next row. A ragged row is an error, and so is an end that disagrees with a leading count.
  bool next_row();

  std::size_t line() const { return m_line; }
  std::string text(std::size_t column) const;

  // Returns a field of the present row as a finite number, or throws a File_error.
  double number(std::size_t column) const;
  double number_or_nan(std::size_t column) const;

private:
  bool m_may_be_plain = false;
  Plain_rows m_plain_rows;
  std::string_view m_plain_line; // if `m_plain_rows` has read this row, which then has no fields
  std::size_t m_line = 0, m_rows = 0;
};

} // namespace alpha_tool

#endif // ALPHA_TOOL_TABLE_H

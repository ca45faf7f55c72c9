// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_TABLE_H
#define ALPHA_TOOL_TABLE_H

#include "io/Plain_rows.h"
#include "io/Table_dialect.h"

#include <initializer_list>
#include <optional>

namespace alpha_tool {

// A table as people save it: rows of fields below an optional count, titles and header rows.
class Table
{
public:
  struct Column
  {
    std::string title;                          // as the first header row has it
    std::vector<std::string> names;             // one for each header row, reduced by `simplify`
    bool has_numbers = false;                   // in the first rows
    bool has_text = false, counts_rows = false; // the latter from 0 or from 1, over at least ten
    std::string example;                        // its first field that is not empty
  };

  // The file must be decoded, and outlive the table.
  Table(const File& file, const Table_options& options);

  const std::string& file_name() const { return m_file->name; }
  const std::vector<Column>& columns() const { return m_columns; }
  bool has_header() const { return m_has_header; }
  // What was surprising about its layout.
  const std::vector<std::string>& notes() const { return m_notes; }

  // The first column with the first that occurs of these simplified names, which blanks part.
  std::optional<std::size_t> find(std::string_view names) const;

  // Moves to the next row. A ragged row is an error, and so is an end that disagrees with a leading count.
  bool next_row();

  std::size_t line() const { return m_line; }
  std::string text(std::size_t column) const;

  // A finite number, or a File_error.
  double number(std::size_t column) const;

private:
  bool next_line(Line_reader& lines, Numbered_line& line) const;
  void detect_hash_rows();
  bool is_hash_row(std::string_view line) const;
  void describe_columns(const std::vector<Numbered_line>& rows);
  void check_preamble(const std::vector<Numbered_line>& skipped);
  void detect_columns(const std::vector<Numbered_line>& sample);
  std::size_t read_preamble(const std::vector<Numbered_line>& sample);
  bool add_header(Fields fields);
  void read_commented_header(std::size_t first_row);
  void detect_number_format();

  const File* m_file;
  char m_separator = ' ';
  Number_format m_format;
  std::vector<Column> m_columns;
  bool m_has_header = false;
  bool m_has_hash_rows = false; // whose ids start with #; otherwise all such lines are comments
  std::vector<std::string> m_notes;
  bool m_first_column_counts = false; // 1, 2, 3 and so on, below one other line
  std::optional<std::uint64_t> m_promised_rows;
  std::size_t m_count_line = 0;

  Line_reader m_lines;
  Fields m_fields;
  bool m_may_be_plain = false;
  Plain_rows m_plain_rows;
  std::string_view m_plain_line; // if this row is one of those, in which case it has no fields
  std::size_t m_line = 0, m_rows = 0;
};

} // namespace alpha_tool

#endif // ALPHA_TOOL_TABLE_H

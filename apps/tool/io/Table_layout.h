// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_TABLE_LAYOUT_H
#define ALPHA_TOOL_TABLE_LAYOUT_H

#include "io/Table_dialect.h"

#include <map>
#include <optional>

namespace alpha_tool {

// Guesses from its first lines how a table was saved: rows of fields below an optional count, titles and
// header rows.
class Table_layout
{
public:
  struct Column
  {
    std::vector<std::string> titles;            // one for each header row
    std::string example;                        // its first field
    bool has_numbers = false, has_text = false; // in the first rows
  };

  // The file must be decoded, and outlive the table.
  Table_layout(const File& file, const Table_options& options);

  const std::string& file_name() const { return m_file->name; }
  const std::vector<Column>& columns() const { return m_columns; }
  bool has_header() const { return m_has_header; }
  // Returns notes for the user on what was surprising about the layout.
  const std::vector<std::string>& notes() const { return m_notes; }

  // Whether the first column seems to number the rows, from 0 or from 1.
  bool has_counter() const { return m_has_counter; }

protected:
  // Reads the next line. It skips comments and empty rows, and joins the lines of a quoted field.
  bool next_line(Line_reader& lines, Numbered_line& line) const;

  // Whether there is a field for each column of numbers, and none to spare.
  bool fits(const Fields& fields) const;

  char m_separator = ' ';
  Number_format m_format;
  std::vector<Column> m_columns;
  std::optional<std::uint64_t> m_promised_rows;
  std::size_t m_count_line = 0;
  Line_reader m_lines; // before the first row, to begin with
  Fields m_fields;     // of the line that was split last

private:
  struct Line; // of the sample from which the layout is guessed

  bool is_hash_row(std::string_view line) const;
  std::vector<Line> take_sample();
  void detect_columns(const std::vector<Line>& sample);
  std::size_t read_preamble(const std::vector<Line>& sample);
  void check_title(const Line& line, const Line& last, std::map<std::string_view, int>& seen);
  bool add_header(Fields fields, const Fields& row);
  void look_at_rows(const Line* first, const Line* last);
  void detect_hash_rows();
  Number_format detect_number_format();
  void note(std::size_t line, const std::string& text);

  const File* m_file;
  bool m_has_header = false, m_has_counter = false;
  bool m_has_hash_rows = false; // whose ids start with #; otherwise all such lines are comments
  std::vector<std::string> m_notes;
};

} // namespace alpha_tool

#endif // ALPHA_TOOL_TABLE_LAYOUT_H

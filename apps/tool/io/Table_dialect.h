// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_TABLE_DIALECT_H
#define ALPHA_TOOL_TABLE_DIALECT_H

#include "io/Text.h"
#include "io/numbers.h"

#include <string>
#include <string_view>
#include <vector>

namespace alpha_tool {

// What the user has said of a table; 0 leaves it to detection.
struct Table_options
{
  char separator = 0; // ' ' stands for runs of spaces and tabs
  char decimal_mark = 0;
  std::size_t skipped_lines = 0;
};

using Fields = std::vector<std::string_view>;

struct Numbered_line
{
  std::string_view text;
  std::size_t number;
};

// Whether a line is blank or a comment. A spreadsheet's error value, such as #N/A, is no comment.
bool is_ignorable(std::string_view line);

// Splits a line into trimmed fields, without the quotes round them. A doubled quote inside stays doubled.
void split_fields(std::string_view line, char separator, Fields& fields);

// The number of fields up to the last that is not empty.
std::size_t filled_width(const Fields& fields);

// A number in any spelling that some Number_format accepts.
bool looks_like_number(std::string_view field);

// The separator under which most of the sample's text is numbers. Blanks do not count if another one gives a
// table of its own.
char detect_separator(const std::vector<Numbered_line>& sample);

// Gathers what the fields of a table say of its decimal mark.
class Decimal_mark_detector
{
public:
  void add(std::string_view field, std::size_t line);
  bool is_settled() const { return m_certain_point.number != 0 || m_certain_comma.number != 0; }

  // Throws a File_error if the evidence is ambiguous.
  Number_format format(const std::string& file, char separator) const;

private:
  // The first fields of each kind. "1.234" and "1,234" could be either, and are not certain.
  Numbered_line m_certain_point{}, m_certain_comma{}, m_point{}, m_comma{};
  char m_mark_after_groups = 0; // as in "1,234.5"
};

} // namespace alpha_tool

#endif // ALPHA_TOOL_TABLE_DIALECT_H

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

// Whether a field is a number in any spelling that some Number_format accepts.
bool looks_like_number(std::string_view field);

// Returns the separator under which most of the sample's text is numbers. Blanks do not count if another one
// gives a table of its own.
char detect_separator(const std::vector<Numbered_line>& sample);

} // namespace alpha_tool

#endif // ALPHA_TOOL_TABLE_DIALECT_H

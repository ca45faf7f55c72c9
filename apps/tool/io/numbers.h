// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_NUMBERS_H
#define ALPHA_TOOL_NUMBERS_H

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace alpha_tool {

// Which character is the decimal mark, and whether the other one may group thousands.
struct Number_format
{
  char decimal_mark = '.';
  bool has_groups = false;
};

// Parses a number to the nearest double. Gives an infinity or a NaN for their names, an infinity for a number
// that is too large, and nothing for other text.
std::optional<double> parse_number(std::string_view text, Number_format format = {});

// Like `parse_number`, with NaN for other text.
double number_or_nan(std::string_view text);

// Parses a run of digits that fits 63 bits.
std::optional<std::uint64_t> parse_count(std::string_view text);

// Why `text` is no finite number, as the end of a message.
std::string describe_bad_number(std::string_view text, Number_format format = {});

// Returns the finite number in `text`, or throws a File_error.
double require_number(std::string_view text, const std::string& file, std::size_t line);

// The shortest text that reads back as `x`.
std::string format_number(double x);

} // namespace alpha_tool

#endif // ALPHA_TOOL_NUMBERS_H

// SPDX-License-Identifier: GPL-3.0-or-later

#include "io/numbers.h"

#include "errors.h"
#include "io/Text.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstdlib>
#include <sstream>

namespace alpha_tool {
namespace {

std::optional<double> parse_plain(std::string_view text)
{
  double value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if(error == std::errc::invalid_argument || end != text.data() + text.size())
    return std::nullopt;
  if(error == std::errc())
    return value;
  // A stream tells an overflow from an underflow. Unlike strtod, it can ignore the program's locale.
  std::istringstream stream{std::string(text)};
  stream.imbue(std::locale::classic());
  stream >> value;
  return std::abs(value) > 1 ? value * HUGE_VAL : value;
}

bool are_three_digits(std::string_view text)
{
  return std::find_if_not(text.begin(), text.end(), is_digit) - text.begin() == 3;
}

// Returns the length of the space or the apostrophe at i, which may group thousands, or 0.
std::size_t group_mark_at(std::string_view text, std::size_t i)
{
  for(const std::string_view mark : {" ", "'", "\xc2\xa0", "\xe2\x80\xaf", "\xe2\x80\x99"})
    if(starts_with(text.substr(i), mark))
      return mark.size();
  return 0;
}

} // namespace

std::optional<double> parse_number(std::string_view text, Number_format format)
{
  if(format.decimal_mark == '.')
    if(const std::optional<double> value = parse_plain(text))
      return value;

  // Spreadsheets write a typographic minus, and an apostrophe before a number kept as text.
  std::string plain;
  text = trim(text);
  if(starts_with(text, "'"))
    text.remove_prefix(1);
  if(starts_with(text, "+") && !starts_with(text, "+-"))
    text.remove_prefix(1);
  bool is_past_mark = false;
  for(std::size_t i = 0; i < text.size(); ++i) {
    const char c = text[i];
    if(c == format.decimal_mark) {
      plain += '.';
      is_past_mark = true;
    } else if(text.substr(i, 3) == "\xe2\x88\x92") {
      plain += '-';
      i += 2;
    } else if(const std::size_t size = is_digit(c) ? 0 : group_mark_at(text, i)) {
      if(i == 0 || is_past_mark || !is_digit(text[i - 1]) || !are_three_digits(text.substr(i + size)))
        return std::nullopt;
      i += size - 1;
    } else if(c == '.' || c == ',') {
      if(!format.has_groups || is_past_mark || i == 0 || !is_digit(text[i - 1]) ||
         !are_three_digits(text.substr(i + 1)))
        return std::nullopt;
    } else {
      // Fortran writes 1.5D+03.
      plain += (c == 'D' || c == 'd') && is_past_mark ? 'e' : c;
    }
  }
  return parse_plain(plain);
}

double number_or_nan(std::string_view text)
{
  return parse_number(text).value_or(std::nan(""));
}

std::optional<std::uint64_t> parse_count(std::string_view text)
{
  std::int64_t value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if(error != std::errc() || end != text.data() + text.size() || !is_digit(text[0]))
    return std::nullopt;
  return value;
}

std::string describe_bad_number(std::string_view text, Number_format format)
{
  const std::optional<double> value = parse_number(text, format);
  if(text.empty())
    return "a number is missing";
  if(!value)
    return quote(text) + " is not a number";
  if(std::isnan(*value))
    return quote(text) + " is not a number (NaN)";
  return quote(text) +
         (std::any_of(text.begin(), text.end(), is_digit) ? " overflows a double" : " is infinite");
}

double require_number(std::string_view text, const std::string& file, std::size_t line)
{
  const std::optional<double> value = parse_number(text);
  if(!value || !std::isfinite(*value))
    throw File_error(file, line, describe_bad_number(text));
  return *value;
}

std::string format_number(double x)
{
  std::array<char, 32> text;
  return {text.data(), std::to_chars(text.data(), text.data() + text.size(), x + 0.).ptr};
}

} // namespace alpha_tool

// SPDX-License-Identifier: GPL-3.0-or-later

#include "io/clock_times.h"

#include "errors.h"
#include "io/axis_names.h"

#include <algorithm>
#include <cmath>
#include <ctime>
#include <set>

namespace alpha_tool {
namespace {

// Moves `text` past the first of the formats of strptime that it starts with.
bool take(const char*& text, std::initializer_list<const char*> formats, std::tm& time)
{
  for(const char* format : formats) {
    std::tm read = time;
    if(const char* end = strptime(text, format, &read)) {
      text = end;
      time = read;
      return true;
    }
  }
  return false;
}

} // namespace

bool looks_like_date(std::string_view field)
{
  const auto count = [&](char c) { return std::count(field.begin(), field.end(), c); };
  return field.size() > 3 && is_digit(field[0]) && !looks_like_number(field) &&
         (count(':') > 0 || (field.size() > 5 && (count('-') > 1 || count('/') > 1 || count('.') > 1)));
}

Time_column::Time_column(const Table& table, std::size_t column) : m_column(column)
{
  const std::string& example = table.columns()[column].example;
  if(table.columns()[column].has_numbers || !looks_like_date(example))
    return;
  const bool is_time_of_day = example.find(':') <= 2;
  // The day is in the column named so, or else in the nearest before that has dates.
  for(std::size_t j = 0; j < table.columns().size() && is_time_of_day; ++j) {
    const Table::Column& other = table.columns()[j];
    const bool is_named = !other.titles.empty() && is_among(simplify(other.titles[0]), "date day");
    if(is_named ||
       (looks_like_date(other.example) && !contains(other.example, ":") && (j < column || !m_day)))
      m_day = j;
    if(is_named)
      break;
  }
  std::set<std::int64_t> seconds;
  for(Table rows = table; rows.next_row();) {
    const Moment moment = moment_of(rows);
    m_start = (std::min)(moment, m_start.value_or(moment));
    if(is_time_of_day && !m_day)
      seconds.insert(moment.first);
  }
  const auto is_longer_than_night = [&](std::int64_t a, std::int64_t b) {
    return b - a > 86400 - (*seconds.rbegin() - *seconds.begin());
  };
  if(std::adjacent_find(seconds.begin(), seconds.end(), is_longer_than_night) != seconds.end())
    throw File_error(table.file_name(), "the times of day may run over midnight: give their dates too");
}

Time_column::Moment Time_column::moment_of(const Table& table) const
{
  const std::string whole = (m_day ? table.text(*m_day) + " " : "") + table.text(m_column);
  const char* text = whole.c_str();
  std::tm time = {};
  time.tm_mday = 1;
  // Which of two numbers between slashes or dashes is the month depends on the country.
  const std::size_t digits = whole.find_first_not_of("0123456789");
  const bool has_day = digits == 4 || digits == 8 ? take(text, {"%Y-%m-%d", "%Y/%m/%d", "%Y%m%d"}, time)
                                                  : take(text, {"%d.%m.%Y", "%d %b %Y", "%d-%b-%Y"}, time);
  const bool has_hour = take(text, {"T%H:%M:%S", " %H:%M:%S", "T%H:%M", " %H:%M"}, time);
  std::int64_t nanoseconds = 0;
  if(has_hour && (*text == '.' || *text == ','))
    for(std::int64_t unit = 100'000'000; is_digit(*++text); unit /= 10)
      nanoseconds += unit * (*text - '0');
  take(text, {" UTC", " GMT", " %z"}, time);
  const std::int64_t zone = time.tm_gmtoff;
  const int day = time.tm_mday;
  const std::int64_t seconds = timegm(&time);
  // A year must have four digits, and "10:30" alone may be hours or minutes.
  if(*text != 0 || day != time.tm_mday || time.tm_year < -900 ||
     (!has_day && std::count(whole.begin(), whole.end(), ':') < 2))
    throw File_error(table.file_name(), table.line(),
                     quote(whole) +
                         " is no time, or is ambiguous: write it as 2031-04-01 10:00:00, or as a number");
  return {seconds - zone, nanoseconds};
}

double Time_column::operator()(const Table& table) const
{
  if(!m_start)
    return table.number(m_column);
  const auto [seconds, nanoseconds] = moment_of(table);
  return (double(seconds - m_start->first) * 1e9 + double(nanoseconds - m_start->second)) / 1e9;
}

} // namespace alpha_tool

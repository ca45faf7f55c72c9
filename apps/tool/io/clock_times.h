// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_CLOCK_TIMES_H
#define ALPHA_TOOL_CLOCK_TIMES_H

#include "io/Table.h"

#include <cstdint>

namespace alpha_tool {

// Whether a field is written like a date or a time of day, in any order of day, month and year.
bool looks_like_date(std::string_view field);

// Reads the times in a column of a table: numbers as they are, and clock times as seconds after the earliest.
class Time_column
{
public:
  // The table must be before its first row.
  Time_column(const Table& table, std::size_t column);

  // Returns the time of the table's present row. Throws a File_error.
  double operator()(const Table& table) const;

private:
  using Moment = std::pair<std::int64_t, std::int64_t>; // seconds, and nanoseconds after those

  Moment moment_of(const Table& table) const;

  std::size_t m_column;
  std::optional<std::size_t> m_day; // the column of the dates, if this one has only the time of day
  std::optional<Moment> m_start;    // if these are clock times
};

} // namespace alpha_tool

#endif // ALPHA_TOOL_CLOCK_TIMES_H

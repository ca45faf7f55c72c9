// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_POINT_FORMATS_H
#define ALPHA_TOOL_POINT_FORMATS_H

#include "io/Point_file.h"

#include <functional>
#include <optional>

namespace alpha_tool {

class Table;

// Rows of numbers, before the options say which are coordinates.
struct Number_rows
{
  std::size_t width = 0;
  std::vector<double> values;
  std::vector<std::size_t> lines;                   // of each row, if the file is text
  std::vector<std::string> names = {"x", "y", "z"}; // of the first columns
  std::vector<std::size_t> coordinates;             // by default; if empty, all columns
};

// The columns, from 0, in a list such as "x,y,z", "1,2,3" or "2-4".
std::vector<std::size_t>
parse_column_list(const std::string& list, const std::string& file, std::size_t width,
                  const std::function<std::optional<std::size_t>(std::string_view)>& find_name);

Point_file select_columns(const std::string& name, Number_rows rows, const Read_options& options);

// The columns that have numbers and are not named as identifiers.
std::vector<std::size_t> numeric_columns(const Table& table);

Point_file parse_point_table(const File& file, const Read_options& options);

bool is_off(const File& file);
Number_rows parse_off(const File& file);

bool is_ply(const File& file);
Number_rows parse_ply(const File& file);

bool is_npy(const File& file);
Number_rows parse_npy(const File& file);

Point_file parse_pqr(const File& file);

} // namespace alpha_tool

#endif // ALPHA_TOOL_POINT_FORMATS_H

// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_COLUMNS_H
#define ALPHA_TOOL_COLUMNS_H

#include "errors.h"
#include "io/Read_options.h"

#include <optional>
#include <string>
#include <vector>

namespace alpha_tool {

using Columns = std::vector<std::size_t>;

// The names and kinds of the columns of a table or a frame, from which coordinates and sizes are chosen.
struct Column_guide
{
  std::string file;
  std::vector<std::string> titles;             // one for each column; empty if it has no name
  std::vector<std::vector<std::string>> names; // of each column, reduced by `simplify`
  Columns numeric;                             // those that may be coordinates or sizes
  Columns axes;                                // those that are named as coordinates

  // Appends a column, with the titles that the rows of a header give it.
  void add_column(const std::vector<std::string>& own);

  // Returns the first column with one of these simplified names, which are between blanks and tried in order.
  std::optional<std::size_t> find(std::string_view wanted) const;

  // Lists columns for a message, as in "4 ('mass'), 5 ('charge')", or "1,2,3".
  std::string describe(const Columns& columns) const;
  // Returns the note that says which columns were guessed to be the coordinates.
  std::string describe_coordinates(const Columns& taken, const Columns& left_out) const;
};

// Returns the columns, from 0, in a list such as "x,y,z", "1,2,3" or "2-4". `option` is for the messages.
Columns parse_column_list(const std::string& list, const Column_guide& guide,
                          const std::string& option = option_name("columns"));

// The columns of coordinates and of sizes that the options ask for. No column is in both parts.
struct Column_choice
{
  Columns coordinates; // empty unless the user has listed them
  std::optional<std::size_t> size;
  std::optional<std::size_t> spare_radii; // a column named radius that is neither, if radii may be needed
};

Column_choice choose_columns(const Column_guide& guide, const Read_options& options,
                             std::vector<std::string>& notes);

bool has_column(const Columns& columns, std::size_t column);
Columns without(Columns columns, std::optional<std::size_t> column);

// Puts the columns x and y first, if both are there, and returns whether they are.
bool move_to_front(Columns& columns, std::size_t x, std::size_t y);

} // namespace alpha_tool

#endif // ALPHA_TOOL_COLUMNS_H

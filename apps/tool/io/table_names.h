// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_TABLE_NAMES_H
#define ALPHA_TOOL_TABLE_NAMES_H

#include "io/Table.h"
#include "io/columns.h"

// What the names in a table's header mean.

namespace alpha_tool {

// It refers to the table.
Column_guide guide_to(const Table& table);

// The columns that have numbers and are not named as identifiers.
Columns numeric_columns(const Table& table);

// Axis 0, 1 or 2.
std::optional<std::size_t> find_axis(const Table& table, int axis);
std::optional<std::size_t> find_time(const Table& table);

struct Id_column
{
  std::size_t column;
  bool is_of_tracks;  // by its name; a plain "id" may number the rows
  bool may_be_absent; // for a spot that belongs to no track
};

std::optional<Id_column> find_id(const Table& table);

} // namespace alpha_tool

#endif // ALPHA_TOOL_TABLE_NAMES_H

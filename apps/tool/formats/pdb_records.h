// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_PDB_RECORDS_H
#define ALPHA_TOOL_PDB_RECORDS_H

#include "formats/molecule.h"

#include <string_view>

// What PDB and PQR share.

namespace alpha_tool {

bool is_atom_record(std::string_view line);

// Whether the record ends a frame, if any atoms came before it.
bool ends_frame(std::string_view line);

// Columns count from 1, as in the format's description. The text is trimmed, and empty past the line's end.
std::string_view pdb_columns(std::string_view line, std::size_t first, std::size_t last);

// The names in the columns up to 30.
Atom_record names_of_record(std::string_view line);

// Reads a CRYST1 record. The cube of side 1 stands for no cell.
std::optional<Cell> cell_of_record(std::string_view line);

} // namespace alpha_tool

#endif // ALPHA_TOOL_PDB_RECORDS_H

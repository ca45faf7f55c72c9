// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_PDB_RECORDS_H
#define ALPHA_TOOL_PDB_RECORDS_H

#include "formats/molecule.h"
#include "formats/symmetry.h"

#include <string_view>

// What PDB and PQR share.

namespace alpha_tool {

bool is_atom_record(std::string_view line);

// Whether the record ends a frame, if any atoms came before it.
bool ends_frame(std::string_view line);

// Returns the text in some columns, which count from 1, as in the format's description. The text is trimmed,
// and empty past the line's end.
std::string_view pdb_columns(std::string_view line, std::size_t first, std::size_t last);

// Reads the names of the atom, its residue and its chain, from the columns up to 30.
Atom_record names_of_record(std::string_view line);

// Gathers what the records other than atoms say of the cell and of symmetry.
class Symmetry_records
{
public:
  void read(std::string_view line);

  // Gives a frame its cell, and the copies of its atoms that the file describes and does not list.
  void complete(Frame& frame, const std::string& file) const;

private:
  std::optional<Cell> m_cell;
  std::optional<Affine_map> m_scale;
  std::map<std::string, Affine_map> m_copies;
  bool m_is_deposited = false, m_is_simulated = false;
};

} // namespace alpha_tool

#endif // ALPHA_TOOL_PDB_RECORDS_H

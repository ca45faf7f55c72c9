// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_MOLECULE_H
#define ALPHA_TOOL_MOLECULE_H

#include "formats/Frame.h"

#include <string>
#include <vector>

namespace alpha_tool {

// An atom as PDB, mmCIF or GRO list it.
struct Atom_record
{
  std::string name, residue_name, residue_number, chain;
  std::string element; // may be empty, or no symbol

  std::string location;      // empty unless it has alternates
  bool starts_early = false; // in PDB, where two-letter elements do
  Vector position = {};
  std::size_t line = 0;
  std::string type = {};         // in a force field
  std::vector<double> more = {}; // numbers that follow the position in its row
};

// Returns what a PDB or mmCIF file means by its cell. A simulation has no symmetry but its box.
Cell::Claim claim_of_molecule(std::string_view space_group, bool is_deposited);

// Makes a frame of a molecule's atoms, in their order. Leaves out dummy sites, all but the first alternate
// location of each residue, and water unless it is wanted or all there is. Elements that are not given are
// guessed from the names.
Frame frame_of_molecule(const std::vector<Atom_record>& records, const Read_options& options);

} // namespace alpha_tool

#endif // ALPHA_TOOL_MOLECULE_H

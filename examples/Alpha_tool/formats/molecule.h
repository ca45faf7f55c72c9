// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_MOLECULE_H
#define ALPHA_TOOL_MOLECULE_H

#include "io/Text.h"

#include <array>
#include <string>
#include <vector>

namespace alpha_tool {

struct Atom
{
  std::string label; // chain, residue and atom name: the same in every model
  std::array<double, 3> position;
  double radius; // 0 if the element is unknown
};

struct Molecule
{
  std::vector<std::vector<Atom>> models;
  std::vector<std::string> notes;
};

// Whether the extension or the records say PDB or mmCIF.
bool is_molecule(const File& file);

// Of alternate locations, the first is kept. Radii are van der Waals radii by element, from gemmi's table.
Molecule parse_molecule(const File& file, bool keeps_waters);

} // namespace alpha_tool

#endif // ALPHA_TOOL_MOLECULE_H

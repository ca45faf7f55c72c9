// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_SPACE_GROUPS_H
#define ALPHA_TOOL_SPACE_GROUPS_H

#include "formats/Cif_block.h"
#include "io/Cell.h"

#include <vector>

// Finds the symmetry operations that a file lists, or that it means by the name of a space group.
namespace alpha_tool {

// An affine map of fractional coordinates. Its entries are in 24ths.
struct Symmetry_operation
{
  // The image, moved into the unit cell.
  Vector operator()(const Vector& fractions) const;

  std::array<std::array<int, 3>, 3> rotation;
  std::array<int, 3> translation;
};

// The operations of a space group. The identity is first.
using Symmetry = std::vector<Symmetry_operation>;

// Returns the operations that the block lists, or else those of the space group that it names, in the setting
// that fits the cell. There are two results if the group has two origins, and the block does not say which it
// uses.
std::vector<Symmetry> symmetries_of(const Cif_block& block, const Cell& cell, const std::string& file);

// Returns the operations of the space group that the cell names.
Symmetry symmetry_of(const Cell& cell, const std::string& file);

} // namespace alpha_tool

#endif // ALPHA_TOOL_SPACE_GROUPS_H

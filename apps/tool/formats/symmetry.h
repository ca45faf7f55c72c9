// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_SYMMETRY_H
#define ALPHA_TOOL_SYMMETRY_H

#include "formats/Frame.h"

#include <cstdint>
#include <map>
#include <unordered_map>

// Adds the atoms that a file of a molecule or a crystal leaves to symmetry.
namespace alpha_tool {

// The rows of a matrix, each followed by its part of a translation.
using Affine_map = std::array<std::array<double, 4>, 3>;

// Throws a File_error if symmetry would give too many atoms.
void check_images(std::size_t count, const std::string& file);

// Moves and turns a cell to where the file's map from positions to fractions of the cell puts it.
void place_cell(Cell& cell, const Affine_map& to_fractions);

// Appends the image of all atoms under each map but the identity. Chain A under the map "2" is chain "A.2".
void add_copies(Frame& frame, const std::map<std::string, Affine_map>& maps, const std::string& file);

// Appends the images of a molecule's atoms under the space group of its cell.
void add_symmetry_mates(Frame& frame, const std::string& file);

// A hash grid of the occupied places in a unit cell, which matches places within `same_site`. A file rounds a
// third to a few digits, so the images of an atom on an axis of symmetry differ a little. No two atoms are
// this close.
class Site_set
{
public:
  static constexpr double same_site = 0.2; // in ångströms

  explicit Site_set(const Cell& cell);

  // Takes the place for `owner`, unless it is taken already. Returns who has it now.
  std::size_t insert(const Vector& fractions, std::size_t owner);

private:
  static std::uint64_t key_of(const std::array<int, 3>& bin);

  Cell m_cell;
  std::array<int, 3> m_bins; // along each edge, none thinner than twice `same_site`
  std::unordered_multimap<std::uint64_t, std::pair<Vector, std::size_t>> m_sites; // with owners, by bin
};

} // namespace alpha_tool

#endif // ALPHA_TOOL_SYMMETRY_H

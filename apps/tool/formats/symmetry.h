// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_SYMMETRY_H
#define ALPHA_TOOL_SYMMETRY_H

#include "formats/Cif_block.h"
#include "formats/Frame.h"

#include <cstdint>
#include <unordered_map>
#include <vector>

namespace alpha_tool {

inline constexpr std::size_t most_images = 20'000'000;

// An affine map of fractional coordinates. Its entries are in 24ths.
struct Symmetry_operation
{
  // The image, moved into the unit cell.
  Vector operator()(const Vector& fractions) const;

  std::array<std::array<int, 3>, 3> rotation;
  std::array<int, 3> translation;
};

// Those that the block lists, or else those of the space group that it names. The identity is first.
std::vector<Symmetry_operation> read_symmetry(const Cif_block& block, const Vector& angles,
                                              const std::string& file);

// Appends the images of a molecule's atoms under the space group of its cell.
void add_symmetry_mates(Frame& frame, const std::string& file);

// The places in a cell that are taken. A file rounds a third to a few digits, so the images of an atom on an
// axis of symmetry differ a little. No two atoms are this close.
class Site_set
{
public:
  static constexpr double same_site = 0.2; // in ångströms

  explicit Site_set(const Cell& cell);

  // Returns false, and adds nothing, if the place is taken.
  bool insert(const Vector& fractions);

private:
  static std::uint64_t key_of(const std::array<int, 3>& bin);

  Cell m_cell;
  std::array<int, 3> m_bins; // along each edge, none thinner than twice `same_site`
  std::unordered_multimap<std::uint64_t, Vector> m_sites; // by bin
};

} // namespace alpha_tool

#endif // ALPHA_TOOL_SYMMETRY_H

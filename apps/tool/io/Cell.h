// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_CELL_H
#define ALPHA_TOOL_CELL_H

#include <array>
#include <string>

namespace alpha_tool {

using Vector = std::array<double, 3>;

// The box of a simulation, or the unit cell of a crystal.
struct Cell
{
  // What a file means by giving the cell.
  enum class Claim {
    REPEATS, // the atoms repeat by it
    BOX,     // they do, unless it was only drawn round a lone molecule
    PACKING  // the file holds a molecule, and this is the cell of the crystal that it was found in
  };

  // Makes a cell whose edge a lies along x, and b in the xy plane. Angles are in degrees. Impossible ones
  // give no valid cell.
  static Cell from_parameters(const Vector& lengths, const Vector& angles);

  // Whether its numbers are finite and it has a volume.
  bool is_valid() const;
  // Whether each edge lies along its axis.
  bool is_upright() const;
  bool has_periodic_axis() const { return is_periodic[0] || is_periodic[1] || is_periodic[2]; }

  // Returns p plus steps[i] times edge i, for each i.
  Vector shift(Vector p, const Vector& steps) const;
  Vector from_fractions(const Vector& fractions) const { return shift(origin, fractions); }

  // Returns the fractional coordinates of p. The cell must be valid.
  Vector fractions_of(const Vector& p) const;
  Vector lengths() const;
  Vector angles() const;

  // How many edges a step is long, to the nearest whole number, along the periodic axes.
  Vector crossings(const Vector& step) const;

  // The distance between the two faces that edge i joins.
  double height(int i) const;

  std::array<Vector, 3> edges = {}; // that of an open axis may be zero
  Vector origin = {};
  std::array<bool, 3> is_periodic = {true, true, true};
  Claim claim = Claim::REPEATS;
  std::string space_group; // if the file lists only what that needs to fill the cell
};

double determinant(const std::array<Vector, 3>& rows);

} // namespace alpha_tool

#endif // ALPHA_TOOL_CELL_H

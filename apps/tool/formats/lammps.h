// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_LAMMPS_H
#define ALPHA_TOOL_LAMMPS_H

#include "formats/Frame.h"
#include "formats/Word_reader.h"

#include <cmath>

// What the dumps and the data files of LAMMPS share.
namespace alpha_tool {

// A run in two dimensions writes one z for all atoms, in a thin box round z = 0, and nothing else marks it.
// If the `count` rows from the next one on are such a run's, this takes z from the frame's coordinates.
inline void drop_z_if_flat(Frame& frame, const Cell& box, Word_reader rows, std::uint64_t count)
{
  const double thickness = box.edges[2][2],
               area = std::abs(determinant({box.edges[0], box.edges[1], {0, 0, 1}}));
  const bool is_thin = box.origin[2] < 0 && box.origin[2] + thickness > 0 &&
                       thickness * thickness * (std::max)(double(count), 16.) < 5 * area;
  if(frame.coordinates.size() < 3 || count < 2 || !is_thin || !box.is_periodic[2])
    return;
  const std::size_t z = frame.coordinates[2];
  double first = 0;
  for(std::uint64_t i = 0; i < count; ++i) {
    if(!rows.next() || rows.words.size() <= z || (i > 0 && number_or_nan(rows.words[z]) != first))
      return;
    first = number_or_nan(rows.words[z]);
  }
  frame.coordinates.pop_back();
  frame.notes.emplace_back("this is a run in two dimensions, so z is left out");
}

} // namespace alpha_tool

#endif // ALPHA_TOOL_LAMMPS_H

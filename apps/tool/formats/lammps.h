// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_LAMMPS_H
#define ALPHA_TOOL_LAMMPS_H

#include "errors.h"
#include "formats/Frame.h"
#include "formats/Word_reader.h"

#include <cmath>

// What the dumps and the data files of LAMMPS share.
namespace alpha_tool {

// Drops z from the frame's coordinates if the next `count` rows are those of a run in two dimensions. Such a
// run writes one z for all atoms, in a thin box round z = 0, and nothing else marks it.
inline void drop_z_if_flat(Frame& frame, const Cell& box, Word_reader rows, std::uint64_t count)
{
  if(frame.coordinates.size() < 3 || count < 2 || !box.is_periodic[2])
    return;
  const std::size_t z = frame.coordinates[2];
  double first = 0;
  for(std::uint64_t i = 0; i < count; ++i) {
    if(!rows.next() || rows.words.size() <= z || (i > 0 && number_or_nan(rows.words[z]) != first))
      return;
    first = number_or_nan(rows.words[z]);
  }
  // Thin is the default from -0.5 to 0.5, or up to about twice the spacing of the atoms. A few atoms count as
  // 16, so that a cube is never thin.
  const double low = box.origin[2], thickness = box.edges[2][2],
               area = std::abs(determinant({box.edges[0], box.edges[1], {0, 0, 1}})),
               spacing = std::sqrt(area / (std::max)(double(count), 16.));
  if(low < 0 && low + thickness > 0 &&
     ((low == -0.5 && thickness == 1 && area != 1) || thickness < 2.2 * spacing)) {
    frame.coordinates.pop_back();
    frame.notes.emplace_back("this is a run in two dimensions, so z is left out");
  } else if(count > 3) {
    frame.notes.emplace_back("all atoms have one z, and the cell stacks that layer; " +
                             option_name("columns") + " x,y takes it alone");
  }
}

} // namespace alpha_tool

#endif // ALPHA_TOOL_LAMMPS_H

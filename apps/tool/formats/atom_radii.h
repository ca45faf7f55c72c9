// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_ATOM_RADII_H
#define ALPHA_TOOL_ATOM_RADII_H

#include "io/Point_file.h"

namespace alpha_tool {

// From a list such as "O=1.32,Si=1.32". Throws a Usage_error.
Given_radii parse_radii(std::string_view list);

// Gives each point the radius that is listed for its atom; or else leaves it the one that it has; or else
// gives it the van der Waals radius of its element. Throws a File_error that names the first atom that gets
// none.
void give_atom_radii(Point_file& points, const Given_radii& listed);

} // namespace alpha_tool

#endif // ALPHA_TOOL_ATOM_RADII_H

// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_BUILDERS_H
#define ALPHA_TOOL_BUILDERS_H

#include "engine/Work.h"
#include "errors.h"
#include "io/Output.h"

#include <CGAL/Alpha_build_statistics.h>

namespace CGAL {
class Alpha_barcode;
class Alpha_complex_d;
class Delaunay_cells_d;
class Rhomboid_tiling_d;
class Well_spaced_superset_d;
} // namespace CGAL

// The library's builders on a file's points. All follow the work's options and end its phase "build".
namespace alpha_tool {

CGAL::Alpha_complex_d build_complex(Work& work, const Point_file& points, double alpha, int max_dimension);
// Computes the barcode, in periodic space if the options or the file give a lattice.
CGAL::Alpha_barcode build_barcode(Work& work, const Point_file& points);
// Returns the options' alpha, or a less one that gives the same bars from a smaller complex.
double alpha_for_bars(Work& work, const Point_file& points);

CGAL::Delaunay_cells_d build_delaunay(Work& work, const Point_file& points);
CGAL::Well_spaced_superset_d build_superset(Work& work, const Point_file& points);

inline const char* name_of(CGAL::Alpha_method method)
{
  return std::array{"full", "refinement", "local", "flips"}[static_cast<std::size_t>(method)];
}

// Builds the rhomboid tiling up to the order in the options, rounded up.
CGAL::Rhomboid_tiling_d build_tiling(Work& work, const Point_file& points, double alpha);

} // namespace alpha_tool

#endif // ALPHA_TOOL_BUILDERS_H

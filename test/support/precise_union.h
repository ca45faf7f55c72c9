// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_TEST_PRECISE_UNION_H
#define CGAL_ALPHA_TEST_PRECISE_UNION_H

#include "Cloud.h"

namespace test {

// A boundary has a length in 2D, and an area in 3D.
struct Union_measures
{
  std::vector<double> boundaries; // on each ball; meaningless for duplicates
  double boundary = 0, volume = 0;
};

// Measures a union of balls in 2D or 3D with MPFR, and with no triangulation: it clips each circle of two
// spheres by all other balls, and integrates along the arcs that are left. The weights grow by up to 10^-45
// of themselves to break ties, so the centres must be equal or much farther apart than that.
Union_measures precise_union(const Cloud& cloud);

} // namespace test

#endif // CGAL_ALPHA_TEST_PRECISE_UNION_H

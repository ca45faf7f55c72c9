// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_TEST_TILINGS_H
#define CGAL_ALPHA_TEST_TILINGS_H

#include "complexes.h"

#include <CGAL/Order_k_mosaic_d.h>

namespace test {

using Tiling = CGAL::Rhomboid_tiling_d;
using Mosaic = CGAL::Order_k_mosaic_d;

Tiling tiling_of(const Cloud& cloud, int depth, double alpha = inf, int threads = 1);

// Without weights at 0. From 1 to 3 they go from mild to so wild that a few points hide all others.
inline constexpr int wildest = 3;
Cloud weighted_cloud(Random& random, Kind kind, int n, int d, int wildness);

// Compares all rhomboids and their radii with the definitions.
void check_tiling(const Cloud& cloud, int depth, double alpha = inf);

// Compares the tiling up to a limit with that part of the whole one.
void check_cut(const Cloud& cloud, const Tiling& whole, double alpha);

} // namespace test

#endif // CGAL_ALPHA_TEST_TILINGS_H

// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_TEST_REFINEMENT_H
#define CGAL_ALPHA_TEST_REFINEMENT_H

#include "complexes.h"

#include <CGAL/Delaunay_cells_d.h>

namespace test {

Complex refined(const Cloud& cloud, double alpha = inf, int max_dimension = any_dimension);
Complex automatic(const Cloud& cloud, double alpha = inf, int max_dimension = any_dimension, int threads = 1);
CGAL::Delaunay_cells_d full_cells(const Cloud& cloud, int threads = 1);
CGAL::Delaunay_cells_d refined_cells(const Cloud& cloud);

// Sheehy's Algorithm 1, advanced to each alpha in turn, must give the complexes of `full`.
void check_algorithm_1(const Cloud& cloud, double tau, const std::vector<double>& alphas);

} // namespace test

#endif // CGAL_ALPHA_TEST_REFINEMENT_H

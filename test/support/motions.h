// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_TEST_MOTIONS_H
#define CGAL_ALPHA_TEST_MOTIONS_H

#include "complexes.h"

#include <CGAL/Kinetic/Trajectory_3.h>

namespace test {

using Trajectory = CGAL::Kinetic::Trajectory_3;
using Motion = std::vector<Trajectory>;

struct Motion_style
{
  bool is_integer = false; // else multiples of 2^-16, among which ties are unlikely
  int dimension = 3;       // the other coordinates stay 0
  int degree = 1;          // at most
  bool has_lifetimes = false;
  int exponent = 0; // of the unit of length
};

// Times are whole numbers from 0 to 4, and durations powers of two: positions at times k/1024 are doubles.
Motion random_motion(Random& random, int n, const Motion_style& style);

// Follows the motion, and compares the complex, the visitor's view and the barcode with static builds at
// times between events: simplex by simplex if `is_generic`, and always by Betti numbers. A reported collision
// must be real. Returns whether the motion ended without one.
bool check_motion(const Motion& motion, double alpha, bool is_generic, int samples = 16);

} // namespace test

#endif // CGAL_ALPHA_TEST_MOTIONS_H

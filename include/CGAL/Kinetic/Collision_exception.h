// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_COLLISION_EXCEPTION_H
#define CGAL_KINETIC_COLLISION_EXCEPTION_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <cstdint>
#include <stdexcept>
#include <string>

namespace CGAL::Kinetic {

/// \ingroup PkgKineticAlphaComplex3Classes
/// Nothing throws this: points may meet, and `Statistics::meeting_events` counts when they do. It is here for
/// the programs that catch it.
class Collision_exception : public std::runtime_error
{
public:
  /// two trajectories meet at `when`.
  Collision_exception(std::uint32_t a, std::uint32_t b, double when)
      : std::runtime_error("points " + std::to_string(a) + " and " + std::to_string(b) + " meet at time " +
                           std::to_string(when)),
        first(a), second(b), time(when)
  {}

  std::uint32_t first;  ///< the earlier of the two trajectories
  std::uint32_t second; ///< the later one
  double time;          ///< the time, rounded to the nearest `double`
};

} // namespace CGAL::Kinetic

#endif // CGAL_KINETIC_COLLISION_EXCEPTION_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_STATISTICS_H
#define CGAL_KINETIC_STATISTICS_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <cstddef>
#include <cstdint>
#include <optional>

namespace CGAL::Kinetic {

/// \ingroup PkgKineticAlphaComplex3Classes
/// Two points at one place.
struct Meeting
{
  std::uint32_t first;  ///< the smaller of their numbers
  std::uint32_t second; ///< the larger
  double time;          ///< rounded to the nearest `double`
};

/// \ingroup PkgKineticAlphaComplex3Classes
/// What a kinetic structure has done so far.
struct Statistics
{
  std::size_t flip_events = 0;           ///< moments at which motion changed the triangulation
  std::size_t radius_events = 0;         ///< failures of radius certificates
  std::size_t bend_events = 0;           ///< bends, counted for each trajectory
  std::size_t insertion_events = 0;      ///< points that appeared after the start
  std::size_t removal_events = 0;        ///< points that were removed
  std::size_t degenerate_events = 0;     ///< flip events that took more than one flip, in space or in a plane
  std::size_t certificates = 0;          ///< certificates whose failure time was asked for
  std::size_t radius_certificates = 0;   ///< the radius certificates among those
  std::size_t filtered_certificates = 0; ///< those that the Descartes filter dismissed
  std::size_t cache_hits = 0;            ///< those that the root cache answered
  std::size_t hiding_events = 0;         ///< vertices that motion has hidden
  std::size_t emerging_events = 0;       ///< hidden points that it has brought back

  /// moments at which a point came to the place of a vertex, or two points at one place appeared, bent or
  /// ended
  std::size_t meeting_events = 0;

  /// two points of the first such moment
  std::optional<Meeting> first_meeting = {};
};

} // namespace CGAL::Kinetic

#endif // CGAL_KINETIC_STATISTICS_H

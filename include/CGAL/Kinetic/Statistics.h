// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_STATISTICS_H
#define CGAL_KINETIC_STATISTICS_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <cstddef>

namespace CGAL::Kinetic {

/// \ingroup PkgKineticAlphaComplex3Classes
/// What a kinetic structure has done so far.
struct Statistics
{
  std::size_t flip_events = 0;           ///< moments at which motion changed the Delaunay triangulation
  std::size_t radius_events = 0;         ///< failures of radius certificates
  std::size_t bend_events = 0;           ///< bends, counted for each trajectory
  std::size_t insertion_events = 0;      ///< points that appeared after the start
  std::size_t removal_events = 0;        ///< points that were removed
  std::size_t degenerate_events = 0;     ///< flip events that took more than one 2-3 or 3-2 flip
  std::size_t certificates = 0;          ///< certificates whose failure time was asked for
  std::size_t radius_certificates = 0;   ///< the radius certificates among those
  std::size_t filtered_certificates = 0; ///< those that the Descartes filter dismissed
  std::size_t cache_hits = 0;            ///< those that the root cache answered
};

} // namespace CGAL::Kinetic

#endif // CGAL_KINETIC_STATISTICS_H

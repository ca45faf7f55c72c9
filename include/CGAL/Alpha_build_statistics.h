// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_BUILD_STATISTICS_H
#define CGAL_ALPHA_BUILD_STATISTICS_H

#include <CGAL/license/Alpha_complex_d.h>

#include <cstddef>

namespace CGAL {

/// \ingroup PkgAlphaComplexDClasses
/// The ways to build an alpha complex. All give the same one.
enum class Alpha_method {
  FULL,       ///< from the whole regular triangulation
  REFINEMENT, ///< from a triangulation that Steiner points keep small
  LOCAL,      ///< from quadratic programs among neighbours
  FLIPS       ///< from a well-spaced superset, flipped up to alpha
};

/// \ingroup PkgAlphaComplexDClasses
/// How a result came about.
struct Alpha_build_statistics
{
  Alpha_method method = Alpha_method::FULL; ///< the builder that did the work
  std::size_t steiner_points = 0;           ///< the points that refinement added
  std::size_t flips = 0;                    ///< the bistellar flips that removed them
};

} // namespace CGAL

#endif // CGAL_ALPHA_BUILD_STATISTICS_H

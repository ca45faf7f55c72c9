// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_OPTIMIZATIONS_H
#define CGAL_KINETIC_OPTIMIZATIONS_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

namespace CGAL::Kinetic {

/// \ingroup PkgKineticAlphaComplex3Classes
/// The four optimizations of Kerber and Edelsbrunner. They change the cost, and never the result.
struct Optimizations
{
  /// 1: a simplex has a radius certificate only if all of its facets are short and none of its cofacets is
  bool fewer_radius_certificates = true;

  /// 2: a triangle's radius certificate has degree 6 and not 10
  bool degree_6_triangle_certificate = true;

  /// 3: Descartes' rule of signs spares the isolation of roots where there are none before the next bend
  bool descartes_filter = true;

  /// 4: roots are remembered until the next bend
  bool root_cache = true;
};

} // namespace CGAL::Kinetic

#endif // CGAL_KINETIC_OPTIMIZATIONS_H

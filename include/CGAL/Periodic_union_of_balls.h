// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_PERIODIC_UNION_OF_BALLS_H
#define CGAL_PERIODIC_UNION_OF_BALLS_H

#include <CGAL/license/Periodic_alpha_complex_d.h>

#include <CGAL/Union_of_balls.h>
#include <CGAL/find_periodic_pores.h>

#ifndef CGAL_ALPHA_COMPILED
#include <CGAL/Periodic_alpha_complex_d/internal/Periodic_builder.h>
#endif

namespace CGAL {

/// \ingroup PkgPeriodicAlphaComplexDClasses
/// A union of balls that repeat by a lattice. All measures are those of one cell.
using Periodic_union_of_balls = Ball_union<Periodic_alpha_complex_d>;

} // namespace CGAL

#endif // CGAL_PERIODIC_UNION_OF_BALLS_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_PERIODIC_ALPHA_INTERVALS_D_H
#define CGAL_PERIODIC_ALPHA_INTERVALS_D_H

#include <CGAL/license/Periodic_alpha_complex_d.h>

#include <CGAL/Alpha_intervals_d.h>
#include <CGAL/Periodic_alpha_complex_d.h>

namespace CGAL {

/// \ingroup PkgPeriodicAlphaComplexDClasses
/// The intervals of alpha in which the simplices of a periodic complex are singular, regular and interior.
using Periodic_alpha_intervals_d = Alpha_intervals<Periodic_alpha_complex_d>;

} // namespace CGAL

#endif // CGAL_PERIODIC_ALPHA_INTERVALS_D_H

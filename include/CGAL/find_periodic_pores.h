// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_FIND_PERIODIC_PORES_H
#define CGAL_FIND_PERIODIC_PORES_H

#include <CGAL/license/Periodic_alpha_complex_d.h>

#include <CGAL/Periodic_alpha_complex_d.h>
#include <CGAL/find_pores.h>

#include <vector>

namespace CGAL {

/// \ingroup PkgPeriodicAlphaComplexDClasses
/// A closed pore or a channel of a periodic complex, together with its translates.
using Periodic_pore = Alpha_pore;

/// \ingroup PkgPeriodicAlphaComplexDFunctions
/// returns the closed pores and the channels of a periodic complex at `alpha`. This is `find_pores()` in
/// periodic space.
template <class... Arguments>
std::vector<Periodic_pore> find_periodic_pores(const Periodic_alpha_complex_d& complex,
                                               const Alpha_value& alpha, const Arguments&... arguments)
{
  return find_pores(complex, alpha, arguments...);
}

} // namespace CGAL

#endif // CGAL_FIND_PERIODIC_PORES_H

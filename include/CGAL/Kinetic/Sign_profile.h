// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_SIGN_PROFILE_H
#define CGAL_KINETIC_SIGN_PROFILE_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <CGAL/enum.h>

#include <boost/container/small_vector.hpp>

namespace CGAL::Kinetic {

/// \ingroup PkgKineticAlphaComplex3Framework
/// The signs of a certificate over its window, which is the time in which none of its points bends.
template <class Time>
struct Sign_profile
{
  /// A root inside the window.
  struct Root
  {
    Time time;       ///< the root
    Sign sign_after; ///< the sign just after it, which is the same as before at a root of even multiplicity
  };

  Sign first_sign = ZERO; ///< just after the start; zero if the certificate vanishes on the whole window
  bool is_zero_at_start = true; ///< whether it vanishes at the start itself

  /// the distinct roots, ascending
  boost::container::small_vector<Root, 2> roots;
};

} // namespace CGAL::Kinetic

#endif // CGAL_KINETIC_SIGN_PROFILE_H

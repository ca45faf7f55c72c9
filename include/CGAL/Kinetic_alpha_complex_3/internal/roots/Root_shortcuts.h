// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_ROOTS_ROOT_SHORTCUTS_H
#define CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_ROOTS_ROOT_SHORTCUTS_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <CGAL/enum.h>

#include <optional>

namespace CGAL::Kinetic::internal {

// Optional fast paths of a root kernel, which it provides by specializing this class. Most certificates have
// one root to come at most, and finding that alone spares isolating, storing and sorting all. Zero stands for
// no answer.
template <class Kernel>
struct Root_shortcuts
{
  using Time = typename Kernel::Time;
  using Function = typename Kernel::Function;

  template <class Certificate>
  static Function function(const Certificate& certificate)
  {
    return Function(certificate);
  }

  // Returns the sign from now on, if the present time was found as the last root of this very certificate.
  template <class Certificate>
  static Sign sign_after_last_root(const Certificate& /*certificate*/, const Time& /*now*/)
  {
    return ZERO;
  }

  // Returns the present sign, if Descartes' rule shows that no root is to come, or only `root`.
  static Sign sign_before_last_root(const Kernel& kernel, const Function& f, const Time& now,
                                    std::optional<Time>& /*root*/)
  {
    return kernel.descartes_filter(f, now);
  }
};

} // namespace CGAL::Kinetic::internal

#endif // CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_ROOTS_ROOT_SHORTCUTS_H

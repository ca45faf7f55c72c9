// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_LICENSE_ALPHA_BLOCKS_D_H
#define CGAL_LICENSE_ALPHA_BLOCKS_D_H

#include <CGAL/config.h>
#include <CGAL/license.h>

// No commercial licence exists for this package. Those who ask CGAL to flag GPL code are told so.
#ifdef CGAL_LICENSE_WARNING
CGAL_pragma_warning("The dD Alpha Blocks package is available under the GPLv3+ only.")
#endif
#ifdef CGAL_LICENSE_ERROR
#error "The dD Alpha Blocks package is available under the GPLv3+ only, and CGAL_LICENSE_ERROR is defined."
#endif

#endif // CGAL_LICENSE_ALPHA_BLOCKS_D_H

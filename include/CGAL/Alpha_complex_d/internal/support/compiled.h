// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_SUPPORT_COMPILED_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_SUPPORT_COMPILED_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/support/basic.h>

namespace CGAL::Alpha_complexes::internal {

// The target CGAL::alpha_compiled defines CGAL_ALPHA_COMPILED. Its library holds each entry point of the
// engine for the dynamic dimension, which leads to the tuned code of all others at run time.
#ifdef CGAL_ALPHA_COMPILED
#define CGAL_ALPHA_COMPLEX_PRECOMPILED(...) extern template __VA_ARGS__;
constexpr int engine_dimension(int /*static_dimension*/)
{
  return dynamic;
}
#else
#define CGAL_ALPHA_COMPLEX_PRECOMPILED(...)
constexpr int engine_dimension(int static_dimension)
{
  return static_dimension;
}
#endif

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_SUPPORT_COMPILED_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_PERIODIC_ALPHA_COMPLEX_D_INTERNAL_AUTOMATIC_ENGINE_H
#define CGAL_PERIODIC_ALPHA_COMPLEX_D_INTERNAL_AUTOMATIC_ENGINE_H

#include <CGAL/license/Periodic_alpha_complex_d.h>

#include <CGAL/Periodic_alpha_complex_d/internal/Periodic_data.h>
#include <CGAL/Voronoi_refinement_d/internal/builders/builders.h>

#ifndef CGAL_ALPHA_COMPILED
#include <CGAL/Periodic_alpha_complex_d/internal/Periodic_builder.h>
#include <CGAL/Voronoi_refinement_d/internal/builders/build_automatically.h>
#endif

namespace CGAL::Alpha_complexes::internal {

template <int D>
Periodic_engine automatic_engine()
{
  return {tuned_steps<D>, build_automatically<D>};
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_PERIODIC_ALPHA_COMPLEX_D_INTERNAL_AUTOMATIC_ENGINE_H

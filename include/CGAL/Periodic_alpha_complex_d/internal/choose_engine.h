// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_PERIODIC_ALPHA_COMPLEX_D_INTERNAL_CHOOSE_ENGINE_H
#define CGAL_PERIODIC_ALPHA_COMPLEX_D_INTERNAL_CHOOSE_ENGINE_H

#include <CGAL/license/Periodic_alpha_complex_d.h>

#include <CGAL/Periodic_alpha_complex_d/internal/Periodic_data.h>
#include <CGAL/Voronoi_refinement_d/internal/builders/builders.h>

#ifndef CGAL_ALPHA_COMPILED
#include <CGAL/Periodic_alpha_complex_d/internal/Periodic_builder.h>
#endif

namespace CGAL::Alpha_complexes::internal {

// Returns the functions that build a periodic complex of points in dimension D, with the builder that a
// request names, if any.
template <int D>
Periodic_engine choose_engine(const Request& request = {})
{
  Periodic_engine engine{tuned_steps<D>, build_automatically<D>};
  if(request.builder != nullptr) {
    engine.builder = request.builder->build;
    engine.route =
        request.builder->method == Alpha_method::FULL ? Periodic_engine::WHOLE : Periodic_engine::HALO;
  }
  return engine;
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_PERIODIC_ALPHA_COMPLEX_D_INTERNAL_CHOOSE_ENGINE_H

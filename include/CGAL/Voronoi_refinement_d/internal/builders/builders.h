// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_VORONOI_REFINEMENT_D_INTERNAL_BUILDERS_BUILDERS_H
#define CGAL_VORONOI_REFINEMENT_D_INTERNAL_BUILDERS_BUILDERS_H

#include <CGAL/license/Voronoi_refinement_d.h>

#include <CGAL/Alpha_complex_d/internal/filtration/Request.h>
#include <CGAL/Alpha_complex_d/internal/filtration/Whole_mesh.h>

#ifndef CGAL_ALPHA_COMPILED
#include <CGAL/Voronoi_refinement_d/internal/builders/build_by_flips.h>
#include <CGAL/Voronoi_refinement_d/internal/builders/build_by_refinement.h>
#endif

#include <array>

namespace CGAL::Alpha_complexes::internal {

// With these declarations, a program that links to the compiled engine need not parse the builders.
template <int D>
Builder build_by_refinement;
template <int D>
Builder build_by_flips;
template <int D>
Builder build_automatically;
template <int D>
Mesh_builder triangulate_automatically;

// Adapts a Builder that never yields a whole mesh to the signature of a Mesh_builder.
template <Builder* build>
std::optional<Whole_mesh> without_mesh(Complex_data& data, const std::vector<Index>& distinct,
                                       const Execution& execution)
{
  build(data, distinct, execution);
  return std::nullopt;
}

// Maps an Alpha_method to the functions of its builder.
template <class Method>
struct Builder_table
{
  static_assert(std::is_same_v<Method, Alpha_method>, "A builder is named by an Alpha_method.");

  static const Chosen_builder& find(Method method)
  {
    static const std::array<Chosen_builder, 4> all = {
        {{Method::FULL, build_full<dynamic>, triangulate_fully<dynamic>},
         {Method::REFINEMENT, build_by_refinement<dynamic>, without_mesh<build_by_refinement<dynamic>>},
         {Method::LOCAL, build_locally<dynamic>, without_mesh<build_locally<dynamic>>},
         {Method::FLIPS, build_by_flips<dynamic>, without_mesh<build_by_flips<dynamic>>}}};
    return all.at(std::size_t(method));
  }
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_VORONOI_REFINEMENT_D_INTERNAL_BUILDERS_BUILDERS_H

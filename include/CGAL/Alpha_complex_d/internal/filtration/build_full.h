// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_FILTRATION_BUILD_FULL_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_FILTRATION_BUILD_FULL_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/filtration/Whole_mesh.h>
#include <CGAL/Alpha_complex_d/internal/filtration/assemble_complex.h>
#include <CGAL/Alpha_complex_d/internal/filtration/build_complex.h>
#include <CGAL/Alpha_complex_d/internal/spheres/find_attached_facets.h>
#include <CGAL/Alpha_complex_d/internal/support/compiled.h>
#include <CGAL/Alpha_complex_d/internal/triangulation/triangulate.h>

namespace CGAL::Alpha_complexes::internal {

// The faces of the whole regular triangulation. If that exceeds its budget, `data` is left as it was.
template <int D>
void build_full_within(const Cell_budget& budget, Complex_data& data, const std::vector<Index>& distinct,
                       const Execution& execution)
{
  with_points_to_triangulate<D>(
      data.points, [&](auto d, auto tuned, const Point_table& points, const Affine_hull& hull) {
        Candidates cells = triangulate_input<d>(points, distinct, hull, budget, execution);
        record_hidden(data, assemble_complex<d, tuned>(std::move(cells), data, execution));
      });
}

// The same as a Mesh_builder.
template <int D>
std::optional<Whole_mesh> triangulate_within(const Cell_budget& budget, Complex_data& data,
                                             const std::vector<Index>& distinct, const Execution& execution)
{
  return with_points_to_triangulate<D>(
      data.points,
      [&](auto d, auto tuned, const Point_table& points,
          const Affine_hull& hull) -> std::optional<Whole_mesh> {
        if(hull.dimension() < 2) {
          build_full_within<D>(budget, data, distinct, execution);
          return std::nullopt;
        }
        constexpr int ambient = d;
        std::vector<Index> order = distinct;
        Whole_mesh whole{sorted_subset(points, hull.axes, order, execution), Cell_mesh<>(), {}};
        release(order);
        whole.mesh = Cell_mesh<>(triangulate_to_mesh<d>(
            whole.points, affine_hull(whole.points, hull.dimension()), budget, execution));
        for(int k = 0; k <= hull.dimension(); ++k)
          with_constant<1, tuned>(k, [&](auto fixed) {
            Whole_mesh::Measurers& measurers = whole.measurers.emplace_back();
            if constexpr(ambient == dynamic || fixed != dynamic)
              measurers = {find_attached_facets<fixed, ambient>, measure_simplices<fixed, ambient>};
          });
        return whole;
      });
}

// The builder `full`.
template <int D>
void build_full(Complex_data& data, const std::vector<Index>& distinct, const Execution& execution)
{
  build_full_within<D>({}, data, distinct, execution);
}

template <int D>
std::optional<Whole_mesh> triangulate_fully(Complex_data& data, const std::vector<Index>& distinct,
                                            const Execution& execution)
{
  return triangulate_within<D>({}, data, distinct, execution);
}

CGAL_ALPHA_COMPLEX_PRECOMPILED(void build_full<dynamic>(Complex_data&, const std::vector<Index>&,
                                                        const Execution&))
CGAL_ALPHA_COMPLEX_PRECOMPILED(std::optional<Whole_mesh> triangulate_fully<dynamic>(Complex_data&,
                                                                                    const std::vector<Index>&,
                                                                                    const Execution&))

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_FILTRATION_BUILD_FULL_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_FILTRATION_BUILD_FULL_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_FILTRATION_BUILD_FULL_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/filtration/Tuned_steps.h>
#include <CGAL/Alpha_complex_d/internal/filtration/assemble_complex.h>
#include <CGAL/Alpha_complex_d/internal/filtration/build_complex.h>
#include <CGAL/Alpha_complex_d/internal/spheres/find_attached_facets.h>
#include <CGAL/Alpha_complex_d/internal/support/compiled.h>
#include <CGAL/Alpha_complex_d/internal/triangulation/triangulate.h>

namespace CGAL::Alpha_complexes::internal {

// Drops the cells of a triangulation that have no wanted vertex.
inline void keep_wanted_cells(Candidates& cells, const std::vector<std::uint8_t>& is_wanted)
{
  const std::size_t width = cells.simplices.size();
  if(width == 0)
    return;
  Buffer<std::uint8_t> by_row(cells.input_index.size());
  for(std::size_t v = 0; v < by_row.size(); ++v)
    by_row[v] = is_wanted[cells.input_index[v]];
  Buffer<Index>& vertices = cells.simplices.back();
  std::size_t end = 0;
  for(std::size_t start = 0; start < vertices.size(); start += width) {
    std::size_t any = 0;
    for(std::size_t i = 0; i < width; ++i)
      any |= by_row[vertices[end + i] = vertices[start + i]];
    end += any * width;
  }
  vertices.resize(end);
}

// Builds a complex from the whole regular triangulation. If that exceeds its budget, `data` is unchanged.
template <int D>
void build_full_within(const Cell_budget& budget, Complex_data& data, const std::vector<Index>& distinct,
                       const Execution& execution)
{
  with_points_to_triangulate<D>(
      data.points, [&](auto d, auto tuned, const Point_table& points, const Affine_hull& hull) {
        Candidates cells = triangulate_input<d>(points, distinct, hull, budget, execution);
        if(!data.is_wanted.empty())
          keep_wanted_cells(cells, data.is_wanted);
        record_hidden(data, assemble_complex<d, tuned>(std::move(cells), data, execution));
      });
}

// Returns the measuring functions for each dimension up to m. D and `Tuned` come from `with_tuning`.
template <int D, int Tuned>
std::vector<Whole_mesh::Measurers> tuned_measurers(int m)
{
  std::vector<Whole_mesh::Measurers> measurers(m + 1);
  for(int k = 0; k <= m; ++k)
    with_constant<1, Tuned>(k, [&](auto fixed) {
      if constexpr(D == dynamic || fixed != dynamic)
        measurers[k] = {find_attached_facets<fixed, D>, measure_simplices<fixed, D>};
    });
  return measurers;
}

// As `build_full_within`, but returns the mesh instead of listing its faces, if it has dimension 2 or more.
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
        std::vector<Index> order = distinct;
        Whole_mesh whole{sorted_subset(points, hull.axes, order, execution), Cell_mesh<>(), {}};
        release(order);
        whole.mesh = Cell_mesh<>(triangulate_to_mesh<d>(
            whole.points, affine_hull(whole.points, hull.dimension()), budget, execution));
        whole.measurers = tuned_measurers<d, tuned>(hull.dimension());
        return whole;
      });
}

// The builder `full`, which takes the complex from the whole regular triangulation.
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

template <int M>
Cell_mesh<> triangulate_in_order(const Point_table& points, const Affine_hull& hull, const Index* order,
                                 const Cell_budget& budget, const Execution& execution)
{
  return Cell_mesh<>(triangulate_to_mesh<M>(points, hull, budget, execution, order));
}

template <int M>
void insert_rows(const Point_table& points, const Affine_hull& hull, Cell_mesh<>& mesh,
                 const std::vector<Index>& rows, const Execution& execution)
{
  Incremental_triangulation<M> triangulation(Power_predicates<M>(points, hull.axes),
                                             Cell_mesh<M>(std::move(mesh)));
  triangulation.resume(points.size());
  for(std::size_t i = 0; i < rows.size(); ++i) {
    execution.tick("triangulating", i, rows.size(), hull.dimension() < 6 ? 64 : 1);
    insert_quickly(triangulation, rows[i]);
    check_projected_size(triangulation.mesh().number_of_cells(), hull.dimension(),
                         Index(points.size() - rows.size() + i + 1), points.size());
  }
  mesh = Cell_mesh<>(triangulation.take_mesh());
}

template <int D>
Tuned_steps tuned_steps(int ambient_dimension, int affine_dimension)
{
  return with_tuning<D>(ambient_dimension, affine_dimension, [](auto d, auto tuned) {
    return Tuned_steps{triangulate_in_order<d>, insert_rows<d>, assemble_complex<d, tuned>,
                       tuned_measurers<d, tuned>};
  });
}

CGAL_ALPHA_COMPLEX_PRECOMPILED(Tuned_steps tuned_steps<dynamic>(int, int))
CGAL_ALPHA_COMPLEX_PRECOMPILED(void build_full<dynamic>(Complex_data&, const std::vector<Index>&,
                                                        const Execution&))
CGAL_ALPHA_COMPLEX_PRECOMPILED(std::optional<Whole_mesh> triangulate_fully<dynamic>(Complex_data&,
                                                                                    const std::vector<Index>&,
                                                                                    const Execution&))

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_FILTRATION_BUILD_FULL_H

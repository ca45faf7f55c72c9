// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_TRIANGULATION_TRIANGULATE_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_TRIANGULATION_TRIANGULATE_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/points/Affine_hull.h>
#include <CGAL/Alpha_complex_d/internal/points/Point_selection.h>
#include <CGAL/Alpha_complex_d/internal/points/sort_spatially.h>
#include <CGAL/Alpha_complex_d/internal/support/Cell_budget.h>
#include <CGAL/Alpha_complex_d/internal/support/Execution.h>
#include <CGAL/Alpha_complex_d/internal/support/compiled.h>
#include <CGAL/Alpha_complex_d/internal/support/with_fastest_instructions.h>
#include <CGAL/Alpha_complex_d/internal/triangulation/Candidates.h>
#include <CGAL/Alpha_complex_d/internal/triangulation/Concurrent_insertion.h>
#include <CGAL/Alpha_complex_d/internal/triangulation/find_deep_points.h>

#include <stdexcept>
#include <string>

namespace CGAL::Alpha_complexes::internal {

// Returns the affine hull of the points, or throws if it has too many dimensions to triangulate.
inline Affine_hull hull_to_triangulate(const Point_table& points)
{
  Affine_hull hull = affine_hull(points, max_simplex_dimension + 1);
  if(hull.dimension() > max_simplex_dimension)
    throw std::length_error("the points span more than " + std::to_string(max_simplex_dimension) +
                            " dimensions, which is the limit of a triangulation");
  return hull;
}

// Calls `f(d, tuned)` with two compile-time constants: the points' dimension or `dynamic`, and the dimension
// up to which their simplices get specialized ("tuned") code.
template <int D, class Function>
auto with_tuning(int ambient_dimension, int affine_dimension, const Function& f)
{
  return with_tuned_dimension<D, 4>(ambient_dimension, affine_dimension, [&](auto d) {
    // Points of a static dimension that is tuned take the dynamic way only if they are flat.
    return f(d, std::integral_constant<int, fixed_or<d>(D >= 2 && D <= 4 ? D - 1 : 4)>());
  });
}

// Calls `f(d, tuned, points, hull)` as `with_tuning` does, with the `narrowed` input and its affine hull.
template <int D, class Function>
auto with_points_to_triangulate(const Point_table& input, const Function& f)
{
  const std::optional<Point_table> narrowed = input.narrowed();
  const Point_table& points = narrowed ? *narrowed : input;
  const Affine_hull hull = hull_to_triangulate(points);
  return with_tuning<D>(points.dimension(), hull.dimension(),
                        [&](auto d, auto tuned) { return f(d, tuned, points, hull); });
}

// Throws early if the complex will have too many faces for an Index. In dimension m, a cell brings about (m +
// 1)(m + 2)(m + 6) / 24 faces or more, and in random order the number of cells per point only grows.
inline void check_projected_size(std::size_t cells, int m, Index inserted, Index total)
{
  const double faces = double(cells) * (m + 1) * (m + 2) * (m + 6) / 24;
  if(m >= 6 && faces * total / inserted > double(no_index))
    throw std::length_error("the triangulation of " + std::to_string(total) + " points that span " +
                            std::to_string(m) + " dimensions would have more than 2^32 simplices");
}

template <int M>
void insert_quickly(Incremental_triangulation<M>& triangulation, Index q)
{
  if constexpr(M == dynamic)
    triangulation.insert(q);
  else
    with_fastest_instructions([&](auto has_vectors) { triangulation.template insert<has_vectors>(q); });
}

// The regular triangulation of two or more distinct points, which are inserted in the given order, or else in
// their own. Unless M is dynamic, they span R^M.
template <int M>
Cell_mesh<M> triangulate_to_mesh(const Point_table& points, const Affine_hull& hull,
                                 const Cell_budget& budget, const Execution& execution,
                                 const Index* order = nullptr)
{
  const Index n = points.size();
  const auto row = [&](Index v) { return order == nullptr ? v : order[v]; };
  std::vector<bool> is_taken(n);
  const auto take = [&](Index q) {
    const bool is_new = !is_taken[q];
    is_taken[q] = true;
    return is_new;
  };
  for(const Index q : hull.basis)
    is_taken[q] = true;
  // Each time that the points have doubled, some may have to go in ahead of their turn.
  const auto urgent_points = [&](Index v, const Cell_mesh<M>& mesh) {
    std::vector<Index> urgent;
    if((v & (v - 1)) == 0 && v >= 256 && v <= n / 2 && is_swollen(mesh, v))
      for(const Index q : find_deep_points(points, mesh, v, execution))
        if(take(q))
          urgent.push_back(q);
    return urgent;
  };
  // The budget must get the same reports on any number of threads. The count of exact signs depends on the
  // order of insertion, so that of the first points, which one thread inserts, stands for all.
  constexpr Index counted = 4096;
  std::size_t exact_signs = 0, counted_signs = 0;
  const auto check_budget = [&](Index v, const Cell_mesh<M>& mesh) {
    counted_signs = v <= counted ? exact_signs : counted_signs;
    budget.check(v, mesh, counted_signs * (std::max)(v / counted, Index(1)));
  };
  const bool is_shared = M != dynamic && execution.threads() > 1;
  const Index alone = !is_shared ? n : (std::min)(n, budget.on_growth ? counted : 512);

  Power_predicates<M> predicates(points, hull.axes);
  predicates.count_exact_signs(exact_signs);
  Incremental_triangulation<M> triangulation(std::move(predicates));
  triangulation.reset(hull.basis.data());
  for(Index v = 0; v < alone; ++v) {
    execution.tick("triangulating", v, n, hull.dimension() < 6 ? 64 : 1);
    check_budget(v, triangulation.mesh());
    for(const Index q : urgent_points(v, triangulation.mesh()))
      insert_quickly(triangulation, q);
    if(M != dynamic && v == (std::max)(n / 64, Index(512)))
      triangulation.reserve(expected_cells(triangulation.mesh().number_of_slots(), v, n));
    if(!take(row(v)))
      continue;
    insert_quickly(triangulation, row(v));
    check_projected_size(triangulation.mesh().number_of_cells(), hull.dimension(), v + 1, n);
  }
  Cell_mesh<M> mesh = triangulation.take_mesh();

  if constexpr(M != dynamic)
    if(alone < n) {
      Concurrent_insertion<M> insertion(points, mesh, execution);
      for(Index v = alone; v < n;) {
        check_budget(v, mesh);
        if(std::vector<Index> urgent = urgent_points(v, mesh); !urgent.empty())
          insertion.insert(std::move(urgent), v);
        const Index done = v, count = (std::min)(budget.until_report(v), n - v);
        std::vector<Index> next;
        next.reserve(count);
        for(; v < done + count; ++v)
          if(take(row(v)))
            next.push_back(row(v));
        insertion.insert(std::move(next), done);
      }
      insertion.finish();
    }
  return mesh;
}

// Returns the finite cells of the regular triangulation of any number of distinct points.
template <int M>
Buffer<Index> triangulate(const Point_table& points, const Affine_hull& hull, const Cell_budget& budget,
                          const Execution& execution)
{
  return hull.dimension() < 1 ? Buffer<Index>(hull.basis.begin(), hull.basis.end())
                              : triangulate_to_mesh<M>(points, hull, budget, execution).finite_cells();
}

// The whole triangulation of the rows `distinct` of an input whose affine hull is `hull`.
template <int D>
Candidates triangulate_input(const Point_table& input, std::vector<Index> distinct, const Affine_hull& hull,
                             const Cell_budget& budget, const Execution& execution)
{
  Candidates cells{sorted_subset(input, hull.axes, distinct, execution),
                   std::move(distinct),
                   std::vector<Buffer<Index>>(hull.dimension() + 1),
                   {}};
  if(hull.dimension() >= 0)
    cells.simplices.back() =
        triangulate<D>(cells.points, affine_hull(cells.points, hull.dimension()), budget, execution);
  return cells;
}

// The whole triangulation of points that may have duplicates.
template <int D>
Candidates triangulate_distinct(const Point_table& input, const Execution& execution)
{
  return with_points_to_triangulate<D>(
      input, [&](auto d, auto /*tuned*/, const Point_table& points, const Affine_hull& hull) {
        return triangulate_input<d>(points, Point_selection(points, execution).kept, hull, {}, execution);
      });
}

CGAL_ALPHA_COMPLEX_PRECOMPILED(Candidates triangulate_distinct<dynamic>(const Point_table&, const Execution&))

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_TRIANGULATION_TRIANGULATE_H

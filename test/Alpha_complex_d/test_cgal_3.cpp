// SPDX-License-Identifier: GPL-3.0-or-later

// CGAL's 3D classes as the input, and Alpha_shape_3 and Fixed_alpha_shape_3 as second opinions.

#include "triangulation_checks.h"

#include <CGAL/Alpha_shape_3.h>
#include <CGAL/Alpha_shape_cell_base_3.h>
#include <CGAL/Alpha_shape_vertex_base_3.h>
#include <CGAL/Delaunay_triangulation_3.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Fixed_alpha_shape_3.h>
#include <CGAL/Fixed_alpha_shape_cell_base_3.h>
#include <CGAL/Fixed_alpha_shape_vertex_base_3.h>
#include <CGAL/Regular_triangulation_3.h>

using namespace test;

namespace {

using K = CGAL::Epick;
using Delaunay =
    CGAL::Delaunay_triangulation_3<K, CGAL::Triangulation_data_structure_3<CGAL::Alpha_shape_vertex_base_3<K>,
                                                                           CGAL::Alpha_shape_cell_base_3<K>>>;
using Regular = CGAL::Regular_triangulation_3<
    K, CGAL::Triangulation_data_structure_3<
           CGAL::Fixed_alpha_shape_vertex_base_3<K, CGAL::Regular_triangulation_vertex_base_3<K>>,
           CGAL::Fixed_alpha_shape_cell_base_3<K, CGAL::Regular_triangulation_cell_base_3<K>>>>;

template <class Shape>
void compare(const Shape& shape, double alpha)
{
  Shape_comparison<Shape> comparison(shape, alpha);
  for(const typename Shape::Cell_handle c : shape.finite_cell_handles())
    comparison.expect({c->vertex(0), c->vertex(1), c->vertex(2), c->vertex(3)}, shape.classify(c));
  for(const typename Shape::Facet& f : shape.finite_facets())
    comparison.expect(
        {f.first->vertex(f.second ^ 1), f.first->vertex(f.second ^ 2), f.first->vertex(f.second ^ 3)},
        shape.classify(f));
  for(const typename Shape::Edge& e : shape.finite_edges())
    comparison.expect({e.first->vertex(e.second), e.first->vertex(e.third)}, shape.classify(e));
  for(const typename Shape::Vertex_handle v : shape.finite_vertex_handles())
    comparison.expect({v}, shape.classify(v));
  CHECK(comparison.is_complete());
}

} // namespace

int main()
{
  using Shape = CGAL::Alpha_shape_3<Delaunay>;
  Random random(6);
  for(const Kind kind : all_kinds)
    for(const int n : {0, 1, 2, 3, 8, 150}) {
      std::vector<K::Point_3> points;
      std::vector<K::Weighted_point_3> weighted;
      for(const Site& p : random_cloud(random, kind, n, 3, true)) {
        points.emplace_back(p.x[0], p.x[1], p.x[2]);
        weighted.emplace_back(points.back(), p.w);
      }
      checked_complex_of(Delaunay(points.begin(), points.end()));
      checked_complex_of(Regular(weighted.begin(), weighted.end()));
      if(n == 150 && (kind == Kind::REAL || kind == Kind::INTEGER))
        for(const double alpha : {0.3001, 0.6001, 1.3001, 2.7001, 9.1001}) {
          compare(Shape(points.begin(), points.end(), alpha, Shape::GENERAL), alpha);
          compare(CGAL::Fixed_alpha_shape_3<Regular>(weighted.begin(), weighted.end(), alpha - 2), alpha - 2);
        }
    }
  return 0;
}

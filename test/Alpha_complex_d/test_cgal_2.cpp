// SPDX-License-Identifier: GPL-3.0-or-later

// CGAL's 2D classes as the input, and Alpha_shape_2 as a second opinion.

#include "triangulation_checks.h"

#include <CGAL/Alpha_shape_2.h>
#include <CGAL/Alpha_shape_face_base_2.h>
#include <CGAL/Alpha_shape_vertex_base_2.h>
#include <CGAL/Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Regular_triangulation_2.h>

using namespace test;

namespace {

using K = CGAL::Epick;
using Tds = CGAL::Triangulation_data_structure_2<CGAL::Alpha_shape_vertex_base_2<K>,
                                                 CGAL::Alpha_shape_face_base_2<K>>;
using Delaunay = CGAL::Delaunay_triangulation_2<K, Tds>;
using Shape = CGAL::Alpha_shape_2<Delaunay>;

void compare(const std::vector<K::Point_2>& points, double alpha)
{
  const Shape shape(points.begin(), points.end(), alpha, Shape::GENERAL);
  Shape_comparison<Shape> comparison(shape, alpha);
  for(const Shape::Face_handle f : shape.finite_face_handles())
    comparison.expect({f->vertex(0), f->vertex(1), f->vertex(2)}, shape.classify(f));
  for(const Shape::Edge& e : shape.finite_edges())
    comparison.expect({e.first->vertex(Shape::cw(e.second)), e.first->vertex(Shape::ccw(e.second))},
                      shape.classify(e));
  // Alpha_shape_2 calls a vertex singular until it has a triangle; the paper, until it has an edge.
  for(const Shape::Vertex_handle v : shape.finite_vertex_handles()) {
    bool has_edge = false;
    auto e = shape.incident_edges(v);
    for(const auto first = e; has_edge |= shape.classify(*e) != Shape::EXTERIOR, ++e != first;) {
    }
    comparison.expect({v},
                      shape.classify(v) == Shape::SINGULAR && has_edge ? Shape::REGULAR : shape.classify(v));
  }
  CHECK(comparison.is_complete());
}

} // namespace

int main()
{
  Random random(5);
  for(const Kind kind : all_kinds)
    for(const int n : {0, 1, 2, 3, 8, 60, 200}) {
      std::vector<K::Point_2> points;
      std::vector<K::Weighted_point_2> weighted;
      for(const Site& p : random_cloud(random, kind, n, 2, true)) {
        points.emplace_back(p.x[0], p.x[1]);
        weighted.emplace_back(points.back(), p.w);
      }
      checked_complex_of(Delaunay(points.begin(), points.end()));
      checked_complex_of(CGAL::Regular_triangulation_2<K>(weighted.begin(), weighted.end()));
      if(n >= 60 && (kind == Kind::REAL || kind == Kind::INTEGER))
        for(const double alpha : {0.1, 0.3, 0.6, 1.3, 5.1})
          compare(points, alpha);
    }
  return 0;
}

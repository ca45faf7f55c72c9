#include <CGAL/Alpha_triangulation_3.h>
#include <CGAL/Delaunay_triangulation_3.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include <algorithm>
#include <iostream>
#include <vector>

using K = CGAL::Exact_predicates_inexact_constructions_kernel;
using Shape = CGAL::Alpha_triangulation_3<CGAL::Delaunay_triangulation_3<K>>;

int main()
{
  // Two skew lines of 500 points each, whose whole triangulation has 249,001 cells.
  std::vector<K::Point_3> points;
  for(int i = -250; i < 250; ++i)
    points.insert(points.end(), {K::Point_3(i, 0, 0), K::Point_3(0, i, 100)});

  // Up to alpha 1, refinement keeps it small.
  const Shape shape(points.begin(), points.end(), 1, Shape::GENERAL, CGAL::Alpha_method::REFINEMENT);
  const auto vertices = shape.finite_vertex_handles();
  const auto steiner = std::count_if(vertices.begin(), vertices.end(),
                                     [&](Shape::Vertex_handle v) { return shape.is_steiner(v); });
  std::cout << steiner << " Steiner points, " << shape.number_of_finite_cells() << " cells\n";

  std::vector<Shape::Edge> edges;
  shape.get_alpha_shape_edges(std::back_inserter(edges), Shape::SINGULAR);
  std::cout << edges.size() << " singular edges of squared length "
            << shape.segment(edges[0]).squared_length() << '\n';
  return 0;
}

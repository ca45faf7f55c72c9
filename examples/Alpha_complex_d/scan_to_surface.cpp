#include <CGAL/Side_of_alpha_shape.h>
#include <CGAL/Simple_cartesian.h>
#include <CGAL/Surface_mesh.h>
#include <CGAL/copy_to_face_graph.h>
#include <CGAL/make_alpha_shape_boundary.h>
#include <CGAL/make_full_alpha_complex.h>

#include <iostream>
#include <vector>

using Point = CGAL::Simple_cartesian<double>::Point_3;

int main()
{
  // A slab with a square hole. The kernel may be inexact: only the coordinates are read.
  std::vector<Point> points;
  for(int i = 0; i < 128; ++i)
    if(const int x = i % 8, y = i / 8 % 8; x < 2 || x > 5 || y < 2 || y > 5)
      points.emplace_back(x, y, i / 64);

  const CGAL::Alpha_complex_d complex = CGAL::make_full_alpha_complex(points);
  const double alpha = CGAL::find_solid_alpha(complex);
  const auto shape = CGAL::make_alpha_shape_boundary(complex, alpha, CGAL::Alpha_shape_mode::REGULARIZED);

  // Each vertex learns its position in the input, where its colour or its normal is.
  using Mesh = CGAL::Surface_mesh<Point>;
  Mesh mesh;
  auto source = mesh.add_property_map<Mesh::Vertex_index, std::size_t>("v:source").first;
  for(const auto& [vertex, i] : CGAL::copy_to_face_graph(shape, mesh))
    source[vertex] = shape.input_index(i);
  std::cout << "alpha " << alpha << ", volume " << shape.volume() << ", " << mesh.number_of_faces()
            << " triangles, " << (CGAL::is_closed(mesh) ? "closed" : "open") << '\n';

  const CGAL::Side_of_alpha_shape side_of(shape);
  for(const Point& p : {Point(0.5, 0.5, 0.5), Point(3.5, 3.5, 0.5)})
    std::cout << p << (side_of(p) == CGAL::ON_BOUNDED_SIDE ? " is inside\n" : " is not\n");
  return 0;
}

#include <CGAL/Simple_cartesian.h>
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

  std::vector<Point> soup_points;
  std::vector<std::vector<std::size_t>> soup_triangles;
  shape.append_to_polygon_soup(soup_points, soup_triangles);
  std::cout << "alpha " << alpha << ", volume " << shape.volume() << ", " << soup_triangles.size()
            << " triangles\n";
  return 0;
}

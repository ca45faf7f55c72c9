#include <CGAL/is_triangulation_large.h>
#include <CGAL/make_alpha_complex.h>

#include <array>
#include <cmath>
#include <iostream>
#include <vector>

int main()
{
  // Two linked rings of 2,000 points each. Their Delaunay triangulation has millions of cells.
  std::vector<std::array<double, 3>> points;
  for(int i = 0; i < 2000; ++i) {
    const double x = std::cos(i * CGAL_PI / 1000), y = std::sin(i * CGAL_PI / 1000);
    points.insert(points.end(), {{x, y, 0}, {1 + x, 0, y}});
  }

  if(CGAL::is_triangulation_large(points))
    std::cout << "the whole complex would be large\n";

  const CGAL::Alpha_complex_d complex = CGAL::make_alpha_complex(points, 0.01);
  std::cout << complex.number_of_simplices(1) << " edges and " << complex.number_of_simplices(2)
            << " triangles\n";
  if(complex.statistics().method == CGAL::Alpha_method::REFINEMENT)
    std::cout << "found in a fence of " << complex.statistics().steiner_points << " Steiner points\n";
  return 0;
}

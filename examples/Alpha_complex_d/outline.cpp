#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Polygon_with_holes_2.h>
#include <CGAL/make_alpha_shape_boundary.h>
#include <CGAL/make_full_alpha_complex.h>

#include <iostream>
#include <vector>

int main()
{
  // The trees of an orchard, round a pond.
  std::vector<CGAL::Epick::Point_2> trees;
  for(int x = 0; x < 9; ++x)
    for(int y = 0; y < 9; ++y)
      if(x < 3 || x > 5 || y < 3 || y > 5)
        trees.emplace_back(x, y);

  const CGAL::Alpha_complex_d complex = CGAL::make_full_alpha_complex(trees);
  for(const double alpha : {0.5, 4.}) {
    const CGAL::Alpha_shape_boundary shape = CGAL::make_alpha_shape_boundary(complex, alpha);
    for(const auto& polygon : shape.polygons_with_holes<CGAL::Polygon_with_holes_2<CGAL::Epick>>())
      std::cout << "alpha " << alpha << ": area " << shape.area() << ", perimeter " << shape.perimeter()
                << ", holes " << polygon.number_of_holes() << '\n';
  }
  return 0;
}

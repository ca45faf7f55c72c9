#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/make_full_alpha_complex.h>

#include <iostream>
#include <vector>

using K = CGAL::Exact_predicates_exact_constructions_kernel;

int main()
{
  // A grid of thirds. As doubles, its gaps would not all be equal.
  std::vector<K::Point_2> points;
  for(int x = 0; x < 4; ++x)
    for(int y = 0; y < 4; ++y)
      points.emplace_back(K::FT(x) / 3, K::FT(y) / 3);

  const CGAL::Alpha_complex_d complex = CGAL::make_full_alpha_complex(points, K::FT(1) / 36);
  const auto last = *(complex.filtration().end() - 1);
  std::cout << complex.number_of_simplices(1) << " edges at " << complex.exact_alpha(last) << '\n';

  const auto corner = complex.point<K::Point_2>(5);
  std::cout << "point 5 is at " << CGAL::exact(corner.x()) << ", " << CGAL::exact(corner.y()) << '\n';
  return 0;
}

#include <CGAL/is_periodic_triangulation_large.h>
#include <CGAL/make_periodic_alpha_complex.h>

#include <array>
#include <cmath>
#include <iostream>
#include <vector>

int main()
{
  // One turn of a helix in each box makes helices without end.
  std::vector<std::array<double, 3>> points;
  for(int i = 0; i < 2000; ++i)
    points.push_back({5 * std::cos(CGAL_PI * i / 1000), 5 * std::sin(CGAL_PI * i / 1000), i / 50.});
  const CGAL::Lattice_d box = CGAL::Lattice_d::box({40, 40, 40});

  const double alpha = CGAL::is_periodic_triangulation_large(points, box) ? 1 : CGAL::unlimited_alpha;
  std::cout << CGAL::make_periodic_alpha_complex(points, box, alpha).size() << " simplices up to " << alpha
            << '\n';
  return 0;
}

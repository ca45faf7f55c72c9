#include <CGAL/find_enclosing_alpha.h>
#include <CGAL/make_local_alpha_complex.h>
#include <CGAL/representative_cycles.h>

#include <cmath>
#include <iostream>
#include <vector>

int main()
{
  // A closed curve that spans 40 dimensions, where no triangulation is affordable.
  std::vector<std::vector<double>> points(50);
  for(std::size_t i = 0; i < points.size(); ++i)
    for(int k = 1; k <= 20; ++k)
      for(const double phase : {0., CGAL_PI / 2})
        points[i].push_back(std::cos(k * CGAL_PI * double(i) / 25 + phase) / (k * k));

  // Nothing happens past the alpha at which all balls meet.
  const CGAL::Alpha_complex_d complex =
      CGAL::make_local_alpha_complex(points, CGAL::find_enclosing_alpha(points), 2);
  const std::vector<CGAL::Persistence_bar> bars =
      CGAL::persistence_diagram(complex, CGAL::Alpha_request().max_degree(1).min_persistence(0.1));
  const auto cycles = CGAL::representative_cycles(complex, bars);
  for(std::size_t i = 0; i < bars.size(); ++i)
    if(bars[i].dimension == 1)
      std::cout << "a loop of " << cycles[i].size() << " edges lasts from " << bars[i].birth << " to "
                << bars[i].death << '\n';
  return 0;
}

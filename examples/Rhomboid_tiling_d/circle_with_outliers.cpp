#include <CGAL/Order_k_mosaic_d.h>
#include <CGAL/make_rhomboid_tiling.h>
#include <CGAL/persistence_diagram.h>

#include <array>
#include <cmath>
#include <iostream>
#include <vector>

int main()
{
  // 150 points on the unit circle, and 7 outliers inside it.
  std::vector<std::array<double, 2>> points = {{0, 0}};
  for(int i = 0; i < 150; ++i)
    points.push_back({std::cos(i * CGAL_PI / 75), std::sin(i * CGAL_PI / 75)});
  for(int i = 0; i < 6; ++i)
    points.push_back({0.55 * std::cos(i * CGAL_PI / 3), 0.55 * std::sin(i * CGAL_PI / 3)});

  // The outliers break the disc into small holes, but they cannot cover it eight times.
  const CGAL::Rhomboid_tiling_d tiling = CGAL::make_rhomboid_tiling(points, 8);
  for(const int k : {1, 8}) {
    double longest = 0;
    for(const CGAL::Persistence_bar& bar : CGAL::persistence_diagram(CGAL::Order_k_mosaic_d(tiling, k)))
      if(bar.dimension == 1)
        longest = (std::max)(longest, bar.death - bar.birth);
    std::cout << "k = " << k << ": the longest loop lives for " << longest << '\n';
  }
  return 0;
}

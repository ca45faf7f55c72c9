#include <CGAL/find_pores.h>
#include <CGAL/make_full_alpha_complex.h>

#include <array>
#include <cmath>
#include <iostream>
#include <vector>

int main()
{
  // The wall of a 10 by 4 room, with a doorway of width 2 between a small part and a large one.
  std::vector<std::array<int, 2>> wall = {{3, 1}, {3, 3}};
  for(int x = 0; x <= 10; ++x)
    for(int y = 0; y <= 4; ++y)
      if(x % 10 == 0 || y % 4 == 0)
        wall.push_back({x, y});
  const CGAL::Alpha_complex_d complex = CGAL::make_full_alpha_complex(wall);

  for(const double radius : {0.4, 0.9, 1.2, 1.9}) {
    std::cout << "pores for a probe of radius " << radius << ':';
    for(const CGAL::Alpha_pore& pore : CGAL::find_pores(complex, radius * radius))
      std::cout << " one of radius " << std::sqrt(complex.alpha(pore.cells.back()));
    std::cout << '\n';
  }
  return 0;
}

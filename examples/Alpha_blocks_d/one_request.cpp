#include <CGAL/make_alpha_barcode.h>
#include <CGAL/make_alpha_blocks.h>
#include <CGAL/make_block_barcode.h>
#include <CGAL/make_periodic_alpha_barcode.h>

#include <array>
#include <iostream>
#include <vector>

void print(const char* space, const CGAL::Alpha_barcode& bars)
{
  std::cout << space << ':';
  for(const CGAL::Alpha_bar& bar : bars)
    std::cout << " H" << bar.dimension << " [" << bar.birth << ", " << bar.death << ')';
  std::cout << '\n';
}

int main()
{
  // A square grid from which one point is missing.
  std::vector<std::array<int, 2>> points;
  for(int x = 0; x < 30; ++x)
    for(int y = 0; y < 30; ++y)
      if(x != 15 || y != 15)
        points.push_back({x, y});

  const auto request = CGAL::Alpha_request().alpha(2).max_degree(1).min_persistence(0.3);
  print("open", CGAL::make_alpha_barcode(points, request));
  print("periodic", CGAL::make_periodic_alpha_barcode(points, CGAL::Lattice_d::box({30, 30}), request));
  print("blocks", CGAL::make_block_barcode(CGAL::make_alpha_blocks(points, request), request));
  return 0;
}

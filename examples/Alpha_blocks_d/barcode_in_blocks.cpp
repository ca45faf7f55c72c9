#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/make_alpha_blocks.h>
#include <CGAL/make_block_barcode.h>
#include <CGAL/make_block_census.h>

#include <iostream>

int main()
{
  // A square grid with a hole in its middle, where four blocks meet.
  std::vector<CGAL::Epick::Point_2> points;
  for(int x = 0; x < 200; ++x)
    for(int y = 0; y < 200; ++y)
      if(std::abs(x - 99.5) > 2 || std::abs(y - 99.5) > 2)
        points.emplace_back(x, y);

  const CGAL::Alpha_blocks_d blocks = CGAL::make_alpha_blocks(points, 10, 16); // alpha is 10
  std::cout << CGAL::make_block_census(blocks).counts[2] << " triangles\n";

  for(const auto& bar : CGAL::make_block_barcode(blocks, CGAL::Alpha_request().min_persistence(1)))
    std::cout << 'H' << bar.dimension << " [" << bar.birth << ", " << bar.death << ")\n";
  return 0;
}

#include <CGAL/Order_k_mosaic_d.h>
#include <CGAL/Simple_cartesian.h>
#include <CGAL/make_rhomboid_tiling.h>

#include <iostream>
#include <vector>

using Kernel = CGAL::Simple_cartesian<double>;
using Disc = Kernel::Weighted_point_2;

int main()
{
  // A disc of radius 4 hides a small one. Three others reach into it, and the last is far away.
  const std::vector<Disc> discs = {{{0, 0}, 16}, {{0.5, 0}, 1}, {{4, 0}, 1},
                                   {{-3, 3}, 1}, {{-3, -3}, 1}, {{40, 0}, 1}};

  // At alpha 0 the discs have their own radii, and nothing that comes later is computed.
  const CGAL::Rhomboid_tiling_d tiling = CGAL::make_rhomboid_tiling(discs, 2, 0);
  for(const int k : {1, 2}) {
    const CGAL::Order_k_mosaic_d mosaic(tiling, k);
    std::cout << "order " << k << ':';
    for(const auto c : mosaic.filtration())
      if(mosaic.dimension(c) == 0) {
        const CGAL::Order_k_mosaic_d::Vertex vertex = mosaic.vertices(c)[0];
        for(std::size_t i = 0; i < vertex.size(); ++i)
          std::cout << (i == 0 ? ' ' : '+') << vertex[i];
      }
    std::cout << '\n';
  }
  return 0;
}

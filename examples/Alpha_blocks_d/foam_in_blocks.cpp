#include <CGAL/Block_union_of_balls.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/make_alpha_blocks.h>

#include <iostream>

int main()
{
  // A solid of unit balls with a bubble in it, which comes one layer at a time.
  CGAL::Alpha_block_input balls;
  for(int x = -10; x < 10; ++x) {
    std::vector<CGAL::Epick::Weighted_point_3> layer;
    for(int y = -10; y < 10; ++y)
      for(int z = -10; z < 10; ++z)
        if(x * x + y * y + z * z > 5)
          layer.emplace_back(CGAL::Epick::Point_3(x, y, z), 1);
    balls.append(layer);
  }

  const std::size_t count = balls.size();
  const CGAL::Block_union_of_balls solid(CGAL::make_alpha_blocks(std::move(balls), 0, 8));
  std::cout << count << " balls fill a volume of " << solid.volume() << '\n';
  for(const auto& found : solid.voids())
    std::cout << "a void of volume " << found.volume << " along " << found.balls.size() << " balls\n";
  return 0;
}

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Union_of_balls.h>
#include <CGAL/make_full_alpha_complex.h>

#include <iostream>
#include <vector>

int main()
{
  // Eight balls of radius 1.5 at the corners of a cube close its faces, but do not reach its centre.
  std::vector<CGAL::Epick::Weighted_point_3> balls;
  for(const double x : {-1, 1})
    for(const double y : {-1, 1})
      for(const double z : {-1, 1})
        balls.emplace_back(CGAL::Epick::Point_3(x, y, z), 1.5 * 1.5);

  const CGAL::Union_of_balls diagram(CGAL::make_full_alpha_complex(balls));
  std::cout << "area " << diagram.area() << ", volume " << diagram.volume() << '\n';
  for(const CGAL::Union_of_balls::Void& found : diagram.voids())
    std::cout << "a void of volume " << found.volume << " between " << found.balls.size() << " balls\n";
  return 0;
}

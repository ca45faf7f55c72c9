#include <CGAL/Kinetic/make_snapshot.h>
#include <CGAL/persistence_diagram.h>

#include <iostream>
#include <vector>

namespace Kinetic = CGAL::Kinetic;

int main()
{
  // The apex of a triangle rises from its base.
  const std::vector<Kinetic::Trajectory_3> points = {
      Kinetic::Trajectory_3(0, {0, 0, 0}).line_to(5, {0, 0, 0}),
      Kinetic::Trajectory_3(0, {6, 0, 0}).line_to(5, {6, 0, 0}),
      Kinetic::Trajectory_3(0, {3, 0, 0}).line_to(5, {3, 5, 0})};
  Kinetic::Alpha_complex_3<> moving(points, 9);

  for(const double time : {2, 4}) {
    moving.advance_to(time);
    std::cout << "at " << time << ':';
    for(const CGAL::Alpha_bar& bar : CGAL::persistence_diagram(Kinetic::make_snapshot(moving)))
      std::cout << " H" << bar.dimension << " [" << bar.birth << ", " << bar.death << ')';
    std::cout << '\n';
  }
  return 0;
}

// A simulation feeds a kinetic regular triangulation frame by frame. Four cells grow round a small one, which
// they hide, until one of them divides and another dies.

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Kinetic/Regular_triangulation_3.h>
#include <CGAL/Regular_triangulation_3.h>

#include <iostream>

namespace Kinetic = CGAL::Kinetic;
using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using Point = Kernel::Point_3;
using Weighted_point = Kernel::Weighted_point_3;

int main()
{
  Kinetic::Regular_triangulation_3<> cells;
  for(const Point& p : {Point(0, 0, 0), Point(1, 1, 1), Point(1, -1, -1), Point(-1, 1, -1), Point(-1, -1, 1)})
    cells.insert(Kinetic::Trajectory_3(0, Weighted_point(p, 0)));
  cells.advance_to(0);

  const auto report = [](const Kinetic::Change& change) {
    for(const Kinetic::Simplex& simplex : change.removed)
      if(simplex.size() == 1)
        std::cout << "at " << change.time() << ", vertex " << simplex[0] << " goes\n";
    for(const Kinetic::Simplex& simplex : change.added)
      if(simplex.size() == 1)
        std::cout << "at " << change.time() << ", vertex " << simplex[0] << " comes\n";
  };
  for(int frame = 1; frame <= 4; ++frame) {
    for(const std::uint32_t cell : cells.points())
      cells.extend(cell, frame, Weighted_point(cells.position<Point>(cell), cell == 0 ? 0 : 2 * frame));
    // The daughter starts at the very place of her mother.
    if(frame == 3)
      cells.insert(Kinetic::Trajectory_3(cells.time(), cells.position<Weighted_point>(1))
                       .line_to(frame, Point(3, 3, 2)));
    if(frame == 4)
      cells.remove(2);
    cells.advance_to(frame, report);
  }

  std::cout << "neighbours of cell 0:";
  for(const std::uint32_t cell : cells.adjacent_vertices(0))
    std::cout << ' ' << cell;
  CGAL::Regular_triangulation_3<Kernel> snapshot;
  const auto vertices = cells.copy_to(snapshot);
  std::cout << "\n"
            << snapshot.number_of_finite_cells() << " tetrahedra, with the daughter at "
            << vertices.at(5)->point() << '\n';
  return 0;
}

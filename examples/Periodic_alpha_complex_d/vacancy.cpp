#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Periodic_power_diagram_d.h>
#include <CGAL/Periodic_union_of_balls.h>
#include <CGAL/make_periodic_alpha_complex.h>

#include <algorithm>
#include <iostream>
#include <vector>

int main()
{
  const CGAL::Lattice_d box = CGAL::Lattice_d::box({6, 6, 6});
  for(const double radius : {0.75, 1.1}) {
    // A face-centred cubic crystal that lacks the atom at the corner of its box.
    std::vector<CGAL::Epick::Weighted_point_3> atoms;
    for(int i = 1; i < 216; ++i)
      if(const int x = i % 6, y = i / 6 % 6, z = i / 36; (x + y + z) % 2 == 0)
        atoms.emplace_back(CGAL::Epick::Point_3(x, y, z), radius * radius);
    const CGAL::Periodic_alpha_complex_d complex = CGAL::make_periodic_alpha_complex(atoms, box);

    const std::vector<double> cells = CGAL::Periodic_power_diagram_d(complex).volumes();
    std::cout << "radius " << radius << ": " << std::count(cells.begin(), cells.end(), 2.)
              << " cells of volume 2\n";
    for(const auto& found : CGAL::Periodic_union_of_balls(complex).voids())
      std::cout << (found.is_closed() ? "a pore" : "channels") << " of volume " << found.volume << " along "
                << found.balls.size() << " atoms\n";
  }
  return 0;
}

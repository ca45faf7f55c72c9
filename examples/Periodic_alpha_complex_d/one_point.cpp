#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/make_periodic_alpha_complex.h>
#include <CGAL/representative_cycles.h>
#include <CGAL/winding_numbers.h>

#include <iostream>
#include <vector>

int main()
{
  // One point and its copies: modulo the lattice, that is a vertex, three edges and two triangles.
  const std::vector<CGAL::Epick::Point_2> points = {{0, 0}};
  const CGAL::Lattice_d lattice = {{6, 0}, {3, 4}};
  const CGAL::Periodic_alpha_complex_d complex = CGAL::make_periodic_alpha_complex(points, lattice);
  for(const auto s : complex.filtration()) {
    for(int i = 0; i <= complex.dimension(s); ++i)
      std::cout << '(' << complex.point<CGAL::Epick::Point_2>(complex.vertices(s)[i], complex.offset(s, i))
                << ") ";
    std::cout << "enters at " << complex.exact_alpha(s) << '\n';
  }

  const std::vector<CGAL::Persistence_bar> bars = CGAL::persistence_diagram(complex);
  const auto cycles = CGAL::representative_cycles(complex, bars);
  for(std::size_t b = 0; b < bars.size(); ++b)
    if(bars[b].dimension == 1) {
      const std::vector<std::int64_t> turns = CGAL::winding_numbers(complex, cycles[b]).numbers;
      std::cout << "the loop of [" << bars[b].birth << ", " << bars[b].death << ") winds by " << turns[0]
                << ' ' << turns[1] << '\n';
    }
  return 0;
}

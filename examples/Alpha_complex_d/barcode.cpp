#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/make_full_alpha_complex.h>
#include <CGAL/persistence_diagram.h>

#include <iostream>
#include <vector>

int main()
{
  const std::vector<CGAL::Epick::Point_2> points = {{0, 0}, {6, 0}, {3, 4}};
  const CGAL::Alpha_complex_d complex = CGAL::make_full_alpha_complex(points);

  for(const auto s : complex.filtration()) {
    for(const auto v : complex.vertices(s))
      std::cout << v << ' ';
    std::cout << "enters at " << complex.exact_alpha(s) << '\n';
  }
  for(const CGAL::Persistence_bar& bar : CGAL::persistence_diagram(complex))
    std::cout << 'H' << bar.dimension << " [" << bar.birth << ", " << bar.death << ")\n";
  return 0;
}

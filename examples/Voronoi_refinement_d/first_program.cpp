#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/make_alpha_complex.h>
#include <CGAL/persistence_diagram.h>
#include <iostream>

int main()
{
  const std::vector<CGAL::Epick::Point_2> points = {{0, 0}, {6, 0}, {3, 4}};
  const auto complex = CGAL::make_alpha_complex(points, 10); // 10 is a squared radius
  for(const auto& bar : CGAL::persistence_diagram(complex))
    std::cout << 'H' << bar.dimension << " [" << bar.birth << ", " << bar.death << ")\n";
}

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/make_alpha_barcode.h>
#include <iostream>

int main()
{
  const std::vector<CGAL::Epick::Point_2> points = {{0, 0}, {6, 0}, {3, 4}};
  for(const auto& bar : CGAL::make_alpha_barcode(points, 10)) // 10 is a squared radius
    std::cout << 'H' << bar.dimension << " [" << bar.birth << ", " << bar.death << ")\n";
  return 0;
}

#include <CGAL/Alpha_intervals_d.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/make_full_alpha_complex.h>

#include <iostream>
#include <vector>

using Point = CGAL::Epick::Point_3;
using Ball = CGAL::Epick::Weighted_point_3;

int main()
{
  // Methane: a centre and a squared radius for each atom.
  const double a = 0.63, carbon = 1.7 * 1.7, hydrogen = 1.2 * 1.2;
  const std::vector<Ball> atoms = {{Point(0, 0, 0), carbon},
                                   {Point(a, a, a), hydrogen},
                                   {Point(a, -a, -a), hydrogen},
                                   {Point(-a, a, -a), hydrogen},
                                   {Point(-a, -a, a), hydrogen}};
  const CGAL::Alpha_complex_d complex = CGAL::make_full_alpha_complex(atoms);
  const CGAL::Alpha_intervals_d intervals(complex);

  // At alpha = 0, the complex is dual to the union of the balls.
  for(const auto s : complex.filtration())
    if(complex.dimension(s) == 1 && intervals.classify(s, 0) == CGAL::Alpha_classification::SINGULAR)
      std::cout << "singular edge " << complex.vertices(s)[0] << ' ' << complex.vertices(s)[1]
                << " until alpha = " << intervals.mu_lower(s) << '\n';
  return 0;
}

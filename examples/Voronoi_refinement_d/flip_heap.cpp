#include <CGAL/Flip_heap_d.h>
#include <CGAL/Power_diagram_d.h>

#include <array>
#include <iostream>
#include <vector>

int main()
{
  // Points on two skew lines have a Delaunay triangulation of quadratic size.
  std::vector<std::array<double, 3>> points;
  for(int i = -10; i <= 10; ++i)
    points.insert(points.end(), {{double(i), 0, 0}, {0, double(i), 10}});

  const CGAL::Well_spaced_superset_d superset = CGAL::make_well_spaced_superset(points, 6);
  std::cout << superset.size() << " well-spaced points\n";

  // The work so far is kept from one alpha to the next.
  CGAL::Flip_heap_d heap(superset);
  for(const double alpha : {1., 30.}) {
    const CGAL::Alpha_complex_d complex = heap.alpha_complex(alpha);
    std::cout << "alpha " << alpha << ": " << complex.size() << " simplices after " << heap.number_of_flips()
              << " flips\n";
  }
  const CGAL::Power_diagram_d voronoi(heap.delaunay_cells());
  std::cout << voronoi.number_of_vertices() << " Voronoi vertices\n";
  return 0;
}

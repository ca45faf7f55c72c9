#include <CGAL/Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Triangulation_vertex_base_with_info_2.h>
#include <CGAL/copy_to_triangulation.h>
#include <CGAL/make_delaunay_cells.h>
#include <CGAL/make_well_spaced.h>

#include <iostream>
#include <vector>

using K = CGAL::Exact_predicates_inexact_constructions_kernel;
using Vertex = CGAL::Triangulation_vertex_base_with_info_2<int, K>;
using Delaunay = CGAL::Delaunay_triangulation_2<K, CGAL::Triangulation_data_structure_2<Vertex>>;

int main()
{
  const std::vector<K::Point_2> points = {{0, 0}, {0.01, 0}, {6, 0}, {3, 4}};
  Delaunay delaunay;
  int index = 0;
  for(const Delaunay::Vertex_handle v :
      CGAL::copy_to_triangulation(CGAL::make_full_delaunay_cells(points), delaunay))
    v->info() = index++;
  std::cout << delaunay.number_of_faces() << " faces; nearest to (5, 1) is point "
            << delaunay.nearest_vertex({5, 1})->info() << '\n';

  for(const Delaunay::Vertex_handle v : CGAL::make_well_spaced(delaunay))
    v->info() = -1;
  std::cout << "well spaced with " << delaunay.number_of_vertices() << " vertices\n";
  return 0;
}

// SPDX-License-Identifier: GPL-3.0-or-later

// What CGAL's Alpha_shape_3 says of a scan: alpha_shape_3_reference FILE ALPHA
// Prints the regular and the singular facets, the solid pieces, the volume, and the alpha that covers all
// points.

#include "io/Point_file.h"

#include <CGAL/Alpha_shape_3.h>
#include <CGAL/Alpha_shape_cell_base_3.h>
#include <CGAL/Alpha_shape_vertex_base_3.h>
#include <CGAL/Delaunay_triangulation_3.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include <iostream>

int main(int argc, char** argv)
{
  using K = CGAL::Epick;
  using Tds = CGAL::Triangulation_data_structure_3<CGAL::Alpha_shape_vertex_base_3<K>,
                                                   CGAL::Alpha_shape_cell_base_3<K>>;
  using Shape = CGAL::Alpha_shape_3<CGAL::Delaunay_triangulation_3<K, Tds>>;
  if(argc != 3)
    return 2;
  const alpha_tool::Point_file file = alpha_tool::read_points(argv[1], {});
  std::vector<K::Point_3> points;
  for(std::size_t i = 0; i < file.size(); ++i)
    points.emplace_back(file.point(i)[0], file.point(i)[1], file.point(i)[2]);
  const Shape shape(points.begin(), points.end(), std::stod(argv[2]), Shape::GENERAL);

  std::array<std::size_t, 4> facets = {};
  for(const Shape::Facet& facet : shape.finite_facets())
    ++facets[shape.classify(facet)];
  double volume = 0;
  for(const Shape::Cell_handle c : shape.finite_cell_handles())
    volume += shape.classify(c) == Shape::INTERIOR ? shape.tetrahedron(c).volume() : 0;
  std::cout.precision(17);
  std::cout << facets[Shape::REGULAR] << ' ' << facets[Shape::SINGULAR] << ' '
            << shape.number_of_solid_components() << ' ' << volume << ' ' << shape.find_alpha_solid() << '\n';
  return 0;
}

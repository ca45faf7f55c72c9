// SPDX-License-Identifier: GPL-3.0-or-later

// Times Alpha_shape_3 over Epeck: epeck_peer FILE DIVISOR

#include "timing.h"

#include <CGAL/Alpha_shape_3.h>
#include <CGAL/Alpha_shape_cell_base_3.h>
#include <CGAL/Alpha_shape_vertex_base_3.h>
#include <CGAL/Delaunay_triangulation_3.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>

int main(int argc, char** argv)
{
  using K = CGAL::Epeck;
  using Tds = CGAL::Triangulation_data_structure_3<CGAL::Alpha_shape_vertex_base_3<K>,
                                                   CGAL::Alpha_shape_cell_base_3<K>>;
  using Shape = CGAL::Alpha_shape_3<CGAL::Delaunay_triangulation_3<K, Tds>>;
  if(argc != 3)
    return 2;
  const auto points = points_of<K::Point_3, K::FT>(argv[1], std::stoi(argv[2]));
  report([&] { return Shape(points.begin(), points.end(), 0, Shape::GENERAL); },
         [](const Shape& shape) { return shape.number_of_alphas(); });
  return 0;
}

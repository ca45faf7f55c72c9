// SPDX-License-Identifier: GPL-3.0-or-later

// Times CGAL's own classes on a point file: cgal_peers
// delaunay|alpha_shape|regularized|fixed_alpha_shape FILE [ALPHA [POINTS_PER_FRAME]]

#include "io/Point_file.h"

#include <CGAL/Alpha_shape_3.h>
#include <CGAL/Alpha_shape_cell_base_3.h>
#include <CGAL/Alpha_shape_vertex_base_3.h>
#include <CGAL/Delaunay_triangulation_2.h>
#include <CGAL/Delaunay_triangulation_3.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Fixed_alpha_shape_3.h>
#include <CGAL/Fixed_alpha_shape_cell_base_3.h>
#include <CGAL/Fixed_alpha_shape_vertex_base_3.h>

#include <chrono>
#include <iostream>

namespace {

using K = CGAL::Epick;
template <class Vertex, class Cell>
using Delaunay = CGAL::Delaunay_triangulation_3<K, CGAL::Triangulation_data_structure_3<Vertex, Cell>>;
using Shape =
    CGAL::Alpha_shape_3<Delaunay<CGAL::Alpha_shape_vertex_base_3<K>, CGAL::Alpha_shape_cell_base_3<K>>>;
using Fixed_shape = CGAL::Fixed_alpha_shape_3<
    Delaunay<CGAL::Fixed_alpha_shape_vertex_base_3<K>, CGAL::Fixed_alpha_shape_cell_base_3<K>>>;

// Builds one structure for each run of `frame` points. Destroying it is not counted.
template <class Structure, class Point, class... Arguments>
void time(const std::vector<Point>& points, std::size_t frame, const Arguments&... arguments)
{
  std::chrono::duration<double> seconds(0);
  std::size_t vertices = 0;
  for(const Point* first = points.data(); first < points.data() + points.size(); first += frame) {
    const auto start = std::chrono::steady_clock::now();
    const Structure structure(first, first + frame, arguments...);
    seconds += std::chrono::steady_clock::now() - start;
    vertices += structure.number_of_vertices();
  }
  std::cout << "{\"seconds\": " << seconds.count() << ", \"vertices\": " << vertices << "}\n";
}

} // namespace

int main(int argc, char** argv)
{
  if(argc < 3)
    return 2;
  const std::string peer = argv[1];
  const alpha_tool::Point_file file = alpha_tool::read_points(argv[2], {});
  const double alpha = argc > 3 ? std::stod(argv[3]) : 0;
  const std::size_t frame = argc > 4 ? std::stoul(argv[4]) : file.size();
  std::vector<K::Point_2> plane;
  std::vector<K::Point_3> space;
  for(std::size_t i = 0; i < file.size(); ++i) {
    const double* p = file.point(i);
    if(file.dimension == 2)
      plane.emplace_back(p[0], p[1]);
    else
      space.emplace_back(p[0], p[1], p[2]);
  }
  if(file.dimension == 2)
    time<CGAL::Delaunay_triangulation_2<K>>(plane, frame);
  else if(peer == "delaunay")
    time<CGAL::Delaunay_triangulation_3<K>>(space, frame);
  else if(peer == "alpha_shape" || peer == "regularized")
    time<Shape>(space, frame, alpha, peer == "regularized" ? Shape::REGULARIZED : Shape::GENERAL);
  else
    time<Fixed_shape>(space, frame, alpha);
  return 0;
}

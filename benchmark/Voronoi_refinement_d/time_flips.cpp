// SPDX-License-Identifier: GPL-3.0-or-later

// Times the flips of MeshVoronoi alone: time_flips FILE TAU

#include "io/Point_file.h"

#include <CGAL/Flip_heap_d.h>

#include <chrono>
#include <iostream>

int main(int argc, char** argv)
{
  if(argc != 3)
    return 2;
  const alpha_tool::Point_file file = alpha_tool::read_points(argv[1], {});
  std::vector<std::vector<double>> points;
  for(std::size_t i = 0; i < file.size(); ++i)
    points.emplace_back(file.point(i), file.point(i + 1));
  CGAL::Flip_heap_d heap(CGAL::make_well_spaced_superset(points, std::stod(argv[2])));
  const auto start = std::chrono::steady_clock::now();
  heap.advance_to(CGAL::unlimited_alpha);
  const std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - start;
  std::cout << "{\"seconds\": " << seconds.count() << ", \"flips\": " << heap.number_of_flips() << "}\n";
  return 0;
}

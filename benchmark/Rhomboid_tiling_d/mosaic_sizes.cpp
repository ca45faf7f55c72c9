// SPDX-License-Identifier: GPL-3.0-or-later

// Counts what Section 5 of Edelsbrunner and Osang plots, for points in 3D.
//   mosaic_sizes FILE            the vertices and the top rhomboids at every depth
//   mosaic_sizes FILE ORDER...   the sizes of the clusters at these orders
// The whole tiling of 200 points has 10^9 faces, so the first form grows it without radii and forgets each
// depth that it has passed, which the public interface does not offer.

#include "io/Json_object.h"
#include "io/Point_file.h"

#include <CGAL/Order_k_mosaic_d.h>
#include <CGAL/make_rhomboid_tiling.h>

#include <iostream>

namespace impl = CGAL::Alpha_complexes::internal;

int main(int argc, char** argv)
{
  if(argc < 2)
    return 2;
  const alpha_tool::Point_file file = alpha_tool::read_points(argv[1], {});
  impl::Tiling_data data{impl::Point_table(3), 3, impl::infinity, {}};
  for(std::size_t i = 0; i < file.size(); ++i)
    data.points.push_back(file.point(i));
  const auto execution = impl::Execution::on_threads_of<CGAL::Parallel_if_available_tag>();
  alpha_tool::Json_object report;
  report.add("seconds", 0);

  if(argc > 2) {
    const CGAL::Rhomboid_tiling_d tiling(
        impl::build_tiling<3>(data.points, std::stoi(argv[argc - 1]), impl::infinity, nullptr, execution));
    for(int i = 2; i < argc; ++i) {
      std::vector<std::size_t> sizes;
      for(const auto& cluster : CGAL::Order_k_mosaic_d(tiling, std::stoi(argv[i])).clusters())
        sizes.push_back(cluster.size());
      report.add(argv[i], sizes);
    }
  } else {
    std::vector<std::size_t> vertices, rhomboids;
    impl::Tiling_builder<3> builder(data, {0, 1, 2}, nullptr, execution, false);
    for(int depth = 0; depth < int(file.size()); ++depth) {
      builder.deepen(false);
      vertices.push_back(data.layer(depth + 1, 0).size());
      rhomboids.push_back(data.layer(depth, 4).size());
      if(depth > 0)
        data.depths[depth - 1] = {};
    }
    report.add("vertices", vertices).add("rhomboids", rhomboids);
  }
  std::cout << report.text() << '\n';
  return 0;
}

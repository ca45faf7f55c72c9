// SPDX-License-Identifier: GPL-3.0-or-later

// Times the fastest of some calls of the library, on points in 2D or 3D: time_calls
// persistence|alpha_complex|cycles FILE CALLS

#include "io/Point_file.h"

#include <CGAL/make_alpha_barcode.h>
#include <CGAL/make_alpha_complex.h>
#include <CGAL/representative_cycles.h>

#include <chrono>
#include <iostream>

namespace {

// Destroying the result is not counted.
template <class Call>
double least_seconds(int calls, const Call& call)
{
  double least = std::numeric_limits<double>::infinity();
  for(int i = 0; i < calls; ++i) {
    const auto start = std::chrono::steady_clock::now();
    const auto result = call();
    least =
        (std::min)(least, std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
  }
  return least;
}

template <std::size_t d>
double time_function(const std::string& name, const alpha_tool::Point_file& file, int calls)
{
  std::vector<std::array<double, d>> points(file.size());
  for(std::size_t i = 0; i < points.size(); ++i)
    std::copy_n(file.point(i), d, points[i].begin());
  if(name == "persistence")
    return least_seconds(calls, [&] { return CGAL::make_alpha_barcode(points); });
  if(name == "alpha_complex")
    return least_seconds(calls, [&] { return CGAL::make_alpha_complex(points); });
  return least_seconds(calls, [&] {
    const CGAL::Alpha_complex_d complex = CGAL::make_alpha_complex(points);
    return CGAL::representative_cycles(complex, CGAL::persistence_diagram(complex));
  });
}

} // namespace

int main(int argc, char** argv)
{
  if(argc != 4)
    return 2;
  const alpha_tool::Point_file file = alpha_tool::read_points(argv[2], {});
  const auto time = file.dimension == 2 ? time_function<2> : time_function<3>;
  std::cout << "{\"seconds\": " << time(argv[1], file, std::stoi(argv[3])) << "}\n";
  return 0;
}

// SPDX-License-Identifier: GPL-3.0-or-later

// Times the library's calls on CGAL's points: time_calls persistence|alpha_complex|cycles FILE REPEATS

#include "../Alpha_complex_d/timing.h"

#include <CGAL/Simple_cartesian.h>
#include <CGAL/make_alpha_barcode.h>
#include <CGAL/make_alpha_complex.h>
#include <CGAL/representative_cycles.h>

int main(int argc, char** argv)
{
  if(argc != 4)
    return 2;
  const auto points = points_of<CGAL::Simple_cartesian<double>::Point_3>(argv[2]);
  const auto repeat = [repeats = std::stoi(argv[3])](const auto& call) {
    report(
        [&] {
          for(int i = 1; i < repeats; ++i)
            call();
          return call();
        },
        [](const auto& result) { return result.size(); });
  };
  if(const std::string name = argv[1]; name == "persistence")
    repeat([&] { return CGAL::make_alpha_barcode(points); });
  else if(name == "alpha_complex")
    repeat([&] { return CGAL::make_alpha_complex(points); });
  else
    repeat([&] {
      const CGAL::Alpha_complex_d complex = CGAL::make_alpha_complex(points);
      return CGAL::representative_cycles(complex, CGAL::persistence_diagram(complex));
    });
  return 0;
}

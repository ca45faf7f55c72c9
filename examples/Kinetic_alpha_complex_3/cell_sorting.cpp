// Two types of cells start mixed on a grid. Red ones gather in the middle, and blue ones close round them.

#include <CGAL/Kinetic/Alpha_complex_3.h>
#include <CGAL/Kinetic/Zigzag_barcode.h>

#include <cmath>
#include <iostream>

namespace Kinetic = CGAL::Kinetic;
using Point = Kinetic::Trajectory_3::Point;

// Point i of n that are spread evenly over a sphere, from the top down.
Point on_sphere(std::size_t i, std::size_t n, double radius)
{
  const double z = 1 - double(2 * i + 1) / double(n), r = radius * std::sqrt(1 - z * z),
               angle = 2.39996 * double(i);
  return {r * std::cos(angle), r * std::sin(angle), radius * z};
}

void report(const char* type, const std::vector<Point>& starts, double final_radius)
{
  std::vector<Kinetic::Trajectory_3> cells;
  for(std::size_t i = 0; i < starts.size(); ++i)
    cells.push_back(
        Kinetic::Trajectory_3(0, starts[i]).line_to(1, on_sphere(i, starts.size(), final_radius)));

  Kinetic::Alpha_complex_3<> complex(cells, 0.75 * 0.75);
  Kinetic::Zigzag_barcode barcode;
  for(const double time : {0., 0.5, 1.}) {
    complex.advance_to(time, barcode);
    const auto betti = Kinetic::betti_numbers_over_time(barcode.bars()).back().numbers;
    std::cout << type << " at " << time << ": components " << betti[0] << ", tunnels " << betti[1]
              << ", voids " << betti[2] << '\n';
  }
}

int main()
{
  std::vector<Point> red, blue;
  for(int z = 3; z >= -3; z -= 2)
    for(int y = 0; y < 4; ++y)
      for(int x = 0; x < 4; ++x)
        (x % 2 == 0 && y % 2 == (z + 3) / 2 % 2 ? red : blue)
            .push_back({1.2 * x - 1.8, 1.2 * y - 1.8, 0.6 * z});
  report("red", red, 0.7);
  report("blue", blue, 1.6);
  return 0;
}

#include <CGAL/Kinetic/Alpha_complex_3.h>

#include <iostream>
#include <vector>

namespace Kinetic = CGAL::Kinetic;

// Stands for a button that a user presses to cancel.
struct Button
{
  bool progress(const char* /*phase*/, std::size_t /*done*/, std::size_t /*total*/) const
  {
    return !is_pressed;
  }

  bool is_pressed = false;
};

int main()
{
  // Two points pass each other once in each unit of time.
  std::vector<Kinetic::Trajectory_3> points = {Kinetic::Trajectory_3(0, {-6, 0, 0}),
                                               Kinetic::Trajectory_3(0, {6, 3, 0})};
  for(int t = 1; t <= 10000; ++t) {
    const double x = t % 2 == 0 ? 6 : -6;
    points[0].line_to(t, {-x, 0, 0});
    points[1].line_to(t, {x, 3, 0});
  }
  Kinetic::Alpha_complex_3<> complex(points, 4);
  complex.make_disposable(); // we will not go on after a stop, so it need not finish the present moment

  Button button;
  try {
    complex.fast_forward(
        10000, [&](const Kinetic::Change& change) { button.is_pressed |= change.time() > 100; },
        CGAL::parameters::visitor(std::ref(button)));
    std::cout << "finished\n";
  } catch(const CGAL::Cancelled_exception&) {
    std::cout << "cancelled\n";
  }
  return 0;
}

// A kinetic structure of one's own: moving points, sorted by x.

#include <CGAL/Kinetic/Simulator.h>
#include <CGAL/Kinetic/Trajectory_3.h>

#include <algorithm>
#include <iostream>
#include <numeric>

namespace Kinetic = CGAL::Kinetic;

// A model of KineticCertificate: positive while the first point is left of the second.
struct Is_left
{
  std::array<const Kinetic::Motion_piece_3*, 2> points;

  const auto& pieces() const { return points; }
  bool operator==(const Is_left& other) const { return points == other.points; }
  std::size_t hash() const
  {
    return std::hash<double>()(points[0]->control_points[0][0] - points[1]->control_points[0][0]);
  }

  template <class Ring>
  typename Ring::Polynomial function(const Ring& ring) const
  {
    return ring.position(*points[1])[0] - ring.position(*points[0])[0];
  }
};

int main()
{
  // The first three cross at one time.
  const std::vector<Kinetic::Trajectory_3> paths = {
      Kinetic::Trajectory_3(0, {0, 0, 0}).line_to(1, {6, 0, 0}),
      Kinetic::Trajectory_3(0, {2, 0, 0}).line_to(1, {2, 0, 0}),
      Kinetic::Trajectory_3(0, {3, 0, 0}).line_to(1, {0, 0, 0}),
      Kinetic::Trajectory_3(0, {4, 0, 0}).curve_to(1, {{9, 0, 0}, {3, 0, 0}})};
  const std::vector<Kinetic::Motion_piece_3> pieces = {paths[0].piece(0), paths[1].piece(0),
                                                       paths[2].piece(0), paths[3].piece(0)};

  // An event is the place of a pair of neighbours in the list.
  using Simulator = Kinetic::Simulator<Is_left, std::size_t>;
  Simulator simulator(Simulator::Time(0));
  std::vector<std::size_t> order(pieces.size()), to_certify(pieces.size() - 1);
  std::iota(order.begin(), order.end(), 0);
  std::iota(to_certify.begin(), to_certify.end(), 0);
  std::vector<std::optional<Simulator::Event_key>> events(to_certify.size());

  for(;;) {
    // Signs are those just after the current time, so swapping until all are right handles simultaneous
    // events.
    while(!to_certify.empty()) {
      const std::size_t i = to_certify.back();
      to_certify.pop_back();
      if(const auto key = std::exchange(events[i], std::nullopt))
        simulator.cancel(*key);
      const Simulator::Forecast forecast = simulator.forecast({{&pieces[order[i]], &pieces[order[i + 1]]}});
      if(forecast.sign == CGAL::NEGATIVE) {
        std::swap(order[i], order[i + 1]);
        for(std::size_t l = i - std::size_t(i > 0); l <= i + 1 && l < events.size(); ++l)
          to_certify.push_back(l);
      } else if(forecast.failure_time) {
        events[i] = simulator.schedule(*forecast.failure_time, i);
      }
    }
    std::cout << "after " << simulator.root_kernel().to_double(simulator.current_time()) << ':';
    for(const std::size_t point : order)
      std::cout << ' ' << point;
    std::cout << '\n';

    if(!simulator.has_event_by(1))
      return 0;
    simulator.advance(to_certify);
    for(const std::size_t i : to_certify)
      events[i].reset();
  }
}

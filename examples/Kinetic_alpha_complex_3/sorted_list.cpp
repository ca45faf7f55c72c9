// A kinetic structure of one's own: moving points, sorted by x.

#include <CGAL/Kinetic/Simulator.h>
#include <CGAL/Kinetic/Trajectory_3.h>

#include <algorithm>
#include <iostream>
#include <map>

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

// An event names the point whose certificate with its right neighbour has failed or run out.
using Simulator = Kinetic::Simulator<Is_left, std::uint32_t>;

class Sorted_list
{
public:
  explicit Sorted_list(Simulator& simulator) : m_simulator(simulator) {}

  const std::vector<std::uint32_t>& order() const { return m_order; }

  // Handles the next moment. Nothing here tells a bend from a crossing.
  void advance()
  {
    m_simulator.advance(m_due);
    for(const std::uint32_t point : m_due)
      m_watches.erase(point);
    for(const std::uint32_t point : m_simulator.removed()) {
      const auto next = m_order.erase(place_of(point));
      if(next != m_order.begin())
        m_due.push_back(next[-1]);
    }
    for(const std::uint32_t point : m_simulator.inserted()) {
      m_order.insert(m_order.begin(), point);
      m_due.push_back(point);
    }
    // Signs are those just after the current time, so swapping until all are right handles simultaneous
    // events.
    while(!m_due.empty()) {
      const std::uint32_t point = m_due.back();
      m_due.pop_back();
      certify(point);
    }
  }

private:
  std::vector<std::uint32_t>::iterator place_of(std::uint32_t point)
  {
    return std::find(m_order.begin(), m_order.end(), point);
  }

  void certify(std::uint32_t point)
  {
    if(const auto old = m_watches.extract(point))
      m_simulator.unwatch(old.mapped());
    const auto left = place_of(point);
    if(m_order.end() - left < 2)
      return;
    const Simulator::Watch watch =
        m_simulator.watch({{&m_simulator.piece(left[0]), &m_simulator.piece(left[1])}}, point);
    m_watches[point] = watch.key;
    if(watch.sign == CGAL::NEGATIVE) {
      std::swap(left[0], left[1]);
      m_due.insert(m_due.end(), left - int(left != m_order.begin()), left + 2);
    }
  }

  Simulator& m_simulator;
  std::vector<std::uint32_t> m_order, m_due;
  std::map<std::uint32_t, std::uint32_t> m_watches; // by the left point
};

int main()
{
  // The first three cross at one time. Then the first turns back, and the fourth comes and goes on a curve.
  using Kinetic::Trajectory_3;
  Simulator simulator(Simulator::Time(0));
  simulator.insert(Trajectory_3(0, {0, 0, 0}).line_to(1, {6, 0, 0}).line_to(3, {-2, 0, 0}));
  simulator.insert(Trajectory_3(0, {2, 0, 0}).line_to(3, {2, 0, 0}));
  simulator.insert(Trajectory_3(0, {3, 0, 0}).line_to(1, {0, 0, 0}).line_to(3, {0, 0, 0}));
  simulator.insert(Trajectory_3(0.5, {4, 0, 0}).curve_to(1.5, {{9, 0, 0}, {3, 0, 0}}));

  Sorted_list list(simulator);
  while(simulator.has_event_by(3)) {
    const double time = simulator.next_event_time();
    const std::vector<std::uint32_t> before = list.order();
    list.advance();
    if(list.order() == before)
      continue;
    std::cout << "after " << time << ':';
    for(const std::uint32_t point : list.order())
      std::cout << ' ' << point;
    std::cout << '\n';
  }
  return 0;
}

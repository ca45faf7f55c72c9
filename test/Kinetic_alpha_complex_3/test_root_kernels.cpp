// SPDX-License-Identifier: GPL-3.0-or-later

// Both root kernels, and every choice of optimizations, give the same events at the same times.
// The trajectories are a bare model of KineticTrajectory, or of WeightedKineticTrajectory.

#include "motions.h"

#include <CGAL/Kinetic/Algebraic_root_kernel.h>
#include <CGAL/Kinetic/Alpha_complex_3.h>

namespace Kinetic = CGAL::Kinetic;

namespace {

class Bare_trajectory
{
public:
  explicit Bare_trajectory(const test::Trajectory& path) : m_path(&path) {}

  double start_time() const { return m_path->start_time(); }
  std::array<double, 3> start_position() const { return m_path->start_position(); }
  std::size_t number_of_pieces() const { return m_path->number_of_pieces(); }
  Kinetic::Motion_piece_3 piece(std::size_t i) const { return m_path->piece(i); }

protected:
  const test::Trajectory* m_path;
};

class Bare_weighted_trajectory : public Bare_trajectory
{
public:
  explicit Bare_weighted_trajectory(const test::Trajectory& path) : Bare_trajectory(path) {}

  Kinetic::Size_kind size_kind() const { return m_path->size_kind(); }
  double start_size() const { return m_path->start_size(); }
  double control_size(std::size_t i, int k) const { return m_path->control_size(i, k); }
};

using Log = std::vector<std::tuple<double, std::vector<Kinetic::Simplex>, std::vector<Kinetic::Simplex>>>;

template <template <class> class Kernel>
std::pair<Log, Kinetic::Statistics> run(const test::Motion& motion, double alpha,
                                        const Kinetic::Optimizations& optimizations)
{
  Kinetic::Alpha_complex_3<Kernel> complex(alpha, optimizations);
  for(const test::Trajectory& path : motion)
    path.size_kind() == Kinetic::Size_kind::NONE ? complex.insert(Bare_trajectory(path))
                                                 : complex.insert(Bare_weighted_trajectory(path));
  // The changes are read when the complex has long moved on.
  std::vector<Kinetic::Change> changes;
  std::vector<std::pair<double, std::vector<Kinetic::Simplex>>> at_once;
  Log log;
  complex.advance_to(test::inf, [&](const Kinetic::Change& change) {
    changes.push_back(change);
    at_once.emplace_back(change.time(), change.bridges());
  });
  for(std::size_t i = 0; i < changes.size(); ++i) {
    CHECK(at_once[i] == std::pair(changes[i].time(), changes[i].bridges()));
    log.emplace_back(changes[i].time(), changes[i].removed, changes[i].added);
  }
  return {log, complex.statistics()};
}

// Times that are no dyadic fractions, and coordinates with all 53 bits.
test::Motion stretched(const test::Motion& motion)
{
  test::Motion result;
  const auto move = [](test::Trajectory::Point p) {
    return test::Trajectory::Point{p[0] / 3 + 100, p[1] / 3, p[2] / 3};
  };
  for(const test::Trajectory& path : motion) {
    result.emplace_back(path.start_time() / 10, move(path.start_position()));
    for(std::size_t i = 0; i < path.number_of_pieces(); ++i) {
      const Kinetic::Motion_piece_3 piece = path.piece(i);
      std::vector<test::Trajectory::Point> controls;
      std::transform(piece.control_points + 1, piece.control_points + piece.degree + 1,
                     std::back_inserter(controls), move);
      result.back().curve_to(piece.end / 10, controls);
    }
  }
  return result;
}

} // namespace

int main()
{
  test::Random random(20);
  std::size_t events = 0, certificates = 0, filtered = 0, hits = 0, spared = 0;
  for(int round = 0; round < 24; ++round) {
    test::Motion motion =
        test::random_motion(random, 7,
                            {round % 2 == 1, round % 5 == 4 ? 2 : 3, round % 8 == 6 ? 3 : 1, round % 3 == 0,
                             0, Kinetic::Size_kind(round % 4 < 2 ? round / 4 % 3 : 0)});
    const double alpha = round % 4 < 2 ? 2 : 0.25;
    if(alpha < 1)
      motion = stretched(motion);
    const auto [log, statistics] = run<Kinetic::Filtered_root_kernel>(motion, alpha, {});
    events += log.size();
    certificates += statistics.certificates;
    filtered += statistics.filtered_certificates;
    hits += statistics.cache_hits;
    const auto [algebraic_log, algebraic] = run<Kinetic::Algebraic_root_kernel>(motion, alpha, {});
    CHECK(algebraic_log == log && algebraic.filtered_certificates > 0);
    for(int off = 0; off < 4; ++off) {
      const auto [other, counts] =
          run<Kinetic::Filtered_root_kernel>(motion, alpha, {off != 0, off != 1, off != 2, off != 3});
      CHECK(other == log && (off != 2 || counts.filtered_certificates == 0) &&
            (off != 3 || counts.cache_hits == 0));
      CHECK(off != 0 || counts.radius_certificates >= statistics.radius_certificates);
      spared += off == 0 ? counts.radius_certificates - statistics.radius_certificates : 0;
    }
  }
  // Each optimization does its work.
  CHECK(events > 300 && filtered > certificates / 4 && hits > certificates / 100 &&
        spared > certificates / 100);
  return 0;
}

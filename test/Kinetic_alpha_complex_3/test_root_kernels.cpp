// SPDX-License-Identifier: GPL-3.0-or-later

// Both root kernels, and every choice of optimizations, give the same events at the same times.
// The trajectories are a bare model of KineticTrajectory, or of WeightedKineticTrajectory.
// The error bounds by which times are rounded hold in exact rationals, at all scales.

#include "motions.h"

#include <CGAL/Kinetic/Algebraic_root_kernel.h>
#include <CGAL/Kinetic/Alpha_complex_3.h>

#include <map>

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

namespace impl = Kinetic::internal;
using CGAL::Gmpq;

// Returns whether there is a bound, which there is not after an overflow.
bool check_bound(const impl::Bounded_number& x, const Gmpq& exact)
{
  if(!std::isfinite(x.parts.high) || !std::isfinite(x.parts.low) || !std::isfinite(x.error))
    return false;
  CHECK(CGAL::abs(Gmpq(x.parts.high) + Gmpq(x.parts.low) - exact) <= Gmpq(x.error) * Gmpq(101, 100));
  return true;
}

// The operands are exact, so that no error of theirs hides that of the operation.
void check_precise_operations(test::Random& random)
{
  const auto draw = [&](int exponent) { return std::ldexp(2 * test::real(random) - 1, exponent); };
  int bounded = 0;
  for(int round = 0; round < 4000; ++round) {
    const int e = test::integer(random, -1074, 1023),
              f = round % 2 == 0 ? e : test::integer(random, -1074, 1023);
    std::array<double, 4> x = {draw(e), draw(e - 30), draw(f), draw(f - 30)};
    const auto a = impl::Bounded_number::difference(x[0], x[1]),
               b = impl::Bounded_number::difference(x[2], x[3]);
    const Gmpq p = Gmpq(x[0]) - Gmpq(x[1]), q = Gmpq(x[2]) - Gmpq(x[3]);
    test::context = "exponents " + std::to_string(e) + " and " + std::to_string(f);
    bounded +=
        int(check_bound(a + b, p + q)) + int(check_bound(a - b, p - q)) + int(check_bound(a * b, p * q));
    std::sort(x.begin(), x.end());
    if(x[0] < x[3])
      bounded += int(check_bound(impl::precise_parameter(x[1], x[0], x[3]),
                                 (Gmpq(x[1]) - Gmpq(x[0])) / (Gmpq(x[3]) - Gmpq(x[0]))));
  }
  CHECK(bounded > 15000);
}

// Evaluates a certificate at one time.
struct Rational_ring
{
  using Polynomial = Gmpq;

  std::array<Gmpq, 3> position(const Kinetic::Motion_piece_3& piece) const
  {
    std::array<Gmpq, 3> result;
    for(int j = 0; j < 3; ++j) {
      std::vector<Gmpq> x;
      for(int i = 0; i <= piece.degree; ++i)
        x.emplace_back(piece.control_points[i][j]);
      for(; x.size() > 1; x.pop_back())
        for(std::size_t i = 0; i + 1 < x.size(); ++i)
          x[i] += (x[i + 1] - x[i]) * (time - piece.start) / (Gmpq(piece.end) - piece.start);
      result[j] = x[0];
    }
    return result;
  }

  static Gmpq length(double x) { return x; }

  Gmpq time;
};

// The radius of a triangle, with lengths and times from those that underflow to those that overflow. Its
// certificate must change sign between the midpoints on both sides of a rounded root.
void check_rounded_roots(test::Random& random)
{
  using Certificate = impl::Geometric_certificate;
  int rounded = 0, refused = 0;
  for(int round = 0; round < 400; ++round) {
    const int e = std::array{0, -175, -145, 160, 168}[round % 5] + test::integer(random, -8, 8),
              f = test::integer(random, -350, 350);
    test::context = "round " + std::to_string(round);
    const auto draw = [&] {
      return test::Trajectory::Point{std::ldexp(test::real(random), e), std::ldexp(test::real(random), e),
                                     std::ldexp(test::real(random), e)};
    };
    std::array<impl::Stored_piece, 3> stored;
    Certificate certificate;
    certificate.kind = Certificate::TRIANGLE_RADIUS;
    certificate.alpha = std::ldexp(0.15, 2 * e);
    for(impl::Stored_piece& one : stored) {
      // Lines that share their times have a ring of their own.
      const double margin = round % 3 == 0 ? 0 : test::real(random);
      test::Trajectory path(std::ldexp(-0.3 - margin, f), draw());
      std::vector<test::Trajectory::Point> controls(round % 3 == 2 ? 2 : 1);
      std::generate(controls.begin(), controls.end(), draw);
      one.assign(path.curve_to(std::ldexp(0.7 + margin, f), controls), 0);
      certificate.sites[certificate.size++] = &one.piece;
    }
    const auto exact = [&](const Gmpq& time) { return certificate.function(Rational_ring{time}); };
    const impl::Window window(certificate);
    const double time = std::ldexp(0.6 * test::real(random), f);
    check_bound(impl::precise_value(certificate, window, time), exact(time));

    // Bisection in rationals gives an interval that is narrow, but holds many doubles.
    std::pair interval(window.start, window.end);
    const CGAL::Sign first_sign = CGAL::sign(exact(interval.first));
    if(first_sign == CGAL::sign(exact(interval.second)))
      continue;
    for(int step = 0; step < 30; ++step) {
      const double middle = (interval.first + interval.second) / 2;
      (CGAL::sign(exact(middle)) == first_sign ? interval.first : interval.second) = middle;
    }
    const std::optional<double> root = impl::round_by_newton(certificate, interval);
    ++(root ? rounded : refused);
    if(!root)
      continue;
    const auto sign_towards = [&](double end) {
      return CGAL::sign(exact((Gmpq(*root) + Gmpq(std::nextafter(*root, end))) / 2));
    };
    CHECK(sign_towards(-test::inf) == first_sign);
    CHECK(sign_towards(test::inf) == -first_sign);
  }
  CHECK(rounded > 40);
  CHECK(refused > 20);
}

} // namespace

// Points that are on a sphere, in a tilted plane or on a spinning grid but for rounding, or that walk on a
// lattice of tenths. Their events cluster within a rounding. Now and then the points bend at different times.
void check_near_ties(test::Random& random)
{
  for(int round = 0; round < 12; ++round) {
    const auto place = [&](int v, double time) -> test::Trajectory::Point {
      const double x = test::real(random, -1, 1), y = test::real(random, -1, 1),
                   z = test::real(random, -1, 1), length = std::sqrt(x * x + y * y + z * z),
                   c = std::cos(time / 3), s = std::sin(time / 3);
      switch(round % 4) {
      case 0:
        return {x / length, y / length, z / length};
      case 1:
        return {0.6 * x, 0.8 * x + y / 3, y / 7 - x / 3};
      case 2:
        return {c * (v % 2) - s * (v & 2), s * (v % 2) + c * (v & 2), 0.3 * (v & 4)};
      default:
        return {0.1 * std::round(3 * x), 0.1 * std::round(3 * y), 0.1 * std::round(2 * z)};
      }
    };
    test::Motion motion;
    for(int v = 0; v < 7; ++v) {
      const double bend = round < 8 ? 1.1 : 1 + 0.1 * (v % 2);
      motion.push_back(
          test::Trajectory(0, place(v, 0)).line_to(bend, place(v, bend)).line_to(2, place(v, 2)));
    }
    test::context = "near ties, round " + std::to_string(round);
    const double alpha = round % 4 == 3 ? 0.04 : 0.7;
    const Log log = run<Kinetic::Filtered_root_kernel>(motion, alpha, {}).first;
    CHECK(log == run<Kinetic::Algebraic_root_kernel>(motion, alpha, {}).first);
    CHECK(log.size() > (round % 4 == 2 ? 0U : 10U));
  }
}

// Products of linear factors have known roots. A quadratic factor adds two that are irrational, or none.
void check_short_polynomials(test::Random& random)
{
  namespace impl = Kinetic::internal;
  int isolated = 0;
  for(int round = 0; round < 500; ++round) {
    // In the basis of a window, (1 - s)^2 - 4 s (1 - s) + 2 s^2 vanishes at (3 - sqrt 2) / 7 and (3 + sqrt 2)
    // / 7.
    const bool has_surds = round % 2 == 0;
    impl::Exact_polynomial form = {1, has_surds ? -4 : 1, 2};
    std::map<double, int> expected;
    if(has_surds)
      expected = {{(3 - std::sqrt(2.)) / 7, 1}, {(3 + std::sqrt(2.)) / 7, 1}};
    for(int factors = test::integer(random, 0, 6); factors > 0; --factors) {
      const int q = test::integer(random, 1, 4), p = test::integer(random, 0, q);
      form = form * impl::Exact_polynomial{-p, q - p};
      if(p > 0 && p < q)
        ++expected[double(p) / q];
    }
    impl::Precise_polynomial sharp;
    for(const auto& x : form.c)
      sharp.c[sharp.size++] = std::ldexp(CGAL::to_double(x), round - 250);
    const auto roots = impl::isolate_short(impl::Short_polynomial::of(sharp).value());
    if(!roots)
      continue;
    ++isolated;
    CHECK(roots->size() == expected.size());
    auto found = roots->begin();
    for(const auto& [root, multiplicity] : expected) {
      CHECK((found->bracket.low < root && root < found->bracket.high));
      CHECK(found->changes_sign == (multiplicity % 2 == 1));
      CHECK((found->fraction.q == 0 ? multiplicity == 1 : found->fraction.value() == root));
      ++found;
    }
  }
  CHECK(isolated > 400);

  impl::Precise_polynomial uneven;
  uneven.c = {1, 0x1p-50};
  uneven.size = 2;
  CHECK(!impl::Short_polynomial::of(uneven));
}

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
    CHECK(algebraic_log == log);
    CHECK(algebraic.filtered_certificates > 0);
    for(int off = 0; off < 4; ++off) {
      const auto [other, counts] =
          run<Kinetic::Filtered_root_kernel>(motion, alpha, {off != 0, off != 1, off != 2, off != 3});
      CHECK(other == log);
      CHECK((off != 2 || counts.filtered_certificates == 0));
      CHECK((off != 3 || counts.cache_hits == 0));
      CHECK(off != 0 || counts.radius_certificates >= statistics.radius_certificates);
      spared += off == 0 ? counts.radius_certificates - statistics.radius_certificates : 0;
    }
  }
  // Each optimization does its work.
  CHECK(events > 300);
  CHECK(filtered > certificates / 4);
  CHECK(hits > certificates / 100);
  CHECK(spared > certificates / 100);
  check_precise_operations(random);
  check_rounded_roots(random);
  check_near_ties(random);
  check_short_polynomials(random);
  return 0;
}

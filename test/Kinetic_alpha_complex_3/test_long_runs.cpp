// SPDX-License-Identifier: GPL-3.0-or-later

// Many bends: stretches of time on threads give the same changes, and memory does not grow with time.

#include "motions.h"

#include <CGAL/Kinetic/Alpha_complex_3.h>

#include <atomic>
#include <set>

#if defined(__GLIBC__) && __has_include(<malloc.h>)
#include <malloc.h>
#endif

using namespace test;
namespace Kinetic = CGAL::Kinetic;
using Structure = Kinetic::Alpha_complex_3<>;

namespace {

// A step in a cube or a square with the side 4.
Trajectory::Ball step_from(Trajectory::Point p, Random& random, const Motion_style& style)
{
  for(int j = 0; j < style.dimension; ++j)
    p[j] = std::clamp(p[j] + (style.is_integer ? integer(random, -1, 1) : real(random) - 0.5), 0., 4.);
  return {p, style.is_integer ? 0.5 : real(random)};
}

Motion long_motion(Random& random, const Motion_style& style)
{
  Motion motion;
  for(int v = 0; v < 40; ++v) {
    const int birth = v % 2 * integer(random, 0, 300),
              death = (std::min)(400, birth + (v % 3 == 0 ? integer(random, 0, 300) : 400));
    const double delay = v % 5 == 0 ? 0.25 : 0;
    Trajectory& path =
        motion.emplace_back(birth + delay, step_from({v % 4 + 0., v / 4 % 4 + 0., 0}, random, style));
    for(int time = birth + 1; time <= death; ++time)
      if(const Trajectory::Ball next = step_from(path.end_position(), random, style);
         integer(random, 0, 7) == 0)
        path.line_to(time + delay, next);
      else
        path.line_to(time + delay, path.end_position());
  }
  return motion;
}

auto counts_of_events(const Kinetic::Statistics& s)
{
  return std::tuple(s.flip_events, s.bend_events, s.insertion_events, s.removal_events, s.meeting_events,
                    s.hiding_events, s.first_meeting ? s.first_meeting->time : -1);
}

enum class Stop { CANCEL, THROW };

struct Cancel_when
{
  bool progress(const char* /*phase*/, std::size_t /*done*/, std::size_t /*total*/) const { return !*is_due; }

  const std::atomic<bool>* is_due;
};

// Stops `fast_forward` once the visitor has seen a change after `time`. The complex must then be the one that
// the visitor knows.
template <class Tag, class Visitor>
void stop_after(double time, Stop stop, Structure& complex, const Visitor& visitor)
{
  const auto simplices = [&] {
    const std::vector<Kinetic::Simplex> list = complex.simplices();
    return std::set(list.begin(), list.end());
  };
  std::set<Kinetic::Simplex> seen = simplices();
  std::atomic<bool> is_due = false;
  const auto watch = [&](const Kinetic::Change& change) {
    CHECK(stop == Stop::CANCEL || !is_due);
    visitor(change);
    for(const Kinetic::Simplex& simplex : change.removed)
      seen.erase(simplex);
    seen.insert(change.added.begin(), change.added.end());
    is_due = change.time() > time;
    if(is_due && stop == Stop::THROW)
      throw std::range_error("enough");
  };
  if(stop == Stop::THROW) {
    CHECK_THROWS(std::range_error, complex.fast_forward<Tag>(390.5, watch));
  } else {
    const bool is_cancelled = throws<CGAL::Cancelled_exception>(
        [&] { complex.fast_forward<Tag>(390.5, watch, CGAL::parameters::visitor(Cancel_when{&is_due})); });
    // Other threads may finish the work before the calling one next reports.
    CHECK(is_cancelled || !std::is_same_v<Tag, CGAL::Sequential_tag>);
  }
  CHECK(complex.time() > time);
  CHECK(simplices() == seen);
  CHECK(complex.audit());
}

void check_stretches(const Motion& motion)
{
  struct Result
  {
    Log log;
    std::vector<Kinetic::Change> copies;
    Kinetic::Statistics counts;
  };
  const auto run = [&](const auto& advance) {
    Result result;
    Structure complex(motion, 0.25);
    const auto visitor = [&](const Kinetic::Change& change) {
      result.log(change);
      result.copies.push_back(change);
    };
    complex.advance_to(3.5, visitor);
    advance(complex, visitor);
    CHECK(complex.time() == 390.5);
    CHECK(complex.audit());
    CHECK(complex.insert(at_rest({1, 1, 0}, 391, 395)) == motion.size());
    complex.advance_to(inf, visitor);
    result.counts = complex.statistics();
    return result;
  };
  const Result plain =
      run([](Structure& complex, const auto& visitor) { complex.advance_to(390.5, visitor); });
  const Result alone =
      run([](Structure& complex, const auto& visitor) { complex.fast_forward(390.5, visitor); });
  const Result shared = run([](Structure& complex, const auto& visitor) {
    with_threads(3, [&] { complex.fast_forward<CGAL::Parallel_if_available_tag>(390.5, visitor); });
  });
  CHECK(plain.log.entries.size() > 1000);
  CHECK(alone.log.entries == plain.log.entries);
  CHECK(shared.log.entries == plain.log.entries);
  for(std::size_t i = 0; i < alone.copies.size(); ++i) {
    CHECK(shared.copies[i].time() == plain.log.entries[i].time);
    CHECK(shared.copies[i].bridges() == alone.copies[i].bridges());
  }
  CHECK(counts_of_events(alone.counts) == counts_of_events(plain.counts));
  CHECK(counts_of_events(shared.counts) == counts_of_events(plain.counts));
  // A new start has an empty cache, which shows that there were stretches.
  CHECK(shared.counts.certificates == alone.counts.certificates);
  CHECK(shared.counts.cache_hits == alone.counts.cache_hits);
  CHECK(std::pair(alone.counts.certificates, alone.counts.cache_hits) !=
        std::pair(plain.counts.certificates, plain.counts.cache_hits));

  // After a stop, going on shows what is left. The second stretch starts between the times 100 and 300.
  const auto check_stop = [&](auto tag, double time, Stop stop) {
    const Result resumed = run([&](Structure& complex, const auto& visitor) {
      with_threads(3, [&] {
        stop_after<decltype(tag)>(time, stop, complex, visitor);
        complex.fast_forward<decltype(tag)>(390.5, visitor);
      });
    });
    CHECK(resumed.log.entries == plain.log.entries);
    CHECK(counts_of_events(resumed.counts) == counts_of_events(plain.counts));
  };
  check_stop(CGAL::Sequential_tag(), 300, Stop::CANCEL);
  check_stop(CGAL::Parallel_if_available_tag(), 100, Stop::CANCEL);
  check_stop(CGAL::Parallel_if_available_tag(), 300, Stop::THROW);
}

// Zero where the C library does not tell.
std::size_t bytes_in_use()
{
#if defined(__GLIBC__) && (__GLIBC__ > 2 || __GLIBC_MINOR__ >= 33)
  return mallinfo2().uordblks + mallinfo2().hblkhd;
#else
  return 0;
#endif
}

// At each frame one point is born and one dies. Another is always sent far ahead, and then called back.
void check_memory(Random& random)
{
  const std::size_t at_start = bytes_in_use();
  std::size_t early = 0;
  Structure complex(0.25);
  for(int time = 0; time < 4000; ++time) {
    complex.advance_to(time);
    const std::uint32_t newest =
        complex.insert(Trajectory(time, step_from({2, 2, 2}, random, {})).line_to(time + 1, {2, 2, 2}));
    for(const std::uint32_t v : complex.points())
      if(v == 0)
        complex.set_trajectory(0, Trajectory(time, complex.position(0)).line_to(1e6, {4, 4, 4}));
      else if(v + 12 > newest)
        complex.extend(v, time + 2, step_from(complex.position(v), random, {}));
    complex.extend(newest, time + 2, step_from({2, 2, 2}, random, {}));
    early = time == 1000 ? bytes_in_use() - at_start : early;
  }
  CHECK(complex.audit());
  CHECK(complex.points().size() < 20);
  CHECK(complex.statistics().removal_events > 3900);
  CHECK(bytes_in_use() - at_start <= early + early / 10);
}

// Cancels at its second report, which falls within the first moment if many points start at once.
struct Cancel_soon
{
  bool progress(const char* /*phase*/, std::size_t /*done*/, std::size_t /*total*/) { return ++reports < 2; }

  int reports = 0;
};

void check_stop_within_a_moment(Random& random)
{
  const Motion motion = random_motion(random, 400, {});
  std::size_t changes = 0;
  const auto run = [&](Structure& complex) {
    complex.fast_forward(
        inf, [&](const Kinetic::Change& /*change*/) { ++changes; }, CGAL::parameters::visitor(Cancel_soon()));
  };
  Structure disposable(motion, 0.25), kept(motion, 0.25);
  disposable.make_disposable();
  CHECK_THROWS(CGAL::Cancelled_exception, run(disposable));
  CHECK(changes == 0);
  CHECK_THROWS(std::logic_error, disposable.simplices());
  CHECK_THROWS(CGAL::Cancelled_exception, run(kept));
  CHECK(changes > 0);
  CHECK(kept.audit());
}

} // namespace

int main()
{
  Random random(22);
  check_memory(random);
  check_stretches(long_motion(random, {false, 3}));
  check_stretches(long_motion(random, {true, 2}));
  check_stop_within_a_moment(random);
  return 0;
}

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_LOCAL_FIND_HIDDEN_POINTS_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_LOCAL_FIND_HIDDEN_POINTS_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/local/Face_solver.h>
#include <CGAL/Alpha_complex_d/internal/points/Ball_search.h>
#include <CGAL/Alpha_complex_d/internal/points/Power_search.h>
#include <CGAL/Alpha_complex_d/internal/triangulation/find_plugs.h>
#include <CGAL/Alpha_complex_d/internal/triangulation/triangulate.h>

#include <atomic>
#include <optional>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

inline constexpr auto unlimited_work = std::size_t(-1);

// The point of least power in a power cell, under the constraints known so far. A *rival* is an input point
// that may have no more power there than the cell's own.
struct Witness
{
  // Calls `f(power, q)` on each rival q. The balls of `search` are those at alpha = minus the least weight,
  // so that none is empty.
  template <class Function>
  void for_each_rival(const Point_table& points, const Ball_search& search, const Function& f) const
  {
    const int d = points.dimension();
    const double shift = error + 2 * d * points.position_error();
    search.for_each_meeting(center.data(), reach + shift, [&](Index q) {
      const double distance = std::sqrt(squared_distance(center.data(), points.point(q), d));
      const double least = (std::max)(0., distance * (1 - (d + 8) * roundoff) - shift - 1e-150);
      const bool is_clear =
          reach < infinity && least > radius_bound(points.exact_weight(q).upper(), power) && least < infinity;
      if(!is_clear)
        f(distance * distance - points.weight(q), q);
    });
  }

  // Allows for a rounding of the centre.
  void add_rounding_error()
  {
    for(const double x : center)
      error += 2 * roundoff * std::abs(x) + 1e-300;
  }

  std::vector<double> center;
  double error = 0; // of the centre
  double power = 0; // an upper bound
  double reach = 0; // the ball of each rival comes this near
};

// Decides without a triangulation whether a point has an empty power cell, by cutting planes: it finds the
// witness under the constraints known so far, and then adds that witness's rivals as constraints.
class Hidden_point_test
{
public:
  // The balls of `search` are those at alpha = -`least_weight`. With `deepest`, a witness that has very many
  // rivals costs no more than others.
  Hidden_point_test(const Point_table& points, const Ball_search& search, double least_weight,
                    const Power_search* deepest = nullptr)
      : m_points(points), m_search(search), m_deepest(deepest), m_least_weight(least_weight),
        m_solver(points, infinity)
  {}

  // Once the work (see `take_work`) exceeds `most_work`, this gives up and returns true.
  bool is_hidden(Index v, std::size_t most_work = unlimited_work)
  {
    m_constraints.clear();
    do {
      const bool has_cell = m_solver.start(v, m_constraints);
      m_work += 1000 + (m_solver.has_needed_exact() ? 20000 * m_constraints.size() : 0);
      if(!has_cell || m_work > most_work)
        return true;
      place_witness(v);
    } while(add_constraints(v));
    return false;
  }

  // The witness of the last point that was tested, if that is not hidden.
  const Witness& witness() const { return m_witness; }

  // Returns the work since the last call, where finding one rival counts 1.
  std::size_t take_work() { return std::exchange(m_work, 0); }

private:
  void place_witness(Index v)
  {
    const std::vector<Index>& support = m_solver.support();
    const int d = m_points.dimension();
    const Exact_orthosphere sphere(m_points, support.data(), static_cast<int>(support.size()) - 1);
    Witness& w = m_witness;
    w.power =
        std::nextafter(support.size() == 1 ? -m_points.weight(v) : sphere.rounded_size().nearest, infinity);
    // The square root of a sum is at most the sum of the roots.
    w.reach = (std::max)(0., radius_bound(w.power, m_least_weight));
    if(support.size() == 1)
      w.center.assign(m_points.point(v), m_points.point(v) + d);
    else
      w.center = sphere.rounded_center();
    w.error = 0;
    w.add_rounding_error();
    if(!(w.error + w.reach < 1e150))
      w = {{m_points.point(v), m_points.point(v) + d}, 0, w.power, infinity};
  }

  bool add_constraints(Index v)
  {
    m_found.clear();
    const auto offer = [&](double power, Index q) {
      ++m_work;
      if(q != v && !std::binary_search(m_constraints.begin(), m_constraints.end(), q))
        m_found.emplace_back(power, q);
    };
    // Any new constraint is progress. Only the last search must overlook none.
    if(m_deepest != nullptr)
      for(const auto& [power, q] : m_deepest->least(m_witness.center.data(), m_witness.power, 8))
        offer(power, q);
    if(m_found.empty())
      m_witness.for_each_rival(m_points, m_search, offer);
    const std::size_t count = (std::min)(m_found.size(), 16 + m_constraints.size());
    std::partial_sort(m_found.data(), m_found.data() + count, m_found.data() + m_found.size());
    for(std::size_t i = 0; i < count; ++i)
      m_constraints.push_back(m_found[i].second);
    std::sort(m_constraints.begin(), m_constraints.end());
    return count > 0;
  }

  const Point_table& m_points;
  const Ball_search& m_search;
  const Power_search* m_deepest;
  double m_least_weight;
  Face_solver m_solver;
  std::vector<Index> m_constraints;
  Witness m_witness;
  std::size_t m_work = 0;
  std::vector<std::pair<double, Index>> m_found;
};

// Clears the flags of those suspects that are not hidden, by testing each. If that takes more than `budget`
// (see Hidden_point_test::take_work), it returns false, and has cleared only some.
inline bool test_suspects(const Point_table& points, std::vector<std::uint8_t>& is_suspect,
                          std::size_t budget, const Execution& execution)
{
  double least_weight = infinity;
  for(Index i = 0; i < points.size(); ++i)
    least_weight = (std::min)(least_weight, points.exact_weight(i).lower());
  const Ball_search search(points, radius_bounds(points, -least_weight));
  std::optional<Power_search> deepest;
  if(budget == unlimited_work && points.dimension() <= 4)
    deepest.emplace(points, execution);
  std::atomic<std::size_t> work = 0;
  execution.for_blocks("finding hidden points", points.size(), 16, [&](std::size_t first, std::size_t last) {
    Hidden_point_test test(points, search, least_weight, deepest ? &*deepest : nullptr);
    for(auto i = static_cast<Index>(first); i < last && work <= budget; ++i)
      if(is_suspect[i] != 0) {
        is_suspect[i] = std::uint8_t(test.is_hidden(i, budget));
        work += test.take_work();
      }
  });
  return work <= budget;
}

// Does the same by a triangulation. It returns false if that grows large, as it may on curves.
template <int D>
bool triangulate_suspects(const Point_table& input, std::vector<std::uint8_t>& is_suspect,
                          const Execution& execution)
{
  std::vector<Index> all(input.size());
  std::iota(all.begin(), all.end(), Index(0));
  try {
    const Candidates cells = with_points_to_triangulate<D>(
        input, [&](auto d, auto /*tuned*/, const Point_table& points, const Affine_hull& hull) {
          const Cell_budget budget = Cell_budget::times_usual(30, hull.dimension(), points.size());
          return triangulate_input<d>(points, std::move(all), hull, budget, execution);
        });
    for(const Index v : cells.simplices.back())
      is_suspect[cells.input_index[v]] = 0;
    return true;
  } catch(const Budget_exceeded&) {
    return false;
  }
}

// Returns the hidden points among `distinct`, given the input indices of known vertices.
//
// A few suspects are tested one by one. But on a surface the power cells reach far, and each test meets most
// of the points. So in up to four dimensions the tests get a fraction of what a triangulation would cost.
template <int D>
std::vector<Index> find_hidden_points(const Point_table& input, const std::vector<Index>& distinct,
                                      const Buffer<Index>& vertices, const Execution& execution)
{
  if(!input.has_weights() || vertices.size() == distinct.size())
    return {};
  std::vector<bool> is_vertex(input.size(), false);
  for(const Index v : vertices)
    is_vertex[v] = true;
  std::vector<std::uint8_t> is_suspect;
  for(const Index v : distinct)
    is_suspect.push_back(std::uint8_t(!is_vertex[v]));

  const Point_table points = input.narrowed_subset(distinct);
  const int m = affine_hull(points, 5).dimension();
  const std::size_t budget =
      m > 4 ? unlimited_work : std::size_t(4 * usual_cells_per_point(m) * points.size());
  const bool are_few = distinct.size() - vertices.size() <= budget / 1000;
  if(!(are_few && test_suspects(points, is_suspect, budget, execution)) &&
     (is_sample_swollen<D>(points, execution) || !triangulate_suspects<D>(points, is_suspect, execution)))
    test_suspects(points, is_suspect, unlimited_work, execution);

  std::vector<Index> hidden;
  for(Index i = 0; i < points.size(); ++i)
    if(is_suspect[i] != 0)
      hidden.push_back(distinct[i]);
  return hidden;
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_LOCAL_FIND_HIDDEN_POINTS_H

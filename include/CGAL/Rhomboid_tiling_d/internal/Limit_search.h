// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_RHOMBOID_TILING_D_INTERNAL_LIMIT_SEARCH_H
#define CGAL_RHOMBOID_TILING_D_INTERNAL_LIMIT_SEARCH_H

#include <CGAL/license/Rhomboid_tiling_d.h>

#include <CGAL/Alpha_complex_d/internal/points/Ball_search.h>
#include <CGAL/Rhomboid_tiling_d/internal/Emerging_points.h>
#include <CGAL/Rhomboid_tiling_d/internal/Face_region.h>
#include <CGAL/Rhomboid_tiling_d/internal/Smallest_sphere.h>
#include <CGAL/Rhomboid_tiling_d/internal/Tiling_data.h>

#include <algorithm>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// Finds the hidden points that join a set Q of points to give a vertex of the tiling, in the case that only a
// limit on alpha brings about. Emerging_points looks at the corners of Q's order-k Voronoi cell. Under a
// limit only the part within all balls of Q is known, and a hidden point may reach into that part just at its
// curved border. The struct Emergence defines "announced" and "emerging".
template <int D>
class Limit_search
{
  using Box = Weighted_point_tree::Box;
  using Node = Weighted_point_tree::Node;

public:
  Limit_search(const Tiling_data& data, const Weighted_point_tree& hidden, Emergence& anchor)
      : m_points(data.points), m_alpha(data.alpha), m_limit(data.alpha.upper()), m_hidden(hidden),
        m_anchor(anchor), m_region(data.points)
  {}

  // Collects the subtrees that may hold an emerging point, and returns whether there are any. The ball of an
  // emerging point meets the balls of Q, and lies within that of no announced point. And beside the announced
  // points and one of Q its power cell is empty, so one of these has no more power at its centre.
  bool start()
  {
    m_lightest = *lightest(m_points, m_anchor.inside);
    m_radius = radius_bound(largest_weight(m_lightest), m_limit);
    m_radii.clear();
    for(const Index p : m_anchor.announced) {
      const double square = m_points.exact_weight(p).lower() + m_alpha.lower();
      m_radii.push_back(std::sqrt(std::clamp(square, 0., 1e300)) * (1 - 4 * roundoff));
    }
    m_suspects.clear();
    const Node root = m_hidden.root();
    const auto note = [&](const Node& node) {
      if(node.size > 1 || !m_anchor.is_known(m_hidden.row(node)))
        m_suspects.push_back(node);
    };
    m_hidden.search(
        {&root, 1}, [&](const Box& box) { return may_emerge(box); }, note, m_anchor.queue, 24);
    return !m_suspects.empty();
  }

  // Finds the hidden points whose centres lie in the balls of Q and in no other ball.
  void search_uncovered()
  {
    m_anchor.search(
        m_hidden, suspects(),
        [&](const Box& box) {
          const auto owns = [&](Index q) { return may_own(q, box); };
          return std::all_of(m_anchor.inside.begin(), m_anchor.inside.end(), owns) && may_emerge(box) &&
                 !is_covered(box, 0);
        },
        [](Index /*a*/) { return true; });
  }

  // Finds the hidden points that lie between the simplex `on` of a rhomboid and the centre of one of its
  // spheres at the limit, and inside that sphere.
  void search_face(Span<Index> on)
  {
    const int k = static_cast<int>(on.size()) - 1;
    const double size = with_smallest_sphere<D>(m_points, on.begin(), k,
                                                [](const auto& sphere) { return sphere.largest_size(); });
    m_region.set(on, m_anchor.inside, m_anchor.announced, std::sqrt(larger(m_alpha.lower() - size, 0)));
    const auto enters = [&](Index a) {
      Simplex_array<Index, D> simplex;
      *std::copy(on.begin(), on.end(), simplex.begin()) = a;
      m_single.assign(1, a);
      return with_smallest_sphere<D>(m_points, simplex.data(), k + 1,
                                     [&](const auto& sphere) {
                                       return !sphere.is_degenerate() && sphere.is_size_at_most(m_alpha);
                                     }) ||
             with_smallest_sphere<D>(m_points, on.begin(), k,
                                     [&](const auto& sphere) { return sphere.separates(m_single, {}); });
    };
    m_anchor.search(
        m_hidden, suspects(), [&](const Box& box) { return m_region.may_meet(box) && may_emerge(box); },
        enters);
  }

private:
  Span<Node> suspects() const { return {m_suspects.data(), m_suspects.size()}; }
  int d() const { return fixed_or<D>(m_points.dimension()); }
  double largest_weight(Index p) const { return m_points.weight(p) + 2 * m_points.weight_error(); }

  bool may_emerge(const Box& box) const
  {
    const double radius = radius_bound(box.largest_weight(), m_limit);
    const auto owns = [&](Index p) { return may_own(p, box); };
    return !(squared_gap(box, m_lightest) > CGAL::square(m_radius + radius)) &&
           (owns(m_lightest) || std::any_of(m_anchor.announced.begin(), m_anchor.announced.end(), owns)) &&
           !is_covered(box, radius);
  }

  // Whether p may own the centre of some point in the box: have no more power there than that point has.
  bool may_own(Index p, const Box& box) const
  {
    return !(squared_gap(box, p) > largest_weight(p) - box.least_weight());
  }

  // Whether the ball of some announced point holds all that lies within a margin of the box.
  bool is_covered(const Box& box, double margin) const
  {
    for(std::size_t i = 0; i < m_radii.size(); ++i) {
      const double* center = m_points.point<D>(m_anchor.announced[i]);
      double sum = 0;
      for(int j = 0; j < d(); ++j)
        sum += CGAL::square(larger(box.high(j) - center[j], center[j] - box.low(j)));
      if(margin < m_radii[i] &&
         sum * (1 + 2 * (d() + 8) * roundoff) + 1e-300 < CGAL::square(m_radii[i] - margin))
        return true;
    }
    return false;
  }

  // A lower bound on the squared distance from p to the box, with slack for a few later roundings.
  double squared_gap(const Box& box, Index p) const
  {
    double sum = 0;
    for(int j = 0; j < d(); ++j)
      sum += CGAL::square(box.gap(j, m_points.point<D>(p)[j]));
    return sum * (1 - 2 * (d() + 8) * roundoff) - 1e-300;
  }

  const Point_table& m_points;
  const Exact_number& m_alpha;
  double m_limit; // an upper bound on `m_alpha`
  const Weighted_point_tree& m_hidden;
  Buffer<Node> m_suspects; // subtrees that hold all points that may emerge
  Emergence& m_anchor;
  Index m_lightest = 0;        // of Q
  double m_radius = 0;         // an upper bound on the radius of its ball
  std::vector<double> m_radii; // lower bounds on the radii of the announced points
  Face_region<D> m_region;
  std::vector<Index> m_single;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_RHOMBOID_TILING_D_INTERNAL_LIMIT_SEARCH_H

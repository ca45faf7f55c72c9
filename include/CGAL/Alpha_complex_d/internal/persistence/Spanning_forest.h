// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_PERSISTENCE_SPANNING_FOREST_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_PERSISTENCE_SPANNING_FOREST_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/persistence/Ball_meetings.h>
#include <CGAL/Alpha_complex_d/internal/persistence/Morse_complex.h>
#include <CGAL/Alpha_complex_d/internal/points/Box_tree.h>
#include <CGAL/Alpha_complex_d/internal/support/Union_find.h>

#include <atomic>
#include <numeric>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// Finds a minimum spanning forest of balls, in which an edge weighs the alpha at which its two balls meet. The
// forest has the bars of degree 0 of the alpha complex, in any dimension and with no triangulation. Rounding
// is monotone, so the forest for the rounded values has the rounded bars, however ties are broken.
//
// Boruvka's algorithm joins each component to its nearest one, which it finds in a kd-tree. In many
// dimensions such a tree may rule out too little, and then Prim's algorithm looks at each pair once.
class Spanning_forest
{
  using Tree = Box_tree<true>;

public:
  // The points must be distinct, and pass `Ball_meetings::are_in_range`.
  Spanning_forest(const Point_table& points, const Exact_number& limit, const Execution& execution)
      : m_execution(execution), m_projection(points), m_tree(make_tree(points)),
        m_balls(points.subset(m_tree.rows(), execution), limit), m_n(points.size()), m_component(m_n), m_shared(m_n, no_index)
  {
    m_forest.points = m_n;
    m_forest.levels.resize(2);
    for(Index v = 0; v < m_n; ++v)
      m_forest.levels[0].values.push_back(m_balls.birth(v));
    std::iota(m_component.begin(), m_component.end(), Index(0));
    if(does_tree_pay())
      join_components();
    else
      grow_from_one_point();
  }

  Morse_complex take_complex() { return std::move(m_forest); }

private:
  static constexpr const char* phase = "joining components";

  // The ball that another one meets first, and when. Without a ball, `alpha` is only a lower bound.
  struct Nearest
  {
    double alpha;
    Index ball = no_index;
  };

  // The search for the first ball of another component that ball v meets.
  struct Search
  {
    Index v;
    Nearest best;
    std::array<double, Point_tree::max_dimension> image = {};
    double squared_reach = 0; // in the projection, of balls with the weight `reach_weight`
    double reach_weight = infinity;
    std::size_t leaves = 0;
  };

  Tree make_tree(const Point_table& points) const
  {
    const int d = m_projection.dimension();
    Buffer<double> images(std::size_t(points.size()) * d);
    const auto image = [&](Index v) { return images.data() + std::size_t(v) * d; };
    m_execution.for_blocks(phase, points.size(), 1024, [&](std::size_t v, std::size_t last) {
      for(; v < last; ++v)
        m_projection.apply(points.point(Index(v)), image(Index(v)));
    });
    std::vector<Index> rows(points.size());
    std::iota(rows.begin(), rows.end(), Index(0));
    const auto enclose = [&](Index v, double* bounds) {
      bounds[0] = bounds[1] = points.exact_weight(v).upper();
      for(int j = 0; j < d; ++j)
        bounds[2 * j + 2] = bounds[2 * j + 3] = image(v)[j];
    };
    return {d, std::move(rows), image, enclose, m_execution};
  }

  // Boruvka's algorithm makes about three searches for each point, and a leaf costs them twice what a pair
  // costs Prim's.
  bool does_tree_pay() const
  {
    constexpr Index samples = 16;
    std::size_t leaves = 0;
    for(Index i = 0; i < samples; ++i)
      leaves += search(scattered_index(i, m_n), m_balls.past_limit()).leaves;
    return 12 * leaves < std::size_t(samples) * m_n;
  }

  void add_edge(Index v, const Nearest& nearest)
  {
    m_forest.ends.push_back({v, nearest.ball});
    m_forest.levels[1].values.push_back(nearest.alpha);
  }

  // Prim's algorithm.
  void grow_from_one_point()
  {
    std::vector<std::pair<Nearest, Index>> outside;
    for(Index v = 0; v < m_n; ++v)
      outside.push_back({{m_balls.past_limit()}, v});
    const std::size_t block = 1 + (1U << 16U) / std::size_t(m_balls.points().dimension());
    while(!outside.empty()) {
      m_execution.report(phase, m_n - outside.size(), m_n);
      const auto next = std::min_element(outside.begin(), outside.end(), [](const auto& a, const auto& b) {
        return a.first.alpha < b.first.alpha;
      });
      const Index v = next->second;
      if(next->first.ball != no_index)
        add_edge(v, next->first);
      outside.erase(next);
      m_execution.for_each((outside.size() + block - 1) / block, [&](std::size_t b) {
        for(std::size_t i = b * block; i < (std::min)((b + 1) * block, outside.size()); ++i)
          if(auto& [nearest, u] = outside[i]; m_balls.lower(nearest.alpha, u, v))
            nearest.ball = v;
      });
    }
  }

  // Boruvka's algorithm. A ball searches again only if its nearest one has joined its component, and if it
  // could still beat the best of that component.
  void join_components()
  {
    Union_find sets(m_n);
    std::vector<Nearest> nearest(m_n, {-infinity});
    // By component. Threads may overwrite a less value, which only costs some searches.
    Buffer<std::atomic<double>> bounds(m_n);
    std::vector<Index> best(m_n);
    for(std::size_t edges = no_index; std::exchange(edges, m_forest.ends.size()) != m_forest.ends.size();) {
      for(Index v = 0; v < m_n; ++v) {
        m_component[v] = sets.find(v);
        bounds[v].store(m_balls.past_limit(), std::memory_order_relaxed);
      }
      note_shared_components(m_tree.root());
      const auto offer = [&](Index v) {
        if(std::atomic<double>& bound = bounds[m_component[v]]; nearest[v].ball != no_index && nearest[v].alpha < bound.load(std::memory_order_relaxed))
          bound.store(nearest[v].alpha, std::memory_order_relaxed);
      };
      for(Index v = 0; v < m_n; ++v) {
        if(nearest[v].ball != no_index && m_component[nearest[v].ball] == m_component[v])
          nearest[v].ball = no_index;
        offer(v);
      }
      m_execution.for_blocks(phase, m_n, 64, [&](std::size_t v, std::size_t last) {
        for(; v < last; ++v)
          if(const double bound = bounds[m_component[v]].load(std::memory_order_relaxed); nearest[v].ball == no_index && nearest[v].alpha < bound) {
            nearest[v] = search(Index(v), bound).best;
            offer(Index(v));
          }
      });

      // With one edge from each component, a cycle has edges of one value only, and any may be left out.
      std::fill(best.begin(), best.end(), no_index);
      for(Index v = 0; v < m_n; ++v)
        if(Index& u = best[m_component[v]]; nearest[v].ball != no_index && (u == no_index || nearest[v].alpha < nearest[u].alpha))
          u = v;
      for(const Index v : best)
        if(v != no_index && sets.unite(v, nearest[v].ball))
          add_edge(v, nearest[v]);
    }
  }

  // An inner node is numbered by the first leaf of its second half.
  Index shared_component(const Tree::Node& node) const
  {
    return node.size == 1 ? m_component[node.first] : m_shared[node.first + node.size / 2];
  }

  void note_shared_components(const Tree::Node& node)
  {
    if(node.size == 1)
      return;
    const auto [lower, upper] = m_tree.halves(node);
    note_shared_components(lower);
    note_shared_components(upper);
    m_shared[upper.first] = shared_component(lower) == shared_component(upper) ? shared_component(lower) : no_index;
  }

  // Finds the first ball of another component that v meets before `bound`.
  Search search(Index v, double bound) const
  {
    Search search{v, {bound}};
    m_projection.apply(m_balls.points().point(v), search.image.data());
    descend(search, m_tree.root(), 0);
    return search;
  }

  double squared_gap(const Search& search, const Tree::Node& node) const
  {
    double sum = 0;
    for(int j = 0, d = m_projection.dimension(); j < d; ++j)
      sum += CGAL::square(Tree::Box{node.bounds}.gap(j, search.image[j]));
    return sum;
  }

  void descend(Search& search, Tree::Node node, double gap) const
  {
    while(shared_component(node) != m_component[search.v]) {
      if(const double weight = Tree::Box{node.bounds}.largest_weight(); weight != search.reach_weight) {
        const double reach = m_balls.reach(m_balls.weight(search.v), search.reach_weight = weight, search.best.alpha);
        search.squared_reach = reach < 0 ? -1 : CGAL::square(m_projection.image_radius(reach));
      }
      if(gap > search.squared_reach)
        return;
      if(node.size == 1) {
        ++search.leaves;
        if(m_balls.lower(search.best.alpha, search.v, node.first)) {
          search.best.ball = node.first;
          search.reach_weight = infinity;
        }
        return;
      }
      const std::array<Tree::Node, 2> halves = m_tree.halves(node);
      const std::array<double, 2> gaps = {squared_gap(search, halves[0]), squared_gap(search, halves[1])};
      const auto nearer = std::size_t(gaps[1] < gaps[0]);
      descend(search, halves[nearer], gaps[nearer]);
      node = halves[1 - nearer];
      gap = gaps[1 - nearer];
    }
  }

  const Execution& m_execution;
  Projection m_projection;
  Tree m_tree;
  Ball_meetings m_balls; // in the order of the leaves
  Index m_n;
  std::vector<Index> m_component; // by ball
  std::vector<Index> m_shared;    // by inner node: the component of all its balls, if there is one
  Morse_complex m_forest;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_PERSISTENCE_SPANNING_FOREST_H

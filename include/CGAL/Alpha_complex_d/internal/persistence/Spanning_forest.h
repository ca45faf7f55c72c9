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

// Finds a minimum spanning forest of balls, in which an edge weighs the alpha at which its two balls meet.
// The forest has the bars of degree 0 of the alpha complex, in any dimension and with no triangulation.
// Rounding is monotone, so the forest for the rounded values has the rounded bars, however ties are broken.
//
// Boruvka's algorithm joins each component to its nearest one, which it finds in a kd-tree. In many
// dimensions such a tree may rule out too little, and then Prim's algorithm looks at each pair once.
class Spanning_forest
{
  using Tree = Box_tree<true>;
  using Image = std::array<double, Point_tree::max_dimension>;

public:
  // The points must be distinct, and pass `Ball_meetings::are_in_range`.
  Spanning_forest(const Point_table& points, const Exact_number& limit, const Execution& execution)
      : m_execution(execution), m_projection(points), m_tree(make_tree(points)),
        m_balls(points.subset(m_tree.rows(), execution), limit), m_n(points.size()), m_component(m_n),
        m_shared(m_n, no_index)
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
  static constexpr Index bucket_size = 24;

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
    Image image = {};
    double reach = 0; // in the projection, of balls with the weight `reach_weight`
    double reach_weight = infinity;
    std::size_t distances = 0; // computed so far; the search gives up past `m_most_distances`
  };

  Tree make_tree(const Point_table& points) const
  {
    const int d = m_dimension;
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

  // Boruvka's algorithm makes about four searches for each point, where Prim's looks at half of the others.
  bool does_tree_pay()
  {
    constexpr Index samples = 16;
    std::size_t distances = 0;
    for(Index i = 0; i < samples; ++i)
      distances += search(scattered_index(i, m_n), m_balls.past_limit()).distances;
    m_most_distances = distances + 256;
    return 8 * distances < std::size_t(samples) * m_n;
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
  //
  // From the middle of a shell all of the shell is about equally far, but the way back is easy. So a
  // component with a costly search sits the round out, and waits to be found.
  void join_components()
  {
    Union_find sets(m_n);
    std::vector<Nearest> nearest(m_n, {-infinity});
    // By component. Threads may overwrite a less value, which only costs some searches.
    Buffer<std::atomic<double>> bounds(m_n);
    std::vector<Index> best(m_n);
    Buffer<std::atomic<bool>> sits_out(m_n);
    for(bool goes_on = true; goes_on;) {
      for(Index v = 0; v < m_n; ++v) {
        m_component[v] = sets.find(v);
        bounds[v].store(m_balls.past_limit(), std::memory_order_relaxed);
        sits_out[v].store(false, std::memory_order_relaxed);
      }
      note_shared_components(m_tree.root());
      const auto offer = [&](Index v) {
        if(std::atomic<double>& bound = bounds[m_component[v]];
           nearest[v].ball != no_index && nearest[v].alpha < bound.load(std::memory_order_relaxed))
          bound.store(nearest[v].alpha, std::memory_order_relaxed);
      };
      for(Index v = 0; v < m_n; ++v) {
        if(nearest[v].ball != no_index && m_component[nearest[v].ball] == m_component[v])
          nearest[v].ball = no_index;
        offer(v);
      }
      m_execution.for_blocks(phase, m_n, 64, [&](std::size_t v, std::size_t last) {
        for(; v < last; ++v) {
          const Index component = m_component[v];
          const double bound = bounds[component].load(std::memory_order_relaxed);
          if(nearest[v].ball != no_index || nearest[v].alpha >= bound || sits_out[component])
            continue;
          if(const Search found = search(Index(v), bound); found.distances > m_most_distances) {
            sits_out[component] = true;
          } else {
            nearest[v] = found.best;
            offer(Index(v));
          }
        }
      });

      // With one edge from each component, a cycle has edges of one value only, and any may be left out.
      std::fill(best.begin(), best.end(), no_index);
      for(Index v = 0; v < m_n; ++v)
        if(Index& u = best[m_component[v]];
           nearest[v].ball != no_index && (u == no_index || nearest[v].alpha < nearest[u].alpha))
          u = v;
      const std::size_t edges = m_forest.ends.size();
      for(const Index v : best)
        if(v != no_index && !sits_out[m_component[v]] && sets.unite(v, nearest[v].ball))
          add_edge(v, nearest[v]);
      if(m_forest.ends.size() == edges) {
        goes_on = std::find(sits_out.begin(), sits_out.end(), true) != sits_out.end();
        m_most_distances *= 4;
      }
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
    m_shared[upper.first] =
        shared_component(lower) == shared_component(upper) ? shared_component(lower) : no_index;
  }

  // Finds the first ball of another component that v meets before `bound`.
  Search search(Index v, double bound) const
  {
    Search search{v, {bound}};
    m_projection.apply(m_balls.points().point(v), search.image.data());
    // The next leaves are often near, and give a bound that spares the upper levels of the tree.
    for(const Index u : {v - 1, v + 1})
      if(u < m_n && m_component[u] != m_component[v])
        try_ball(search, u);
    const double reach = reach_into(search, m_tree.root()) * (1 + 4 * roundoff);
    Image low, high;
    for(int j = 0; j < m_dimension; ++j) {
      const double margin = reach + 2 * roundoff * std::abs(search.image[j]);
      low[j] = search.image[j] - margin;
      high[j] = search.image[j] + margin;
    }
    if(reach >= 0)
      with_constant<3, 3>(m_balls.points().dimension(),
                          [&](auto d) { descend<d>(search, m_tree.node_round(low.data(), high.data()), 0); });
    return search;
  }

  void try_ball(Search& search, Index u) const
  {
    if(u != search.best.ball && m_balls.lower(search.best.alpha, search.v, u)) {
      search.best.ball = u;
      search.reach_weight = infinity;
    }
  }

  // How far from the search's point, in the projection, a ball of this node may lie and still be better.
  double reach_into(Search& search, const Tree::Node& node) const
  {
    if(const double weight = Tree::Box{node.bounds}.largest_weight(); weight != search.reach_weight) {
      const double reach = m_balls.reach(m_balls.weight(search.v), weight, search.best.alpha);
      search.reach = reach < 0 ? -1 : m_projection.image_radius(reach);
      search.reach_weight = weight;
    }
    return search.reach;
  }

  // Tries the balls of a small node. D is the dimension of the points, if that is fixed.
  template <int D>
  void scan(Search& search, const Tree::Node& node) const
  {
    const Point_table& points = m_balls.points();
    const double* const p = points.point<D>(search.v);
    const double most = CGAL::square(reach_into(search, node));
    std::array<std::pair<double, Index>, bucket_size> found;
    std::size_t count = 0;
    for(Index u = node.first; u < node.first + node.size; ++u) {
      found[count] = {squared_distance(p, points.point<D>(u), fixed_or<D>(points.dimension())), u};
      count += std::size_t(found[count].first <= most) & std::size_t(m_component[u] != m_component[search.v]);
    }
    search.distances += node.size;
    // The nearest is likely the best, and then rules out the others quickly.
    if(count > 1)
      std::iter_swap(found.begin(), std::min_element(found.begin(), found.begin() + count));
    for(std::size_t i = 0; i < count; ++i)
      try_ball(search, found[i].second);
  }

  // `gap` is the squared distance to the node's box, or less.
  template <int D>
  void descend(Search& search, Tree::Node node, double gap) const
  {
    const auto is_worth_it = [&](const Tree::Node& part, double squared_distance) {
      const double reach = reach_into(search, part);
      return squared_distance <= reach * std::abs(reach) && shared_component(part) != m_component[search.v];
    };
    while(search.distances <= m_most_distances && is_worth_it(node, gap)) {
      if(node.size <= bucket_size)
        return scan<D>(search, node);
      const std::array<Tree::Node, 2> halves = m_tree.halves(node);
      std::array<double, 2> gaps = {};
      for(int j = 0; j < fixed_or<D>(m_dimension); ++j)
        for(std::size_t i = 0; i < 2; ++i)
          gaps[i] += CGAL::square(Tree::Box{halves[i].bounds}.gap(j, search.image[j]));
      const auto nearer = std::size_t(gaps[1] < gaps[0]);
      node = halves[nearer];
      gap = gaps[nearer];
      if(is_worth_it(halves[1 - nearer], gaps[1 - nearer])) {
        descend<D>(search, node, gap);
        node = halves[1 - nearer];
        gap = gaps[1 - nearer];
      }
    }
  }

  const Execution& m_execution;
  Projection m_projection;
  int m_dimension = m_projection.dimension();
  Tree m_tree;
  Ball_meetings m_balls; // in the order of the leaves
  Index m_n;
  std::vector<Index> m_component; // by ball
  std::vector<Index> m_shared;    // by inner node: the component of all its balls, if there is one
  Morse_complex m_forest;
  std::size_t m_most_distances = std::size_t(-1); // of one search
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_PERSISTENCE_SPANNING_FOREST_H

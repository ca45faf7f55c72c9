// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_RHOMBOID_TILING_D_INTERNAL_ANCHOR_BUILDER_H
#define CGAL_RHOMBOID_TILING_D_INTERNAL_ANCHOR_BUILDER_H

#include <CGAL/license/Rhomboid_tiling_d.h>

#include <CGAL/Rhomboid_tiling_d/internal/Cluster_finder.h>
#include <CGAL/Rhomboid_tiling_d/internal/Emerging_points.h>
#include <CGAL/Rhomboid_tiling_d/internal/Layer_builder.h>
#include <CGAL/Rhomboid_tiling_d/internal/Limited_cluster_finder.h>
#include <CGAL/Rhomboid_tiling_d/internal/Point_stacks.h>

#include <vector>

namespace CGAL::Alpha_complexes::internal {

// What all anchors have in common.
struct Tiling_context
{
  const Tiling_data& data;
  std::vector<int> axes;
  bool has_radii;   // else all values are meaningless
  Builder* builder; // of alpha complexes, for a tiling with a limit
  Point_stacks stacks;
  Weighted_point_tree hidden; // the tops of stacks that the root lacks
};

// Finds the points that can join one anchor after another, and from them its rhomboids.
template <int D>
class Anchor_builder
{
public:
  explicit Anchor_builder(const Tiling_context& context)
      : m_context(context), m_data(context.data), m_layers(m_data, context.has_radii),
        m_clusters(m_data.points, context.axes),
        m_limited_clusters(m_data.points, context.axes, m_data.alpha, context.builder),
        m_emerging(m_data.points, context.axes, context.hidden), m_seeds(top() + 1)
  {}

  void clear() { m_layers.clear(); }
  const Working_layer& layer(std::size_t j) const { return m_layers.layers[j]; }

  void add_root(const Execution& execution)
  {
    m_enclosed.clear();
    m_candidates = m_context.stacks.tops;
    add_rhomboids(0, {}, &execution);
  }

  void add_anchor(int depth, Index vertex, const Inheritance& inherited)
  {
    const std::vector<Rhomboid_layer>& above = inherited.above->layers;
    m_enclosed.clear();
    m_candidates.clear();
    for(const Index edge : inherited.incidences[1][vertex])
      m_enclosed.push_back(above[1].on[edge]);
    // By the paper's Theorem 5, a lower facet of the chamber meets an upper one, so a square announces it.
    if(above.size() > 2)
      for(const Index incidence : inherited.incidences[2][vertex])
        m_candidates.push_back(above[2].on[incidence ^ 1U]);
    // One exception is the next point of a stack, whose hyperplane is parallel to that of the last.
    const Span<Index> inside = m_data.inside(depth, vertex);
    const std::vector<Index>& next = m_context.stacks.next;
    for(std::size_t i = 0; i < inside.size() && !next.empty(); ++i)
      if(next[inside[i]] != no_index && !std::binary_search(inside.begin(), inside.end(), next[inside[i]]))
        m_candidates.push_back(next[inside[i]]);
    sort_candidates();
    if(m_context.hidden.empty()) {
      add_rhomboids(vertex, inherited, nullptr);
      return;
    }

    // The other is a point that emerges. It spoils some rhomboid that is made without it, unless the limit
    // cuts the chamber.
    m_emerging.start(inside, m_candidates);
    const bool is_known_to_be_cut = m_data.is_limited() && has_open_upper_facet(vertex, inherited);
    if(is_known_to_be_cut) {
      m_emerging.search_within(m_data.alpha);
    } else {
      add_rhomboids(vertex, inherited, nullptr);
      search_new_rhomboids();
      if(m_emerging.found().empty())
        return;
      m_layers.remove_latest();
    }
    m_candidates.insert(m_candidates.end(), m_emerging.found().begin(), m_emerging.found().end());
    sort_candidates();
    add_rhomboids(vertex, inherited, nullptr);
  }

private:
  int top() const { return m_layers.top(); }

  void sort_candidates()
  {
    std::sort(m_candidates.begin(), m_candidates.end());
    m_candidates.erase(std::unique(m_candidates.begin(), m_candidates.end()), m_candidates.end());
  }

  static bool is_open(std::uint8_t marks) { return (marks & IS_OPEN) != 0; }

  static bool has_open_upper_facet(Index vertex, const Inheritance& inherited)
  {
    const Span<Index> edges = inherited.incidences[1][vertex];
    return std::any_of(edges.begin(), edges.end(),
                       [&](Index edge) { return is_open(inherited.above->marks[1][edge]); });
  }

  void search_new_rhomboids()
  {
    const Working_layer &cells = layer(top()), &facets = layer(top() - 1), &edges = layer(1);
    if(m_data.is_limited() && std::any_of(edges.marks.begin() + edges.latest(), edges.marks.end(), is_open)) {
      m_emerging.search_within(m_data.alpha);
      return;
    }
    for(Index rank = cells.latest(); rank < cells.size(); ++rank)
      m_emerging.search_cell(cells.on.data() + std::size_t(rank) * top());
    for(Index rank = facets.latest(); rank < facets.size(); ++rank)
      if(is_open(facets.marks[rank]))
        m_emerging.search_beyond(facets.on.data() + std::size_t(rank) * (top() - 1));
  }

  void add_rhomboids(Index vertex, const Inheritance& inherited, const Execution* execution)
  {
    if(m_data.is_limited())
      m_limited_clusters.find(m_candidates, m_enclosed, m_seeds, execution);
    else
      m_clusters.find(m_candidates, m_enclosed, m_seeds[top()], execution);
    m_layers.add(vertex, m_seeds, inherited, execution);
  }

  const Tiling_context& m_context;
  const Tiling_data& m_data;
  Layer_builder<D> m_layers;
  Cluster_finder<D> m_clusters;
  Limited_cluster_finder<D> m_limited_clusters;
  Emerging_points<D> m_emerging;
  std::vector<Index> m_candidates, m_enclosed;
  std::vector<Buffer<Index>> m_seeds; // by dimension
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_RHOMBOID_TILING_D_INTERNAL_ANCHOR_BUILDER_H

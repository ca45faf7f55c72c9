// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_RHOMBOID_TILING_D_INTERNAL_ANCHOR_BUILDER_H
#define CGAL_RHOMBOID_TILING_D_INTERNAL_ANCHOR_BUILDER_H

#include <CGAL/license/Rhomboid_tiling_d.h>

#include <CGAL/Alpha_complex_d/internal/support/Groups.h>
#include <CGAL/Alpha_complex_d/internal/support/sort_by_key.h>
#include <CGAL/Rhomboid_tiling_d/internal/Cluster_finder.h>
#include <CGAL/Rhomboid_tiling_d/internal/Emerging_points.h>
#include <CGAL/Rhomboid_tiling_d/internal/Point_stacks.h>
#include <CGAL/Rhomboid_tiling_d/internal/Tiling_data.h>

#include <vector>

namespace CGAL::Alpha_complexes::internal {

// A layer with the barycentric signs of each rhomboid's sphere, which its facets need.
struct Working_layer : Rhomboid_layer
{
  Buffer<Barycentric_signs> signs;
  Buffer<std::uint8_t> marks;

  // The first rank of the anchor that was added last.
  Index latest() const { return first[first.size() - 2]; }

  void keep_anchors(std::size_t count, int dimension)
  {
    first.resize(count + 1);
    first[0] = 0;
    on.resize(std::size_t(first.back()) * dimension);
    values.resize(first.back());
    signs.resize(first.back());
    marks.resize(first.back());
  }
};

// What all anchors have in common.
struct Tiling_context
{
  const Tiling_data& data;
  std::vector<int> axes;
  bool has_radii; // else all values are meaningless
  Point_stacks stacks;
  Weighted_point_tree hidden; // the tops of stacks that the root lacks
};

// What the anchors of one depth inherit from the depth above. An incidence is a rhomboid there, together with
// a point of its A_on that moves inside; it is numbered as that point's place in the layer's `on`.
struct Inheritance
{
  const Tiling_depth* above = nullptr;
  std::vector<Buffer<Barycentric_signs>> signs; // by dimension
  std::vector<Groups> incidences;               // by dimension, grouped by the anchor that they lead to
};

// Makes all rhomboids at one anchor after another, with their radii.
//
// A rhomboid's sphere is the smallest through A_on, if that keeps A_in inside and the other points outside.
// Otherwise the rhomboid is attached, and has the least radius of its cofacets. Only points of cofacets can
// be the first to spoil the sphere, and the sign of a barycentric coordinate there tells whether one does.
template <int D>
class Anchor_builder
{
public:
  explicit Anchor_builder(const Tiling_context& context)
      : layers(context.data.affine_dimension + 2), m_context(context), m_data(context.data),
        m_clusters(m_data.points, context.axes), m_emerging(m_data.points, context.axes, context.hidden)
  {}

  void clear()
  {
    for(int j = 1; j <= top(); ++j)
      layers[j].keep_anchors(0, j);
  }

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

    // The other is a point that emerges. It spoils some rhomboid that is made without it.
    m_emerging.start(inside, m_candidates);
    add_rhomboids(vertex, inherited, nullptr);
    search_new_rhomboids();
    if(m_emerging.found().empty())
      return;
    for(int j = 1; j <= top(); ++j)
      layers[j].keep_anchors(layers[j].first.size() - 2, j);
    m_candidates.insert(m_candidates.end(), m_emerging.found().begin(), m_emerging.found().end());
    sort_candidates();
    add_rhomboids(vertex, inherited, nullptr);
  }

  std::vector<Working_layer> layers; // by dimension; entry 0 is not used

private:
  // What a cofacet says of a rhomboid.
  struct Verdict
  {
    double value;
    std::uint8_t marks;
  };

  int top() const { return D == dynamic ? m_data.affine_dimension + 1 : D + 1; }

  void sort_candidates()
  {
    std::sort(m_candidates.begin(), m_candidates.end());
    m_candidates.erase(std::unique(m_candidates.begin(), m_candidates.end()), m_candidates.end());
  }

  void search_new_rhomboids()
  {
    const Working_layer &cells = layers[top()], &facets = layers[top() - 1];
    for(Index rank = cells.latest(); rank < cells.size(); ++rank)
      m_emerging.search_cell(cells.on.data() + std::size_t(rank) * top());
    for(Index rank = facets.latest(); rank < facets.size(); ++rank)
      if((facets.marks[rank] & IS_OPEN) != 0)
        m_emerging.search_beyond(facets.on.data() + std::size_t(rank) * (top() - 1));
  }

  void add_rhomboids(Index vertex, const Inheritance& inherited, const Execution* execution)
  {
    m_lists.clear();
    m_clusters.find(m_candidates, m_enclosed, m_lists, execution);
    m_verdicts.assign(m_lists.size() / top(), {infinity, 0});
    for(int j = top(); j >= 1; --j) {
      if(execution != nullptr)
        execution->report("tiling", 0, 1);
      with_constant<1, D == dynamic ? 0 : D + 1>(j, [&](auto fixed) {
        if(j < top())
          collect_facets<fixed>(j, vertex, inherited);
        merge<fixed>(j);
      });
    }
  }

  template <int J>
  void collect_facets(int dimension, Index vertex, const Inheritance& inherited)
  {
    const int j = fixed_or<J>(dimension);
    const Working_layer& own = layers[j + 1];
    const Index first = own.latest();
    const Span<Index> incidences =
        inherited.above != nullptr ? inherited.incidences[j + 1][vertex] : Span<Index>();
    m_verdicts.resize(std::size_t(own.size() - first) * (j + 1) + incidences.size());
    m_lists.resize(m_verdicts.size() * j);
    std::size_t count = 0;
    const auto add = [&](const Rhomboid_layer& layer, Index rank, int l, Index spoilers, unsigned marks) {
      const Index* on = layer.on.data() + std::size_t(rank) * (j + 1);
      for(int i = 0; i < j; ++i)
        m_lists[count * j + i] = on[i + int(i >= l)];
      m_verdicts[count++] = {layer.values[rank],
                             std::uint8_t(((spoilers >> l) & 1U) * IS_ATTACHED | (marks & IS_OPEN))};
    };
    for(Index rank = first; rank < own.size(); ++rank)
      for(int l = 0; l <= j; ++l)
        add(own, rank, l, own.signs[rank].negative, own.marks[rank]);
    for(const Index incidence : incidences) {
      const Index rank = incidence / (j + 1);
      add(inherited.above->layers[j + 1], rank, static_cast<int>(incidence % (j + 1)),
          inherited.signs[j + 1][rank].positive, inherited.above->marks[j + 1][rank]);
    }
  }

  // Adds each distinct list as a rhomboid.
  template <int J>
  void merge(int dimension)
  {
    const int j = fixed_or<J>(dimension);
    const std::size_t n = m_verdicts.size();
    const auto list = [&](Index i) { return m_lists.data() + std::size_t(i) * j; };
    m_order.resize(2 * n);
    for(std::size_t i = 0; i < n; ++i)
      m_order[i].index = static_cast<Index>(i);
    sort_by_list(m_order.data(), n, m_order.data() + n, j, list);

    Working_layer& layer = layers[j];
    for(std::size_t next = 0; next < n;) {
      const Index* on = list(m_order[next].index);
      const auto is_same = [&](const Index* other) {
        Index difference = 0;
        for(int i = 0; i < j; ++i)
          difference |= on[i] ^ other[i];
        return difference == 0;
      };
      const std::size_t first = next;
      Verdict verdict = m_verdicts[m_order[next].index];
      for(++next; next < n && is_same(list(m_order[next].index)); ++next) {
        verdict.value = (std::min)(verdict.value, m_verdicts[m_order[next].index].value);
        verdict.marks |= m_verdicts[m_order[next].index].marks;
      }
      if(j == top() - 1 && next - first < 2)
        verdict.marks |= IS_OPEN;
      const bool is_attached = (verdict.marks & IS_ATTACHED) != 0;
      // The centre of two points without weights lies between them.
      Barycentric_signs signs{0, j == 1 ? 1U : 3U};
      if(m_context.has_radii && (j > (m_data.points.has_weights() ? 1 : 2) || !is_attached)) {
        const Orthosphere<J == dynamic ? dynamic : J - 1, D> sphere(m_data.points, on, j - 1);
        signs = sphere.signs();
        if(!is_attached)
          verdict.value =
              m_data.alpha == infinity ? require_finite(sphere.size()) : sphere.size_up_to(m_data.alpha);
      }
      for(int i = 0; i < j; ++i)
        layer.on.push_back(on[i]);
      layer.values.push_back(verdict.value);
      layer.signs.push_back(signs);
      layer.marks.push_back(verdict.marks);
    }
    layer.first.push_back(layer.size());
  }

  const Tiling_context& m_context;
  const Tiling_data& m_data;
  Cluster_finder<D> m_clusters;
  Emerging_points<D> m_emerging;
  std::vector<Index> m_candidates, m_enclosed;
  Buffer<Index> m_lists;
  Buffer<Verdict> m_verdicts;
  Buffer<Keyed_index> m_order;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_RHOMBOID_TILING_D_INTERNAL_ANCHOR_BUILDER_H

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
#include <CGAL/Rhomboid_tiling_d/internal/Tiling_data.h>

#include <vector>

namespace CGAL::Alpha_complexes::internal {

// A layer with the barycentric signs of each rhomboid's sphere, which its facets need.
struct Working_layer : Rhomboid_layer
{
  Buffer<Barycentric_signs> signs;
  Buffer<std::uint8_t> is_attached;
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
  Anchor_builder(const Tiling_data& data, const std::vector<int>& axes, const std::vector<Index>& next_copy,
                 bool has_radii)
      : layers(data.affine_dimension + 2), m_data(data), m_next_copy(next_copy), m_has_radii(has_radii),
        m_clusters(data.points, axes)
  {}

  void clear()
  {
    for(Working_layer& layer : layers) {
      layer.on.clear();
      layer.values.clear();
      layer.signs.clear();
      layer.is_attached.clear();
      layer.first.assign(1, 0);
    }
  }

  void add_root(std::vector<Index> distinct, const Execution& execution)
  {
    m_enclosed.clear();
    m_candidates = std::move(distinct);
    add_rhomboids(0, {}, &execution);
  }

  void add_anchor(int depth, Index vertex, const Inheritance& inherited)
  {
    const std::vector<Rhomboid_layer>& above = inherited.above->layers;
    m_enclosed.clear();
    m_candidates.clear();
    for(const Index edge : inherited.incidences[1][vertex])
      m_enclosed.push_back(above[1].on[edge]);
    // By the paper's Theorem 5, every lower facet of the chamber meets an upper one: it comes from a square.
    if(above.size() > 2)
      for(const Index incidence : inherited.incidences[2][vertex])
        m_candidates.push_back(above[2].on[incidence ^ 1U]);
    // The exception is the next copy of a repeated point, whose hyperplane is parallel to that of the last.
    const Span<Index> inside = m_data.inside(depth, vertex);
    for(std::size_t i = 0; i < inside.size() && !m_next_copy.empty(); ++i)
      if(m_next_copy[inside[i]] != no_index &&
         !std::binary_search(inside.begin(), inside.end(), m_next_copy[inside[i]]))
        m_candidates.push_back(m_next_copy[inside[i]]);
    std::sort(m_candidates.begin(), m_candidates.end());
    m_candidates.erase(std::unique(m_candidates.begin(), m_candidates.end()), m_candidates.end());
    add_rhomboids(vertex, inherited, nullptr);
  }

  std::vector<Working_layer> layers; // by dimension; entry 0 is not used

private:
  // What a cofacet says of a rhomboid.
  struct Verdict
  {
    double value;
    bool is_attached;
  };

  void add_rhomboids(Index vertex, const Inheritance& inherited, const Execution* execution)
  {
    const int top = m_data.affine_dimension + 1;
    m_lists.clear();
    m_clusters.find(m_candidates, m_enclosed, m_lists, execution);
    m_verdicts.assign(m_lists.size() / top, {infinity, false});
    for(int j = top; j >= 1; --j) {
      if(execution != nullptr)
        execution->report("tiling", 0, 1);
      with_constant<1, D == dynamic ? 0 : D + 1>(j, [&](auto fixed) {
        if(j < top)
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
    const Index first = own.first[own.first.size() - 2];
    const Span<Index> incidences =
        inherited.above != nullptr ? inherited.incidences[j + 1][vertex] : Span<Index>();
    m_verdicts.resize(std::size_t(own.size() - first) * (j + 1) + incidences.size());
    m_lists.resize(m_verdicts.size() * j);
    std::size_t count = 0;
    const auto add = [&](const Rhomboid_layer& layer, Index rank, int l, Index spoilers) {
      const Index* on = layer.on.data() + std::size_t(rank) * (j + 1);
      for(int i = 0; i < j; ++i)
        m_lists[count * j + i] = on[i + int(i >= l)];
      m_verdicts[count++] = {layer.values[rank], ((spoilers >> l) & 1U) != 0};
    };
    for(Index rank = first; rank < own.size(); ++rank)
      for(int l = 0; l <= j; ++l)
        add(own, rank, l, own.signs[rank].negative);
    for(const Index incidence : incidences) {
      const Index rank = incidence / (j + 1);
      add(inherited.above->layers[j + 1], rank, static_cast<int>(incidence % (j + 1)),
          inherited.signs[j + 1][rank].positive);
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
      Verdict verdict = m_verdicts[m_order[next].index];
      for(++next; next < n && is_same(list(m_order[next].index)); ++next) {
        verdict.value = (std::min)(verdict.value, m_verdicts[m_order[next].index].value);
        verdict.is_attached |= m_verdicts[m_order[next].index].is_attached;
      }
      // The centre of one or two points without weights lies between them.
      Barycentric_signs signs{0, j == 1 ? 1U : 3U};
      if(m_has_radii && (j > 2 || !verdict.is_attached)) {
        const Orthosphere<J == dynamic ? dynamic : J - 1, D> sphere(m_data.points, on, j - 1);
        signs = sphere.signs();
        if(!verdict.is_attached)
          verdict.value =
              m_data.alpha == infinity ? require_finite(sphere.size()) : sphere.size_up_to(m_data.alpha);
      }
      for(int i = 0; i < j; ++i)
        layer.on.push_back(on[i]);
      layer.values.push_back(verdict.value);
      layer.signs.push_back(signs);
      layer.is_attached.push_back(std::uint8_t(verdict.is_attached));
    }
    layer.first.push_back(layer.size());
  }

  const Tiling_data& m_data;
  const std::vector<Index>& m_next_copy;
  bool m_has_radii;
  Cluster_finder<D> m_clusters;
  std::vector<Index> m_candidates, m_enclosed;
  Buffer<Index> m_lists;
  Buffer<Verdict> m_verdicts;
  Buffer<Keyed_index> m_order;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_RHOMBOID_TILING_D_INTERNAL_ANCHOR_BUILDER_H

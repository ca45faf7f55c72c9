// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_RHOMBOID_TILING_D_INTERNAL_TILING_BUILDER_H
#define CGAL_RHOMBOID_TILING_D_INTERNAL_TILING_BUILDER_H

#include <CGAL/license/Rhomboid_tiling_d.h>

#include <CGAL/Alpha_complex_d/internal/support/Index_table.h>
#include <CGAL/Alpha_complex_d/internal/support/compiled.h>
#include <CGAL/Rhomboid_tiling_d/internal/Anchor_builder.h>
#include <CGAL/Rhomboid_tiling_d/internal/check_size_of_tiling.h>

#include <deque>
#include <memory>
#include <stdexcept>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// Builds a rhomboid tiling, one depth at a time. A step reads the two deepest entries of `depths` only.
template <int D>
class Tiling_builder
{
public:
  // Without radii, all values are meaningless. Only a tiling with a limit needs a `builder`.
  Tiling_builder(Tiling_data& data, std::vector<int> axes, Builder* builder, const Execution& execution,
                 bool has_radii = true)
      : m_data(data), m_context{data, std::move(axes), has_radii, builder, Point_stacks(data.points), {}},
        m_execution(execution)
  {
    if(data.is_limited())
      m_context.stacks.keep([&](Index i) { return data.has_ball(i); });
    for(std::size_t i = 0; i < execution.wave_size(); ++i)
      m_wave.emplace_back(m_context);
    Index heaviest = 0;
    for(Index i = 1; i < data.points.size() && data.points.has_weights(); ++i)
      heaviest = data.points.weight_difference(i, heaviest) > 0 ? i : heaviest;
    m_data.depths.resize(1);
    m_data.depths[0].layers.resize(1);
    if(data.has_ball(heaviest))
      m_data.depths[0].layers[0].values.push_back(0. - data.points.weight(heaviest));
  }

  // Adds the rhomboids at the deepest vertices, and the vertices below them.
  void deepen(bool is_last)
  {
    const int depth = m_data.depth();
    if(depth == 1)
      m_context.hidden = make_weighted_point_tree(m_data.points, hidden_points());
    Inheritance inherited;
    if(depth > 0)
      inherited = inherit(depth);
    add_rhomboids(depth, inherited, is_last);
    add_vertices(depth + 1);
  }

private:
  int top() const { return m_data.affine_dimension + 1; }

  std::vector<Index> hidden_points() const
  {
    const Buffer<Index>& visible = m_data.layer(0, 1).on;
    std::vector<Index> hidden;
    std::set_difference(m_context.stacks.tops.begin(), m_context.stacks.tops.end(), visible.begin(),
                        visible.end(), std::back_inserter(hidden));
    return hidden;
  }

  // Groups the incidences of the depth above by the anchor at `depth` that each leads to.
  Inheritance inherit(int depth)
  {
    const Tiling_depth& above = m_data.depths[depth - 1];
    Inheritance result{&above, std::move(m_signs), std::vector<Groups>(top() + 1)};
    std::vector<Buffer<Index>> targets(top() + 1);
    for(int j = 1; j <= top(); ++j)
      targets[j].resize(above.layers[j].on.size());
    m_execution.share("tiling", above.layers[0].size(), 4096, [&](Execution::Blocks& blocks) {
      Buffer<Index> lower_end(m_data.points.size()); // by point, of the edges at one vertex
      for(std::size_t first = 0, last = 0; blocks.next(first, last);)
        for(std::size_t vertex = first; vertex < last; ++vertex) {
          for(Index edge = above.layers[1].first[vertex]; edge < above.layers[1].first[vertex + 1]; ++edge)
            lower_end[above.layers[1].on[edge]] = above.lower_end[edge];
          for(int j = 1; j <= top(); ++j) {
            const Rhomboid_layer& layer = above.layers[j];
            for(std::size_t i = std::size_t(layer.first[vertex]) * j;
                i < std::size_t(layer.first[vertex + 1]) * j; ++i)
              targets[j][i] = lower_end[layer.on[i]];
          }
        }
    });
    for(int j = 1; j <= top(); ++j) {
      const Buffer<Index> target = std::move(targets[j]);
      result.incidences[j] =
          Groups(target.size(), m_data.layer(depth, 0).size(), [&](std::size_t i) { return target[i]; });
    }
    return result;
  }

  void add_rhomboids(int depth, const Inheritance& inherited, bool is_last)
  {
    Tiling_depth& current = m_data.depths[depth];
    const std::size_t anchors = current.layers[0].size();
    // On curves an anchor has thousands of rhomboids, so the blocks are then small.
    const std::size_t incidences = depth == 0 ? 0 : m_data.layer(depth - 1, top()).on.size();
    const std::size_t block = std::clamp<std::size_t>((anchors << 13U) / (incidences + 1), 1, 256);
    current.layers.resize(top() + 1);
    current.marks.resize(top() + 1);
    m_signs.assign(top() + 1, {});
    for(int j = 1; j <= top(); ++j)
      current.layers[j].first.assign(1, 0);

    for(std::size_t start = 0; start < anchors; start += block * m_wave.size()) {
      m_execution.report("tiling", start, anchors);
      const Execution step = m_execution.with_threads(1).as_step("tiling", start, anchors, [] {});
      const std::size_t blocks = (std::min)(m_wave.size(), (anchors - start + block - 1) / block);
      m_execution.for_each(blocks, [&](std::size_t i) {
        m_wave[i].clear();
        if(depth == 0)
          m_wave[i].add_root(m_execution);
        for(std::size_t v = start + i * block; depth > 0 && v < (std::min)(anchors, start + (i + 1) * block);
            ++v)
          m_wave[i].add_anchor(depth, static_cast<Index>(v), inherited, step);
      });
      m_execution.for_each(top(), [&](std::size_t j) {
        for(std::size_t i = 0; i < blocks; ++i)
          append(m_wave[i].layer(j + 1), current, j + 1, !is_last);
      });
    }
  }

  void append(const Working_layer& part, Tiling_depth& current, std::size_t j, bool keeps_signs)
  {
    Rhomboid_layer& layer = current.layers[j];
    if(layer.on.size() + part.on.size() >= no_index)
      throw std::length_error("one depth of the tiling has more than 2^32 incidences");
    const Index offset = layer.size();
    // Reserves the layer's final size as extrapolated from the anchors so far. That saves most of the copying
    // and the slack of doubling.
    const double share = double(layer.first.size() + part.first.size() - 2) / current.layers[0].size();
    const auto extend = [share](auto& to, const auto& from) {
      if(to.size() + from.size() > to.capacity())
        to.reserve(static_cast<std::size_t>(double(to.size() + from.size()) * (std::min)(8., 1.05 / share)) +
                   1);
      to.insert(to.end(), from.begin(), from.end());
    };
    extend(layer.on, part.on);
    extend(layer.values, part.values);
    extend(current.marks[j], part.marks);
    if(keeps_signs)
      extend(m_signs[j], part.signs);
    for(std::size_t i = 1; i < part.first.size(); ++i)
      layer.first.push_back(offset + part.first[i]);
  }

  // Adds the vertices of a depth. Each has the least radius of the edges whose lower end it is.
  void add_vertices(int depth)
  {
    m_data.depths.emplace_back().layers.resize(1);
    Tiling_depth &above = m_data.depths[depth - 1], &below = m_data.depths[depth];
    const Rhomboid_layer& edges = above.layers[1];
    Buffer<double>& values = below.layers[0].values;
    Index_table table(edges.size());
    above.lower_end.resize(edges.size());

    // The hash of a set is the sum of its points' hashes.
    const auto hash_of = [](Index point) { return mix_hash(mix_hash(1, point), 0); };
    std::vector<Index> set(depth);
    for(Index vertex = 0; vertex < above.layers[0].size(); ++vertex) {
      m_execution.tick("tiling", vertex, above.layers[0].size(), 16384);
      const Span<Index> inside = m_data.inside(depth - 1, vertex);
      std::uint64_t sum = 0;
      for(const Index point : inside)
        sum += hash_of(point);
      for(Index edge = edges.first[vertex]; edge < edges.first[vertex + 1]; ++edge)
        table.expect(sum + hash_of(edges.on[edge]));
      for(Index edge = edges.first[vertex]; edge < edges.first[vertex + 1]; ++edge) {
        std::merge(inside.begin(), inside.end(), &edges.on[edge], &edges.on[edge] + 1, set.begin());
        const auto is_it = [&](Index known) {
          return std::equal(set.begin(), set.end(), m_data.inside(depth, known).begin());
        };
        const Index end = above.lower_end[edge] =
            table.find_or_add(sum + hash_of(edges.on[edge]), Index(values.size()), is_it);
        if(end == values.size()) {
          below.inside.insert(below.inside.end(), set.begin(), set.end());
          values.push_back(infinity);
        }
        values[end] = (std::min)(values[end], edges.values[edge]);
      }
    }
  }

  Tiling_data& m_data;
  Tiling_context m_context;
  const Execution& m_execution;
  std::deque<Anchor_builder<D>> m_wave;
  std::vector<Buffer<Barycentric_signs>> m_signs; // of the deepest layers
};

template <int D>
std::shared_ptr<Tiling_data> build_tiling(Point_table points, int depth, const Exact_number& alpha,
                                          Builder* alpha_builder, const Execution& execution)
{
  if(depth < 1 || Index(depth) > points.size())
    throw std::invalid_argument("the order must lie between 1 and the number of points, " +
                                std::to_string(points.size()));
  auto data = std::make_shared<Tiling_data>();
  const Affine_hull hull = hull_to_triangulate(points);
  check_size_of_tiling<D>(points, hull.dimension(), depth, alpha, alpha_builder, execution);
  data->points = std::move(points);
  data->affine_dimension = hull.dimension();
  data->alpha = alpha;
  with_tuned_dimension<D>(data->points.dimension(), hull.dimension(), [&](auto d) {
    Tiling_builder<d> builder(*data, hull.axes, alpha_builder, execution);
    while(data->depth() < depth)
      builder.deepen(data->depth() + 1 == depth);
  });
  return data;
}

CGAL_ALPHA_COMPLEX_PRECOMPILED(std::shared_ptr<Tiling_data> build_tiling<dynamic>(Point_table, int,
                                                                                  const Exact_number&,
                                                                                  Builder*, const Execution&))

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_RHOMBOID_TILING_D_INTERNAL_TILING_BUILDER_H

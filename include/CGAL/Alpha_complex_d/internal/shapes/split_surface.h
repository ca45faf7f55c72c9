// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_SHAPES_SPLIT_SURFACE_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_SHAPES_SPLIT_SURFACE_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/shapes/Shape_builder.h>

#include <algorithm>
#include <numeric>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// Turns the regular facets of a 3D shape into a closed, oriented manifold, by giving a point a copy for each
// sheet through it. Halfedge 3 f + i leads from corner i of facet f to the next one.
class Surface_splitter
{
public:
  Surface_splitter(const Shape_data& shape, const Execution& execution)
      : m_facets(shape.regular_facets), m_predicates(shape.exact_points, all_axes(3)),
        m_opposite(3 * m_facets.size())
  {
    const auto ends = [this](std::size_t h) {
      return std::pair((std::min)(source(h), source(next(h))), (std::max)(source(h), source(next(h))));
    };
    // The halfedges are dealt out to their lesser ends, and then sorted at each.
    std::vector<std::size_t> order(m_opposite.size()), starts(shape.points.size() + 1, 0);
    for(std::size_t h = 0; h < order.size(); ++h)
      ++starts[ends(h).first];
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    for(std::size_t h = 0; h < order.size(); ++h)
      order[--starts[ends(h).first]] = h;
    for(std::size_t v = 0; v < shape.points.size(); ++v) {
      execution.tick("sorting edges", v, shape.points.size());
      std::sort(order.data() + starts[v], order.data() + starts[v + 1], [&](std::size_t a, std::size_t b) {
        return std::tuple(ends(a), source(a), a) < std::tuple(ends(b), source(b), b);
      });
    }

    // As many halfedges run along an edge one way as the other.
    std::vector<Span<std::size_t>> shared;
    for(std::size_t first = 0, last = 0; first < order.size(); first = last) {
      execution.tick("joining facets", first, order.size());
      while(last < order.size() && ends(order[last]) == ends(order[first]))
        ++last;
      const std::size_t half = (last - first) / 2;
      const Span<std::size_t> forth(&order[first], half), back(&order[first + half], half);
      for(const std::size_t h : forth)
        join(h, half == 1 ? back[0] : across_solid(h, back));
      if(half > 1)
        shared.push_back(forth);
    }
    for(const Span<std::size_t>& copies : shared) {
      execution.tick("separating sheets", &copies - shared.data(), shared.size());
      separate(copies);
    }
  }

  // For each halfedge, the number of the sheet round its source.
  std::vector<std::size_t> sheets(const Execution& execution) const
  {
    constexpr auto none = std::size_t(-1);
    std::vector<std::size_t> sheet(m_opposite.size(), none);
    for(std::size_t first = 0, count = 0; first < sheet.size(); ++first) {
      execution.tick("numbering sheets", first, sheet.size(), 65536);
      count += std::size_t(sheet[first] == none);
      for(std::size_t h = first; sheet[h] == none; h = turn(h))
        sheet[h] = count - 1;
    }
    return sheet;
  }

private:
  static std::size_t next(std::size_t h) { return h % 3 == 2 ? h - 2 : h + 1; }
  Index source(std::size_t h) const { return static_cast<Index>(m_facets[h / 3][h % 3]); }
  Index apex(std::size_t h) const { return source(next(next(h))); }

  // The next halfedge from the same point, on the same sheet.
  std::size_t turn(std::size_t h) const { return next(m_opposite[h]); }

  void join(std::size_t a, std::size_t b)
  {
    m_opposite[a] = b;
    m_opposite[b] = a;
  }

  // Returns the halfedge among `others` whose facet is met first, turning from h's facet into its solid.
  std::size_t across_solid(std::size_t h, const Span<std::size_t>& others) const
  {
    const auto side = [&](std::size_t from, std::size_t to) {
      return m_predicates.orientation(std::array{source(h), source(next(h)), apex(from), apex(to)}.data());
    };
    return *std::min_element(others.begin(), others.end(), [&](std::size_t a, std::size_t b) {
      return side(h, a) != side(h, b) ? side(h, a) < side(h, b) : side(a, b) == NEGATIVE;
    });
  }

  bool is_on_same_sheet(std::size_t a, std::size_t b) const
  {
    std::size_t h = turn(a);
    while(h != a && h != b)
      h = turn(h);
    return h == b;
  }

  // Separates the copies of one edge. A solid that touches itself in an edge would have two edges with the
  // same ends. Joining their facets the other way splits the sheets at both ends, and merges none.
  void separate(const Span<std::size_t>& copies)
  {
    for(std::size_t i = 0; i < copies.size(); ++i)
      for(std::size_t l = 0; l < i; ++l) {
        const std::size_t a = copies[i], b = copies[l], behind_a = m_opposite[a], behind_b = m_opposite[b];
        if(is_on_same_sheet(a, b) && is_on_same_sheet(behind_a, behind_b)) {
          join(a, behind_b);
          join(b, behind_a);
          return separate(copies);
        }
      }
  }

  const std::vector<std::vector<std::size_t>>& m_facets;
  Power_predicates<> m_predicates;
  std::vector<std::size_t> m_opposite;
};

// Returns the regularized shape with its boundary split into a manifold. In 2D, each ring gets its own
// points.
inline Shape_data split_where_touching(const Shape_data& shape, const Execution& execution)
{
  Shape_data result;
  result.dimension = shape.dimension;
  result.volume = shape.volume;
  result.boundary = shape.boundary;
  result.solids = result.components = shape.solids;
  if(shape.dimension == 3) {
    const std::vector<std::size_t> sheet = Surface_splitter(shape, execution).sheets(execution);
    result.regular_facets = shape.regular_facets;
    for(std::size_t h = 0; h < sheet.size(); ++h) {
      std::size_t& corner = result.regular_facets[h / 3][h % 3];
      if(sheet[h] == result.origin.size())
        result.origin.push_back(static_cast<Index>(corner));
      corner = sheet[h];
    }
  }
  result.polygons = shape.polygons;
  for(auto& rings : result.polygons)
    for(std::vector<std::size_t>& ring : rings) {
      for(std::size_t& corner : ring)
        result.origin.push_back(static_cast<Index>(std::exchange(corner, result.origin.size())));
      for(std::size_t i = 0; i < ring.size(); ++i)
        result.regular_facets.push_back({ring[i], ring[(i + 1) % ring.size()]});
    }
  result.exact_points = shape.exact_points.subset(result.origin);
  for(const Index v : result.origin) {
    result.points.push_back(shape.points[v]);
    result.input_index.push_back(shape.input_index[v]);
  }
  return result;
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_SHAPES_SPLIT_SURFACE_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_SHAPES_SHAPE_BUILDER_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_SHAPES_SHAPE_BUILDER_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/numbers/Double_word.h>
#include <CGAL/Alpha_complex_d/internal/numbers/Rational_sum.h>
#include <CGAL/Alpha_complex_d/internal/spheres/Power_predicates.h>
#include <CGAL/Alpha_complex_d/internal/support/Union_find.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <stdexcept>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// A `Source` is a filtered cell complex in 2D or 3D whose cells of codimension 1 are simplices. It has
//   complex(), ambient_dimension(), is_present(c),
//   is_top_cell_present(c, alpha), exactly;
//   place(vertex cell): its row for a table, and input_index(vertex cell), which may be `no_index`.

inline void check_shape_dimension(int d)
{
  if(d != 2 && d != 3)
    throw std::invalid_argument("this needs points in 2 or 3 dimensions, and these have " +
                                std::to_string(d));
}

struct Shape_data
{
  int dimension = 0;
  Point_table exact_points;
  std::vector<std::array<double, 3>> points;
  std::vector<Index> input_index;
  std::vector<Index> origin; // after a split: the point that each one is a copy of
  std::vector<std::vector<std::size_t>> regular_facets, singular_facets, singular_edges;
  std::vector<std::size_t> singular_vertices;
  std::vector<std::vector<std::vector<std::size_t>>> polygons;
  double volume = 0, area = 0, singular_area = 0;
  std::size_t solids = 0, components = 0;
};

// The solid pieces of a complex whose top cells come one by one.
class Solid_pieces
{
public:
  explicit Solid_pieces(std::size_t cells) : m_sets(cells), m_first_cofacet(cells, no_index) {}

  template <class Complex>
  void add(const Complex& complex, Index c)
  {
    ++m_count;
    for(const Index facet : complex.boundary(c)) {
      const Index other = std::exchange(m_first_cofacet[facet], c);
      if(other != no_index && m_sets.unite(c, other))
        --m_count;
    }
  }

  std::size_t count() const { return m_count; }
  Index piece(Index c) { return m_sets.find(c); }
  Index a_cofacet(Index facet) const { return m_first_cofacet[facet]; }

private:
  Union_find m_sets;
  std::vector<Index> m_first_cofacet;
  std::size_t m_count = 0;
};

template <class Complex>
void append_vertices(const Complex& complex, Index c, std::vector<Index>& vertices)
{
  if(complex.dimension(c) > 0)
    for(const Index facet : complex.boundary(c))
      append_vertices(complex, facet, vertices);
  else if(std::find(vertices.begin(), vertices.end(), c) == vertices.end())
    vertices.push_back(c);
}

// The least double at which every vertex lies in a top cell, and these form at most `pieces` solids.
template <class Source>
double least_solid_alpha(const Source& source, std::size_t pieces)
{
  const auto& complex = source.complex();
  check_shape_dimension(source.ambient_dimension());
  Solid_pieces solids(complex.size());
  std::vector<bool> is_covered(complex.size(), false);
  std::size_t uncovered = 0;
  for(Index c = 0; c < complex.size(); ++c)
    uncovered += std::size_t(complex.dimension(c) == 0);
  std::vector<Index> group, stack;
  for(Index c = 0; c < complex.size(); ++c) {
    if(complex.dimension(c) == source.ambient_dimension()) {
      solids.add(complex, group.emplace_back(c));
      stack.push_back(c);
    }
    while(!stack.empty()) {
      const Index face = stack.back();
      stack.pop_back();
      uncovered -= std::size_t(complex.dimension(face) == 0);
      for(const Index facet : complex.boundary(face))
        if(!is_covered[facet])
          is_covered[stack.emplace_back(facet)] = true;
    }
    const double alpha = complex.alpha(c);
    if(c + 1 < complex.size() && complex.alpha(c + 1) == alpha)
      continue;
    if(uncovered == 0 && solids.count() <= pieces) {
      const bool is_enough = std::all_of(group.begin(), group.end(),
                                         [&](Index cell) { return source.is_top_cell_present(cell, alpha); });
      return is_enough ? alpha : std::nextafter(alpha, infinity);
    }
    group.clear();
  }
  throw std::domain_error("no alpha covers the points by solid pieces: they are flat, or too few");
}

template <class Source>
class Shape_builder
{
public:
  Shape_builder(const Source& source, bool keeps_singular_faces)
      : m_source(source), m_complex(source.complex()), m_d(source.ambient_dimension()),
        m_cofacets(m_complex.size(), 0), m_number(m_complex.size(), no_index),
        m_row(m_complex.size(), no_index), m_places(m_d), m_predicates(m_places, all_axes(m_d)),
        m_solids(m_complex.size())
  {
    shape.dimension = m_d;
    shape.exact_points = Point_table(m_d);
    if(m_complex.size() > 0)
      check_shape_dimension(m_d);
    std::vector<Index> cells;
    Union_find components(m_complex.size());
    for(Index c = 0; c < m_complex.size(); ++c)
      if(source.is_present(c))
        add_cell(cells.emplace_back(c), components);
    shape.solids = m_solids.count();
    if(!keeps_singular_faces)
      shape.components = shape.solids;

    for(const Index c : cells) {
      const int k = m_complex.dimension(c);
      if(k == m_d - 1 && m_cofacets[c] == 1)
        add_regular_facet(c);
      else if(k < m_d && m_cofacets[c] == 0 && keeps_singular_faces)
        add_singular_face(c);
    }
    shape.volume = m_volume.rounded_quotient(m_d == 2 ? 2 : 6);
    shape.area = m_area.value();
    if(m_d == 2)
      trace_polygons();
  }

  Shape_data shape;

private:
  void add_cell(Index c, Union_find& components)
  {
    const int k = m_complex.dimension(c);
    shape.components += std::size_t(k == 0);
    Index previous = no_index;
    for(const Index facet : m_complex.boundary(c)) {
      m_cofacets[facet] = std::uint8_t((std::min)(m_cofacets[facet] + 1, 2));
      if(k == 1 && previous != no_index && components.unite(previous, facet))
        --shape.components;
      previous = facet;
    }
    if(k == m_d)
      m_solids.add(m_complex, c);
  }

  // In `m_places`, which also holds the vertices just behind the boundary.
  std::vector<Index> rows_of(std::vector<Index> vertices)
  {
    for(Index& v : vertices) {
      if(m_row[v] == no_index)
        m_row[v] = m_places.push_back(m_source.place(v));
      v = m_row[v];
    }
    return vertices;
  }

  std::vector<std::size_t> numbers_of(const std::vector<Index>& vertices)
  {
    std::vector<std::size_t> numbers;
    for(const Index v : vertices) {
      if(m_number[v] == no_index) {
        const Index row = m_row[v] != no_index ? m_row[v] : rows_of({v})[0];
        m_number[v] = shape.exact_points.push_back(m_places, row, m_places.exact_weight(row));
        std::copy_n(m_places.point(row), m_d, shape.points.emplace_back().begin());
        shape.input_index.push_back(m_source.input_index(v));
      }
      numbers.push_back(m_number[v]);
    }
    return numbers;
  }

  double measure(const std::vector<std::size_t>& facet) const
  {
    std::array<std::array<double, 3>, 2> e = {{{}, {0, 0, 1}}};
    for(int i = 1; i < m_d; ++i)
      for(int j = 0; j < m_d; ++j)
        e[i - 1][j] = shape.exact_points.difference(Index(facet[i]), Index(facet[0]), j);
    return std::hypot(e[0][1] * e[1][2] - e[0][2] * e[1][1], e[0][2] * e[1][0] - e[0][0] * e[1][2],
                      e[0][0] * e[1][1] - e[0][1] * e[1][0]) /
           (m_d - 1);
  }

  // By the divergence theorem, the determinants of the outward facets add up to the volume.
  void add_cone(const std::vector<Index>& facet)
  {
    const Exact_rows rows(m_places, facet.data(), m_d);
    const auto x = [&](int i, int j) { return rows.coordinate(facet[i], j); };
    const auto minor = [&](int j, int l) { return x(0, j) * x(1, l) - x(0, l) * x(1, j); };
    m_volume.add(m_d == 2 ? minor(0, 1)
                          : x(2, 0) * minor(1, 2) + x(2, 1) * minor(2, 0) + x(2, 2) * minor(0, 1),
                 rows.growth(m_d));
  }

  // Seen from a further vertex of its cell, an outward facet has a positive determinant.
  void add_regular_facet(Index facet)
  {
    std::vector<Index> vertices;
    append_vertices(m_complex, facet, vertices);
    append_vertices(m_complex, m_solids.a_cofacet(facet), vertices);
    vertices.resize(m_d + 1);
    std::vector<Index> rows = rows_of(vertices);
    std::rotate(rows.begin(), rows.end() - 1, rows.end());
    vertices.pop_back();
    if(m_predicates.orientation(rows.data()) == NEGATIVE)
      std::swap(vertices[0], vertices[1]);
    add_cone(rows_of(vertices));
    m_area += measure(shape.regular_facets.emplace_back(numbers_of(vertices)));
    if(m_d == 2)
      m_edges[m_solids.piece(m_solids.a_cofacet(facet))].emplace(vertices[0], vertices[1]);
  }

  // A simple ring turns at its least point as it does in all.
  bool is_counterclockwise(const std::vector<Index>& ring)
  {
    std::vector<Index> rows = rows_of(ring);
    std::rotate(rows.begin(),
                std::min_element(rows.begin(), rows.end(),
                                 [&](Index a, Index b) { return m_places.is_lexicographically_less(a, b); }),
                rows.end());
    rows[2] = rows.back();
    return m_predicates.orientation(rows.data()) == POSITIVE;
  }

  void add_singular_face(Index c)
  {
    std::vector<Index> vertices;
    append_vertices(m_complex, c, vertices);
    const std::vector<std::size_t> numbers = numbers_of(vertices);
    if(numbers.size() == 1)
      shape.singular_vertices.push_back(numbers[0]);
    else if(numbers.size() == 2)
      shape.singular_edges.push_back(numbers);
    else
      shape.singular_facets.push_back(numbers);
    if(static_cast<int>(numbers.size()) == m_d)
      shape.singular_area += measure(numbers);
  }

  // The rings of one solid touch in a tree at most, so cutting any walk at its repeats gives the same ones.
  void trace_polygons()
  {
    for(auto& [solid, edges] : m_edges) {
      std::vector<std::vector<std::size_t>>& rings = shape.polygons.emplace_back();
      std::vector<Index> path;
      std::map<Index, std::size_t> place;
      while(!edges.empty()) {
        if(path.size() <= 1) {
          path.assign(1, edges.begin()->first);
          place = {{path[0], 0}};
        }
        const Index next = edges.extract(edges.find(path.back())).mapped();
        if(place.emplace(next, path.size()).second) {
          path.push_back(next);
          continue;
        }
        const std::vector<Index> ring(path.begin() + static_cast<std::ptrdiff_t>(place[next]), path.end());
        rings.push_back(numbers_of(ring));
        if(is_counterclockwise(ring))
          std::swap(rings.front(), rings.back());
        for(; path.back() != next; path.pop_back())
          place.erase(path.back());
      }
    }
  }

  const Source& m_source;
  decltype(std::declval<const Source&>().complex()) m_complex;
  int m_d;
  std::vector<std::uint8_t> m_cofacets; // up to 2
  std::vector<Index> m_number, m_row;   // of each vertex, in the shape and in `m_places`
  Point_table m_places;
  Power_predicates<> m_predicates;
  Solid_pieces m_solids;
  std::map<Index, std::multimap<Index, Index>> m_edges; // in 2D, by solid
  Rational_sum m_volume;
  Compensated_sum m_area;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_SHAPES_SHAPE_BUILDER_H

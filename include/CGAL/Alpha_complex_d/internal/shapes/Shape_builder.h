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
#include <CGAL/Alpha_complex_d/internal/shapes/Solid_pieces.h>
#include <CGAL/Alpha_complex_d/internal/spheres/Power_predicates.h>

#include <algorithm>
#include <cmath>
#include <tuple>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// The boundary of an alpha shape in 2D or 3D, as lists of points and faces, with its measures.
struct Shape_data
{
  int dimension = 0;
  Point_table exact_points;
  std::vector<std::array<double, 3>> points;
  std::vector<Index> input_index;
  std::vector<Index> origin; // after a split: the point that each one is a copy of
  std::vector<std::vector<std::size_t>> regular_facets, singular_facets, singular_edges;
  std::vector<Index> facet_positions; // of the regular facets, in the complex that they were built from
  std::vector<std::size_t> singular_vertices;
  std::vector<std::vector<std::vector<std::size_t>>> polygons;
  double volume = 0, boundary = 0;               // the measures of the solids and of the regular facets
  double singular_area = 0, singular_length = 0; // of the singular triangles and of the singular edges
  std::size_t solids = 0, components = 0;
  bool is_closed = true; // unlike one period of an endless surface
};

inline const Shape_data& require_closed(const Shape_data& shape)
{
  if(!shape.is_closed)
    throw std::logic_error("the boundary of a periodic shape is not closed: take its piece");
  return shape;
}

// The length of an edge, or the area of a triangle.
inline double face_measure(const Shape_data& shape, const std::vector<std::size_t>& face)
{
  std::array<std::array<double, 3>, 2> e = {};
  for(std::size_t i = 1; i < face.size(); ++i)
    for(int j = 0; j < shape.dimension; ++j)
      e[i - 1][j] = shape.exact_points.difference(Index(face[i]), Index(face[0]), j);
  if(face.size() == 2)
    return std::hypot(e[0][0], e[0][1], e[0][2]);
  return std::hypot(e[0][1] * e[1][2] - e[0][2] * e[1][1], e[0][2] * e[1][0] - e[0][0] * e[1][2],
                    e[0][0] * e[1][1] - e[0][1] * e[1][0]) /
         2;
}

// Extracts the Shape_data of a complex at one alpha. Solid_pieces.h describes the `Source`.
template <class Source>
class Shape_builder
{
public:
  Shape_builder(const Source& source, bool keeps_singular_faces, const Execution& execution)
      : m_source(source), m_execution(execution), m_complex(source.complex()),
        m_d(source.ambient_dimension()), m_levels(m_complex, m_d), m_number(m_levels.count(0), no_index),
        m_row(m_number), m_places(m_d), m_predicates(m_places, all_axes(m_d)),
        m_solids(m_levels.count(m_d), m_levels.count((std::max)(m_d - 1, 0)))
  {
    shape.dimension = m_d;
    shape.exact_points = Point_table(m_d);
    if(m_complex.size() > 0)
      check_shape_dimension(m_d);
    if constexpr(has_complex_data<Complex>) {
      m_vertex.resize(m_complex.number_of_points());
      for(Index v = 0; v < m_levels.count(0); ++v)
        m_vertex[data_of(m_complex).levels[0].vertices[v]] = m_levels.position(0, v);
    }
    m_polygon.assign(m_d == 2 ? m_levels.count(2) : 0, no_index);
    const std::vector<Index> faces = find_boundary(keeps_singular_faces);
    for(std::size_t i = 0; i < faces.size(); ++i) {
      m_execution.tick("listing the boundary", i, faces.size());
      if constexpr(has_complex_data<Complex>)
        if(i % batch == 0)
          prefetch_corners({&faces[i], (std::min)(batch, faces.size() - i)});
      const Index c = faces[i];
      const int k = m_complex.dimension(c);
      if(k == m_d - 1 && m_solids.a_cofacet(m_levels.number(k, c)) != no_index)
        add_regular_facet(c);
      else
        add_singular_face(c);
    }
    shape.volume = m_volume.rounded_quotient(m_d == 2 ? 2 : 6);
    shape.boundary = m_boundary.value();
    if(m_d == 2)
      trace_polygons();
  }

  Shape_data shape;

private:
  using Complex = std::decay_t<decltype(std::declval<const Source&>().complex())>;
  using Vertices = std::vector<Index>;

  static constexpr std::size_t batch = 32;

  struct Edge
  {
    bool operator<(const Edge& other) const
    {
      return std::tie(polygon, from) < std::tie(other.polygon, other.from);
    }

    Index polygon, from, to; // the last is `no_index` once the edge is traced
  };

  // Appends the positions of those vertices of a cell that are not there yet. The two ways give one order.
  void append_vertices(int k, Index number, Vertices& vertices) const
  {
    const auto append = [&](Index v) {
      if(std::find(vertices.begin(), vertices.end(), v) == vertices.end())
        vertices.push_back(v);
    };
    if constexpr(has_complex_data<Complex>) {
      for(int i = k; i >= 0; --i)
        append(m_vertex[data_of(m_complex).levels[k].vertices[std::size_t(number) * (k + 1) + i]]);
    } else if(k == 0) {
      append(m_levels.position(0, number));
    } else {
      for(const Index facet : m_complex.boundary(m_levels.position(k, number)))
        append_vertices(k - 1, m_levels.number(k - 1, facet), vertices);
    }
  }

  // Counts the pieces, and returns the positions of the regular facets and the singular faces, in order.
  std::vector<Index> find_boundary(bool keeps_singular_faces)
  {
    std::vector<Index> faces;
    const auto visit = [&](Index position, int k, int cofacets) {
      if(cofacets == 0 ? k < m_d && keeps_singular_faces : cofacets == 1 && k == m_d - 1)
        faces.push_back(position);
    };
    shape.components = sweep_shape(m_source, m_levels, keeps_singular_faces, m_solids, m_execution, visit);
    shape.solids = m_solids.count();
    std::sort(faces.begin(), faces.end());
    return faces;
  }

  // Prefetches the corners of a batch of faces. Faces come in filtration order, so each lies anywhere in
  // memory, and its corners are five dependent cache misses away. Taken a step at a time, the misses overlap.
  void prefetch_corners(Span<Index> faces) const
  {
    const auto& data = data_of(m_complex);
    const std::size_t width = m_d + 1;
    std::array<Index, batch> cells;
    std::size_t size = 0;
    for(const Index c : faces)
      if(m_complex.dimension(c) == m_d - 1) {
        const Index facet = m_levels.number(m_d - 1, c);
        prefetch(&data.levels[m_d - 1].vertices[std::size_t(facet) * m_d]);
        cells[size++] = m_solids.a_cofacet(facet);
      }
    size = std::remove(cells.begin(), cells.begin() + size, no_index) - cells.begin();
    const auto for_each_corner = [&](const auto& f) {
      for(std::size_t i = 0; i < size; ++i)
        for(std::size_t j = 0; j < width; ++j)
          f(data.levels[m_d].vertices[cells[i] * width + j]);
    };
    for_each_corner([](const Index& point) { prefetch(&point); });
    for_each_corner([&](Index point) {
      prefetch(&m_vertex[point]);
      prefetch(data.points.point(point));
    });
    for_each_corner([&](Index point) {
      const Index v = m_levels.number(0, m_vertex[point]);
      prefetch(&data.levels[0].vertices[v]);
      prefetch(&m_number[v]);
      if(m_row[v] != no_index)
        prefetch(m_places.point(m_row[v]));
    });
  }

  // Returns a vertex's row in `m_places`, which also holds the vertices just behind the boundary.
  Index row_of(Index vertex)
  {
    Index& row = m_row[m_levels.number(0, vertex)];
    if(row == no_index)
      row = m_places.push_back(m_source.place(vertex));
    return row;
  }

  Vertices rows_of(Vertices vertices)
  {
    for(Index& v : vertices)
      v = row_of(v);
    return vertices;
  }

  std::vector<std::size_t> numbers_of(const Vertices& vertices)
  {
    std::vector<std::size_t> numbers;
    numbers.reserve(vertices.size());
    for(const Index v : vertices) {
      Index& number = m_number[m_levels.number(0, v)];
      if(number == no_index) {
        const Index row = row_of(v);
        number = shape.exact_points.push_back(m_places, row);
        std::copy_n(m_places.point(row), m_d, shape.points.emplace_back().begin());
        shape.input_index.push_back(m_source.input_index(v));
      }
      numbers.push_back(number);
    }
    return numbers;
  }

  // Adds the signed cone from the origin over a facet to the volume. By the divergence theorem, the
  // determinants of the outward facets add up to the volume.
  void add_cone(const Vertices& facet)
  {
    const Exact_rows rows(m_places, facet.data(), m_d);
    const auto x = [&](int i, int j) { return rows.coordinate(facet[i], j); };
    const auto cofactor = [&](int j, int l) { return x(0, j) * x(1, l) - x(0, l) * x(1, j); };
    m_volume.add(m_d == 2 ? cofactor(0, 1)
                          : x(2, 0) * cofactor(1, 2) + x(2, 1) * cofactor(2, 0) + x(2, 2) * cofactor(0, 1),
                 rows.growth(m_d));
  }

  // Adds a facet, turned outwards: its determinant from a further vertex of its cell is then positive.
  void add_regular_facet(Index facet)
  {
    Vertices vertices;
    vertices.reserve(4);
    append_vertices(m_d - 1, m_levels.number(m_d - 1, facet), vertices);
    const Index cell = m_solids.a_cofacet(m_levels.number(m_d - 1, facet));
    append_vertices(m_d, cell, vertices);
    vertices.resize(m_d + 1);
    Vertices rows = rows_of(vertices);
    std::rotate(rows.begin(), rows.end() - 1, rows.end());
    vertices.pop_back();
    if(m_predicates.orientation(rows.data()) == NEGATIVE)
      std::swap(vertices[0], vertices[1]);
    add_cone(rows_of(vertices));
    shape.facet_positions.push_back(facet);
    m_boundary += face_measure(shape, shape.regular_facets.emplace_back(numbers_of(vertices)));
    if(m_d == 2) {
      Index& polygon = m_polygon[m_solids.piece(cell)];
      polygon = (std::min)(polygon, facet);
      m_edges.push_back({polygon, vertices[0], vertices[1]});
    }
  }

  // The orientation of a simple ring is that of the turn at its lexicographically least point.
  bool is_counterclockwise(const Vertices& ring)
  {
    Vertices rows = rows_of(ring);
    std::rotate(rows.begin(),
                std::min_element(rows.begin(), rows.end(),
                                 [&](Index a, Index b) { return m_places.is_lexicographically_less(a, b); }),
                rows.end());
    rows[2] = rows.back();
    return m_predicates.orientation(rows.data()) == POSITIVE;
  }

  void add_singular_face(Index c)
  {
    Vertices vertices;
    append_vertices(m_complex.dimension(c), m_levels.number(m_complex.dimension(c), c), vertices);
    const std::vector<std::size_t> numbers = numbers_of(vertices);
    if(numbers.size() == 1)
      shape.singular_vertices.push_back(numbers[0]);
    else if(numbers.size() == 2)
      shape.singular_length += face_measure(shape, shape.singular_edges.emplace_back(numbers));
    else
      shape.singular_area += face_measure(shape, shape.singular_facets.emplace_back(numbers));
  }

  // Joins the boundary edges of each 2D solid into rings. The rings of one solid touch in a tree at most, so
  // cutting any walk at its repeats gives the same ones.
  void trace_polygons()
  {
    std::stable_sort(m_edges.begin(), m_edges.end());
    std::vector<bool> is_on_path(m_levels.count(0), false);
    const auto mark = [&](Index vertex) { return is_on_path[m_levels.number(0, vertex)]; };
    std::size_t done = 0;
    for(auto start = m_edges.begin(), end = start; start != m_edges.end(); ++start) {
      if(start == end) {
        shape.polygons.emplace_back();
        end = std::find_if(start, m_edges.end(), [&](const Edge& e) { return e.polygon != start->polygon; });
      }
      std::vector<std::vector<std::size_t>>& rings = shape.polygons.back();
      if(start->to == no_index)
        continue;
      Vertices path(1, start->from);
      mark(path[0]) = true;
      do {
        m_execution.tick("tracing polygons", done++, m_edges.size());
        auto edge = std::lower_bound(start, end, Edge{start->polygon, path.back(), 0});
        while(edge->to == no_index)
          ++edge;
        const Index next = std::exchange(edge->to, no_index);
        if(!mark(next)) {
          mark(path.emplace_back(next)) = true;
          continue;
        }
        const Vertices ring(std::find(path.rbegin(), path.rend(), next).base() - 1, path.end());
        rings.push_back(numbers_of(ring));
        if(is_counterclockwise(ring))
          std::swap(rings.front(), rings.back());
        for(; path.back() != next; path.pop_back())
          mark(path.back()) = false;
      } while(path.size() > 1);
      mark(path[0]) = false;
    }
  }

  const Source& m_source;
  const Execution& m_execution;
  const Complex& m_complex;
  int m_d;
  Cell_levels<Complex> m_levels;
  std::vector<Index> m_number, m_row; // of each vertex, in the shape and in `m_places`
  Point_table m_places;
  Power_predicates<> m_predicates;
  Solid_pieces m_solids;
  std::vector<Index> m_vertex;  // the position of each input point, in an alpha complex
  std::vector<Index> m_polygon; // in 2D: of each solid, the position of its first edge
  std::vector<Edge> m_edges;    // in 2D
  Rational_sum m_volume;
  Compensated_sum m_boundary;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_SHAPES_SHAPE_BUILDER_H

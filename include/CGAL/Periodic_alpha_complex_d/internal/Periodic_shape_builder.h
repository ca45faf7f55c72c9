// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_PERIODIC_ALPHA_COMPLEX_D_INTERNAL_PERIODIC_SHAPE_BUILDER_H
#define CGAL_PERIODIC_ALPHA_COMPLEX_D_INTERNAL_PERIODIC_SHAPE_BUILDER_H

#include <CGAL/license/Periodic_alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/shapes/Complex_as_shape_source.h>
#include <CGAL/Periodic_alpha_complex_d/internal/Unfolded_complex.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// A finite part of a periodic shape, with the input index and the offset of each of its points.
struct Shape_with_offsets
{
  Shape_data shape;
  std::vector<Offset> offsets;
};

// Builds finite parts of a periodic alpha shape in 2D or 3D, from translates of the quotient's simplices.
class Periodic_shape_builder
{
public:
  Periodic_shape_builder(const Periodic_data& data, const Alpha_value& alpha, bool keeps_singular_faces,
                         const Execution& execution)
      : m_data(data), m_execution(execution), m_lattice(data.cell.lattice()), m_quotient(data.quotient),
        m_d(m_lattice.dimension()), m_keeps_singular_faces(keeps_singular_faces)
  {
    check_shape_dimension(m_d);
    const Complex_as_shape_source source(m_quotient, alpha);
    m_cofacets.assign(source.possibly_present(), 0);
    const Cell_levels levels(m_quotient, m_d);
    Solid_pieces solids(levels.count(m_d), levels.count(m_d - 1));
    const auto visit = [&](Index s, int k, int cofacets) {
      m_cofacets[s] = std::uint8_t(cofacets);
      if(cofacets == 0 && (k == m_d || keeps_singular_faces))
        m_maximal.push_back(s);
    };
    m_components = sweep_shape(source, levels, keeps_singular_faces, solids, execution, visit);
    m_solids = solids.count();
    std::sort(m_maximal.begin(), m_maximal.end());
  }

  // Returns a piece made of one translate of each simplex, with its centroid roughly in the cell; and the
  // part of that piece that lies on the boundary of the infinite shape.
  std::pair<Shape_with_offsets, Shape_with_offsets> piece_and_boundary() const
  {
    Unfolded_complex unfolded(m_data);
    for(const Index& s : m_maximal) {
      m_execution.tick("unfolding", &s - m_maximal.data(), m_maximal.size());
      Shift shift = 0;
      for(int i = 0; i < m_lattice.rank(); ++i) {
        double sum = 0;
        for(const Index v : m_quotient.vertices(s))
          sum += coefficient(v, i);
        shift -= Shift(std::floor(sum / (m_quotient.dimension(s) + 1))) * m_lattice.unit_shift(i);
      }
      unfolded.add(s, shift);
    }
    Shape_data piece = Shape_builder(unfolded, m_keeps_singular_faces, m_execution).shape;
    Shape_data boundary = without_seams(piece, unfolded);
    return {with_offsets(std::move(piece), unfolded), with_offsets(std::move(boundary), unfolded)};
  }

  // Returns the shape of all translates that may meet the cell. There, it equals the infinite shape.
  Shape_data around_cell() const
  {
    Unfolded_complex unfolded(m_data);
    std::vector<std::pair<int, int>> ranges(m_lattice.rank());
    for(const Index& s : m_maximal) {
      m_execution.tick("unfolding", &s - m_maximal.data(), m_maximal.size());
      for(int i = 0; i < m_lattice.rank(); ++i) {
        double low = infinity, high = -infinity;
        for(const Index v : m_quotient.vertices(s)) {
          low = (std::min)(low, coefficient(v, i));
          high = larger(high, coefficient(v, i));
        }
        ranges[i] = steps_near_cell(low, high, 0);
      }
      for_each_shift(m_lattice, ranges, [&](Shift shift) { unfolded.add(s, shift); });
    }
    return Shape_builder(unfolded, m_keeps_singular_faces, m_execution).shape;
  }

private:
  double coefficient(Index vertex, int i) const
  {
    return m_data.fractions[std::size_t(data_of(m_quotient).owner(vertex)) * m_lattice.rank() + i] +
           m_lattice.steps(m_data.shifts[vertex], i);
  }

  // Returns the piece's boundary without its *seams*, the facets that are interior to the infinite shape.
  Shape_data without_seams(const Shape_data& piece, const Unfolded_complex& unfolded) const
  {
    Shape_data result;
    result.dimension = m_d;
    result.exact_points = Point_table(m_d);
    std::vector<Index> numbers(piece.points.size(), no_index);
    const auto renumbered = [&](std::vector<std::size_t> face) {
      for(std::size_t& v : face) {
        if(const auto old = Index(v); numbers[old] == no_index) {
          numbers[old] = result.exact_points.push_back(piece.exact_points, old);
          result.points.push_back(piece.points[old]);
          result.input_index.push_back(piece.input_index[old]);
        }
        v = numbers[v];
      }
      return face;
    };
    Compensated_sum boundary;
    for(std::size_t f = 0; f < piece.regular_facets.size(); ++f) {
      m_execution.tick("removing seams", f, piece.regular_facets.size());
      if(m_cofacets[unfolded.simplex(piece.facet_positions[f])] == 1)
        boundary +=
            face_measure(result, result.regular_facets.emplace_back(renumbered(piece.regular_facets[f])));
    }
    for(const auto faces : {&Shape_data::singular_facets, &Shape_data::singular_edges})
      for(const std::vector<std::size_t>& face : piece.*faces)
        (result.*faces).push_back(renumbered(face));
    result.singular_vertices = renumbered(piece.singular_vertices);
    result.volume = piece.volume;
    result.boundary = boundary.value();
    result.singular_area = piece.singular_area;
    result.singular_length = piece.singular_length;
    result.solids = m_solids;
    result.components = m_components;
    result.is_closed = false;
    return result;
  }

  Shape_with_offsets with_offsets(Shape_data shape, const Unfolded_complex& unfolded) const
  {
    std::vector<Offset> offsets;
    std::map<Shift, Offset> known;
    for(Index& index : shape.input_index) {
      m_execution.tick("finding offsets", offsets.size(), shape.input_index.size());
      Offset& of_shift = known[unfolded.shift(index)];
      if(of_shift.empty())
        of_shift = m_lattice.offset(m_lattice.steps(unfolded.shift(index)));
      const Index vertex = m_quotient.vertices(unfolded.simplex(index))[0];
      offsets.push_back(m_data.from_input(vertex, of_shift));
      index = data_of(m_quotient).owner(vertex);
    }
    return {std::move(shape), std::move(offsets)};
  }

  const Periodic_data& m_data;
  const Execution& m_execution;
  const Reduced_lattice& m_lattice;
  const Alpha_complex_d& m_quotient;
  int m_d;
  bool m_keeps_singular_faces;
  std::vector<std::uint8_t> m_cofacets; // by simplex: how many are present, capped at 2
  std::vector<Index> m_maximal;         // the simplices without a cofacet that the shape keeps
  std::size_t m_solids = 0, m_components = 0;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_PERIODIC_ALPHA_COMPLEX_D_INTERNAL_PERIODIC_SHAPE_BUILDER_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_SHAPES_SOLID_PIECES_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_SHAPES_SOLID_PIECES_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/filtration/Cell_levels.h>
#include <CGAL/Alpha_complex_d/internal/support/Union_find.h>

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <string>

namespace CGAL::Alpha_complexes::internal {

// A `Source` is a filtered cell complex in 2D or 3D whose cells of codimension 1 are simplices. It has
// - complex(), ambient_dimension(), and is_top_cell_present(c, alpha), exactly;
// - surely_present() and possibly_present(), the positions below which all cells are, and from which none is;
// - is_present_alone(c), for a cell between those, none of whose cofacets is present;
// - place(vertex cell), its row for a table, and input_index(vertex cell), which may be `no_index`.

inline void check_shape_dimension(int d)
{
  if(d != 2 && d != 3)
    throw std::invalid_argument("this needs points in 2 or 3 dimensions, and these have " +
                                std::to_string(d));
}

// Tracks the *solids* of a complex: the components of its top cells, joined across facets. The cells are
// added one by one, by their numbers in Cell_levels.
class Solid_pieces
{
public:
  Solid_pieces(Index cells, Index facets) : m_sets(cells), m_cofacet(facets, no_index) {}

  void add(Index c, Span<Index> facets)
  {
    ++m_count;
    for(const Index facet : facets) {
      const Index other = std::exchange(m_cofacet[facet], c);
      if(other != no_index && m_sets.unite(c, other))
        --m_count;
    }
  }

  std::size_t count() const { return m_count; }
  Index piece(Index c) { return m_sets.find(c); }
  Index a_cofacet(Index facet) const { return m_cofacet[facet]; }

private:
  Union_find m_sets;
  Buffer<Index> m_cofacet;
  std::size_t m_count = 0;
};

// Calls `visit(position, k, cofacets)` for each cell of a shape, from the top dimension down, where
// `cofacets` counts those in the shape up to 2. It fills `solids`, and returns the number of components.
// Without singular faces it stops after the facets, and the components are the solids.
template <class Source, class Levels, class Visit>
std::size_t sweep_shape(const Source& source, const Levels& levels, bool keeps_singular_faces,
                        Solid_pieces& solids, const Execution& execution, const Visit& visit)
{
  const int d = source.ambient_dimension();
  const Index surely = source.surely_present(), possibly = source.possibly_present();
  Union_find joined(levels.count(0));
  std::size_t components = 0;
  Buffer<std::uint8_t> cofacets;
  for(int k = levels.top_dimension(); k >= 0 && (keeps_singular_faces || k >= d - 1); --k) {
    Buffer<std::uint8_t> below(k > 0 ? levels.count(k - 1) : 0, 0);
    auto facets_of = levels.facet_lister(k);
    for(Index c = 0, n = levels.count(k); c < n; ++c) {
      execution.tick("finding the boundary", c, n, 65536);
      const Index position = levels.position(k, c);
      const int above = cofacets.empty() ? 0 : cofacets[c];
      if(position >= surely && above == 0 && (position >= possibly || !source.is_present_alone(position)))
        continue;
      visit(position, k, above);
      if(k == 0) {
        ++components;
        continue;
      }
      const Span<Index> facets = facets_of(c);
      for(const Index facet : facets)
        below[facet] = std::uint8_t((std::min)(below[facet] + 1, 2));
      if(k == d)
        solids.add(c, facets);
      else if(k == 1 && joined.unite(facets[0], facets[1]))
        --components;
    }
    cofacets = std::move(below);
  }
  return keeps_singular_faces ? components : solids.count();
}

// The first position by which every vertex lies in a cell of dimension d, or `no_index`.
template <class Complex>
Index first_covering_position(const Cell_levels<Complex>& levels, int d, const Execution& execution)
{
  if(levels.count(d) == 0)
    return no_index;
  Buffer<Index> above;
  for(int k = d; k > 0; --k) {
    Buffer<Index> below(levels.count(k - 1), no_index);
    auto facets_of = levels.facet_lister(k);
    for(Index c = 0, n = levels.count(k); c < n; ++c) {
      execution.tick("covering the points", c, n, 65536);
      const Index first = k == d ? levels.position(d, c) : above[c];
      for(const Index facet : facets_of(c))
        below[facet] = (std::min)(below[facet], first);
    }
    above = std::move(below);
  }
  return *std::max_element(above.begin(), above.end());
}

// The least double at which every vertex lies in a top cell, and these form at most `pieces` solids.
template <class Source>
double least_solid_alpha(const Source& source, std::size_t pieces, const Execution& execution)
{
  const auto& complex = source.complex();
  const int d = source.ambient_dimension();
  check_shape_dimension(d);
  const Cell_levels levels(complex, d);
  Index last = first_covering_position(levels, d, execution);
  if(last != no_index) {
    Solid_pieces solids(levels.count(d), levels.count(d - 1));
    auto facets_of = levels.facet_lister(d);
    for(Index c = 0, n = levels.count(d); c < n; ++c) {
      execution.tick("joining solids", c, n, 65536);
      if(levels.position(d, c) < last)
        solids.add(c, facets_of(c));
    }
    for(; last < complex.size(); ++last) {
      execution.tick("joining solids", last, complex.size(), 65536);
      if(complex.dimension(last) == d)
        solids.add(levels.number(d, last), facets_of(levels.number(d, last)));
      const double alpha = complex.alpha(last);
      if(solids.count() > pieces || (last + 1 < complex.size() && complex.alpha(last + 1) == alpha))
        continue;
      for(Index c = last + 1; c-- > 0 && complex.alpha(c) == alpha;)
        if(complex.dimension(c) == d && !source.is_top_cell_present(c, alpha))
          return std::nextafter(alpha, infinity);
      return alpha;
    }
  }
  throw std::domain_error("no alpha covers the points by solid pieces: they are flat, or too few");
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_SHAPES_SOLID_PIECES_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_PERIODIC_POWER_DIAGRAM_D_H
#define CGAL_PERIODIC_POWER_DIAGRAM_D_H

#include <CGAL/license/Periodic_alpha_complex_d.h>

#include <CGAL/Periodic_alpha_complex_d.h>
#include <CGAL/Power_diagram_d.h>

#include <algorithm>
#include <optional>
#include <set>
#include <stdexcept>
#include <utility>
#include <vector>

namespace CGAL {

/// \ingroup PkgPeriodicAlphaComplexDClasses
/// The Voronoi or power diagram of a periodic set, modulo its lattice and within its affine hull.
///
/// A face is named by its dual simplex in `dual()`, and lies where that does: its first site has the offset
/// zero. The vertices of the diagram are numbered in the lexicographic order of their simplices, which are
/// the cells of the periodic Delaunay or regular triangulation. Cospherical sites give vertices that
/// coincide.
class Periodic_power_diagram_d
{
public:
  using Face_index = Periodic_alpha_complex_d::Simplex_index; ///< a simplex of `dual()`
  using Offset = Lattice_d::Offset;                           ///< whole numbers of the lattice's vectors

  /// takes the diagram from a complex.
  /// \exception std::invalid_argument if the complex has a limit on alpha, or is cut at a dimension
  explicit Periodic_power_diagram_d(const Periodic_alpha_complex_d& complex)
      : m_complex(whole(complex)), m_diagram(quotient_of(complex)),
        m_cells(complex.number_of_points(), Alpha_complexes::internal::no_index)
  {
    namespace impl = Alpha_complexes::internal;
    if(complex.dimension() < 0)
      return;
    const impl::Complex_data& data = data_of(quotient());
    for(impl::Index rank = 0; rank < data.order.count(0); ++rank)
      m_cells[data.owner(data.levels[0].vertices[rank])] = data.order.positions(0)[rank];
  }

  /// returns the complex. The facets of a face are the cofacets of its simplex.
  Periodic_alpha_complex_d dual() const { return m_complex; }

  /// returns the number of vertices, modulo the lattice.
  std::size_t number_of_vertices() const { return m_diagram.number_of_vertices(); }

  /// returns the simplex that is dual to vertex `c`.
  Face_index simplex(std::size_t c) const { return m_diagram.simplex(c); }

  /// returns vertex `c` as a `Point`, like `Alpha_complex_d::point()`. Its weight is its power from its
  /// sites.
  template <class Point = std::vector<double>>
  Point vertex(std::size_t c) const
  {
    return vertex<Point>(c, Offset(m_complex.lattice().rank(), 0));
  }

  /// returns its copy at an offset.
  template <class Point = std::vector<double>>
  Point vertex(std::size_t c, const Offset& offset) const
  {
    namespace impl = Alpha_complexes::internal;
    const impl::Default_arithmetic arithmetic;
    const impl::Periodic_data& data = data_of(m_complex);
    const impl::Index* const copies = quotient().vertices(simplex(c)).begin();
    CGAL_precondition(int(offset.size()) == m_complex.lattice().rank());
    Offset way = offset;
    for(std::size_t j = 0; j < way.size(); ++j)
      way[j] -= data.offsets[copies[0] * way.size() + j];
    std::vector<impl::Exact_number> row = m_diagram.row_of(c, impl::has<impl::Weight_type, Point>);
    impl::translate(row, data.cell.lattice().way_back(way));
    return impl::point_as<Point>(row);
  }

  /// returns the cell of an input point, unless that is hidden or a duplicate.
  std::optional<Face_index> cell(Periodic_alpha_complex_d::Vertex_index site) const
  {
    return m_cells.at(site) == Alpha_complexes::internal::no_index ? std::nullopt
                                                                   : std::optional(m_cells[site]);
  }

  /// returns the dimension of `f`.
  int dimension(Face_index f) const { return m_diagram.dimension(f); }

  /// returns whether `f` is bounded, as it is unless it reaches out of a slab or a wire.
  bool is_bounded(Face_index f) const { return m_diagram.is_bounded(f); }

  /// returns the facets of `f`, each with the offset that moves it there, in ascending order.
  std::vector<std::pair<Face_index, Offset>> facets(Face_index f) const
  {
    std::set<std::pair<Face_index, Offset>> found;
    add_facets(f, Offset(m_complex.lattice().rank(), 0), found);
    return {found.begin(), found.end()};
  }

  /// returns the vertices of `f`, each with the offset that moves it there, in ascending order.
  std::vector<std::pair<std::size_t, Offset>> vertices(Face_index f) const
  {
    std::set<std::pair<Face_index, Offset>> layer = {{f, Offset(m_complex.lattice().rank(), 0)}};
    for(int k = dimension(f); k > 0; --k)
      for(const auto& [g, offset] : std::exchange(layer, {}))
        add_facets(g, offset, layer);
    std::vector<std::pair<std::size_t, Offset>> result;
    for(const auto& [g, offset] : layer)
      result.emplace_back(m_diagram.number_of(g), offset);
    std::sort(result.begin(), result.end());
    return result;
  }

  /// computes the volume of each input point's cell, like `Power_diagram_d::volumes()`. Before rounding,
  /// those of a full lattice add up to the volume of its cell.
  std::vector<double> volumes() const { return m_diagram.volumes(); }

private:
  static const Periodic_alpha_complex_d& whole(const Periodic_alpha_complex_d& complex)
  {
    if(complex.alpha_limit() != unlimited_alpha)
      throw std::invalid_argument("a power diagram needs a complex without an alpha limit");
    return complex;
  }

  const Alpha_complex_d& quotient() const { return m_diagram.dual(); }

  void add_facets(Face_index f, const Offset& offset, std::set<std::pair<Face_index, Offset>>& found) const
  {
    for(const Face_index g : quotient().cofacets(f))
      for(int i = 0; i <= m_complex.dimension(g); ++i)
        if(quotient().boundary(g).begin()[i] == f) {
          Offset way = m_complex.offset(g, int(i == 0));
          std::transform(offset.begin(), offset.end(), way.begin(), way.begin(), std::minus<>());
          found.emplace(g, std::move(way));
        }
  }

  Periodic_alpha_complex_d m_complex;
  Power_diagram_d m_diagram;
  std::vector<Face_index> m_cells; // by input point
};

} // namespace CGAL

#endif // CGAL_PERIODIC_POWER_DIAGRAM_D_H

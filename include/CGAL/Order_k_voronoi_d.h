// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ORDER_K_VORONOI_D_H
#define CGAL_ORDER_K_VORONOI_D_H

#include <CGAL/license/Rhomboid_tiling_d.h>

#include <CGAL/Alpha_complex_d/internal/support/sorted_lists.h>
#include <CGAL/Order_k_mosaic_d.h>

#include <stdexcept>
#include <vector>

namespace CGAL {

/// \ingroup PkgRhomboidTilingDClasses
/// The order-k or degree-k Voronoi tessellation that is dual to a mosaic, within the affine hull of the
/// points.
///
/// A face is named by its dual cell in `dual()`. The vertices are numbered in the order of the top cells.
class Order_k_voronoi_d
{
public:
  /// a cell of `dual()`
  using Face_index = Order_k_mosaic_d::Cell_index;

  /// builds the tessellation.
  /// \exception std::invalid_argument if the mosaic's tiling has an alpha limit
  explicit Order_k_voronoi_d(Order_k_mosaic_d mosaic)
      : m_dual(std::move(mosaic)), m_vertices_of(m_dual.size()), m_is_bounded(m_dual.size(), true)
  {
    if(m_dual.alpha_limit() != Alpha_complexes::internal::infinity)
      throw std::invalid_argument("a Voronoi tessellation needs a tiling without an alpha limit");
    for(const Face_index f : m_dual.filtration())
      if(dimension(f) == 0) {
        m_vertices_of[f].push_back(m_top_cells.size());
        m_top_cells.push_back(f);
      }
    // Going backwards, each cell has the vertices of all its cofacets before it passes them to its facets.
    for(auto f = static_cast<Face_index>(m_dual.size()); f-- > 0;) {
      std::vector<std::size_t>& own = m_vertices_of[f];
      Alpha_complexes::internal::sort_distinct(own);
      if(own.size() <= std::size_t(dimension(f)))
        m_is_bounded[f] = false;
      for(const Face_index facet : m_dual.boundary(f)) {
        m_vertices_of[facet].insert(m_vertices_of[facet].end(), own.begin(), own.end());
        m_is_bounded[facet] = m_is_bounded[facet] && m_is_bounded[f];
      }
    }
  }

  /// returns the mosaic. The face that is dual to one of its vertices is the domain of that vertex's points.
  const Order_k_mosaic_d& dual() const& { return m_dual; }

  /// returns the number of vertices.
  std::size_t number_of_vertices() const { return m_top_cells.size(); }

  /// returns the coordinates of vertex `c`, each rounded to the nearest `double`.
  std::vector<double> vertex(std::size_t c) const { return vertex<std::vector<double>>(c); }

  /// returns the same as a `Point`, like `Alpha_complex_d::point()`. Its weight is the squared radius of its
  /// sphere.
  template <class Point>
  Point vertex(std::size_t c) const
  {
    namespace impl = Alpha_complexes::internal;
    const impl::Default_arithmetic arithmetic;
    const impl::Point_table& points = data_of(m_dual.tiling()).points;
    const auto r = m_dual.rhomboid(m_top_cells.at(c));
    const auto inside = m_dual.tiling().inside(r), on = m_dual.tiling().on(r);
    // If all points lie at one place, the one cell may be a vertex of the tiling.
    const impl::Exact_orthosphere sphere(points, on.empty() ? impl::lightest(points, inside) : on.begin(),
                                         m_dual.tiling().dimension() - 1);
    return impl::point_as<Point>(sphere.as_row(impl::has<impl::Weight_type, Point>));
  }

  /// returns the dimension of `f`.
  int dimension(Face_index f) const { return m_dual.tiling().dimension() - 1 - m_dual.dimension(f); }

  /// returns whether `f` is bounded.
  bool is_bounded(Face_index f) const { return m_is_bounded.at(f); }

  /// returns the vertices of `f` in ascending order.
  const std::vector<std::size_t>& vertices(Face_index f) const& { return m_vertices_of.at(f); }

#ifndef DOXYGEN_RUNNING
  // A temporary returns copies, so that nothing dangles.
  Order_k_mosaic_d dual() const&&
  {
    return dual();
  }
  std::vector<std::size_t> vertices(Face_index f) const&&
  {
    return vertices(f);
  }
#endif

private:
  Order_k_mosaic_d m_dual;
  std::vector<Face_index> m_top_cells;
  std::vector<std::vector<std::size_t>> m_vertices_of;
  std::vector<bool> m_is_bounded;
};

} // namespace CGAL

#endif // CGAL_ORDER_K_VORONOI_D_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ORDER_K_MOSAIC_D_H
#define CGAL_ORDER_K_MOSAIC_D_H

#include <CGAL/license/Rhomboid_tiling_d.h>

#include <CGAL/Alpha_complex_d/internal/filtration/Call.h>
#include <CGAL/Alpha_complex_d/internal/points/point_types.h>
#include <CGAL/Alpha_complex_d/internal/support/Union_find.h>
#include <CGAL/Rhomboid_tiling_d.h>
#include <CGAL/Rhomboid_tiling_d/internal/Rhomboid_pieces.h>

#include <cmath>
#include <map>
#include <stdexcept>
#include <vector>

namespace CGAL {

/// \ingroup PkgRhomboidTilingDClasses
/// A horizontal slice of a rhomboid tiling, filtered by the radius function.
///
/// At a whole depth k this is the order-k Delaunay mosaic with its true cells, and the cells up to an alpha
/// are the order-k alpha complex, which has the homotopy type of the k-fold cover. At depth k - 1/2 it is the
/// degree-k mosaic. A cell is named by its position in the filtration, which is sorted by value and then by
/// dimension. Cells past `alpha_limit()` are left out.
///
/// \cgalModels{FilteredCellComplex}
class Order_k_mosaic_d
{
  using Index = Alpha_complexes::internal::Index;

public:
  /// the position of a cell in the filtration
  using Cell_index = std::uint32_t;

  /// a vertex by its points. At a whole order they ascend. At a half, the last one counts half, and the
  /// others ascend.
  using Vertex = std::vector<Rhomboid_tiling_d::Point_index>;

  /// slices `tiling` at depth `order`.
  ///
  /// \param tiling the tiling
  /// \param order the depth of the slice
  /// \param arguments optionally an `Alpha_request` for its threads, and a `visitor`; see \ref Alpha_asking
  ///
  /// \exception std::invalid_argument unless `order` is a multiple of 1/2 from 1 to `tiling.depth()`
  template <class... Arguments>
  Order_k_mosaic_d(const Rhomboid_tiling_d& tiling, double order, const Arguments&... arguments)
      : m_tiling(tiling), m_pieces(data_of(tiling)), m_order(order)
  {
    const auto call = Alpha_complexes::internal::call_with<Sequential_tag, 0>(arguments...);
    if(!(order >= 1 && order <= tiling.depth()) || 2 * order != std::floor(2 * order))
      throw std::invalid_argument(
          "the order must be a multiple of 1/2 between 1 and the depth of the tiling");
    m_pieces.add_slices(static_cast<int>(2 * order));
    std::vector<Alpha_complexes::internal::Buffer<double>> values;
    for(int k = 0; k <= m_pieces.dimension(); ++k)
      values.push_back(m_pieces.values(k));
    // Cells of equal value stay in the order of the tiling.
    m_filtration = {std::move(values), [](auto... /*tie*/) {}, call.execution()};
  }

  /// returns the tiling.
  const Rhomboid_tiling_d& tiling() const& { return m_tiling; }

  /// returns the order.
  double order() const { return m_order; }

  /// returns the alpha up to which the tiling was built, and with it the mosaic.
  double alpha_limit() const { return m_tiling.alpha_limit(); }

  /// returns the number of cells.
  std::size_t size() const { return m_filtration.size(); }

  /// returns all cells in order, as a range of `Cell_index`. Faces come before their cofaces.
  Iterator_range<boost::counting_iterator<Cell_index>> filtration() const
  {
    return {Cell_index(0), m_filtration.size()};
  }

  /// returns the dimension of `c`.
  int dimension(Cell_index c) const
  {
    CGAL_precondition(c < size());
    return m_filtration.dimension(c);
  }

  /// returns the squared radius at which `c` enters, rounded to the nearest `double`.
  double alpha(Cell_index c) const
  {
    CGAL_precondition(c < size());
    return m_filtration.values()[c];
  }

  /// returns the facets of `c`.
  std::vector<Cell_index> boundary(Cell_index c) const
  {
    const int k = dimension(c);
    std::vector<Cell_index> facets;
    facets.reserve(2 * std::size_t(k) + 2);
    m_pieces.for_each_facet(k, m_filtration.rank(c, k),
                            [&](Index number) { facets.push_back(m_filtration.positions(k - 1)[number]); });
    return facets;
  }

  /// returns the rhomboid that `c` is a slice of.
  Rhomboid_tiling_d::Rhomboid_index rhomboid(Cell_index c) const
  {
    const int k = dimension(c);
    return index_in(m_tiling, m_pieces.cell(k, m_filtration.rank(c, k)).second);
  }

  /// returns the order less the number of points inside the rhomboid of `c`. A cell of the first generation
  /// is a simplex; in 3D, a top cell of the second is an octahedron.
  double generation(Cell_index c) const { return m_order - double(m_tiling.inside(rhomboid(c)).size()); }

  /// returns the vertices of `c`, in lexicographic order.
  std::vector<Vertex> vertices(Cell_index c) const
  {
    const auto r = rhomboid(c);
    const auto inside = m_tiling.inside(r), on = m_tiling.on(r);
    // Each point of A_on is out of a vertex (0), half in it (1), or in it (2).
    std::vector<int> share(on.size(), 0);
    auto halves = static_cast<int>(2 * m_order) - 2 * static_cast<int>(inside.size());
    for(auto s = share.rbegin(); halves > 0; halves -= *s++)
      *s = (std::min)(halves, 2);
    std::vector<Vertex> result;
    do {
      Vertex& vertex = result.emplace_back(inside.begin(), inside.end());
      for(const int wanted : {2, 1}) {
        for(std::size_t l = 0; l < on.size(); ++l)
          if(share[l] == wanted)
            vertex.insert(wanted == 2 ? std::upper_bound(vertex.begin(), vertex.end(), on[l]) : vertex.end(),
                          on[l]);
      }
    } while(std::next_permutation(share.begin(), share.end()));
    std::sort(result.begin(), result.end());
    return result;
  }

  /// returns the place of a vertex: the mean of its points, rounded to nearest.
  std::vector<double> point(const Vertex& vertex) const { return point<std::vector<double>>(vertex); }

  /// returns the same as a `Point`, like `Alpha_complex_d::point()`.
  template <class Point>
  Point point(const Vertex& vertex) const
  {
    const Alpha_complexes::internal::Default_arithmetic arithmetic;
    return Alpha_complexes::internal::point_as<Point>(data_of(m_tiling).mean(vertex, m_order));
  }

  /// returns the clusters: the top cells of the first generation, in groups that are connected through
  /// facets. The cells of a cluster have one anchor, but from 3D on, one anchor can have several clusters.
  std::vector<std::vector<Cell_index>> clusters() const
  {
    // Cells are united with their facets.
    Alpha_complexes::internal::Union_find sets(size());
    std::vector<Cell_index> cells;
    for(const Cell_index c : filtration())
      if(dimension(c) > 0 && dimension(c) + 1 == m_tiling.dimension() && generation(c) <= 1)
        for(const Cell_index facet : boundary(cells.emplace_back(c)))
          sets.attach(sets.find(facet), c);
    std::map<Cell_index, std::vector<Cell_index>> by_root;
    for(const Cell_index c : cells)
      by_root[sets.find(c)].push_back(c);
    std::vector<std::vector<Cell_index>> result;
    result.reserve(by_root.size());
    for(auto& entry : by_root)
      result.push_back(std::move(entry.second));
    return result;
  }

#ifndef DOXYGEN_RUNNING
  // A temporary returns copies, so that nothing dangles.
  Rhomboid_tiling_d tiling() const&&
  {
    return tiling();
  }
#endif

private:
  Rhomboid_tiling_d m_tiling;
  Alpha_complexes::internal::Rhomboid_pieces m_pieces;
  double m_order;
  Alpha_complexes::internal::Filtration_order m_filtration;
};

} // namespace CGAL

#endif // CGAL_ORDER_K_MOSAIC_D_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_POWER_DIAGRAM_D_H
#define CGAL_POWER_DIAGRAM_D_H

#include <CGAL/license/Voronoi_refinement_d.h>

#include <CGAL/Alpha_complex_d/internal/filtration/assemble_complex.h>
#include <CGAL/Alpha_complex_d/internal/filtration/build_complex.h>
#include <CGAL/Alpha_complex_d/internal/shapes/Cell_volumes.h>
#include <CGAL/Alpha_intervals_d.h>
#include <CGAL/Delaunay_cells_d.h>

#include <cmath>
#include <vector>

namespace CGAL {

/// \ingroup PkgVoronoiRefinementDClasses
/// The Voronoi or power diagram that is dual to a triangulation, within the affine hull of its points.
///
/// A face is named by its dual simplex in `dual()`, whose vertices are the sites that own it. Vertex c of the
/// diagram is dual to cell c of the triangulation. Cospherical sites give vertices that coincide.
class Power_diagram_d
{
public:
  /// a simplex of `dual()`
  using Face_index = Alpha_complex_d::Simplex_index;

  /// builds the diagram in linear time.
  /// \exception std::overflow_error if the power of a vertex exceeds the largest `double`
  explicit Power_diagram_d(const Delaunay_cells_d& cells) : Power_diagram_d(faces_of(cells)) {}

  /// returns the whole alpha complex of the sites. The facets of a face are the cofacets of its simplex.
  const Alpha_complex_d& dual() const& { return m_intervals.complex(); }

  /// returns the number of vertices.
  std::size_t number_of_vertices() const { return m_vertices.size(); }

  /// returns the simplex that is dual to vertex `c`.
  Face_index simplex(std::size_t c) const { return m_vertices.at(c); }

  /// returns the coordinates of vertex `c`, each rounded to the nearest `double`.
  std::vector<double> vertex(std::size_t c) const { return vertex<std::vector<double>>(c); }

  /// returns the same as a `Point`, like `Alpha_complex_d::point()`. Its weight is its power from its sites.
  template <class Point>
  Point vertex(std::size_t c) const
  {
    namespace impl = Alpha_complexes::internal;
    const impl::Default_arithmetic arithmetic;
    return impl::point_as<Point>(row_of(c, impl::has<impl::Weight_type, Point>));
  }

  /// returns the cell of a site, unless the site is hidden or a duplicate.
  std::optional<Face_index> cell(Alpha_complex_d::Vertex_index site) const { return dual().find({site}); }

  /// returns the dimension of `f`.
  int dimension(Face_index f) const { return dual().dimension() - dual().dimension(f); }

  /// returns whether `f` is bounded.
  bool is_bounded(Face_index f) const { return !m_intervals.is_on_hull(f); }

  /// returns the proper faces of `f`, of all dimensions.
  std::vector<Face_index> faces(Face_index f) const { return dual().cofaces(f); }

  /// returns the vertices of `f` in ascending order.
  std::vector<std::size_t> vertices(Face_index f) const
  {
    std::vector<std::size_t> result;
    for(const Face_index g : dimension(f) == 0 ? std::vector<Face_index>(1, f) : faces(f))
      if(dimension(g) == 0)
        result.push_back(number_of(g));
    std::sort(result.begin(), result.end());
    return result;
  }

  /// computes the volume of each input point's cell: the exact one, rounded to the nearest `double`. It is
  /// infinite for an unbounded cell, as all are if the points are flat, and 0 for a hidden point or a
  /// duplicate.
  ///
  /// \exception std::overflow_error if a bounded cell's volume exceeds the largest `double`
  std::vector<double> volumes() const
  {
    const Alpha_complexes::internal::Default_arithmetic arithmetic;
    return Alpha_complexes::internal::Cell_volumes(m_intervals).volumes;
  }

  /// returns Sheehy's aspect ratio of `f`: the largest weighted feature size on it over the least, which is
  /// infinite if `f` is unbounded. A cell is measured on its boundary, so without weights its ratio is the
  /// out-radius over the in-radius.
  /// \exception std::domain_error if the feature size is not positive there, which mild weights rule out
  double aspect_ratio(Face_index f) const
  {
    const Alpha_complexes::internal::Default_arithmetic arithmetic;
    if(!is_bounded(f) || dual().dimension() == 0)
      return unlimited_alpha;
    const double least = dual().dimension(f) == 0 ? m_intervals.mu_lower(f) : dual().alpha(f);
    if(!(least > 0))
      throw std::domain_error("the balls reach this face, so it has no aspect ratio");
    return arithmetic.pinned(std::sqrt(m_intervals.mu_upper(f) / least));
  }

#ifndef DOXYGEN_RUNNING
  // A temporary returns copies, so that nothing dangles.
  Alpha_complex_d dual() const&&
  {
    return dual();
  }
#endif

private:
  // That is a diagram of the quotient, together with offsets.
  friend class Periodic_power_diagram_d;

  // Numbers the vertices in the lexicographic order of their simplices.
  explicit Power_diagram_d(const Alpha_complex_d& complex) : m_intervals(complex)
  {
    namespace impl = Alpha_complexes::internal;
    const int m = complex.dimension();
    if(m < 0)
      return;
    const impl::Complex_data& data = data_of(complex);
    const impl::Index n = data.order.count(m);
    impl::Buffer<impl::Keyed_index> items(2 * std::size_t(n));
    for(impl::Index rank = 0; rank < n; ++rank)
      items[rank].index = rank;
    impl::sort_by_list(items.data(), n, items.data() + n, m + 1, [&](impl::Index rank) {
      return data.levels[m].vertices.data() + std::size_t(rank) * (m + 1);
    });
    m_numbers.resize(n);
    for(impl::Index c = 0; c < n; ++c) {
      m_vertices.push_back(data.order.positions(m)[items[c].index]);
      m_numbers[items[c].index] = c;
    }
  }

  static Alpha_complex_d faces_of(const Delaunay_cells_d& cells)
  {
    namespace impl = Alpha_complexes::internal;
    const impl::Default_arithmetic arithmetic;
    const auto build = [&](impl::Complex_data& data, const std::vector<impl::Index>& distinct,
                           const impl::Execution& execution) {
      data.statistics = cells.statistics();
      impl::Candidates all{data.points.subset(distinct),
                           distinct,
                           std::vector<impl::Buffer<impl::Index>>(cells.dimension() + 1),
                           {}};
      std::vector<impl::Index> row(data.points.size());
      for(impl::Index i = 0; i < distinct.size(); ++i)
        row[distinct[i]] = i;
      for(std::size_t c = 0; c < cells.size(); ++c)
        for(const impl::Index v : cells.vertices(c))
          all.simplices.back().push_back(row[v]);
      impl::record_hidden(data, impl::assemble_complex<impl::dynamic>(std::move(all), data, execution));
    };
    return Alpha_complex_d(impl::build_complex(input_of(cells), {}, build, {}));
  }

  std::size_t number_of(Face_index vertex) const
  {
    return m_numbers[data_of(dual()).order.rank(vertex, dual().dimension())];
  }

  // The exact coordinates of vertex c, and perhaps its power.
  std::vector<Alpha_complexes::internal::Exact_number> row_of(std::size_t c, bool has_weight) const
  {
    const Alpha_complexes::internal::Exact_orthosphere sphere(
        data_of(dual()).points, dual().vertices(simplex(c)).begin(), dual().dimension());
    return sphere.as_row(has_weight);
  }

  Alpha_intervals_d m_intervals;
  std::vector<Face_index> m_vertices;
  std::vector<std::uint32_t> m_numbers; // of the vertices, by the ranks of their simplices
};

} // namespace CGAL

#endif // CGAL_POWER_DIAGRAM_D_H

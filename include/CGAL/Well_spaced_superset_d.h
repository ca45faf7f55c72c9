// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_WELL_SPACED_SUPERSET_D_H
#define CGAL_WELL_SPACED_SUPERSET_D_H

#include <CGAL/license/Voronoi_refinement_d.h>

#include <CGAL/Alpha_complex_d/internal/points/point_types.h>
#include <CGAL/Alpha_complex_d/internal/support/Owning_range.h>
#include <CGAL/Voronoi_refinement_d/internal/superset/Superset_data.h>

#include <cmath>
#include <memory>

namespace CGAL {

/// \ingroup PkgVoronoiRefinementDClasses
/// A graded, τ-well-spaced superset of some points, with its Delaunay triangulation.
///
/// The distinct input points have the first numbers, in an order that keeps neighbours close. A superset
/// never changes, and copies share their data. It remembers the input's weights for `Flip_heap_d`, but does
/// not depend on them.
class Well_spaced_superset_d
{
  using Data = Alpha_complexes::internal::Superset_data;

public:
  /// the number of a point in the superset
  using Point_index = std::uint32_t;

#ifdef DOXYGEN_RUNNING
  /// What a point is there for.
  enum class Kind {
    INPUT,   ///< one of the input
    STEINER, ///< added inside the bounding ball
    BOUNDARY ///< added outside it; the cells of these points are exempt from τ
  };
  /// a random-access range of `double`
  using Coordinate_range = unspecified_type;
  /// a random-access range of `Point_index`
  using Vertex_range = unspecified_type;
#else
  using Kind = Alpha_complexes::internal::Point_kind;
  using Coordinate_range = Alpha_complexes::internal::Span<double>;
  using Vertex_range = Alpha_complexes::internal::Span<Point_index>;

  explicit Well_spaced_superset_d(std::shared_ptr<const Data> data) : m_data(std::move(data)) {}
  Well_spaced_superset_d(const Well_spaced_superset_d&) = default;
  Well_spaced_superset_d& operator=(const Well_spaced_superset_d&) = default;
  ~Well_spaced_superset_d() = default;
  friend const Data& data_of(const Well_spaced_superset_d& superset)
  {
    return *superset.m_data;
  }
#endif

  /// returns the bound on the aspect ratios.
  double tau() const
  {
    return m_data->tau;
  }

  /// returns the number of coordinates of a point.
  int ambient_dimension() const
  {
    return m_data->points.dimension();
  }

  /// returns the number of points.
  std::size_t size() const
  {
    return m_data->points.size();
  }

  /// returns the number of points of kind `INPUT`: one for each location.
  std::size_t number_of_input_points() const
  {
    return m_data->input_index.size();
  }

  /// returns the coordinates of a point, rounded to the nearest doubles.
  Coordinate_range point(Point_index v) const&
  {
    CGAL_precondition(v < size());
    return {m_data->points.point(v), std::size_t(ambient_dimension())};
  }

  /// returns the same as a `Point`, like `Alpha_complex_d::point()`. Its weight is 0.
  template <class Point>
  Point point(Point_index v) const
  {
    const Alpha_complexes::internal::Default_arithmetic arithmetic;
    CGAL_precondition(v < size());
    return Alpha_complexes::internal::point_as<Point>(m_data->points.row(v));
  }

  /// returns the kind of a point.
  Kind kind(Point_index v) const
  {
    return m_data->kinds.at(v);
  }

  /// returns the position in the input of a point of kind `INPUT`.
  std::uint32_t input_index(Point_index v) const
  {
    return m_data->input_index.at(v);
  }

  /// returns the number of cells in the Delaunay triangulation of the superset.
  std::size_t number_of_cells() const
  {
    return m_data->finite_cells.size();
  }

  /// returns the vertices of a cell, positively oriented.
  Vertex_range cell(std::size_t c) const&
  {
    CGAL_precondition(c < number_of_cells());
    return {m_data->mesh.vertices(m_data->finite_cells[c]), std::size_t(ambient_dimension()) + 1};
  }

  /// returns the most cells, infinite ones included, that the triangulation had at any time.
  std::size_t peak_number_of_cells() const
  {
    return m_data->peak_cells;
  }

  /// returns the aspect ratio of a Voronoi cell, correct to a few units in the last place: the distance from
  /// the point to its farthest Voronoi vertex, over that to the cell's boundary. The first call takes linear
  /// time.
  double aspect_ratio(Point_index v) const
  {
    const Alpha_complexes::internal::Default_arithmetic arithmetic;
    std::call_once(m_data->has_radii, [this] { measure_cells(); });
    return arithmetic.pinned(std::sqrt(m_data->squared_out_radius.at(v) / m_data->squared_in_radius[v]));
  }

  /// returns Ruppert's feature size at `x`, a range of coordinates: the distance to the second nearest input
  /// point, correct to a few units in the last place. The first call builds a search tree.
  template <class Coordinates>
  double feature_size(const Coordinates& x) const
  {
    const Alpha_complexes::internal::Default_arithmetic arithmetic;
    const std::vector<double> place(std::begin(x), std::end(x));
    if(place.size() != std::size_t(ambient_dimension()))
      throw std::invalid_argument("the point has the wrong number of coordinates");
    std::call_once(m_data->has_tree,
                   [this] { m_data->input_tree.emplace(m_data->input.subset(m_data->input_index)); });
    return arithmetic.pinned(std::sqrt(m_data->input_tree->kth_squared_distance(place.data(), 2)));
  }

  /// checks that no cell but those of boundary points exceeds `tau()`, to the precision of `aspect_ratio()`.
  bool is_valid() const
  {
    const Alpha_complexes::internal::Default_arithmetic arithmetic;
    for(Point_index v = 0; v < size(); ++v)
      if(kind(v) != Kind::BOUNDARY && !(aspect_ratio(v) <= tau() * (1 + 0x1p-48)))
        return false;
    return true;
  }

#ifndef DOXYGEN_RUNNING
  // A temporary returns ranges that own their elements, so that nothing dangles.
  Alpha_complexes::internal::Owning_range<Coordinate_range> point(Point_index v) const&&
  {
    return {point(v), m_data};
  }
  Alpha_complexes::internal::Owning_range<Vertex_range> cell(std::size_t c) const&&
  {
    return {cell(c), m_data};
  }
#endif

private:
  void measure_cells() const
  {
    namespace impl = Alpha_complexes::internal;
    const int d = ambient_dimension();
    std::vector<double>&inner = m_data->squared_in_radius, &outer = m_data->squared_out_radius;
    inner.assign(size(), impl::infinity);
    outer.assign(size(), 0);
    for(std::size_t c = 0; c < number_of_cells(); ++c) {
      const double radius = impl::Orthosphere<>(m_data->points, cell(c).begin(), d).size();
      for(const Point_index v : cell(c)) {
        outer[v] = (std::max)(outer[v], radius);
        for(const Point_index u : cell(c))
          if(u != v)
            inner[v] = (std::min)(inner[v], impl::squared_distance(m_data->points, u, v) / 4);
      }
    }
    const impl::Cell_mesh<>& mesh = m_data->mesh;
    for(impl::Index c = 0; c < mesh.number_of_slots(); ++c)
      for(int i = 0; i <= d && mesh.is_used(c) && mesh.is_infinite(c); ++i)
        if(mesh.vertices(c)[i] != mesh.infinite_vertex)
          outer[mesh.vertices(c)[i]] = impl::infinity;
  }

  std::shared_ptr<const Data> m_data;
};

} // namespace CGAL

#endif // CGAL_WELL_SPACED_SUPERSET_D_H

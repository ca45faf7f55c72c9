// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_SHAPE_BOUNDARY_H
#define CGAL_ALPHA_SHAPE_BOUNDARY_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/filtration/Call.h>
#include <CGAL/Alpha_complex_d/internal/points/point_types.h>
#include <CGAL/Alpha_complex_d/internal/shapes/Named_measures.h>
#include <CGAL/Alpha_complex_d/internal/shapes/Shape_builder.h>
#include <CGAL/Alpha_complex_d/internal/shapes/split_surface.h>

#include <vector>

namespace CGAL {

/// \ingroup PkgAlphaComplexDClasses
/// Whether an alpha shape keeps its singular faces, which bound no solid.
enum class Alpha_shape_mode {
  GENERAL,    ///< it keeps them
  REGULARIZED ///< it drops them
};

/// \ingroup PkgAlphaComplexDClasses
/// The boundary of an alpha shape in 2D or 3D. Faces are lists of positions in `points()`.
///
/// In 2D a facet is an edge. The shape lies in the space that the points are written in, so points in a plane
/// in 3D have singular faces only.
class Alpha_shape_boundary
{
public:
  /// a face, or a ring of a polygon, by its points
  using Face = std::vector<std::size_t>;

#ifndef DOXYGEN_RUNNING
  explicit Alpha_shape_boundary(Alpha_complexes::internal::Shape_data data) : m_data(std::move(data)) {}

  friend const Alpha_complexes::internal::Shape_data& data_of(const Alpha_shape_boundary& shape)
  {
    return shape.m_data;
  }
#endif

  /// returns the number of coordinates of the input points.
  int ambient_dimension() const
  {
    return m_data.dimension;
  }

  /// returns the points on the boundary, rounded to the nearest doubles. In 2D their third coordinate is 0.
  const std::vector<std::array<double, 3>>& points() const&
  {
    return m_data.points;
  }

  /// returns point `i` as a `Point`, like `Alpha_complex_d::point()`.
  template <class Point>
  Point point(std::size_t i) const
  {
    const Alpha_complexes::internal::Default_arithmetic arithmetic;
    CGAL_precondition(i < points().size());
    return Alpha_complexes::internal::point_as<Point>(m_data.exact_points.row(static_cast<std::uint32_t>(i)));
  }

  /// returns the position in the input of point `i`, by which its normal or its colour can be found.
  /// \exception std::logic_error for an order-k shape, whose points are means of input points
  std::size_t input_index(std::size_t i) const
  {
    if(m_data.input_index.at(i) == Alpha_complexes::internal::no_index)
      throw std::logic_error("the points of an order-k shape are no input points");
    return m_data.input_index[i];
  }

  /// returns the facets that bound a solid. Triangles are counterclockwise when seen from outside, and in 2D
  /// an edge has the solid on its left.
  const std::vector<Face>& regular_facets() const&
  {
    return m_data.regular_facets;
  }

  /// returns the triangles in 3D that have no solid on either side.
  const std::vector<Face>& singular_triangles() const&
  {
    return m_data.singular_facets;
  }

  /// returns the edges that belong to no higher face.
  const std::vector<Face>& singular_edges() const&
  {
    return m_data.singular_edges;
  }

  /// returns the points that belong to no edge.
  const std::vector<std::size_t>& singular_vertices() const&
  {
    return m_data.singular_vertices;
  }

  /// returns, in 2D, one polygon for each solid piece: its outer ring counterclockwise, and then its holes
  /// clockwise. Rings are simple, and touch one another in points only.
  const std::vector<std::vector<Face>>& polygons() const&
  {
    return m_data.polygons;
  }

  /// returns the volume of the solids, which in 2D is their area: the exact one, rounded to the nearest
  /// `double`.
  double volume() const
  {
    return m_data.volume;
  }

  /// returns the area of the regular facets in 3D, and that of the solids in 2D.
  double area() const
  {
    return measures().area;
  }

  /// returns the length of the regular facets in 2D, those round holes included. It is 0 in 3D.
  double perimeter() const
  {
    return measures().perimeter;
  }

  /// returns the area of the `singular_triangles()`, each counted once. It is 0 in 2D.
  double singular_area() const
  {
    return m_data.singular_area;
  }

  /// returns the length of the `singular_edges()`, each counted once, in 2D and in 3D.
  double singular_length() const
  {
    return m_data.singular_length;
  }

  /// returns the number of solid pieces. Cells belong to one piece if they are connected through facets.
  std::size_t number_of_solid_components() const
  {
    return m_data.solids;
  }

  /// returns the number of connected components of a general shape, and of solid pieces of a regularized one.
  std::size_t number_of_components() const
  {
    return m_data.components;
  }

  /// returns the regularized shape with a copy of a point for each sheet that passes through it. Where solids
  /// touched in an edge or a point they are now apart, so the facets form a closed, oriented manifold. No
  /// point moves. The `arguments` may give a `visitor`; see \ref Alpha_asking.
  /// \exception std::logic_error for the boundary of a periodic shape, which is not closed
  template <class... Arguments>
  Alpha_shape_boundary manifold(const Arguments&... arguments) const
  {
    const auto call = Alpha_complexes::internal::call_with<Sequential_tag, 0>(arguments...);
    return Alpha_shape_boundary(
        Alpha_complexes::internal::split_where_touching(require_closed(m_data), call.execution()));
  }

  /// returns the `polygons()` of a 2D shape in CGAL's type.
  /// \tparam PolygonWithHoles an instance of `Polygon_with_holes_2`
  template <class PolygonWithHoles>
  std::vector<PolygonWithHoles> polygons_with_holes() const
  {
    using Ring = std::decay_t<decltype(std::declval<PolygonWithHoles&>().outer_boundary())>;
    if(ambient_dimension() == 3)
      throw std::logic_error("a shape in 3D has facets, and no polygons");
    std::vector<PolygonWithHoles> result;
    for(const std::vector<Face>& faces : polygons()) {
      std::vector<Ring> rings(faces.size());
      for(std::size_t r = 0; r < faces.size(); ++r)
        for(const std::size_t i : faces[r])
          rings[r].push_back(point<typename Ring::Point_2>(i));
      result.emplace_back(rings.front(), rings.begin() + 1, rings.end());
    }
    return result;
  }

  /// appends the regular and the singular triangles of a 3D shape to a polygon soup.
  /// \tparam PointRange a sequence of points that can be constructed from three coordinates
  /// \tparam PolygonRange a sequence of sequences of indices, or of `std::array`s of three
  template <class PointRange, class PolygonRange>
  void append_to_polygon_soup(PointRange& soup_points, PolygonRange& soup_polygons) const
  {
    using Number = typename PolygonRange::value_type::value_type;
    if(ambient_dimension() == 2)
      throw std::logic_error("a shape in 2D has polygons(), and no polygon soup");
    const std::size_t offset = soup_points.size();
    using Point = typename PointRange::value_type;
    for(std::size_t i = 0; i < points().size(); ++i) {
      if constexpr(Alpha_complexes::internal::has<Alpha_complexes::internal::Cartesian_type, Point>)
        soup_points.push_back(point<Point>(i));
      else
        soup_points.push_back({points()[i][0], points()[i][1], points()[i][2]});
    }
    for(const std::vector<Face>* faces : {&regular_facets(), &singular_triangles()})
      for(const Face& f : *faces)
        soup_polygons.push_back({static_cast<Number>(offset + f[0]), static_cast<Number>(offset + f[1]),
                                 static_cast<Number>(offset + f[2])});
  }

#ifndef DOXYGEN_RUNNING
  // A temporary returns copies, so that nothing dangles.
  std::vector<std::array<double, 3>> points() const&&
  {
    return points();
  }
  std::vector<Face> regular_facets() const&&
  {
    return regular_facets();
  }
  std::vector<Face> singular_triangles() const&&
  {
    return singular_triangles();
  }
  std::vector<Face> singular_edges() const&&
  {
    return singular_edges();
  }
  std::vector<std::size_t> singular_vertices() const&&
  {
    return singular_vertices();
  }
  std::vector<std::vector<Face>> polygons() const&&
  {
    return polygons();
  }
#endif

private:
  Alpha_complexes::internal::Named_measures measures() const
  {
    return {m_data.dimension, m_data.boundary, m_data.volume};
  }

  Alpha_complexes::internal::Shape_data m_data;
};

} // namespace CGAL

#endif // CGAL_ALPHA_SHAPE_BOUNDARY_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_COPY_TO_FACE_GRAPH_H
#define CGAL_COPY_TO_FACE_GRAPH_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_shape_boundary.h>
#include <CGAL/Named_function_parameters.h>
#include <CGAL/boost/graph/Euler_operations.h>
#include <CGAL/boost/graph/named_params_helper.h>

#include <stdexcept>
#include <utility>
#include <vector>

namespace CGAL {

/// \ingroup PkgAlphaComplexDFunctions
/// appends the solids of a 3D shape to `mesh`, as a closed surface that is oriented outwards. It is split
/// where solids touch, as by `Alpha_shape_boundary::manifold()`, and singular faces are left out.
///
/// \tparam FaceGraph a model of `MutableFaceGraph`, such as `Surface_mesh` or `Polyhedron_3`
/// \tparam NamedParameters a sequence of \ref bgl_namedparameters "Named Parameters"
///
/// \param shape the shape
/// \param mesh the mesh
/// \param np an optional sequence of the named parameters below
///
/// \cgalNamedParamsBegin
///   \cgalParamNBegin{vertex_point_map}
///     \cgalParamDescription{receives the points of the new vertices}
///     \cgalParamType{a model of `WritablePropertyMap` from the mesh's vertices to 3D points}
///     \cgalParamDefault{the mesh's own map for `CGAL::vertex_point`}
///   \cgalParamNEnd
///   \cgalParamNBegin{visitor}
///     \cgalParamDescription{is told how far the splitting is, and can stop it before `mesh` is changed}
///     \cgalParamType{a model of `ProgressVisitor`}
///     \cgalParamDefault{`Silent_progress_visitor`}
///   \cgalParamNEnd
/// \cgalNamedParamsEnd
///
/// \returns each new vertex with the position of its point in `shape.points()`. From there,
/// `Alpha_shape_boundary::input_index()` leads to the input.
///
/// \exception std::logic_error for a shape in 2D, which has polygons instead
template <class FaceGraph, class NamedParameters = parameters::Default_named_parameters>
std::vector<std::pair<typename boost::graph_traits<FaceGraph>::vertex_descriptor, std::size_t>>
copy_to_face_graph(const Alpha_shape_boundary& shape, FaceGraph& mesh,
                   const NamedParameters& np = parameters::default_values())
{
  using Vertex = typename boost::graph_traits<FaceGraph>::vertex_descriptor;
  using Point_map = typename GetVertexPointMap<FaceGraph, NamedParameters>::type;
  using Point = typename boost::property_traits<Point_map>::value_type;
  if(shape.ambient_dimension() == 2)
    throw std::logic_error("a shape in 2D has polygons, and no surface");
  Point_map point_map = parameters::choose_parameter(parameters::get_parameter(np, internal_np::vertex_point),
                                                     get_property_map(vertex_point, mesh));

  const Alpha_shape_boundary surface = shape.manifold(np);
  std::vector<std::pair<Vertex, std::size_t>> vertices;
  for(const std::size_t i : data_of(surface).origin) {
    const auto point = shape.point<Point>(i);
    put(point_map, vertices.emplace_back(add_vertex(mesh), i).first, point);
  }
  for(const Alpha_shape_boundary::Face& f : surface.regular_facets()) {
    const std::array<Vertex, 3> corners = {vertices[f[0]].first, vertices[f[1]].first, vertices[f[2]].first};
    [[maybe_unused]] const auto face = Euler::add_face(corners, mesh);
    CGAL_assertion(face != boost::graph_traits<FaceGraph>::null_face());
  }
  return vertices;
}

} // namespace CGAL

#endif // CGAL_COPY_TO_FACE_GRAPH_H

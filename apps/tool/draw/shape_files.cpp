// SPDX-License-Identifier: GPL-3.0-or-later

#include "draw/shape_files.h"

#include "io/Json_object.h"

namespace alpha_tool {
namespace {

std::vector<Face> triangles_of(const Placed_shape& shape)
{
  std::vector<Face> triangles = shape.faces.regular_facets();
  triangles.insert(triangles.end(), shape.faces.singular_triangles().begin(),
                   shape.faces.singular_triangles().end());
  return triangles;
}

void write_rows(Output& out, const Placed_shape& shape, const std::vector<Face>& triangles)
{
  for(const auto& p : shape.points)
    out.join(p) << '\n';
  for(const Face& triangle : triangles)
    (out << "3 ").join(triangle) << '\n';
}

// Writes "(a, b, ...)", or "EMPTY".
template <class Range, class Write>
void write_wkt_list(Output& out, const Range& items, const Write& write)
{
  const char* separator = "(";
  for(const auto& item : items)
    write(out << std::exchange(separator, ", "), item);
  out << (items.empty() ? "EMPTY" : ")");
}

// Writes "[a, b, ...]".
template <class Range, class Write>
void write_json_list(Output& out, const Range& items, const Write& write)
{
  const char* separator = "";
  out << '[';
  for(const auto& item : items) {
    out << std::exchange(separator, ", ");
    write(item);
  }
  out << ']';
}

} // namespace

void write_off(Output& out, const Placed_shape& shape)
{
  const std::vector<Face> triangles = triangles_of(shape);
  out << "OFF\n" << shape.points.size() << ' ' << triangles.size() << " 0\n";
  write_rows(out, shape, triangles);
}

void write_ply(Output& out, const Placed_shape& shape)
{
  const std::vector<Face> triangles = triangles_of(shape);
  out << "ply\nformat ascii 1.0\nelement vertex " << shape.points.size()
      << "\nproperty double x\nproperty double y\nproperty double z\n";
  out << "element face " << triangles.size() << "\nproperty list uchar int vertex_indices\n";
  const std::vector<Face> edges = shape.keeps_edges ? shape.faces.singular_edges() : std::vector<Face>();
  if(!edges.empty())
    out << "element edge " << edges.size() << "\nproperty int vertex1\nproperty int vertex2\n";
  write_rows(out << "end_header\n", shape, triangles);
  for(const Face& edge : edges)
    out.join(edge) << '\n';
}

void write_obj(Output& out, const Placed_shape& shape)
{
  for(const auto& p : shape.points)
    (out << "v ").join(p) << '\n';
  for(const Face& f : triangles_of(shape))
    out << "f " << f[0] + 1 << ' ' << f[1] + 1 << ' ' << f[2] + 1 << '\n';
  if(!shape.keeps_edges)
    return;
  for(const Face& edge : shape.faces.singular_edges())
    out << "l " << edge[0] + 1 << ' ' << edge[1] + 1 << '\n';
  for(const std::size_t v : shape.faces.singular_vertices())
    out << "p " << v + 1 << '\n';
}

std::vector<Point_2> path_of(const std::vector<Vector>& points, const Face& face, bool is_closed)
{
  std::vector<Point_2> path;
  for(std::size_t i = 0; i < face.size() + std::size_t(is_closed); ++i)
    path.push_back({points[face[i % face.size()]][0], points[face[i % face.size()]][1]});
  return path;
}

void write_wkt(Output& out, const Placed_shape& shape)
{
  const auto path = [&](const Face& face, bool is_closed) {
    write_wkt_list(out, path_of(shape.points, face, is_closed),
                   [](Output& to, const Point_2& p) { to.join(p); });
  };
  const bool is_mixed = !shape.faces.singular_edges().empty() || !shape.faces.singular_vertices().empty();
  if(shape.map && shape.map->stated_code() > 0)
    out << "SRID=" << shape.map->code << ';';
  write_wkt_list(out << (is_mixed ? "GEOMETRYCOLLECTION (" : "") << "MULTIPOLYGON ", shape.faces.polygons(),
                 [&](Output& to, const std::vector<Face>& rings) {
                   write_wkt_list(to, rings, [&](Output& /*to*/, const Face& ring) { path(ring, true); });
                 });
  if(is_mixed) {
    write_wkt_list(out << ", MULTILINESTRING ", shape.faces.singular_edges(),
                   [&](Output& /*to*/, const Face& edge) { path(edge, false); });
    write_wkt_list(out << ", MULTIPOINT ", shape.faces.singular_vertices(),
                   [&](Output& /*to*/, std::size_t v) { path({v}, false); });
  }
  out << (is_mixed ? ")\n" : "\n");
}

// Writes ASCII STL, since binary STL would round the points to floats.
void write_stl(Output& out, const Placed_shape& shape)
{
  out << "solid alpha_shape\n";
  for(const Face& f : triangles_of(shape)) {
    const auto edge = [&](int i, int j) { return shape.points[f[i]][j % 3] - shape.points[f[0]][j % 3]; };
    std::array<double, 3> normal;
    for(int j = 0; j < 3; ++j)
      normal[j] = edge(1, j + 1) * edge(2, j + 2) - edge(1, j + 2) * edge(2, j + 1);
    // A zero normal tells a reader to go by the order of the vertices.
    const double length = std::hypot(normal[0], normal[1], normal[2]);
    for(double& x : normal)
      x = std::isnormal(length) ? x / length : 0;
    (out << "facet normal ").join(normal) << "\nouter loop\n";
    for(const std::size_t v : f)
      (out << "vertex ").join(shape.points[v]) << '\n';
    out << "endloop\nendfacet\n";
  }
  out << "endsolid alpha_shape\n";
}

void write_geojson(Output& out, const Placed_shape& shape)
{
  const auto point = [&](const Point_2& p) { (out << '[').join(p, ", ") << ']'; };
  // Only the outermost object names the system. WGS 84 goes without saying, so a plane must say that it is
  // one.
  const Reference_system map = shape.map.value_or(Reference_system());
  std::string crs;
  if(map.name().empty() && !map.is_in_degrees())
    crs = R"("planar": true, )";
  else if(!map.name().empty() && map.code != 4326)
    crs = R"("crs": {"type": "name", "properties": {"name": )" + to_json(map.name()) + "}}, ";
  const auto open = [&](std::string_view type) -> Output& {
    return out << R"({"type": ")" << type << "\", " << std::exchange(crs, {});
  };
  const auto geometry = [&](std::string_view type, const auto& items, const auto& write) {
    write_json_list(open(type) << R"("coordinates": )", items, write);
    out << '}';
  };
  const bool is_mixed = !shape.faces.singular_edges().empty() || !shape.faces.singular_vertices().empty();
  if(is_mixed)
    open("GeometryCollection") << R"("geometries": [)";
  geometry("MultiPolygon", shape.faces.polygons(), [&](const std::vector<Face>& rings) {
    write_json_list(out, rings, [&](const Face& ring) {
      write_json_list(out, path_of(shape.points, ring, true), point);
    });
  });
  if(is_mixed) {
    out << ", ";
    geometry("MultiLineString", shape.faces.singular_edges(),
             [&](const Face& edge) { write_json_list(out, path_of(shape.points, edge, false), point); });
    out << ", ";
    geometry("MultiPoint", shape.faces.singular_vertices(),
             [&](std::size_t v) { point(path_of(shape.points, {v}, false)[0]); });
  }
  out << (is_mixed ? "]}\n" : "\n");
}

} // namespace alpha_tool

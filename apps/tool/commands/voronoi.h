// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_VORONOI_H
#define ALPHA_TOOL_VORONOI_H

#include "draw/pictures.h"
#include "engine/periodic.h"

// What `delaunay --voronoi` and `mosaic --voronoi` share. A diagram is a Power_diagram_d, its
// periodic sibling or an Order_k_voronoi_d.
namespace alpha_tool {

// Lists a diagram's vertices and faces. `write_sites(f)` ends the line of face f with its dual cell.
template <class Diagram, class Write_sites>
void write_voronoi(Output& out, const Diagram& diagram, const Write_sites& write_sites)
{
  for(std::size_t c = 0; c < diagram.number_of_vertices(); ++c)
    (out << "vertex ").join(diagram.vertex(c)) << '\n';
  for(const auto f : diagram.dual().filtration()) {
    out << "face " << diagram.dimension(f) << ' ' << int(diagram.is_bounded(f)) << " ;";
    for(const auto& vertex : diagram.vertices(f))
      if constexpr(std::is_integral_v<std::decay_t<decltype(vertex)>>)
        out << ' ' << vertex;
      else
        write_copy(out << ' ', vertex.first, vertex.second);
    write_sites(f);
    out << '\n';
  }
}

// Draws a diagram's edges. `corners_of(cell)` gives the places of a dual cell's vertices. Sites on one line
// have no picture.
template <class Diagram, class Corners_of>
Plot::Layer voronoi_layer(const Diagram& diagram, const Corners_of& corners_of)
{
  Plot::Layer layer{"Voronoi edges", Plot::Mark::LINE, Plot::colors[1], {}, false};
  const auto place = [&](std::size_t c) { return Point_2{diagram.vertex(c)[0], diagram.vertex(c)[1]}; };
  for(const auto triangle : diagram.dual().filtration()) {
    if(diagram.dual().dimension(triangle) != 2)
      continue;
    const std::size_t own = diagram.vertices(triangle)[0];
    const std::vector<Point_2> corners = corners_of(triangle);
    const Point_2 inner = {corners[0][0] / 3 + corners[1][0] / 3 + corners[2][0] / 3,
                           corners[0][1] / 3 + corners[1][1] / 3 + corners[2][1] / 3};
    for(const auto edge : diagram.dual().boundary(triangle)) {
      const std::vector<std::size_t>& ends = diagram.vertices(edge);
      if(ends.size() == 1)
        layer.paths.push_back(voronoi_ray(place(own), corners_of(edge)[0], corners_of(edge)[1], inner));
      else if(ends[0] == own)
        layer.paths.push_back({place(own), place(ends[1])});
    }
  }
  return layer;
}

} // namespace alpha_tool

#endif // ALPHA_TOOL_VORONOI_H

// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_VTU_MESH_H
#define ALPHA_TOOL_VTU_MESH_H

#include "io/Output.h"
#include "io/Point_file.h"

#include <array>
#include <string>
#include <vector>

namespace alpha_tool {

// Simplices in up to three dimensions as an unstructured grid for ParaView.
struct Vtu_mesh
{
  Vtu_mesh() = default;

  // Takes all points, so that indices stay those of the input.
  explicit Vtu_mesh(const Point_file& file);

  template <class Vertices>
  void add(const Vertices& vertices)
  {
    connectivity.insert(connectivity.end(), vertices.begin(), vertices.end());
    offsets.push_back(connectivity.size());
  }

  void write(Output& out) const;

  std::vector<std::array<double, 3>> points;
  std::vector<std::size_t> connectivity, offsets;
  std::vector<double> values;   // alpha, by cell; or empty
  std::vector<std::string> ids; // by point; or empty
};

} // namespace alpha_tool

#endif // ALPHA_TOOL_VTU_MESH_H

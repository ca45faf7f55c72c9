// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_PERIODIC_H
#define ALPHA_TOOL_PERIODIC_H

#include "engine/builders.h"

#include <CGAL/Periodic_alpha_complex_d.h>

#include <map>
#include <optional>

namespace alpha_tool {

using Periodic_complex = CGAL::Periodic_alpha_complex_d;
using Offset = CGAL::Lattice_d::Offset;

// Returns the lattice that the options give, or else that of the file, or none for open space.
std::optional<CGAL::Lattice_d> lattice_of(const Work& work, const Point_file& points);

// Builds a periodic complex. Like the builders in builders.h, it follows the options and ends "build".
Periodic_complex build_complex(Work& work, const Point_file& points, const CGAL::Lattice_d& lattice,
                               double alpha, int max_dimension);

// Returns `f(build)`, where `build(alpha, dimension)` makes the complex, which is periodic or not.
template <class Function>
auto with_builder(Work& work, const Point_file& points, const Function& f)
{
  if(const std::optional<CGAL::Lattice_d> lattice = lattice_of(work, points))
    return f(
        [&](double alpha, int dimension) { return build_complex(work, points, *lattice, alpha, dimension); });
  return f([&](double alpha, int dimension) { return build_complex(work, points, alpha, dimension); });
}

inline Output& write_copy(Output& out, std::size_t index, const Offset& offset)
{
  return (out << index << ':').join(offset, ",");
}

inline Output& write_simplex(Output& out, const CGAL::Alpha_complex_d& complex, std::uint32_t s)
{
  return out.join(complex.vertices(s));
}

Output& write_simplex(Output& out, const Periodic_complex& complex, std::uint32_t s);

// The points of a picture or a mesh: those of the input, and then the copies that its simplices have needed.
class Drawn_points
{
public:
  explicit Drawn_points(const Point_file& input) : m_input(input) {}

  static auto rows_of(const CGAL::Alpha_complex_d& complex, std::uint32_t s) { return complex.vertices(s); }
  Periodic_complex::Index_range rows_of(const Periodic_complex& complex, std::uint32_t s);

  std::size_t size() const { return m_input.size() + m_rows.size(); }
  const double* point(std::size_t row) const
  {
    return row < m_input.size() ? m_input.point(row) : &m_copies[(row - m_input.size()) * m_input.dimension];
  }

private:
  const Point_file& m_input;
  std::vector<double> m_copies;
  std::map<std::pair<std::uint32_t, Offset>, std::uint32_t> m_rows;
};

} // namespace alpha_tool

#endif // ALPHA_TOOL_PERIODIC_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_PERIODIC_UNION_OF_BALLS_H
#define CGAL_PERIODIC_UNION_OF_BALLS_H

#include <CGAL/license/Periodic_alpha_complex_d.h>

#include <CGAL/Union_of_balls.h>
#include <CGAL/find_periodic_pores.h>

#include <algorithm>
#include <vector>

namespace CGAL {

/// \ingroup PkgPeriodicAlphaComplexDClasses
/// The union of periodic balls in 2D or 3D, whose squared radii are the weights. All measures are those of
/// one cell of the lattice, and have the meaning and the accuracy that they have in `Union_of_balls`. A ball
/// may overlap its own copies.
class Periodic_union_of_balls
{
public:
  using Vertex_index = Periodic_alpha_complex_d::Vertex_index; ///< the position of a point in the input

  /// A component of the complement of the union, with its translates.
  struct Void
  {
    std::vector<Vertex_index> balls;           ///< those whose copies line it, ascending
    double area;                               ///< of its wall in 3D, and of the empty space in 2D
    double volume;                             ///< of the empty space; in 2D, its area
    double perimeter;                          ///< the length of its wall in 2D, and 0 in 3D
    std::vector<Lattice_d::Offset> directions; ///< as in `Periodic_pore`

    /// returns whether it is a closed pore, and no channel.
    bool is_closed() const { return directions.empty(); }
  };

  /// measures the union. The parameters and the exceptions are those of `Union_of_balls`.
  template <class NamedParameters = parameters::Default_named_parameters>
  explicit Periodic_union_of_balls(const Periodic_alpha_complex_d& complex,
                                   const NamedParameters& np = parameters::default_values())
      : m_complex(complex), m_union(quotient_of(complex), np)
  {}

  /// returns the area of the union's boundary in 3D, the walls of voids included, and that of the union in
  /// 2D.
  double area() const { return m_union.area(); }

  /// returns the length of the union's boundary in 2D, the walls of voids included. It is 0 in 3D.
  double perimeter() const { return m_union.perimeter(); }

  /// returns the volume of the union, which in 2D is its area.
  double volume() const { return m_union.volume(); }

  /// returns the area of the boundary that lies on ball `v` in 3D, and that of the ball's share in 2D.
  double area(Vertex_index v) const { return m_union.area(v); }

  /// returns the length of the boundary that lies on ball `v` in 2D. It is 0 in 3D.
  double perimeter(Vertex_index v) const { return m_union.perimeter(v); }

  /// returns the volume of the share of ball `v`, which in 2D is its area.
  double volume(Vertex_index v) const { return m_union.volume(v); }

  /// computes the closed pores and the channels, the largest first. The outside of a slab or a wire is
  /// neither. `np` may give a `visitor`, a model of `ProgressVisitor`.
  ///
  /// \exception std::logic_error if the complex has an alpha limit below 1e100
  template <class NamedParameters = parameters::Default_named_parameters>
  std::vector<Void> voids(const NamedParameters& np = parameters::default_values()) const
  {
    namespace impl = Alpha_complexes::internal;
    const impl::Default_arithmetic arithmetic;
    const std::vector<bool> is_present = impl::present_at(quotient_of(m_complex), 0);
    const auto execution = impl::Execution::from<Sequential_tag>(np);
    std::vector<Void> result;
    for(Periodic_pore& pore : find_periodic_pores(m_complex, 0, np)) {
      impl::Void_data found = impl::measure_void(quotient_of(m_complex), is_present, pore.cells, execution);
      const auto [area, volume, perimeter] = found.measure.named(m_complex.ambient_dimension());
      result.push_back({std::move(found.balls), area, volume, perimeter, std::move(pore.directions)});
    }
    std::stable_sort(result.begin(), result.end(),
                     [](const Void& a, const Void& b) { return a.volume > b.volume; });
    return result;
  }

private:
  Periodic_alpha_complex_d m_complex;
  Union_of_balls m_union;
};

} // namespace CGAL

#endif // CGAL_PERIODIC_UNION_OF_BALLS_H

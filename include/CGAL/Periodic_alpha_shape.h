// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_PERIODIC_ALPHA_SHAPE_H
#define CGAL_PERIODIC_ALPHA_SHAPE_H

#include <CGAL/license/Periodic_alpha_complex_d.h>

#include <CGAL/Periodic_alpha_complex_d.h>
#include <CGAL/Periodic_alpha_complex_d/internal/Periodic_shape_builder.h>
#include <CGAL/make_alpha_shape_boundary.h>

#include <utility>
#include <vector>

namespace CGAL {

/// \ingroup PkgPeriodicAlphaComplexDClasses
/// One period of an endless alpha shape in 2D or 3D.
///
/// Of each simplex, one translate is taken, which lies in or at a cell round the input points. Together they
/// make the *piece*, whose translates tile the shape. Part of the piece's surface is the *boundary* of the
/// endless shape; the rest are seams, where the next piece joins.
class Periodic_alpha_shape
{
  using Parts =
      std::pair<Alpha_complexes::internal::Shape_with_offsets, Alpha_complexes::internal::Shape_with_offsets>;

public:
  using Offset = Lattice_d::Offset; ///< whole numbers of the lattice's vectors

  /// takes the shape at `alpha`. `np` may give a `visitor`, a model of `ProgressVisitor`.
  /// \exception std::invalid_argument unless the points are in 2D or 3D and `complex` reaches `alpha` in all dimensions
  template <class NamedParameters = parameters::Default_named_parameters>
  Periodic_alpha_shape(const Periodic_alpha_complex_d& complex, const Alpha_value& alpha,
                       Alpha_shape_mode mode = Alpha_shape_mode::GENERAL,
                       const NamedParameters& np = parameters::default_values())
      : Periodic_alpha_shape(
            parts_of(complex, alpha, mode, Alpha_complexes::internal::Execution::from<Sequential_tag>(np)))
  {}

#ifndef DOXYGEN_RUNNING
  // Named parameters may follow any argument.
  template <class T, class Tag, class Base>
  Periodic_alpha_shape(const Periodic_alpha_complex_d& complex, const Alpha_value& alpha,
                       const Named_function_parameters<T, Tag, Base>& np)
      : Periodic_alpha_shape(complex, alpha, Alpha_shape_mode::GENERAL, np)
  {}
#endif

  /// returns each face of the endless shape's boundary once. Its measures are those of one cell, and its
  /// components are counted modulo the lattice. The surface is not closed, so it has no `polygons()`, no
  /// `manifold()` and no sides.
  const Alpha_shape_boundary& boundary() const&
  {
    return m_boundary;
  }

  /// returns how far point `i` of `boundary()` lies from its input point.
  Offset boundary_offset(std::size_t i) const
  {
    return m_boundary_offsets.at(i);
  }

  /// returns the surface of the piece, seams included. That is an ordinary shape, of the same volume.
  const Alpha_shape_boundary& piece() const&
  {
    return m_piece;
  }

  /// returns how far point `i` of `piece()` lies from its input point.
  Offset piece_offset(std::size_t i) const
  {
    return m_piece_offsets.at(i);
  }

#ifndef DOXYGEN_RUNNING
  // A temporary returns copies, so that nothing dangles.
  Alpha_shape_boundary boundary() const&&
  {
    return boundary();
  }
  Alpha_shape_boundary piece() const&&
  {
    return piece();
  }
#endif

private:
  explicit Periodic_alpha_shape(Parts parts)
      : m_piece(std::move(parts.first.shape)), m_boundary(std::move(parts.second.shape)),
        m_piece_offsets(std::move(parts.first.offsets)), m_boundary_offsets(std::move(parts.second.offsets))
  {}

  static Parts parts_of(const Periodic_alpha_complex_d& complex, const Alpha_value& alpha,
                        Alpha_shape_mode mode, const Alpha_complexes::internal::Execution& execution)
  {
    const Alpha_complexes::internal::Default_arithmetic arithmetic;
    return Alpha_complexes::internal::Periodic_shape_builder(data_of(complex), alpha,
                                                             mode == Alpha_shape_mode::GENERAL, execution)
        .piece_and_boundary();
  }

  Alpha_shape_boundary m_piece, m_boundary;
  std::vector<Offset> m_piece_offsets, m_boundary_offsets;
};

/// \ingroup PkgPeriodicAlphaComplexDFunctions
/// returns the least alpha at which every vertex belongs to a solid, and there are at most `components` solid
/// pieces modulo the lattice. All else is as in the function for open space.
template <class NamedParameters = parameters::Default_named_parameters>
double find_solid_alpha(const Periodic_alpha_complex_d& complex, std::size_t components = 1,
                        const NamedParameters& np = parameters::default_values())
{
  return find_solid_alpha(quotient_of(complex), components, np);
}

} // namespace CGAL

#endif // CGAL_PERIODIC_ALPHA_SHAPE_H

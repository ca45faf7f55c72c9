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

  /// takes the shape at `alpha`.
  /// The `arguments` are optionally an `Alpha_shape_mode`, which is `GENERAL` by default, and a `visitor`;
  /// see \ref Alpha_asking.
  /// \exception std::invalid_argument unless the points are in 2D or 3D and `complex` reaches `alpha` in all dimensions
  template <class... Arguments>
  Periodic_alpha_shape(const Periodic_alpha_complex_d& complex, const Alpha_value& alpha,
                       const Arguments&... arguments)
      : Periodic_alpha_shape(parts_of(complex, alpha, Alpha_complexes::internal::Shape_call(arguments...)))
  {}

  /// returns each face of the endless shape's boundary once. Its measures are those of one cell, and its
  /// components are counted modulo the lattice. The surface is not closed, so it has no `polygons()`, no
  /// `manifold()` and no sides.
  const Alpha_shape_boundary& boundary() const& { return m_boundary; }

  /// returns how far point `i` of `boundary()` lies from its input point.
  Offset boundary_offset(std::size_t i) const { return m_boundary_offsets.at(i); }

  /// returns the surface of the piece, seams included. That is an ordinary shape, of the same volume.
  const Alpha_shape_boundary& piece() const& { return m_piece; }

  /// returns how far point `i` of `piece()` lies from its input point.
  Offset piece_offset(std::size_t i) const { return m_piece_offsets.at(i); }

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

  template <class Call>
  static Parts parts_of(const Periodic_alpha_complex_d& complex, const Alpha_value& alpha, const Call& call)
  {
    return Alpha_complexes::internal::Periodic_shape_builder(data_of(complex), alpha, call.is_general(),
                                                             call.execution())
        .piece_and_boundary();
  }

  Alpha_shape_boundary m_piece, m_boundary;
  std::vector<Offset> m_piece_offsets, m_boundary_offsets;
};

} // namespace CGAL

#endif // CGAL_PERIODIC_ALPHA_SHAPE_H

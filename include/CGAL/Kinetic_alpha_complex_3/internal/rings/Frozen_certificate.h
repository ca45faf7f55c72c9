// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_RINGS_FROZEN_CERTIFICATE_H
#define CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_RINGS_FROZEN_CERTIFICATE_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <CGAL/Kinetic/Trajectory_3.h>

#include <algorithm>
#include <memory>
#include <type_traits>
#include <vector>

namespace CGAL::Kinetic::internal {

// A certificate with its own copies of its pieces of motion: a model of KineticCertificate. Roots are cached,
// and are made exact long after they were found, so they must not see what the user has since written into a
// piece.
template <class Certificate>
class Frozen_certificate
{
public:
  // Not explicit, so that it stands in where a constant certificate is simply copied.
  Frozen_certificate(const Certificate& certificate) : m_certificate(certificate), m_hash(certificate.hash())
  {
    auto copies = std::make_shared<Copies>();
    for(const Motion_piece_3* piece : certificate.pieces()) {
      Copy& copy = copies->pieces.emplace_back(Copy{piece, *piece, {}});
      std::copy_n(piece->control_points, piece->degree + 1, copy.points.begin());
    }
    for(Copy& copy : copies->pieces) {
      copy.piece.control_points = copy.points.data();
      copies->pointers.push_back(&copy.piece);
    }
    m_copies = std::move(copies);
  }

  const std::vector<const Motion_piece_3*>& pieces() const { return m_copies->pointers; }
  std::size_t hash() const { return m_hash; }

  template <class Ring>
  typename Ring::Polynomial function(const Ring& ring) const
  {
    return m_certificate.function(Ring_on_copies<Ring>{ring, m_copies->pieces});
  }

  bool operator==(const Frozen_certificate& other) const
  {
    return equals(other.m_certificate, other.pieces());
  }
  bool operator==(const Certificate& other) const { return equals(other, other.pieces()); }

private:
  struct Copy
  {
    const Motion_piece_3* original;
    Motion_piece_3 piece;
    std::array<std::array<double, 3>, Motion_piece_3::max_degree + 1> points;
  };

  struct Copies
  {
    std::vector<Copy> pieces;
    std::vector<const Motion_piece_3*> pointers;
  };

  // Wraps a ring, and hands it our copy of each piece that the certificate asks for.
  template <class Ring>
  struct Ring_on_copies
  {
    using Polynomial = typename Ring::Polynomial;

    auto position(const Motion_piece_3& piece) const
    {
      const auto found = std::find_if(copies.begin(), copies.end(),
                                      [&](const Copy& copy) { return copy.original == &piece; });
      return ring.position(found == copies.end() ? piece : found->piece);
    }

    auto length(double x) const { return ring.length(x); }

    const Ring& ring;
    const std::vector<Copy>& copies;
  };

  template <class Pieces>
  bool equals(const Certificate& certificate, const Pieces& others) const
  {
    return m_certificate == certificate &&
           std::equal(pieces().begin(), pieces().end(), std::begin(others), std::end(others),
                      [](const Motion_piece_3* a, const Motion_piece_3* b) {
                        return a->start == b->start && a->end == b->end && a->degree == b->degree &&
                               std::equal(a->control_points, a->control_points + a->degree + 1,
                                          b->control_points);
                      });
  }

  Certificate m_certificate;
  std::size_t m_hash;
  std::shared_ptr<const Copies> m_copies;
};

// Whether a certificate type is one of this package's. Those promise more than the concept: their pieces do
// not change, even a fixed one has two control points, a double may be read past those, and their formulas
// never need two polynomials to be of one type.
template <class Certificate, class = void>
inline constexpr bool is_built_in = false;
template <class Certificate>
inline constexpr bool is_built_in<Certificate, std::void_t<typename Certificate::Is_built_in>> = true;

// The type in which a certificate is stored past the call that it was given to.
template <class Certificate>
using Kept_certificate =
    std::conditional_t<is_built_in<Certificate>, Certificate, Frozen_certificate<Certificate>>;

} // namespace CGAL::Kinetic::internal

#endif // CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_RINGS_FROZEN_CERTIFICATE_H

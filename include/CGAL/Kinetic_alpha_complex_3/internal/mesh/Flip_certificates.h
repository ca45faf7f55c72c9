// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_MESH_FLIP_CERTIFICATES_H
#define CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_MESH_FLIP_CERTIFICATES_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <CGAL/Kinetic_alpha_complex_3/internal/mesh/Kinetic_event.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/mesh/Kinetic_mesh.h>

#include <vector>

namespace CGAL::Kinetic::internal {

// The certificate of each triangle: that neither of its two cells has the other's apex in its orthosphere.
//
// Cells need no certificates of their orientation. The lifted cells form a convex surface, so one can become
// flat only when a certificate of one of its triangles vanishes; and then its orientation is looked at.
template <class Clock>
class Flip_certificates
{
  using Outlook = typename Clock::Outlook;

public:
  Flip_certificates(Clock& clock, Kinetic_mesh& mesh) : m_clock(clock), m_mesh(mesh), m_predicates(clock) {}

  Outlook foresee(Index t) const
  {
    const Side side = m_mesh.face<2>(t).side;
    return m_predicates.foresee_side(m_mesh.cell(side / 4).vertices, m_mesh.apex(m_mesh.across(side)));
  }

  void drop(Index t) { cancel_event(m_clock, m_mesh.face<2>(t).flip_event); }

  // Gives a triangle the certificate that it has now, or its cells to `broken`.
  void renew(Index t, bool are_cells_right)
  {
    drop(t);
    const Side side = m_mesh.face<2>(t).side, other = m_mesh.across(side);
    if(other == no_index)
      return;
    Outlook outlook = foresee(t);
    const auto is_right = [this](Side s) {
      return m_predicates.orientation(m_mesh.cell(s / 4).vertices) == POSITIVE;
    };
    const bool may_be_flat = !are_cells_right && (outlook.is_zero_now || is_flat_cell(side, other));
    if(outlook.sign == POSITIVE && (!may_be_flat || (is_right(side) && is_right(other))))
      schedule(t, std::move(outlook.next_root));
    else
      broken.insert(broken.end(), {side / 4, other / 4});
  }

  void schedule(Index t, std::optional<typename Clock::Time> root)
  {
    if(root)
      m_mesh.face<2>(t).flip_event = m_clock.queue.insert(std::move(*root), {Kinetic_event::flip, t});
  }

  // For the triangles between the cells of a circuit, which share one certificate.
  template <class Iterator>
  void renew_inner(Iterator first, Iterator last)
  {
    const Outlook outlook = foresee(*first);
    CGAL_assertion(outlook.sign == POSITIVE);
    for(; first != last && outlook.next_root; ++first)
      schedule(*first, outlook.next_root);
  }

  std::vector<Index> broken; // cells, with repeats

private:
  // A finite cell that lies in a plane across an axis. Beside a far cell, no certificate vanishes for it.
  bool is_flat_cell(Side side, Side other) const
  {
    if(!is_far(m_mesh.apex(side)) && !is_far(m_mesh.apex(other)))
      return false;
    const Kinetic_cell& c = m_mesh.cell((is_far(m_mesh.apex(side)) ? other : side) / 4);
    return !c.state.is_far && m_predicates.flat_axis(c.vertices.data()) >= 0;
  }

  Clock& m_clock;
  Kinetic_mesh& m_mesh;
  Kinetic_predicates<Clock> m_predicates;
};

} // namespace CGAL::Kinetic::internal

#endif // CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_MESH_FLIP_CERTIFICATES_H

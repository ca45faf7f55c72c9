// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_MESH_RADIUS_CERTIFICATES_H
#define CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_MESH_RADIUS_CERTIFICATES_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <CGAL/Kinetic/Optimizations.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/mesh/Kinetic_delaunay.h>

#include <optional>
#include <vector>

namespace CGAL::Kinetic::internal {

// Which simplices of the face lattice are short, and which belong to the alpha complex, just after now.
//
// A simplex belongs if it is short, and is Gabriel or has a cofacet that belongs. By Kerber and
// Edelsbrunner's Lemma 2, a change of Gabriel status needs no event, as a cofacet is short then. That cofacet
// may be short for an instant only, though, so every root of a radius certificate is an event, and not only a
// change of sign.
template <class Simulator>
class Radius_certificates
{
  using Cofacet = Face_lattice::Cofacet;
  using Kind = Geometric_certificate::Kind;

public:
  Radius_certificates(const Moving_points& points, Simulator& simulator, Face_lattice& lattice, double alpha,
                      const Optimizations& optimizations)
      : m_simulator(simulator), m_lattice(lattice), m_predicates(points, simulator), m_alpha(alpha),
        m_optimizations(optimizations)
  {}

  bool is_member(Index s) const { return m_states[s].is_member; }

  void on_radius_event(Index s)
  {
    m_states[s].event.reset();
    m_states[s].is_certified = false;
    m_fired.push_back(s);
  }

  // Follows the lattice and the bends of this moment. Returns whether the triangulation has changed.
  bool update(const std::vector<Index>& bent, Change& change)
  {
    m_states.resize(m_lattice.number_of_slots());
    bool has_changed = false, had_short_cell = false;
    m_lattice.sweep([&](Index s) {
      has_changed |= is_alive(s);
      had_short_cell |= m_states[s].is_short && dimension(s) == 3;
      if(m_states[s].is_member)
        change.removed.push_back(m_lattice[s].vertices);
      drop_certificate(s);
      // The marks stay, since the node may still be in a queue.
      m_states[s].dimension = -1;
      for(const Index facet : m_lattice[s].facets)
        if(m_states[s].is_short) {
          --m_states[facet].short_cofacets;
          m_states[facet].member_cofacets -= Index(m_states[s].is_member);
          touch(facet);
        } else {
          reconsider(facet);
        }
      m_states[s].is_short = m_states[s].is_member = false;
    });
    for(const Index s : m_lattice.created) {
      m_states[s].dimension = static_cast<std::int8_t>(static_cast<int>(m_lattice[s].vertices.size()) - 1);
      m_states[s].long_facets = 0;
      for(const Index facet : m_lattice[s].facets)
        m_states[s].long_facets += int(!m_states[facet].is_short);
    }
    follow_bends(bent);
    for(const Index s : m_lattice.created)
      if(is_alive(s)) {
        has_changed = true;
        touch(s);
        // A new vertex in a facet's ball spoils it, unless the facet belongs through this cofacet.
        for(const Index facet : m_lattice[s].facets)
          reconsider(facet);
      }
    // The cells of a flip share their sphere. If it is short, testing them first spares testing their faces.
    for(const Index s : m_lattice.created)
      if(had_short_cell && m_optimizations.fewer_radius_certificates && is_alive(s) && dimension(s) == 3)
        certify(s);
    m_lattice.created.clear();

    for(const Index s : m_fired)
      if(is_alive(s))
        handle_event(s);
    m_fired.clear();
    settle_certificates();
    settle_membership(change);
    return has_changed;
  }

  bool audit() const
  {
    for(Index s = 0; s < m_lattice.number_of_slots(); ++s) {
      if(!is_alive(s))
        continue;
      if(!has_right_counts(s))
        return false;
      const bool is_short =
          is_trivial(s) ? m_alpha >= 0 : m_simulator.sign_after_now(radius_certificate(s)).sign != NEGATIVE;
      if(is_short != m_states[s].is_short || belongs(s) != m_states[s].is_member)
        return false;
    }
    return true;
  }

private:
  struct State
  {
    std::optional<typename Simulator::Event_key> event;
    // These four spare the queues a look at the lattice, which is too large for the cache.
    Index short_cofacets = 0, member_cofacets = 0;
    std::int8_t long_facets = 0;
    std::int8_t dimension = -1; // for no simplex
    bool is_short = false, is_member = false, is_certified = false;
    bool is_touched = false, is_reconsidered = false;
  };

  int dimension(Index s) const { return m_states[s].dimension; }
  bool is_alive(Index s) const { return dimension(s) >= 0; }
  bool is_trivial(Index s) const { return dimension(s) == 0 || m_alpha == infinity || m_alpha < 0; }

  bool has_right_counts(Index s) const
  {
    State rest = m_states[s];
    for(const Index facet : m_lattice[s].facets)
      rest.long_facets -= int(!m_states[facet].is_short);
    for(const auto [t, apex] : m_lattice[s].cofacets) {
      rest.short_cofacets -= Index(m_states[t].is_short);
      rest.member_cofacets -= Index(m_states[t].is_member);
    }
    return rest.long_facets == 0 && rest.short_cofacets == 0 && rest.member_cofacets == 0;
  }

  Geometric_certificate radius_certificate(Index s) const
  {
    const Kind triangle = m_optimizations.degree_6_triangle_certificate ? Kind::TRIANGLE_RADIUS
                                                                        : Kind::TRIANGLE_RADIUS_BY_CENTER;
    Geometric_certificate certificate = m_predicates.certificate(
        std::array{Kind::EDGE_RADIUS, triangle, Kind::TETRAHEDRON_RADIUS}[dimension(s) - 1],
        m_lattice[s].vertices);
    certificate.alpha = m_alpha;
    return certificate;
  }

  // Queues s for a look at its membership, unless that is out of the question.
  void reconsider(Index s)
  {
    if((m_states[s].is_short || m_states[s].is_member) && !std::exchange(m_states[s].is_reconsidered, true))
      m_reconsidered[dimension(s)].push_back(s);
  }

  // Queues s for a look at its certificate, and at its membership.
  void touch(Index s)
  {
    if(is_alive(s) && !std::exchange(m_states[s].is_touched, true))
      m_touched[dimension(s)].push_back(s);
    reconsider(s);
  }

  void touch_cofaces(Index s)
  {
    for(const auto [t, apex] : m_lattice[s].cofacets) {
      touch(t);
      for(const Index facet : m_lattice[t].facets)
        reconsider(facet);
      touch_cofaces(t);
    }
  }

  // The certificates at bent vertices have run out. If many bend, as in a film, one pass finds them faster.
  void follow_bends(const std::vector<Index>& bent)
  {
    if(bent.empty())
      return;
    m_has_bent.resize(m_predicates.number_of_points(), false);
    for(const Index v : bent)
      m_has_bent[v] = true;
    const bool are_many = 200 * bent.size() > m_lattice.number_of_slots();
    for(Index s = 0; are_many && s < m_lattice.number_of_slots(); ++s)
      touch(s);
    for(std::size_t i = 0; !are_many && i < bent.size(); ++i)
      touch_cofaces(m_lattice.vertex_node(bent[i]));
    for(int k = 1; k < 4; ++k)
      for(const Index s : m_touched[k])
        if(m_states[s].is_certified && std::any_of(m_lattice[s].vertices.begin(), m_lattice[s].vertices.end(),
                                                   [this](Index v) { return m_has_bent[v]; }))
          drop_certificate(s);
    for(const Index v : bent)
      m_has_bent[v] = false;
  }

  void handle_event(Index s)
  {
    const bool was_short = m_states[s].is_short;
    if(!m_states[s].is_certified)
      certify(s);
    touch(s);
    if(m_states[s].is_short != was_short) {
      ++m_simulator.statistics().radius_events;
      return;
    }
    // The sphere has only touched the radius. Any simplex nearby may have had the same sphere.
    for(const Index v : m_lattice[s].vertices)
      touch_cofaces(m_lattice.vertex_node(v));
  }

  void drop_certificate(Index s)
  {
    if(m_states[s].event)
      m_simulator.cancel(*m_states[s].event);
    m_states[s].event.reset();
    m_states[s].is_certified = false;
  }

  void certify(Index s)
  {
    m_states[s].is_certified = true;
    if(is_trivial(s)) {
      set_short(s, m_alpha >= 0);
      return;
    }
    ++m_simulator.statistics().radius_certificates;
    auto forecast = m_simulator.forecast(radius_certificate(s));
    if(forecast.next_root)
      m_states[s].event = m_simulator.schedule(std::move(*forecast.next_root), {Kinetic_event::RADIUS, s});
    set_short(s, forecast.sign != NEGATIVE);
  }

  void set_short(Index s, bool is_short)
  {
    if(std::exchange(m_states[s].is_short, is_short) == is_short)
      return;
    touch(s);
    const int step = is_short ? 1 : -1;
    for(const auto [t, apex] : m_lattice[s].cofacets) {
      m_states[t].long_facets -= step;
      touch(t);
    }
    for(const Index facet : m_lattice[s].facets) {
      m_states[facet].short_cofacets += step;
      touch(facet);
      if(is_short)
        set_short(facet, true);
    }
  }

  // Optimization 1.
  bool needs_certificate(Index s) const
  {
    return !m_optimizations.fewer_radius_certificates ||
           (m_states[s].short_cofacets | Index(m_states[s].long_facets)) == 0;
  }

  void settle_certificates()
  {
    for(int k = 0; k < 4;) {
      if(m_touched[k].empty()) {
        ++k;
        continue;
      }
      const Index s = m_touched[k].back();
      m_touched[k].pop_back();
      m_states[s].is_touched = false;
      if(!is_alive(s))
        continue;
      if(!needs_certificate(s)) {
        drop_certificate(s);
      } else if(!m_states[s].is_certified) {
        certify(s);
        k = 0;
      }
    }
  }

  // Of a triangle or a tetrahedron.
  bool has_short_edges(Index s) const
  {
    if(m_states[s].long_facets == 0 || dimension(s) == 2)
      return m_states[s].long_facets == 0;
    bool result = true;
    for(const Index facet : m_lattice[s].facets)
      result &= m_states[facet].long_facets == 0;
    return result;
  }

  bool belongs(Index s) const
  {
    if(!m_states[s].is_short || is_trivial(s) || dimension(s) == 3 || m_states[s].member_cofacets > 0)
      return m_states[s].is_short;
    const Face_lattice::Node& node = m_lattice[s];
    // With a vertex inside its ball, a simplex has all the edges to it shorter than its diameter.
    return std::all_of(node.cofacets.begin(), node.cofacets.end(), [&](Cofacet up) {
      if(!has_short_edges(up.simplex))
        return true;
      Simplex vertices = node.vertices;
      vertices.push_back(up.apex);
      return m_simulator
                 .sign_after_now(m_predicates.certificate(
                     dimension(s) == 1 ? Kind::EDGE_GABRIEL : Kind::TRIANGLE_GABRIEL, vertices))
                 .sign != NEGATIVE;
    });
  }

  void settle_membership(Change& change)
  {
    for(int k = 3; k >= 0; --k) {
      for(const Index s : m_reconsidered[k]) {
        m_states[s].is_reconsidered = false;
        if(!is_alive(s) || belongs(s) == m_states[s].is_member)
          continue;
        m_states[s].is_member = !m_states[s].is_member;
        (m_states[s].is_member ? change.added : change.removed).push_back(m_lattice[s].vertices);
        for(const Index facet : m_lattice[s].facets) {
          m_states[facet].member_cofacets += m_states[s].is_member ? 1 : -1;
          reconsider(facet);
        }
      }
      m_reconsidered[k].clear();
    }
  }

  Simulator& m_simulator;
  Face_lattice& m_lattice;
  Kinetic_predicates<Simulator> m_predicates;
  double m_alpha;
  Optimizations m_optimizations;
  std::vector<State> m_states; // by node of the lattice
  std::array<std::vector<Index>, 4> m_touched, m_reconsidered;
  std::vector<Index> m_fired;
  std::vector<bool> m_has_bent;
};

} // namespace CGAL::Kinetic::internal

#endif // CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_MESH_RADIUS_CERTIFICATES_H

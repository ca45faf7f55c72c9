// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_MESH_KINETIC_ENGINE_H
#define CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_MESH_KINETIC_ENGINE_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <CGAL/Kinetic/Simulator.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/mesh/Radius_certificates.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/mesh/find_bridges.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/roots/Evaluated_on_copy.h>

#include <memory>

namespace CGAL::Kinetic::internal {

// Runs the triangulation and the radius certificates through one moment after another.
template <template <class> class RootKernel>
class Kinetic_engine
{
  using Sim = Simulator<Geometric_certificate, Kinetic_event, RootKernel>;
  using Time = typename Sim::Time;

public:
  template <class TrajectoryRange>
  Kinetic_engine(const TrajectoryRange& trajectories, double alpha, const Optimizations& optimizations)
      : m_points(trajectories), m_alpha(alpha), m_optimizations(optimizations),
        m_next_turn(m_points.turns().begin())
  {
    if(std::isnan(alpha))
      throw std::invalid_argument("alpha is not a number");
    restart(Time(m_points.turns().empty() ? 0 : m_next_turn->first));
    m_change.time = Evaluated_on_copy<double>([this] { return time(); });
    m_change.bridges = Evaluated_on_copy<std::vector<Simplex>>([this] {
      const Default_arithmetic arithmetic;
      return m_is_degenerate ? find_bridges(m_change, m_points, m_state->simulator) : std::vector<Simplex>();
    });
  }

  bool has_started() const { return m_next_turn != m_points.turns().begin(); }
  double time() const
  {
    return m_state->simulator.root_kernel().to_double(m_state->simulator.current_time());
  }
  const Statistics& statistics() const { return m_state->simulator.statistics(); }
  bool has_event_by(double time) const { return m_state->simulator.has_event_by(time); }
  bool audit() const { return m_state->delaunay.audit() && m_state->radii.audit(); }

  bool contains(const Simplex& simplex) const
  {
    const Index s = m_state->lattice.find(simplex);
    return s != no_index && m_state->radii.is_member(s);
  }

  std::vector<Simplex> simplices() const
  {
    std::vector<Simplex> result;
    for(Index s = 0; s < m_state->lattice.number_of_slots(); ++s)
      if(m_state->radii.is_member(s))
        result.push_back(m_state->lattice[s].vertices);
    std::sort(result.begin(), result.end(), is_before);
    return result;
  }

  // Handles the next moment, of which there must be one.
  const Change& advance()
  {
    const Default_arithmetic arithmetic;
    const Time before = m_state->simulator.current_time();
    const auto turn_before = m_next_turn;
    const Statistics counted = statistics();
    try {
      handle_moment();
    } catch(const Collision_exception&) {
      // The structure at a time does not depend on the way there, so it is simply built again.
      if(m_next_turn != turn_before)
        m_points.revert_last((m_next_turn = turn_before)->second);
      restart(before);
      m_state->simulator.statistics() = counted;
      throw;
    }
    return m_change;
  }

private:
  struct State
  {
    State(const Moving_points& points, Time time, double alpha, const Optimizations& optimizations)
        : simulator(std::move(time), optimizations), lattice(points.size()),
          delaunay(points, simulator, lattice), radii(points, simulator, lattice, alpha, optimizations)
    {}

    Sim simulator;
    Face_lattice lattice;
    Kinetic_delaunay<Sim> delaunay;
    Radius_certificates<Sim> radii;
  };

  static bool is_before(const Simplex& a, const Simplex& b)
  {
    return a.size() != b.size() ? a.size() < b.size() : a < b;
  }

  void restart(Time time)
  {
    m_state = std::make_unique<State>(m_points, std::move(time), m_alpha, m_optimizations);
    Moving_points::Turn all;
    for(Index v = 0; v < m_points.size(); ++v)
      if(m_points.piece(v) != nullptr)
        all.inserted.push_back(v);
    m_state->delaunay.update(&all);
    m_state->radii.update({}, m_change);
    schedule_turn();
  }

  void schedule_turn()
  {
    if(m_next_turn != m_points.turns().end())
      m_state->simulator.schedule(Time(m_next_turn->first), {Kinetic_event::TURN, 0});
  }

  void handle_moment()
  {
    State& state = *m_state;
    Statistics& statistics = state.simulator.statistics();
    state.simulator.advance(m_events);
    const Moving_points::Turn* turn = nullptr;
    for(const Kinetic_event& event : m_events) {
      if(event.kind == Kinetic_event::FLIP)
        state.delaunay.on_flip_event(event.number);
      else if(event.kind == Kinetic_event::RADIUS)
        state.radii.on_radius_event(event.number);
      else
        turn = &m_next_turn->second;
    }
    if(turn != nullptr) {
      statistics.insertion_events += has_started() ? turn->inserted.size() : 0;
      statistics.removal_events += turn->removed.size();
      // Coming to rest at the end is no bend of the input.
      statistics.bend_events += ++m_next_turn != m_points.turns().end() ? turn->bent.size() : 0;
      m_points.apply(*turn);
      schedule_turn();
    }

    m_change.removed.clear();
    m_change.added.clear();
    const auto [has_failed, is_degenerate] = state.delaunay.update(turn);
    const bool has_changed =
        state.radii.update(turn != nullptr ? turn->bent : std::vector<Index>(), m_change);
    statistics.flip_events += std::size_t(has_failed && has_changed);
    statistics.degenerate_events += std::size_t(is_degenerate && has_changed);
    m_is_degenerate = is_degenerate;
    std::sort(m_change.added.begin(), m_change.added.end(), is_before);
    std::sort(m_change.removed.begin(), m_change.removed.end(), [](const Simplex& a, const Simplex& b) {
      return a.size() != b.size() ? a.size() > b.size() : a < b;
    });
  }

  Moving_points m_points;
  double m_alpha;
  Optimizations m_optimizations;
  std::map<double, Moving_points::Turn>::const_iterator m_next_turn;
  std::unique_ptr<State> m_state;
  std::vector<Kinetic_event> m_events;
  Change m_change;
  bool m_is_degenerate = false;
};

} // namespace CGAL::Kinetic::internal

#endif // CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_MESH_KINETIC_ENGINE_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_ALPHA_COMPLEX_3_H
#define CGAL_KINETIC_ALPHA_COMPLEX_3_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <CGAL/Kinetic_alpha_complex_3/internal/mesh/Kinetic_engine.h>

#include <memory>
#include <vector>

namespace CGAL::Kinetic {

/// \ingroup PkgKineticAlphaComplex3Classes
/// The alpha complex of moving points at a fixed radius, maintained exactly through flip, radius, bend,
/// insertion and removal events, which may be simultaneous.
///
/// The complex is always the one just after `time()`. It is empty before the first event, at which the first
/// points appear. A point is removed at the end of its trajectory, unless no trajectory ends later. Points
/// that stay cospherical get one of their triangulations, which depends on the order of the trajectories.
///
/// A `Visitor` is a model of `KineticVisitor`. The complex can be moved, but not copied, and is not
/// thread-safe.
///
/// \tparam RootKernel a template whose instances model `KineticRootKernel`
template <template <class> class RootKernel = Filtered_root_kernel>
class Alpha_complex_3
{
  struct Ignore
  {
    void operator()(const Change& /*change*/) const {}
  };

public:
  /// \param trajectories a range of models of `KineticTrajectory`, which is copied
  /// \param alpha the squared radius of the balls
  /// \param optimizations for measuring what each of them gains
  /// \exception std::invalid_argument if `alpha` is not a number, or if a trajectory is not continuous
  template <class TrajectoryRange>
  Alpha_complex_3(const TrajectoryRange& trajectories, double alpha, const Optimizations& optimizations = {})
  {
    const internal::Default_arithmetic arithmetic;
    m_engine = std::make_unique<internal::Kinetic_engine<RootKernel>>(trajectories, alpha, optimizations);
  }

  /// returns the time of the last event, rounded to the nearest `double`, or the time that the complex was
  /// advanced to if that is later. It starts at minus infinity.
  double time() const
  {
    const internal::Default_arithmetic arithmetic;
    return arithmetic.pinned(m_engine->has_started() ? (std::max)(m_time, m_engine->time()) : m_time);
  }

  /// returns whether any event is left.
  bool has_next_event() const { return m_engine->has_event_by(internal::infinity); }

  /// handles all events of the next moment, unless none is left, and returns whether it did.
  /// \exception Collision_exception if two points meet then
  template <class Visitor = Ignore>
  bool advance(Visitor&& visitor = {})
  {
    if(!has_next_event())
      return false;
    const Change& change = m_engine->advance();
    if(!change.removed.empty() || !change.added.empty())
      visitor(change);
    return true;
  }

  /// handles all events up to `time`, those at it included. An earlier time than the present changes nothing.
  /// \exception Collision_exception if two points meet by then
  template <class Visitor = Ignore>
  void advance_to(double time, Visitor&& visitor = {})
  {
    if(std::isnan(time))
      throw std::invalid_argument("the time is not a number");
    while(m_engine->has_event_by(time))
      advance(visitor);
    const internal::Default_arithmetic arithmetic;
    m_time = (std::max)(m_time, time);
  }

  /// returns all simplices, by rising dimension and then by vertices.
  std::vector<Simplex> simplices() const { return m_engine->simplices(); }

  /// returns whether the complex has the simplex with these vertices, in any order.
  bool contains(Simplex simplex) const
  {
    std::sort(simplex.begin(), simplex.end());
    return m_engine->contains(simplex);
  }

  /// returns the counts of events and certificates.
  const Statistics& statistics() const& { return m_engine->statistics(); }

  /// checks exactly that, just after the last event, the triangulation is Delaunay and the complex is right.
  bool audit() const
  {
    const internal::Default_arithmetic arithmetic;
    return m_engine->audit();
  }

#ifndef DOXYGEN_RUNNING
  // A temporary returns copies, so that nothing dangles.
  Statistics statistics() const&&
  {
    return statistics();
  }
#endif

private:
  std::unique_ptr<internal::Kinetic_engine<RootKernel>> m_engine;
  double m_time = -internal::infinity;
};

} // namespace CGAL::Kinetic

#endif // CGAL_KINETIC_ALPHA_COMPLEX_3_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_VORONOI_REFINEMENT_D_INTERNAL_BUILDERS_BUILD_AUTOMATICALLY_H
#define CGAL_VORONOI_REFINEMENT_D_INTERNAL_BUILDERS_BUILD_AUTOMATICALLY_H

#include <CGAL/license/Voronoi_refinement_d.h>

#include <CGAL/Alpha_complex_d/internal/filtration/build_full.h>
#include <CGAL/Alpha_complex_d/internal/local/Local_builder.h>
#include <CGAL/Alpha_complex_d/internal/support/compiled.h>
#include <CGAL/Voronoi_refinement_d/internal/builders/Triangulation_cost.h>
#include <CGAL/Voronoi_refinement_d/internal/fence/build_in_fence.h>

#include <functional>
#include <optional>
#include <string>

namespace CGAL::Alpha_complexes::internal {

// Chooses a builder from evidence that is cheap and does not depend on timing: the dimension that the points
// span, whether they are thin, the work of `local` on a sample, and how fast the triangulation grows.
//
// Each `try_` function returns whether it has built the complex.
template <int D>
class Builder_choice
{
public:
  // A callback that triangulates the points, if the choice is `full`.
  using Triangulate = std::function<void(const Cell_budget&)>;

  Builder_choice(Complex_data& data, const std::vector<Index>& distinct, const Execution& execution,
                 Triangulate triangulate)
      : m_triangulate(std::move(triangulate)), m_data(data), m_distinct(distinct), m_execution(execution),
        m_n(double(distinct.size())), m_cost(data.points, distinct)
  {}

  void build()
  {
    // In a plane the triangulation is always small; and without limits, it is the answer.
    const bool is_whole =
        m_data.limits.alpha == infinity &&
        (!is_high() || m_data.limits.dimension >= (std::min)(m_n - 1, double(m_data.points.dimension())));
    if(m_cost.dimension() > 2 && !is_whole) {
      m_local.emplace(m_data, m_distinct);
      if(is_high() ? try_local(hopeless()) : try_local(m_cost.typical() / 2) || try_as_thin() || try_race())
        return;
      m_local.reset();
      if(is_high())
        return triangulate_as_last_resort();
    }
    m_triangulate({});
  }

private:
  bool is_high() const { return m_cost.dimension() > Triangulation_cost::largest_dimension; }

  // The budget past which `local` is given up: hours of work, or a hundredth of a second for each point.
  double hopeless() const { return (std::max)(4e12, 2e7 * m_n); }

  void triangulate_as_last_resort()
  {
    try {
      m_triangulate({});
    } catch(const std::length_error& error) {
      throw std::length_error(
          std::string("so many balls meet that only a smaller alpha makes the complex affordable, and ") +
          error.what());
    }
  }

  bool is_local_within(double budget) { return m_local && m_local->is_within(budget, m_execution); }

  bool try_local(double budget)
  {
    if(!is_local_within(budget))
      return false;
    try {
      // The sample may have missed a dense cluster.
      m_local->build(m_execution, 2 * (std::max)(budget, is_high() ? 0 : m_cost.typical()));
      return true;
    } catch(const Budget_exceeded&) {
      m_local.reset();
      return false;
    }
  }

  // Whether there is a fence: Steiner points outside the balls (see Fence). The first call builds it.
  bool has_fence()
  {
    if(!std::exchange(m_has_tried_fence, true))
      m_fenced = put_up_fence(m_data, m_distinct, m_execution);
    return m_fenced && m_fenced->fence_size() > 0;
  }

  bool try_fence()
  {
    if(!has_fence())
      return false;
    m_local.reset();
    build_in_fence<D>(std::move(*m_fenced), m_data, m_distinct, m_execution);
    return true;
  }

  // Tries `local`, and then a fence, if the points lie on curves or surfaces in 3D. With a fence, these cost
  // as much as uniform points and some hundreds more. Without one, they can cost any multiple of that.
  bool try_as_thin()
  {
    return m_cost.dimension() == 3 && m_cost.is_thin() &&
           (try_local(m_cost.typical() * (1 + 500 / m_n)) || try_fence());
  }

  // Starts to triangulate, and at each doubling of the inserted points switches to another builder if that
  // would cost less than the estimated rest of the triangulation.
  bool try_race()
  {
    double budget = 0;
    const auto watch = [&](const Cell_budget::Growth& growth) {
      const double excess = m_cost.excess(growth);
      budget = m_cost.typical() * excess * (1 - 0.5 * growth.points / m_n);
      // A fence saves cells, but no exact arithmetic in a volume.
      if(m_cost.dimension() <= 4 && m_cost.excess({growth.points, growth.finite_cells, 0}) > 2.5 &&
         has_fence())
        if(const double in_fence = m_cost.typical() * m_fenced->points.size() / m_n; in_fence < budget) {
          budget = in_fence;
          throw Budget_exceeded();
        }
      if(is_local_within(budget))
        throw Budget_exceeded();
    };
    try {
      m_triangulate({watch});
      return true;
    } catch(const Budget_exceeded&) {
      return try_local(budget) || (m_has_tried_fence && try_fence());
    } catch(const std::length_error&) {
      if(!m_data.levels.empty() || !try_local(hopeless()))
        throw;
      return true;
    }
  }

  Triangulate m_triangulate;
  Complex_data& m_data;
  const std::vector<Index>& m_distinct;
  const Execution& m_execution;
  double m_n;
  Triangulation_cost m_cost;
  std::optional<Local_builder> m_local;
  std::optional<Fenced_points> m_fenced;
  bool m_has_tried_fence = false;
};

template <int D>
void build_automatically(Complex_data& data, const std::vector<Index>& distinct, const Execution& execution)
{
  // In the plane there is no choice to make, and no need to compile the other builders.
  if constexpr(D == 1 || D == 2)
    build_full<D>(data, distinct, execution);
  else
    Builder_choice<D>(data, distinct, execution, [&](const Cell_budget& budget) {
      build_full_within<D>(budget, data, distinct, execution);
    }).build();
}

template <int D>
std::optional<Whole_mesh> triangulate_automatically(Complex_data& data, const std::vector<Index>& distinct,
                                                    const Execution& execution)
{
  std::optional<Whole_mesh> whole;
  if constexpr(D == 1 || D == 2)
    whole = triangulate_fully<D>(data, distinct, execution);
  else
    Builder_choice<D>(data, distinct, execution, [&](const Cell_budget& budget) {
      whole = triangulate_within<D>(budget, data, distinct, execution);
    }).build();
  return whole;
}

CGAL_ALPHA_COMPLEX_PRECOMPILED(void build_automatically<dynamic>(Complex_data&, const std::vector<Index>&,
                                                                 const Execution&))

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_VORONOI_REFINEMENT_D_INTERNAL_BUILDERS_BUILD_AUTOMATICALLY_H

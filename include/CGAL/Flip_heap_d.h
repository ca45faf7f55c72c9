// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_FLIP_HEAP_D_H
#define CGAL_FLIP_HEAP_D_H

#include <CGAL/license/Voronoi_refinement_d.h>

#include <CGAL/Alpha_complex_d.h>
#include <CGAL/Alpha_complex_d/internal/filtration/Call.h>
#include <CGAL/Alpha_complex_d/internal/local/assemble_part.h>
#include <CGAL/Delaunay_cells_d.h>
#include <CGAL/Voronoi_refinement_d/internal/flips/mesh_voronoi.h>
#include <CGAL/Voronoi_refinement_d/internal/flips/present_triangulation.h>
#include <CGAL/Voronoi_refinement_d/internal/superset/is_mild.h>
#include <CGAL/make_well_spaced_superset.h>

#include <memory>
#include <vector>

namespace CGAL {

/// \ingroup PkgVoronoiRefinementDClasses
/// The regular triangulation of a well-spaced superset in which, at time t, each input point has its weight
/// plus t and every other point has weight 0. As time advances, bistellar flips remove the Steiner points in
/// exact order. By time alpha the triangulation holds the alpha complex of the input, for any weights.
///
/// Together with `make_well_spaced_superset()`, this is Algorithm 1 of Sheehy's *An Output-Sensitive
/// Algorithm for Computing Weighted α-Complexes*. It can be moved, but not copied.
///
/// The `arguments` of each member may give a `visitor`; see \ref Alpha_asking. A cancelled
/// advance ends at some time on the way, which `time()` tells, and the heap can be advanced again.
class Flip_heap_d
{
public:
  /// starts at time 0 if the weights are mild, and otherwise at minus the largest weight.
  template <class... Arguments>
  explicit Flip_heap_d(const Well_spaced_superset_d& superset, const Arguments&... arguments)
      : m_superset(superset)
  {
    const auto call = Alpha_complexes::internal::call_with<Sequential_tag, 0>(arguments...);
    m_time = Alpha_complexes::internal::start_time(data_of(superset).input);
    if(superset.size() == 0)
      return;
    const auto execution = call.execution();
    m_kinetic = Alpha_complexes::internal::make_kinetic_weights(data_of(superset), data_of(superset).mesh,
                                                                time(), execution);
    m_kinetic->advance(m_time, execution);
  }

  /// returns the superset.
  const Well_spaced_superset_d& superset() const& { return m_superset; }

  /// returns the time. All flips up to it have been made, those at it included. A time that is no `double` is
  /// rounded to the nearest.
  double time() const { return m_time.nearest(); }

  /// returns the number of flips so far, with those that brought in the weights at the start.
  std::size_t number_of_flips() const { return m_kinetic ? m_kinetic->flips() : 0; }

  /// advances to time `alpha`, which may be infinite, unless the time is later already.
  template <class... Arguments>
  void advance_to(const Alpha_value& alpha, const Arguments&... arguments)
  {
    const auto call = Alpha_complexes::internal::call_with<Sequential_tag, 1>(alpha, arguments...);
    advance(call.alpha(), call.execution());
  }

  /// returns the cells of the current triangulation, by the numbers of their vertices in the superset.
  std::vector<std::vector<Well_spaced_superset_d::Point_index>> cells() const
  {
    std::vector<std::vector<Well_spaced_superset_d::Point_index>> result;
    const auto flat = flat_cells();
    const std::size_t width = std::size_t(m_superset.ambient_dimension()) + 1;
    for(std::size_t start = 0; start < flat.size(); start += width)
      result.emplace_back(flat.data() + start, flat.data() + start + width);
    return result;
  }

  /// advances to `alpha`, and returns the alpha complex of the input: the one that
  /// `make_full_alpha_complex()` gives. Rules (C1) and (C2) of Edelsbrunner decide which simplices belong to
  /// it, since an attached simplex can have a small orthoradius and still enter later than `alpha`.
  ///
  /// The `arguments` are those of that function: `alpha` and `max_dimension`, or an `Alpha_request`.
  template <class... Arguments>
  Alpha_complex_d alpha_complex(const Arguments&... arguments)
  {
    namespace impl = Alpha_complexes::internal;
    const auto call = impl::call_with<Sequential_tag, 2>(arguments...);
    const impl::Limits limits{call.alpha(), call.template max_dimension<1>()};
    const auto build = [&](impl::Complex_data& data, const std::vector<impl::Index>& distinct,
                           const Execution& execution) {
      advance(limits.alpha, execution);
      data.statistics = statistics();
      impl::assemble_part<impl::dynamic>(impl::input_simplices(data_of(m_superset), flat_cells()), distinct,
                                         data, execution);
    };
    return Alpha_complex_d(impl::build_complex(data_of(m_superset).input, limits, build, call.execution()));
  }

  /// advances to the end, and returns the triangulation of the input.
  template <class... Arguments>
  Delaunay_cells_d delaunay_cells(const Arguments&... arguments)
  {
    advance_to(unlimited_alpha, arguments...);
    return {data_of(m_superset).input,
            Alpha_complexes::internal::input_simplices(data_of(m_superset), flat_cells()), statistics()};
  }

#ifndef DOXYGEN_RUNNING
  // A temporary returns copies, so that nothing dangles.
  Well_spaced_superset_d superset() const&&
  {
    return superset();
  }

  friend Alpha_complexes::internal::Linked_cells linked_cells_of(const Flip_heap_d& heap)
  {
    if(!heap.m_kinetic)
      return {data_of(heap.m_superset).points, data_of(heap.m_superset).mesh};
    return Alpha_complexes::internal::present_triangulation(data_of(heap.m_superset),
                                                            heap.m_kinetic->copy_mesh(), heap.m_time);
  }
#endif

private:
  using Execution = Alpha_complexes::internal::Execution;
  using Time = Alpha_complexes::internal::Exact_number;
  using Flat_cells = Alpha_complexes::internal::Buffer<Alpha_complexes::internal::Index>;

  void advance(const Time& end, const Execution& execution)
  {
    try {
      if(m_kinetic && m_time < end)
        m_kinetic->advance(end, execution);
    } catch(const std::bad_alloc&) {
      throw;
    } catch(...) {
      // The visitor may have stopped between two flips of one time. So finish the few flips up to a double.
      m_time = std::clamp<Time>(m_kinetic->latest_flip(), m_time, end);
      m_kinetic->advance(m_time, {});
      throw;
    }
    m_time = (std::max)(m_time, end);
  }

  Flat_cells flat_cells() const
  {
    return m_kinetic ? m_kinetic->cells() : Flat_cells();
  }

  Alpha_build_statistics statistics() const
  {
    return {Alpha_method::FLIPS, m_superset.size() - m_superset.number_of_input_points(), number_of_flips()};
  }

  Well_spaced_superset_d m_superset;
  Time m_time;
  std::unique_ptr<Alpha_complexes::internal::Kinetic_weights_base> m_kinetic;
};

} // namespace CGAL

#endif // CGAL_FLIP_HEAP_D_H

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
/// Each `np` is the optional named parameter `visitor`, a model of `ProgressVisitor`. A cancelled
/// advance ends at some time on the way, which `time()` tells, and the heap can be advanced again.
class Flip_heap_d
{
public:
  /// starts at time 0 if the weights are mild, and otherwise at minus the largest weight.
  template <class NamedParameters = parameters::Default_named_parameters>
  explicit Flip_heap_d(const Well_spaced_superset_d& superset,
                       const NamedParameters& np = parameters::default_values())
      : m_superset(superset)
  {
    const Alpha_complexes::internal::Default_arithmetic arithmetic;
    m_time = Alpha_complexes::internal::start_time(data_of(superset).input);
    if(superset.size() == 0)
      return;
    const auto execution = Execution::from<Sequential_tag>(np);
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
  template <class NamedParameters = parameters::Default_named_parameters>
  void advance_to(const Alpha_value& alpha, const NamedParameters& np = parameters::default_values())
  {
    const Alpha_complexes::internal::Default_arithmetic arithmetic;
    const Time end = data_of(Alpha_request().alpha(alpha)).alpha;
    try {
      if(m_kinetic && m_time < end)
        m_kinetic->advance(end, Execution::from<Sequential_tag>(np));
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
  template <class NamedParameters = parameters::Default_named_parameters>
  Alpha_complex_d alpha_complex(const Alpha_value& alpha, int max_dimension = unlimited_dimension,
                                const NamedParameters& np = parameters::default_values())
  {
    namespace impl = Alpha_complexes::internal;
    const impl::Default_arithmetic arithmetic;
    const auto build = [&](impl::Complex_data& data, const std::vector<impl::Index>& distinct,
                           const Execution& execution) {
      advance_to(alpha, np);
      data.statistics = statistics();
      impl::assemble_part<impl::dynamic>(impl::input_simplices(data_of(m_superset), flat_cells()), distinct,
                                         data, execution);
    };
    return Alpha_complex_d(impl::build_complex(
        data_of(m_superset).input, impl::limits_of(Alpha_request().alpha(alpha).max_dimension(max_dimension)),
        build, Execution::from<Sequential_tag>(np)));
  }

  /// does the same in all dimensions.
  template <class T, class Tag, class Base>
  Alpha_complex_d alpha_complex(const Alpha_value& alpha, const Named_function_parameters<T, Tag, Base>& np)
  {
    return alpha_complex(alpha, unlimited_dimension, np);
  }

  /// advances to the end, and returns the triangulation of the input.
  template <class NamedParameters = parameters::Default_named_parameters>
  Delaunay_cells_d delaunay_cells(const NamedParameters& np = parameters::default_values())
  {
    advance_to(unlimited_alpha, np);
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

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_LOCAL_BUILDER_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_LOCAL_BUILDER_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/Local_enumerator.h>
#include <CGAL/Alpha_complex_d/internal/assemble_part.h>
#include <CGAL/Alpha_complex_d/internal/sort_spatially.h>

#include <atomic>
#include <thread>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// The builder `local`: each point finds its simplices among its neighbours, with no triangulation.
class Local_builder
{
public:
  Local_builder(Complex_data& data, const std::vector<Index>& distinct)
      : m_data(data), m_distinct(distinct), m_order(in_spatial_order(data.points, distinct)),
        m_points(data.points.subset(m_order)), m_search(m_points, radius_bounds(m_points, data.limits.alpha))
  {}

  // The work of `build`, from a sample of the points. The sample ends early once the estimate is well past
  // `budget`, or once it has taken a second or two.
  double estimate_work(double budget, const Execution& execution) const
  {
    struct Enough
    {};
    const double n = m_points.size();
    const auto samples = static_cast<Index>((std::min)(n, std::clamp(n / 128, 12., 256.)));
    Index done = 0;
    const auto check = [&](std::size_t work) {
      execution.report("choosing a method", done, samples);
      if(double(work) * n / (done + 3) > 2 * budget || work > 3'000'000'000)
        throw Enough();
    };
    Local_enumerator enumerator(m_points, m_search, m_data.limits, check);
    try {
      for(; done < samples; ++done) {
        // The golden ratio spreads any number of samples evenly.
        enumerator.add_simplices_of(static_cast<Index>(std::fmod(0.5 + 0.6180339887498949 * done, 1.) * n));
        check(enumerator.work());
      }
    } catch(const Enough&) {
      ++done;
    }
    return double(enumerator.work()) * n / (std::max)(done, Index(1));
  }

  void build(const Execution& execution)
  {
    m_data.statistics.method = Alpha_method::LOCAL;
    Candidates candidates{m_points, m_order, {}, {}};
    constexpr std::size_t block = 128;
    std::atomic<bool> is_stopped(false);
    const std::thread::id caller = std::this_thread::get_id();
    Index start = 0;
    // One point can take long, so the calling thread also reports from within its blocks.
    const auto on_work = [&](std::size_t /*work*/) {
      if(is_stopped)
        throw Cancelled_exception();
      try {
        if(std::this_thread::get_id() == caller)
          execution.report("growing simplices", start, m_points.size());
      } catch(...) {
        is_stopped = true;
        throw;
      }
    };
    std::vector<std::optional<Local_enumerator>> wave(execution.wave_size());
    for(; start < m_points.size(); start += static_cast<Index>(block * wave.size())) {
      on_work(0);
      execution.for_each(wave.size(), [&](std::size_t i) {
        if(!wave[i])
          wave[i].emplace(m_points, m_search, m_data.limits, on_work);
        for(std::size_t v = start + i * block;
            v < (std::min)(start + (i + 1) * block, std::size_t(m_points.size())); ++v)
          wave[i]->add_simplices_of(static_cast<Index>(v));
      });
      for(std::optional<Local_enumerator>& enumerator : wave)
        collect(*enumerator, candidates);
    }
    release(wave);
    assemble_part<dynamic>(std::move(candidates), m_distinct, m_data, execution);
  }

private:
  static std::vector<Index> in_spatial_order(const Point_table& points, std::vector<Index> indices)
  {
    if(indices.empty())
      return indices;
    const Projection projection(points);
    Point_table images(projection.dimension());
    std::vector<double> image(projection.dimension());
    for(Index i = 0; i < points.size(); ++i) {
      projection.apply(points.point(i), image.data());
      images.push_back(image.data());
    }
    sort_spatially(images, all_axes((std::min)(projection.dimension(), 3)), indices);
    return indices;
  }

  static void collect(Local_enumerator& from, Candidates& to)
  {
    to.simplices.resize((std::max)(to.simplices.size(), from.simplices.size()));
    for(std::size_t k = 0; k < from.simplices.size(); ++k) {
      to.simplices[k].insert(to.simplices[k].end(), from.simplices[k].begin(), from.simplices[k].end());
      Filtration_order::check_number_of_cells(to.simplices[k].size() / (k + 1));
      from.simplices[k].clear();
    }
    to.top_values.insert(to.top_values.end(), from.top_values.begin(), from.top_values.end());
    from.top_values.clear();
  }

  Complex_data& m_data;
  const std::vector<Index>& m_distinct;
  std::vector<Index> m_order;
  Point_table m_points;
  Ball_search m_search;
};

inline void build_locally(Complex_data& data, const std::vector<Index>& distinct, const Execution& execution)
{
  Local_builder(data, distinct).build(execution);
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_LOCAL_BUILDER_H

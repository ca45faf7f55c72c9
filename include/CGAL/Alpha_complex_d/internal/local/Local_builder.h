// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_LOCAL_LOCAL_BUILDER_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_LOCAL_LOCAL_BUILDER_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/local/Local_enumerator.h>
#include <CGAL/Alpha_complex_d/internal/local/assemble_part.h>
#include <CGAL/Alpha_complex_d/internal/points/sort_spatially.h>
#include <CGAL/Alpha_complex_d/internal/support/Cell_budget.h>
#include <CGAL/Alpha_complex_d/internal/support/compiled.h>

#include <atomic>
#include <thread>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// The builder `local`: each point finds its simplices among its neighbours, with no triangulation.
class Local_builder
{
public:
  Local_builder(Complex_data& data, const std::vector<Index>& distinct)
      : m_data(data), m_distinct(distinct), m_points(data.points.narrowed_subset(distinct)),
        m_order(sort(m_points, distinct)), m_search(m_points, radius_bounds(m_points, data.limits.alpha))
  {}

  // Whether `build` seems to take less work than `budget`, judging by a sample of the points. The sample
  // grows only while the answer is in doubt, so it costs little beside the smaller of the two; and at most a
  // second or two.
  bool is_within(double budget, const Execution& execution)
  {
    const double n = m_points.size();
    const auto samples = static_cast<Index>(std::clamp(n / 5, (std::min)(n, 4.), 512.));
    // A sample with abandoned points starts anew only if the budget has grown much.
    if(budget > 3 * m_sample.budget_when_given_up)
      m_sample = {};
    // A few expensive points hold much of the work, so a small sample is unsure, and more often too low.
    const auto margin = [&](double width) { return 1 + width / std::sqrt(m_sample.size + 1.); };
    const auto is_too_much = [&](const Sample& sample) {
      return sample.spent > (std::min)(budget / 5, 3e9) ||
             (sample.given_up > 1 && 4 * sample.given_up > sample.size) ||
             sample.estimate(n) > budget * margin(2);
    };
    double start = 0;
    Local_enumerator enumerator(m_points, m_search, m_data.limits, [&](std::size_t work) {
      execution.report("choosing a method", m_sample.size, samples);
      const double own = double(work) - start;
      const double share = (std::min)(0.1, 3 * (std::min)(m_sample.size + 1., 32.) / n);
      if(own > share * budget || is_too_much(m_sample.with(own)))
        throw Budget_exceeded();
    });
    while(m_sample.size < samples && !is_too_much(m_sample) &&
          (m_sample.size < 8 || m_sample.work * n * margin(16) > budget * m_sample.size)) {
      start = double(enumerator.work());
      try {
        enumerator.add_simplices_of(scattered_index(m_sample.size, m_points.size()));
        m_sample = m_sample.with(double(enumerator.work()) - start);
      } catch(const Budget_exceeded&) {
        m_sample.give_up(double(enumerator.work()) - start, budget);
      }
    }
    // If the costliest point ended the sample early, too few remain to discount it, so the plain mean counts.
    return (m_sample.size < 8 ? m_sample.work * n / (std::max)(m_sample.size, Index(1))
                              : m_sample.estimate(n)) *
               margin(1) <=
           budget;
  }

  // Builds the complex. Throws Budget_exceeded, and leaves it as it was, just if the work exceeds `budget`.
  void build(const Execution& execution, double budget = infinity)
  {
    Candidates candidates{m_points, m_order, {}, {}};
    constexpr std::size_t block = 128;
    std::atomic<bool> is_stopped(false);
    const std::thread::id caller = std::this_thread::get_id();
    Index start = 0;
    // One point can take long, so the calling thread also reports from within its blocks.
    double earlier_work = 0; // of the waves before this one
    const auto on_work = [&](double work) {
      if(earlier_work + work > budget)
        throw Budget_exceeded();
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
    std::vector<std::size_t> counted(wave.size(), 0);
    for(; start < m_points.size(); start += static_cast<Index>(block * wave.size())) {
      execution.for_each(wave.size(), [&](std::size_t i) {
        if(!wave[i])
          wave[i].emplace(m_points, m_search, m_data.limits,
                          [&, i](std::size_t work) { on_work(double(work - counted[i])); });
        for(std::size_t v = start + i * block;
            v < (std::min)(start + (i + 1) * block, std::size_t(m_points.size())); ++v)
          wave[i]->add_simplices_of(static_cast<Index>(v));
      });
      for(std::size_t i = 0; i < wave.size(); ++i) {
        collect(*wave[i], candidates);
        earlier_work += double(wave[i]->work() - counted[i]);
        counted[i] = wave[i]->work();
      }
      on_work(0);
    }
    release(wave);
    m_data.statistics.method = Alpha_method::LOCAL;
    assemble_part<dynamic>(std::move(candidates), m_distinct, m_data, execution);
  }

private:
  // The work measured on a sample of the points, from which `is_within` extrapolates.
  struct Sample
  {
    Sample with(double more) const
    {
      Sample next = *this;
      ++next.size;
      next.spent += more;
      next.work += more;
      next.largest = (std::max)(largest, more);
      return next;
    }

    // A point that is given up counts three times its work so far.
    void give_up(double so_far, double budget)
    {
      *this = with(3 * so_far);
      spent -= 2 * so_far;
      if(given_up++ == 0)
        budget_when_given_up = budget;
    }

    // Extrapolates the work to n points. Among few points in many dimensions, one can hold a third of all
    // work. So the costliest stands for two points only.
    double estimate(double n) const { return size == 0 ? 0 : (work - largest) * n / size + 2 * largest; }

    Index size = 0, given_up = 0;
    double spent = 0, work = 0, largest = 0;
    double budget_when_given_up = infinity;
  };

  // Puts the points in spatial order, and returns their input indices.
  static std::vector<Index> sort(Point_table& points, const std::vector<Index>& input_index)
  {
    std::vector<Index> order(points.size());
    if(order.empty())
      return order;
    const Projection projection(points);
    Point_table images(projection.dimension());
    std::vector<double> image(projection.dimension());
    for(Index i = 0; i < points.size(); ++i) {
      projection.apply(points.point(i), image.data());
      order[i] = images.push_back(image.data());
    }
    sort_spatially(images, all_axes((std::min)(projection.dimension(), 3)), order);
    points = points.subset(order);
    for(Index& i : order)
      i = input_index[i];
    return order;
  }

  static void collect(Local_enumerator& from, Candidates& to)
  {
    to.simplices.resize((std::max)(to.simplices.size(), from.simplices.size()));
    for(std::size_t k = 0; k < from.simplices.size(); ++k) {
      to.simplices[k].insert(to.simplices[k].end(), from.simplices[k].begin(), from.simplices[k].end());
      check_number_of_cells(to.simplices[k].size() / (k + 1));
      from.simplices[k].clear();
    }
    to.top_values.insert(to.top_values.end(), from.top_values.begin(), from.top_values.end());
    from.top_values.clear();
  }

  Complex_data& m_data;
  const std::vector<Index>& m_distinct;
  Point_table m_points;
  std::vector<Index> m_order;
  Ball_search m_search;
  Sample m_sample;
};

template <int D>
void build_locally(Complex_data& data, const std::vector<Index>& distinct, const Execution& execution)
{
  Local_builder(data, distinct).build(execution);
}

CGAL_ALPHA_COMPLEX_PRECOMPILED(void build_locally<dynamic>(Complex_data&, const std::vector<Index>&,
                                                           const Execution&))

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_LOCAL_LOCAL_BUILDER_H

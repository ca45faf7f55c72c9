// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_ZIGZAG_BARCODE_H
#define CGAL_KINETIC_ZIGZAG_BARCODE_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <CGAL/Alpha_bar.h>
#include <CGAL/Alpha_complex_d/internal/filtration/Call.h>
#include <CGAL/Alpha_complex_d/internal/persistence/Graded_complex.h>
#include <CGAL/Kinetic/Change.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/rings/common.h>

#include <array>
#include <map>
#include <tuple>
#include <vector>

namespace CGAL::Kinetic {

/// \ingroup PkgKineticAlphaComplex3Classes
/// A component, tunnel or void of moving points, with the times at which it appears and ends.
using Zigzag_bar = Alpha_bar;

/// \ingroup PkgKineticAlphaComplex3Classes
/// The Betti numbers from some time on.
struct Betti_numbers
{
  double time;                        ///< when they change
  std::array<std::size_t, 3> numbers; ///< of components, tunnels and voids, just after that
};

/// \ingroup PkgKineticAlphaComplex3Classes
/// Records the changes of a kinetic complex from its start, and computes its zigzag persistence over Z/2.
/// It needs the library PHAT.
///
/// At each moment the new simplices come before the old ones go, as the balls are closed. The zigzag is
/// reduced to ordinary persistence as in Dey and Hou's *Fast Computation of Zigzag Persistence*.
///
/// \cgalModels{KineticVisitor}
class Zigzag_barcode
{
  using Index = internal::Index;

public:
  /// records a change.
  /// \exception std::out_of_range if an earlier change was missed
  void operator()(const Change& change)
  {
    const double time = change.time();
    for(const Simplex& simplex : change.added)
      find_or_add(simplex, time);
    const std::size_t first_bridge = m_cells.size();
    for(const Simplex& simplex : change.bridges())
      find_or_add(simplex, time);
    for(std::size_t c = m_cells.size(); c-- > first_bridge;)
      remove(m_cells[c].vertices, time);
    for(const Simplex& simplex : change.removed)
      remove(simplex, time);
  }

  /// returns the bars of non-zero length so far, sorted by dimension, birth and death.
  /// The `arguments` are optionally an `Alpha_request` for the highest degree, the least persistence in time
  /// and the threads, and a `visitor`; see \ref Alpha_asking.
  template <class... Arguments>
  std::vector<Zigzag_bar> bars(const Arguments&... arguments) const
  {
    const auto call = Alpha_complexes::internal::call_with<Sequential_tag, 0>(arguments...);
    const Coned_filtration cone(*this);
    const auto execution = call.execution();
    const Alpha_complexes::internal::Graded_complex<Coned_filtration> cells(cone, 4, execution);
    const Alpha_complexes::internal::Persistence_pairing pairing(cells, execution);
    const int degrees = (std::min)(call.template dimension_for_bars<0>(), 3);
    std::vector<Zigzag_bar> result;
    for(int k = 0; k < pairing.top_dimension(); ++k)
      for(Index rank = 0; rank < pairing.count(k); ++rank) {
        const Index end = pairing.death(k, rank);
        if(end >= pairing.ends_a_bar)
          continue;
        // Each end of a pair is an addition or a removal. In time, they may be the other way round.
        const Step a = cone.step(cells.position(k, rank)), b = cone.step(cells.position(k + 1, end));
        const Zigzag_bar bar =
            a.number < b.number ? Zigzag_bar{k, a.time, b.time} : Zigzag_bar{k - 1, b.time, a.time};
        if(bar.dimension < degrees && bar.birth < bar.death &&
           bar.death - bar.birth > call.request().filter.min_persistence)
          result.push_back(bar);
      }
    std::sort(result.begin(), result.end(), [](const Zigzag_bar& a, const Zigzag_bar& b) {
      return std::tie(a.dimension, a.birth, a.death) < std::tie(b.dimension, b.birth, b.death);
    });
    return result;
  }

private:
  struct Step
  {
    std::size_t number;
    double time;
  };

  // A simplex with the steps that add and remove it. A simplex that comes back is a new cell.
  struct Cell
  {
    Simplex vertices;
    boost::container::static_vector<Index, 4> facets;
    Step added, removed;
  };

  // The ordinary filtration whose pairs give the zigzag's bars: an apex, then the cells as they were added,
  // then their cones in the reverse order of their removal.
  class Coned_filtration
  {
  public:
    explicit Coned_filtration(const Zigzag_barcode& zigzag)
        : m_cells(zigzag.m_cells), m_cones(m_cells.size()), m_position(m_cells.size())
    {
      std::iota(m_cones.begin(), m_cones.end(), Index(0));
      std::sort(m_cones.begin(), m_cones.end(),
                [this](Index a, Index b) { return m_cells[a].removed.number > m_cells[b].removed.number; });
      for(std::size_t i = 0; i < m_cones.size(); ++i)
        m_position[m_cones[i]] = 1 + m_cells.size() + i;
    }

    std::size_t size() const { return 1 + 2 * m_cells.size(); }
    int dimension(std::size_t p) const
    {
      return p == 0 ? 0 : static_cast<int>(m_cells[cell(p)].vertices.size()) - int(!is_cone(p));
    }
    Step step(std::size_t p) const { return is_cone(p) ? m_cells[cell(p)].removed : m_cells[cell(p)].added; }

    boost::container::static_vector<std::size_t, 5> boundary(std::size_t p) const
    {
      boost::container::static_vector<std::size_t, 5> facets;
      for(const Index facet : m_cells[cell(p)].facets)
        facets.push_back(is_cone(p) ? m_position[facet] : 1 + std::size_t(facet));
      if(is_cone(p) && facets.empty())
        facets.push_back(0);
      if(is_cone(p))
        facets.push_back(1 + cell(p));
      return facets;
    }

  private:
    bool is_cone(std::size_t p) const { return p > m_cells.size(); }
    std::size_t cell(std::size_t p) const { return is_cone(p) ? m_cones[p - 1 - m_cells.size()] : p - 1; }

    const std::vector<Cell>& m_cells;
    std::vector<Index> m_cones;
    std::vector<std::size_t> m_position;
  };

  Index find_or_add(const Simplex& simplex, double time)
  {
    if(const auto found = m_present.find(simplex); found != m_present.end())
      return found->second;
    Cell cell{simplex, {}, {}, {}};
    for(std::size_t i = 0; i < simplex.size() && simplex.size() > 1; ++i) {
      Simplex facet = simplex;
      facet.erase(facet.begin() + static_cast<std::ptrdiff_t>(i));
      cell.facets.push_back(find_or_add(facet, time));
    }
    cell.added = {m_steps++, time};
    // Until it is removed, a cell counts as going at the very end, and the last one first.
    cell.removed = {std::size_t(-1) - m_cells.size(), internal::infinity};
    m_cells.push_back(cell);
    return m_present[simplex] = static_cast<Index>(m_cells.size() - 1);
  }

  void remove(const Simplex& simplex, double time)
  {
    m_cells[m_present.at(simplex)].removed = {m_steps++, time};
    m_present.erase(simplex);
  }

  std::vector<Cell> m_cells;
  std::map<Simplex, Index> m_present;
  std::size_t m_steps = 0;
};

/// \ingroup PkgKineticAlphaComplex3Classes
/// returns the Betti numbers at each time at which they change, by counting the bars that are alive.
inline std::vector<Betti_numbers> betti_numbers_over_time(const std::vector<Zigzag_bar>& bars)
{
  const internal::Default_arithmetic arithmetic;
  std::map<double, std::array<std::ptrdiff_t, 3>> steps;
  for(const Zigzag_bar& bar : bars) {
    ++steps[bar.birth].at(bar.dimension);
    if(bar.death < internal::infinity)
      --steps[bar.death][bar.dimension];
  }
  std::vector<Betti_numbers> result;
  std::array<std::size_t, 3> numbers = {};
  for(const auto& [time, step] : steps) {
    for(int k = 0; k < 3; ++k)
      numbers[k] += static_cast<std::size_t>(step[k]);
    if(result.empty() || numbers != result.back().numbers)
      result.push_back({time, numbers});
  }
  return result;
}

} // namespace CGAL::Kinetic

#endif // CGAL_KINETIC_ZIGZAG_BARCODE_H

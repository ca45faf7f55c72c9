// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_PERIODIC_ALPHA_COMPLEX_D_INTERNAL_HIDDEN_ORIGINAL_TEST_H
#define CGAL_PERIODIC_ALPHA_COMPLEX_D_INTERNAL_HIDDEN_ORIGINAL_TEST_H

#include <CGAL/license/Periodic_alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/local/Cell_probe.h>
#include <CGAL/Alpha_complex_d/internal/points/Power_search.h>
#include <CGAL/Periodic_alpha_complex_d/internal/Lattice_copies.h>

#include <algorithm>
#include <optional>
#include <tuple>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// Returns a witness, translated by `shift`.
inline Witness moved_witness(Witness witness, Shift shift, Lattice_copies& copies)
{
  if(shift != 0) {
    const std::vector<Exact_number> center =
        copies.moved({witness.center.begin(), witness.center.end()}, shift);
    for(std::size_t j = 0; j < center.size(); ++j)
      witness.center[j] = center[j].nearest();
    witness.add_rounding_error();
  }
  return witness;
}

// Decides without a triangulation whether a point of a periodic set has an empty power cell. Like
// Hidden_point_test, it adds the rivals of a witness as constraints until there are no more. It finds those
// among the *originals*, the points in the unit cell, by moving the witness the other way. So it makes only
// the few copies that become constraints.
class Hidden_original_test
{
public:
  // What the tests of all threads share.
  struct Originals
  {
    // `is_bounded` says that the lattice spans all directions in which the points differ.
    Originals(Point_table distinct, const Reduced_lattice& lattice, bool is_bounded,
              const Execution& execution)
        : points(std::move(distinct)), least_weight(points.least_weight()),
          search(points, radius_bounds(points, -least_weight))
    {
      if(points.dimension() <= 4)
        deepest.emplace(points, execution);
      // No place is farther from the nearest copy of a point than half the root of this sum of squares.
      Gmpq sum(0);
      for(int i = 0; i < lattice.rank(); ++i)
        sum += dot_product(lattice.vector(i), lattice.vector(i));
      if(is_bounded && least_weight > -infinity)
        largest_power = Exact_number(sum / 2 - Gmpq(least_weight)).upper();
    }

    Point_table points;
    double least_weight, largest_power = infinity;
    Ball_search search;
    std::optional<Power_search> deepest;
  };

  Hidden_original_test(const Originals& originals, const Unit_cell& cell)
      : m_originals(originals), m_copies(cell),
        m_probe(m_pool, originals.least_weight, originals.largest_power)
  {}

  bool is_hidden(Index v)
  {
    m_pool = Point_table(m_originals.points.dimension());
    m_pool.push_back(m_originals.points, v);
    m_known.assign(1, {0, v});
    m_constraints.clear();
    while(m_probe.has_cell(0, m_constraints))
      if(!add_constraints())
        return false;
    return true;
  }

private:
  using Copy = std::pair<Shift, Index>;

  // Adds the strongest rivals of the witness to the pool, and returns whether there are any.
  bool add_constraints()
  {
    const Witness& witness = m_probe.witness();
    m_rivals.clear();
    m_moved.clear();
    m_copies.for_each_shift_near(
        witness.center.data(), witness.reach + witness.error + m_originals.search.largest_radius(), 1,
        [&](Shift shift) { m_moved.emplace_back(-shift, moved_witness(witness, shift, m_copies)); });
    const auto offer = [&](double power, Copy copy) {
      if(std::find(m_known.begin(), m_known.end(), copy) == m_known.end())
        m_rivals.emplace_back(power, copy);
    };
    // Any new constraint is progress. Only the last search must overlook none.
    constexpr std::size_t few = 4;
    double bound = witness.power;
    for(std::size_t i = 0; i < m_moved.size() && m_originals.deepest; ++i) {
      const Power_search::Found found =
          m_originals.deepest->least(m_moved[i].second.center.data(), bound, few);
      for(const auto& [power, q] : found)
        offer(power, {m_moved[i].first, q});
      if(found.size() == few)
        bound = std::max_element(found.begin(), found.end())->first;
    }
    if(m_rivals.empty())
      for(const std::pair<Shift, Witness>& moved : m_moved)
        moved.second.for_each_rival(m_originals.points, m_originals.search, [&](double power, Index q) {
          offer(power, {moved.first, q});
        });

    const std::size_t count = (std::min)(m_rivals.size(), 16 + m_constraints.size());
    std::partial_sort(m_rivals.data(), m_rivals.data() + count, m_rivals.data() + m_rivals.size());
    for(std::size_t i = 0; i < count; ++i) {
      const auto [shift, q] = m_known.emplace_back(m_rivals[i].second);
      m_constraints.push_back(shift == 0
                                  ? m_pool.push_back(m_originals.points, q)
                                  : m_pool.push_back(m_copies.moved(m_originals.points.row(q), shift)));
    }
    return count > 0;
  }

  const Originals& m_originals;
  Lattice_copies m_copies;
  Point_table m_pool;        // the tested point, and then its constraints
  std::vector<Copy> m_known; // by row of the pool
  std::vector<Index> m_constraints;
  Cell_probe m_probe;
  std::vector<std::pair<Shift, Witness>> m_moved; // each with the shift that takes it back
  std::vector<std::pair<double, Copy>> m_rivals;  // with their powers
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_PERIODIC_ALPHA_COMPLEX_D_INTERNAL_HIDDEN_ORIGINAL_TEST_H

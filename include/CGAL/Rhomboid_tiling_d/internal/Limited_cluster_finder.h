// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_RHOMBOID_TILING_D_INTERNAL_LIMITED_CLUSTER_FINDER_H
#define CGAL_RHOMBOID_TILING_D_INTERNAL_LIMITED_CLUSTER_FINDER_H

#include <CGAL/license/Rhomboid_tiling_d.h>

#include <CGAL/Alpha_complex_d/internal/filtration/Builder.h>
#include <CGAL/Rhomboid_tiling_d/internal/Candidate_triangulation.h>
#include <CGAL/Rhomboid_tiling_d/internal/Smallest_sphere.h>
#include <CGAL/Rhomboid_tiling_d/internal/point_lists.h>

#include <algorithm>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// Finds the maximal rhomboids at an anchor under a limit on alpha, as Cluster_finder does without one.
//
// A rhomboid within the limit then need not be a face of a top one. If it has no cofacet within the limit, it
// is a maximal simplex in the alpha complex of the candidates, and its smallest sphere encloses the anchor.
// There are three ways to list such simplices. Each may add some of their faces, which does no harm.
template <int D>
class Limited_cluster_finder
{
public:
  Limited_cluster_finder(const Point_table& points, const std::vector<int>& axes, const Exact_number& alpha,
                         Builder* builder)
      : m_points(points), m_alpha(alpha), m_builder(builder), m_triangulation(points, axes)
  {}

  // Appends to `found[j]` the points on the sphere (A_on) of each rhomboid of dimension j, ascending. The
  // `candidates` must have distinct positions and balls at the limit, and are reordered. Reports progress to
  // `execution`, unless that is null.
  void find(std::vector<Index>& candidates, const std::vector<Index>& enclosed,
            std::vector<Buffer<Index>>& found, const Execution* execution)
  {
    m_candidates = &candidates;
    m_enclosed = &enclosed;
    m_found = &found;
    const std::size_t n = candidates.size();
    const int m = m_triangulation.dimension();
    int span = m;
    if(n > few && n > std::size_t(m) && n <= most_to_triangulate(m)) {
      span = m_triangulation.prepare(candidates);
      if(span == m) {
        try_faces_of_triangulation();
        return;
      }
    }
    if(n <= some)
      try_subsets(0, 0, span);
    else
      try_alpha_complex(execution != nullptr ? *execution : Execution());
  }

private:
  // Trying all subsets beats a triangulation up to `few` candidates, and a builder up to `some`.
  static constexpr std::size_t few = 4, some = 12;

  // The most candidates to triangulate in dimension m. With more, the alpha complex may be far smaller.
  static std::size_t most_to_triangulate(int m) { return m <= 3 ? 256 : m <= 6 ? 64 : 0; }

  void keep(const Index* simplex, int k) { append_ascending(simplex, k + 1, (*m_found)[k + 1]); }

  // Tries by backtracking the subsets that extend the first k points of `m_subset` by candidates from `first`
  // on. A sphere only grows with more points, so one past the limit ends its branch.
  void try_subsets(int k, std::size_t first, int span)
  {
    for(std::size_t i = first; i < m_candidates->size() && k <= span; ++i) {
      m_subset[k] = (*m_candidates)[i];
      const bool is_within = with_smallest_sphere<D>(m_points, m_subset.data(), k, [&](const auto& sphere) {
        if(k > 0 && (sphere.is_degenerate() || !sphere.is_size_at_most(m_alpha)))
          return false;
        if(sphere.separates(*m_enclosed, *m_candidates))
          keep(m_subset.data(), k);
        return true;
      });
      if(is_within)
        try_subsets(k + 1, i + 1, span);
    }
  }

  // Finds the maximal simplices by descending from the cells of the candidates' triangulation. The faces of a
  // cell within the limit are not maximal, so a generous limit leaves little more to do.
  void try_faces_of_triangulation()
  {
    const int m = m_triangulation.dimension();
    m_triangulation.build(*m_candidates, nullptr);
    const Cell_mesh<D>& mesh = m_triangulation.mesh();
    m_cells.resize(mesh.number_of_slots());
    for(Index c = 0; c < mesh.number_of_slots(); ++c) {
      m_cells[c] = !mesh.is_finite_cell(c)                                                     ? NO_CELL
                   : Orthosphere<D, D>(m_points, mesh.vertices(c), m).is_size_at_most(m_alpha) ? WITHIN
                                                                                               : BEYOND;
      if(m_cells[c] == WITHIN && m_triangulation.encloses(mesh.vertices(c), *m_enclosed))
        keep(mesh.vertices(c), m);
    }

    m_faces.clear();
    for(Index c = 0; c < mesh.number_of_slots(); ++c)
      for(int i = 0; i <= m && m_cells[c] == BEYOND; ++i)
        if(const Index other = mesh.neighbors(c)[i];
           m_cells[other] == NO_CELL || (m_cells[other] == BEYOND && other > c)) {
          append_facet(mesh.vertices(c), m, i, m_faces);
          std::sort(m_faces.end() - m, m_faces.end());
        }
    for(int k = m - 1; k >= 0 && !m_faces.empty(); --k)
      try_faces(k);
  }

  // Tries each k-simplex in `m_faces` once, and replaces them by the facets that may be maximal.
  void try_faces(int k)
  {
    const std::size_t n = m_faces.size() / (k + 1);
    const auto face = [&](Index i) { return m_faces.data() + std::size_t(i) * (k + 1); };
    order_lists(n, k + 1, face, m_order);
    m_facets.clear();
    for(std::size_t next = 0; next < n; ++next) {
      const Index* simplex = face(m_order[next].index);
      if(next > 0 && std::equal(simplex, simplex + k + 1, face(m_order[next - 1].index)))
        continue;
      if(with_smallest_sphere<D>(m_points, simplex, k, [&](const auto& sphere) {
           return sphere.is_size_at_most(m_alpha) && sphere.separates(*m_enclosed, *m_candidates);
         }))
        keep(simplex, k);
      else
        for(int i = 0; i <= k && k > 0; ++i)
          append_facet(simplex, k, i, m_facets);
    }
    m_faces.swap(m_facets);
  }

  static void append_facet(const Index* simplex, int k, int opposite, Buffer<Index>& list)
  {
    for(int i = 0; i < k; ++i)
      list.push_back(simplex[i + int(i >= opposite)]);
  }

  void try_alpha_complex(const Execution& execution)
  {
    Complex_data complex;
    complex.points = m_points.subset(*m_candidates);
    complex.limits.alpha = m_alpha;
    complex.needs_hidden = false;
    std::vector<Index> all(m_candidates->size());
    std::iota(all.begin(), all.end(), Index(0));
    m_builder(complex, all, execution);

    for(int k = 0; k < int(complex.levels.size()); ++k) {
      std::vector<bool> is_maximal(complex.order.count(k), true);
      if(k + 1 < int(complex.levels.size()))
        for(const Index facet : complex.levels[k + 1].facets)
          is_maximal[facet] = false;
      for(std::size_t rank = 0; rank < is_maximal.size(); ++rank) {
        if(!is_maximal[rank])
          continue;
        for(int i = 0; i <= k; ++i)
          m_subset[i] = (*m_candidates)[complex.levels[k].vertices[rank * (k + 1) + i]];
        if(m_enclosed->empty() ||
           with_smallest_sphere<D>(m_points, m_subset.data(), k,
                                   [&](const auto& sphere) { return sphere.separates(*m_enclosed, {}); }))
          keep(m_subset.data(), k);
      }
    }
  }

  enum Cell_kind : std::uint8_t { NO_CELL, WITHIN, BEYOND };

  const Point_table& m_points;
  const Exact_number& m_alpha;
  Builder* m_builder;
  Candidate_triangulation<D> m_triangulation;

  // The arguments of `find`.
  const std::vector<Index>*m_candidates = nullptr, *m_enclosed = nullptr;
  std::vector<Buffer<Index>>* m_found = nullptr;

  Simplex_array<Index> m_subset = {};
  std::vector<Cell_kind> m_cells;
  Buffer<Index> m_faces, m_facets;
  Buffer<Keyed_index> m_order;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_RHOMBOID_TILING_D_INTERNAL_LIMITED_CLUSTER_FINDER_H

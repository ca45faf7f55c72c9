// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_SHAPES_CELL_VOLUMES_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_SHAPES_CELL_VOLUMES_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/numbers/Bounded_double_word.h>
#include <CGAL/Alpha_complex_d/internal/spheres/Power_predicates.h>

#include <CGAL/Alpha_intervals_d.h>

#include <algorithm>
#include <map>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// The volumes of the power cells of a whole alpha complex, each rounded to the nearest double.
//
// The orthocentres of a chain of faces, from a vertex up to a top simplex, span a simplex with right angles.
// With their signs, those at a vertex add up to its cell. Each of their legs is a height of a face, times the
// barycentric coordinate of its orthocentre for the vertex that it adds; and the product of the heights is a
// determinant. So each top simplex starts with its volume as its *mass*, each simplex deals its mass to its
// facets by those coordinates, and what reaches a vertex is the volume of its cell.
class Cell_volumes
{
public:
  explicit Cell_volumes(const Alpha_intervals_d& intervals)
      : m_complex(intervals.complex()), m_data(data_of(m_complex)), m_points(m_data.points),
        m_d(m_points.dimension())
  {
    volumes.assign(m_data.number_of_owners(), 0);
    const bool is_flat = m_complex.dimension() < m_d;
    std::vector<Number> masses;
    for(int k = m_d; k > 0 && !is_flat; --k)
      masses = deal_masses(k, masses);
    for(Index rank = 0; rank < m_data.order.count(0); ++rank) {
      const Index s = m_data.order.positions(0)[rank];
      double& volume = volumes[m_data.owner(m_complex.vertices(s)[0])] = infinity;
      if(is_flat || intervals.is_on_hull(s))
        continue;
      if(!std::isfinite(volume = rounded(masses[rank]))) {
        std::map<Index, Gmpq> known;
        volume = require_finite(round_to_nearest(exact_mass(s, known)));
      }
    }
  }

  std::vector<double> volumes; // by input point

private:
  using Number = Bounded_number;

  static double size_of(const Number& x) { return std::abs(x.parts.high); }

  // Whether the error of x is negligible beside `scale`. If not, as on a sliver, x is computed exactly and
  // then rounded, so that its whole cell need not be.
  static bool is_sharp(const Number& x, double scale) { return x.error < 0x1p-70 * scale; }

  std::vector<Number> deal_masses(int k, const std::vector<Number>& masses)
  {
    const Simplex_level& level = m_data.levels[k];
    std::vector<Number> below(m_data.order.count(k - 1));
    m_matrix.resize(std::size_t(m_d) * (m_d + 1));
    m_edges.resize(m_matrix.size());
    Simplex_array<Number> shares;
    for(std::size_t rank = 0; rank < m_data.order.count(k); ++rank) {
      const Index* const vertices = level.vertices.data() + rank * (k + 1);
      find_edges(vertices, k);
      find_shares(vertices, k, shares.data());
      const Number mass = k == m_d ? volume_of(vertices) : masses[rank];
      for(int i = 0; i <= k; ++i) {
        Number& sum = below[level.facets[rank * (k + 1) + i]];
        sum = sum + mass * shares[i];
      }
    }
    return below;
  }

  Number& edge(int i, int j) { return m_edges[std::size_t(i) * (m_d + 1) + j]; }
  Number& entry(int i, int j) { return m_matrix[std::size_t(i) * (m_d + 1) + j]; }

  // Computes a simplex's edges from its first vertex, with the weight as a last coordinate.
  void find_edges(const Index* vertices, int k)
  {
    for(int j = 0; j <= m_d; ++j) {
      const Exact_number origin = m_points.number(vertices[0], j);
      for(int i = 0; i < k; ++i)
        edge(i, j) = bounded_difference(m_points.number(vertices[i + 1], j), origin);
    }
  }

  // The barycentric coordinates of the orthocentre, in the notation of Exact_orthosphere.
  void find_shares(const Index* vertices, int k, Number* shares)
  {
    for(int i = 0; i < k; ++i) {
      for(int l = i; l < k; ++l) {
        entry(i, l) = edge(i, 0) * edge(l, 0);
        for(int j = 1; j < m_d; ++j)
          entry(i, l) = entry(i, l) + edge(i, j) * edge(l, j);
      }
      entry(i, k) = 0.5 * (entry(i, i) - edge(i, m_d));
    }
    for(int i = 0; i < k; ++i)
      for(int l = i + 1; l < k; ++l) {
        const Number factor = entry(i, l) / entry(i, i);
        for(int j = l; j <= k; ++j)
          entry(l, j) = entry(l, j) - factor * entry(i, j);
      }
    shares[0] = 1;
    double scale = 1;
    for(int i = k; i-- > 0;) {
      for(int l = i + 1; l < k; ++l)
        entry(i, k) = entry(i, k) - entry(i, l) * shares[l + 1];
      shares[i + 1] = entry(i, k) / entry(i, i);
      shares[0] = shares[0] - shares[i + 1];
      scale += size_of(shares[i + 1]);
    }
    // Coordinate 0 carries the errors of all others.
    if(is_sharp(shares[0], scale))
      return;
    const Exact_orthosphere sphere(m_points, vertices, k);
    for(int i = 0; i <= k; ++i)
      shares[i] = bounded_difference(Exact_number(exact_share(sphere, i)));
  }

  // Returns the volume of a top simplex, by an elimination that overwrites its edges.
  Number volume_of(const Index* vertices)
  {
    Number product = 1;
    for(int i = 0; i < m_d; ++i) {
      int pivot = i;
      for(int l = i + 1; l < m_d; ++l)
        pivot = size_of(edge(l, i)) > size_of(edge(pivot, i)) ? l : pivot;
      if(pivot != i)
        std::swap_ranges(&edge(i, 0), &edge(i, m_d), &edge(pivot, 0));
      product = product * edge(i, i) / double(i + 1);
      for(int l = i + 1; l < m_d; ++l) {
        const Number factor = edge(l, i) / edge(i, i);
        for(int j = i + 1; j < m_d; ++j)
          edge(l, j) = edge(l, j) - factor * edge(i, j);
      }
    }
    if(!is_sharp(product, size_of(product)))
      return bounded_difference(Exact_number(exact_volume(vertices)));
    return product.parts.high < 0 ? 0 - product : product;
  }

  static Gmpq exact_share(const Exact_orthosphere& sphere, int i)
  {
    return to_rational(sphere.barycentric_numerator(i)) / to_rational(sphere.denominator());
  }

  Gmpq exact_volume(const Index* vertices) const
  {
    const Exact_float determinant =
        Power_predicates<>(m_points, all_axes(m_d)).exact_determinant<false>(vertices + 1, vertices[0]);
    Gmpq volume = CGAL::abs(Exact_rows(m_points, vertices, m_d + 1).unscaled(determinant, m_d));
    for(int i = 2; i <= m_d; ++i)
      volume /= i;
    return volume;
  }

  Gmpq exact_mass(Index s, std::map<Index, Gmpq>& known) const
  {
    if(const auto found = known.find(s); found != known.end())
      return found->second;
    const int k = m_complex.dimension(s);
    Gmpq mass = k == m_d ? exact_volume(m_complex.vertices(s).begin()) : Gmpq(0);
    Index previous = no_index;
    for(const Index t : m_complex.cofacets(s)) {
      // A periodic edge may have this vertex at both ends, and is then listed twice.
      if(std::exchange(previous, t) == t)
        continue;
      const Exact_orthosphere sphere(m_points, m_complex.vertices(t).begin(), k + 1);
      for(int i = 0; i <= k + 1; ++i)
        if(m_complex.boundary(t).begin()[i] == s)
          mass += exact_mass(t, known) * exact_share(sphere, i);
    }
    return known[s] = mass;
  }

  const Alpha_complex_d& m_complex;
  const Complex_data& m_data;
  const Point_table& m_points;
  int m_d;
  std::vector<Number> m_matrix, m_edges;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_SHAPES_CELL_VOLUMES_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_PERIODIC_ALPHA_COMPLEX_D_H
#define CGAL_PERIODIC_ALPHA_COMPLEX_D_H

#include <CGAL/license/Periodic_alpha_complex_d.h>

#include <CGAL/Alpha_complex_d.h>
#include <CGAL/Lattice_d.h>
#include <CGAL/Periodic_alpha_complex_d/internal/Periodic_space.h>

#include <boost/container/small_vector.hpp>

#include <memory>
#include <utility>
#include <vector>

namespace CGAL {

/// \ingroup PkgPeriodicAlphaComplexDClasses
/// The filtered alpha complex of a periodic set of weighted points, modulo its lattice: one simplex for each
/// orbit of translates.
///
/// A vertex of a simplex is an input point, as it was given, moved by an offset. The vertices are sorted by
/// index, and copies of one point by their coordinates; the first has the offset zero. In a small cell, two
/// simplices may have the same indices, and an edge may join a point to a copy of itself.
///
/// The filtration is sorted by value, by dimension, and by those vertices. So the positions, indices and
/// values are the same in any basis of the lattice, and for any choice of one point from each orbit.
///
/// A complex never changes, copies share their data, and any number of threads may query one at once.
///
/// \cgalModels{PeriodicCellComplex}
class Periodic_alpha_complex_d
{
  using Data = Alpha_complexes::internal::Periodic_data;

public:
  using Vertex_index = Alpha_complex_d::Vertex_index;   ///< the position of a point in the input
  using Simplex_index = Alpha_complex_d::Simplex_index; ///< the position of a simplex in the filtration
  using Offset = Lattice_d::Offset;                     ///< whole numbers of the lattice's vectors

#ifdef DOXYGEN_RUNNING
  /// a random-access range of indices, which owns them
  using Index_range = unspecified_type;
#else
  using Index_range = boost::container::small_vector<std::uint32_t, 4>;

  Periodic_alpha_complex_d(const Lattice_d& lattice, std::shared_ptr<const Data> data)
      : m_lattice(lattice), m_data(std::move(data))
  {}

  // A move copies, which is cheap and leaves no complex without data.
  Periodic_alpha_complex_d(const Periodic_alpha_complex_d&) = default;
  Periodic_alpha_complex_d& operator=(const Periodic_alpha_complex_d&) = default;
  ~Periodic_alpha_complex_d() = default;

  friend const Data& data_of(const Periodic_alpha_complex_d& complex)
  {
    return *complex.m_data;
  }
  friend const Alpha_complex_d& quotient_of(const Periodic_alpha_complex_d& complex)
  {
    return complex.quotient();
  }

  friend Alpha_complexes::internal::Periodic_space space_of(const Periodic_alpha_complex_d& complex)
  {
    return {*complex.m_data};
  }

  friend bool has_no_copy(const Periodic_alpha_complex_d& complex)
  {
    return complex.m_data.use_count() == 1 && has_no_copy(complex.quotient());
  }
#endif

  /// \name Input
  /// @{

  /// returns the lattice.
  Lattice_d lattice() const
  {
    return m_lattice;
  }

  /// returns the number of input points, duplicates and hidden ones included.
  std::size_t number_of_points() const
  {
    return m_data->points.size();
  }

  /// returns the number of coordinates of a point.
  int ambient_dimension() const
  {
    return m_lattice.ambient_dimension();
  }

  /// returns input point `v` as it was given, like `Alpha_complex_d::point()`.
  template <class Point = std::vector<double>>
  Point point(Vertex_index v) const
  {
    return point<Point>(v, Offset(m_lattice.rank(), 0));
  }

  /// returns its copy at an offset. The sum is exact, and is rounded only if `Point` demands it.
  template <class Point = std::vector<double>>
  Point point(Vertex_index v, const Offset& offset) const
  {
    namespace impl = Alpha_complexes::internal;
    const impl::Default_arithmetic arithmetic;
    CGAL_precondition(v < number_of_points() && offset.size() == std::size_t(m_lattice.rank()));
    std::vector<impl::Exact_number> row = m_data->points.row(v);
    impl::translate(row, data_of(m_lattice)->way_back(offset));
    return impl::point_as<Point>(row);
  }

  /// returns the weight of an input point, rounded to the nearest `double`.
  double weight(Vertex_index v) const
  {
    CGAL_precondition(v < number_of_points());
    return m_data->points.weight(v);
  }

  /// returns each point that is a copy of an earlier one with the same weight, paired with the first such
  /// point.
  std::vector<std::pair<Vertex_index, Vertex_index>> duplicates() const
  {
    return quotient().duplicates();
  }

  /// returns the points other than duplicates that are a vertex at no alpha, in ascending order.
  std::vector<Vertex_index> hidden_points() const
  {
    return quotient().hidden_points();
  }

  /// returns the alpha up to which the complex was built, rounded to the nearest `double`.
  double alpha_limit() const
  {
    return quotient().alpha_limit();
  }

  /// returns the dimension up to which the complex was built.
  int dimension_limit() const
  {
    return quotient().dimension_limit();
  }

  /// returns how the complex was built.
  Alpha_build_statistics statistics() const
  {
    return quotient().statistics();
  }

  /// @}

  /// \name Simplices
  /// @{

  /// returns the number of simplices.
  std::size_t size() const
  {
    return quotient().size();
  }

  /// returns the number of simplices of dimension `k`.
  std::size_t number_of_simplices(int k) const
  {
    return quotient().number_of_simplices(k);
  }

  /// returns the largest dimension of a simplex, or -1 if there is none.
  int dimension() const
  {
    return quotient().dimension();
  }

  /// returns all simplices in order. Faces come before their cofaces.
  Alpha_complex_d::Filtration_range filtration() const
  {
    return quotient().filtration();
  }

  /// returns the dimension of `s`.
  int dimension(Simplex_index s) const
  {
    return quotient().dimension(s);
  }

  /// returns the input points of which the vertices of `s` are copies. They do not descend, but may repeat.
  Index_range vertices(Simplex_index s) const
  {
    Index_range indices;
    for(const Vertex_index v : quotient().vertices(s))
      indices.push_back(data_of(quotient()).owner(v));
    return indices;
  }

  /// returns the offset of the `i`-th vertex of `s`.
  Offset offset(Simplex_index s, int i) const
  {
    CGAL_precondition(i >= 0 && i <= dimension(s));
    const auto copies = quotient().vertices(s);
    Offset result(m_lattice.rank());
    for(std::size_t j = 0, r = result.size(); j < r; ++j)
      result[j] = m_data->offsets[copies[i] * r + j] - m_data->offsets[copies[0] * r + j];
    return result;
  }

  /// returns the facets of `s`, of which the i-th lies opposite the i-th vertex. Facet 0 must be moved by
  /// `offset(s, 1)` to lie there, and the others not at all.
  Index_range facets(Simplex_index s) const
  {
    return {quotient().boundary(s).begin(), quotient().boundary(s).end()};
  }

  /// returns the boundary of `s` over Z/2. That is its facets, but nothing for an edge from a point to its
  /// own copy.
  Index_range boundary(Simplex_index s) const
  {
    Index_range all = facets(s);
    if(all.size() == 2 && all[0] == all[1])
      all.clear();
    return all;
  }

  /// returns the simplices that have `s` as a facet, in order. An edge is listed twice if `s` is both its
  /// ends. The first call takes linear time.
  Index_range cofacets(Simplex_index s) const
  {
    return {quotient().cofacets(s).begin(), quotient().cofacets(s).end()};
  }

  /// @}

  /// \name Values
  /// @{

  /// returns the least alpha, a squared radius, at which `s` belongs to the complex.
  double alpha(Simplex_index s) const
  {
    return quotient().alpha(s);
  }

  /// returns whether a point conflicts with the smallest orthosphere of `s`.
  bool is_attached(Simplex_index s) const
  {
    return quotient().is_attached(s);
  }

  /// returns the value of `s` before rounding, like `Alpha_complex_d::exact_alpha()`.
  Gmpq exact_alpha(Simplex_index s) const
  {
    return quotient().exact_alpha(s);
  }

  /// returns whether the exact value of `s` is at most `alpha`, like `Alpha_complex_d::is_present()`.
  bool is_present(Simplex_index s, const Alpha_value& alpha) const
  {
    return quotient().is_present(s, alpha);
  }

  /// returns the distinct values at which the complex changes, in ascending order.
  std::vector<double> critical_values() const
  {
    return quotient().critical_values();
  }

  /// @}

  /// checks that the values are sorted, that facets come first and match the vertices and their offsets, and
  /// that each unattached simplex has its exact size, rounded, as its value.
  bool is_valid() const
  {
    const Alpha_complexes::internal::Default_arithmetic arithmetic;
    const auto range = filtration();
    return std::all_of(range.begin(), range.end(), [this](Simplex_index s) {
      return (s == 0 || alpha(s - 1) <= alpha(s)) && alpha(s) <= alpha_limit() && has_valid_facets(s) &&
             (is_attached(s) || alpha(s) == Alpha_complexes::internal::round_to_nearest(exact_alpha(s)));
    });
  }

private:
  const Alpha_complex_d& quotient() const
  {
    return m_data->quotient;
  }

  bool has_valid_facets(Simplex_index s) const
  {
    const int k = dimension(s);
    for(int i = 0; i <= k && k > 0; ++i) {
      const Simplex_index facet = facets(s)[i];
      if(facet >= s || dimension(facet) != k - 1)
        return false;
      for(int l = 0; l < k; ++l) {
        Offset place = offset(s, int(i == 0));
        std::transform(place.begin(), place.end(), offset(facet, l).begin(), place.begin(), std::plus<>());
        if(vertices(facet)[l] != vertices(s)[l + int(l >= i)] || place != offset(s, l + int(l >= i)))
          return false;
      }
    }
    return true;
  }

  Lattice_d m_lattice;
  std::shared_ptr<const Data> m_data;
};

} // namespace CGAL

#endif // CGAL_PERIODIC_ALPHA_COMPLEX_D_H

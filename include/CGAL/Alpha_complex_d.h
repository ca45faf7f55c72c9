// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_H
#define CGAL_ALPHA_COMPLEX_D_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/filtration/Complex_data.h>
#include <CGAL/Alpha_complex_d/internal/points/point_types.h>
#include <CGAL/Alpha_complex_d/internal/spheres/Exact_orthosphere.h>
#include <CGAL/Alpha_complex_d/internal/support/Owning_range.h>
#include <CGAL/Alpha_complex_d/internal/support/sorted_lists.h>
#include <CGAL/Alpha_request.h>

#include <CGAL/Alpha_value.h>
#include <CGAL/Gmpq.h>
#include <CGAL/Iterator_range.h>

#include <boost/iterator/counting_iterator.hpp>
#include <boost/iterator/permutation_iterator.hpp>

#include <algorithm>
#include <memory>
#include <optional>
#include <stdexcept>
#include <vector>

namespace CGAL {

/// \ingroup PkgAlphaComplexDClasses
/// A filtered, weighted alpha complex in any dimension, whole or up to an alpha and a dimension.
///
/// A simplex is named by its position in the filtration, which is sorted by value, then by dimension, then
/// by vertices. A vertex is named by the position of its point in the input. Each value is the exact one,
/// rounded to the nearest `double`.
///
/// A complex never changes. Copies share their data, and any number of threads may query one at once.
/// The ranges that it returns live as long as it or any of its copies; those of a temporary keep its data
/// alive.
///
/// \cgalModels{FilteredCellComplex}
class Alpha_complex_d
{
  using Data = Alpha_complexes::internal::Complex_data;

public:
  /// \name Types
  /// @{

  /// the position of a point in the input
  using Vertex_index = std::uint32_t;

  /// the position of a simplex in the filtration
  using Simplex_index = std::uint32_t;

#ifdef DOXYGEN_RUNNING
  /// a random-access range of `Vertex_index`
  using Vertex_range = unspecified_type;
  /// a random-access range of `double`
  using Coordinate_range = unspecified_type;
  /// a random-access range of `Simplex_index`
  using Filtration_range = unspecified_type;
  /// a random-access range of `Simplex_index`
  using Boundary_range = unspecified_type;
  /// a random-access range of `Simplex_index`
  using Cofacet_range = unspecified_type;
#else
  using Vertex_range = Alpha_complexes::internal::Span<Vertex_index>;
  using Coordinate_range = Alpha_complexes::internal::Span<double>;
  using Filtration_range = Iterator_range<boost::counting_iterator<Simplex_index>>;
  using Boundary_range =
      Iterator_range<boost::permutation_iterator<const Simplex_index*, const Simplex_index*>>;
  using Cofacet_range = Alpha_complexes::internal::Span<Simplex_index>;
#endif

  /// @}

  /// constructs the complex of no points.
  Alpha_complex_d() : m_data(std::make_shared<Data>()) {}

#ifndef DOXYGEN_RUNNING
  explicit Alpha_complex_d(std::shared_ptr<const Data> data) : m_data(std::move(data)) {}

  // A move copies, which is cheap and leaves no complex without data.
  Alpha_complex_d(const Alpha_complex_d&) = default;
  Alpha_complex_d& operator=(const Alpha_complex_d&) = default;
  ~Alpha_complex_d() = default;

  friend const Data& data_of(const Alpha_complex_d& complex)
  {
    return *complex.m_data;
  }

  // An analysis reads any complex as a quotient by a lattice. In open space, that is the complex itself.
  friend const Alpha_complex_d& quotient_of(const Alpha_complex_d& complex)
  {
    return complex;
  }
  friend bool has_no_copy(const Alpha_complex_d& complex)
  {
    return complex.m_data.use_count() == 1;
  }
#endif

  /// \name Input
  /// @{

  /// returns the number of input points, duplicates and hidden ones included.
  std::size_t number_of_points() const
  {
    return m_data->points.size();
  }

  /// returns the number of coordinates of a point.
  int ambient_dimension() const
  {
    return m_data->points.dimension();
  }

  /// returns the coordinates of an input point, rounded to the nearest doubles.
  Coordinate_range point(Vertex_index v) const&
  {
    CGAL_precondition(v < number_of_points());
    return {m_data->points.point(v), std::size_t(ambient_dimension())};
  }

  /// returns an input point as a `Point`: a point or a weighted point of any kernel, or a range of numbers.
  /// Its numbers are exact, unless they are of a floating-point type.
  /// \exception std::invalid_argument if `Point` has another dimension
  /// \exception std::domain_error if its numbers are integers, and these are not
  template <class Point>
  Point point(Vertex_index v) const
  {
    const Alpha_complexes::internal::Default_arithmetic arithmetic;
    CGAL_precondition(v < number_of_points());
    return Alpha_complexes::internal::point_as<Point>(m_data->points.row(v));
  }

  /// returns the weight of an input point, rounded to the nearest `double`.
  double weight(Vertex_index v) const
  {
    CGAL_precondition(v < number_of_points());
    return m_data->points.weight(v);
  }

  /// returns each point that equals an earlier one in place and weight, paired with the first such point.
  const std::vector<std::pair<Vertex_index, Vertex_index>>& duplicates() const&
  {
    return m_data->duplicates;
  }

  /// returns the points other than duplicates that are a vertex at no alpha, in ascending order.
  const std::vector<Vertex_index>& hidden_points() const&
  {
    return m_data->hidden;
  }

  /// returns the alpha up to which the complex was built, rounded to the nearest `double`.
  double alpha_limit() const
  {
    return m_data->limits.alpha.nearest();
  }

  /// returns the dimension up to which the complex was built.
  int dimension_limit() const
  {
    return m_data->limits.dimension;
  }

  /// returns how the complex was built.
  const Alpha_build_statistics& statistics() const&
  {
    return m_data->statistics;
  }

  /// @}

  /// \name Simplices
  /// @{

  /// returns the number of simplices.
  std::size_t size() const
  {
    return m_data->order.size();
  }

  /// returns the number of simplices of dimension `k`.
  std::size_t number_of_simplices(int k) const
  {
    return m_data->order.count(k);
  }

  /// returns the largest dimension of a simplex, or -1 if there is none.
  int dimension() const
  {
    return m_data->order.top_dimension();
  }

  /// returns all simplices in order. Faces come before their cofaces.
  Filtration_range filtration() const
  {
    return {Simplex_index(0), m_data->order.size()};
  }

  /// returns the dimension of `s`.
  int dimension(Simplex_index s) const
  {
    CGAL_precondition(s < size());
    return m_data->order.dimension(s);
  }

  /// returns the vertices of `s` in ascending order.
  Vertex_range vertices(Simplex_index s) const&
  {
    const int k = dimension(s);
    return {m_data->levels[k].vertices.data() + offset(s, k), std::size_t(k) + 1};
  }

  /// returns the facets of `s`. The i-th lies opposite the i-th vertex; a vertex has none.
  Boundary_range boundary(Simplex_index s) const&
  {
    const int k = dimension(s);
    const Simplex_index* positions = k == 0 ? nullptr : m_data->order.positions(k - 1);
    const Simplex_index* first = k == 0 ? nullptr : m_data->levels[k].facets.data() + offset(s, k);
    return {Boundary_range::iterator(positions, first),
            Boundary_range::iterator(positions, k == 0 ? first : first + k + 1)};
  }

  /// returns the simplices that have `s` as a facet, in order. The first call takes linear time.
  Cofacet_range cofacets(Simplex_index s) const&
  {
    CGAL_precondition(s < size());
    const auto& table = m_data->cofacets();
    return {table.cofacets.data() + table.first[s], table.first[s + 1] - table.first[s]};
  }

  /// returns the simplices of all dimensions that have `s` as a proper face, in order.
  std::vector<Simplex_index> cofaces(Simplex_index s) const
  {
    std::vector<Simplex_index> all, layer(1, s), next;
    for(; !layer.empty(); layer.swap(next)) {
      next.clear();
      for(const Simplex_index face : layer)
        next.insert(next.end(), cofacets(face).begin(), cofacets(face).end());
      Alpha_complexes::internal::sort_distinct(next);
      all.insert(all.end(), next.begin(), next.end());
    }
    std::sort(all.begin(), all.end());
    return all;
  }

  /// returns the simplex with the given vertices, in any order, if the complex has it.
  /// The first call takes linear time.
  std::optional<Simplex_index> find(std::vector<Vertex_index> wanted) const
  {
    std::sort(wanted.begin(), wanted.end());
    if(wanted.empty() || wanted.back() >= number_of_points())
      return std::nullopt;
    Simplex_index s = m_data->cofacets().vertex_position[wanted[0]];
    if(s == Alpha_complexes::internal::no_index)
      return std::nullopt;
    for(std::size_t i = 1; i < wanted.size(); ++i) {
      const Cofacet_range up = cofacets(s);
      const auto* found = std::find_if(up.begin(), up.end(), [&](Simplex_index t) {
        return std::equal(vertices(t).begin(), vertices(t).end(), wanted.begin());
      });
      if(found == up.end())
        return std::nullopt;
      s = *found;
    }
    return s;
  }

  /// @}

  /// \name Values
  /// @{

  /// returns the least alpha, a squared radius, at which `s` belongs to the complex.
  double alpha(Simplex_index s) const
  {
    CGAL_precondition(s < size());
    return m_data->order.values()[s];
  }

  /// returns whether a point conflicts with the smallest orthosphere of `s`. If so, `s` enters with a coface.
  bool is_attached(Simplex_index s) const
  {
    const int k = dimension(s);
    return m_data->levels[k].is_attached[m_data->order.rank(s, k)] != 0;
  }

  /// returns the value of `s` before rounding.
  /// \exception std::logic_error if `s` is attached and its value may stem from a simplex past `dimension_limit()`.
  Gmpq exact_alpha(Simplex_index s) const
  {
    const Alpha_complexes::internal::Default_arithmetic arithmetic;
    if(!is_attached(s))
      return orthosphere(s).size();
    std::optional<Gmpq> least;
    for(const Simplex_index t : entering_cofacets(s)) {
      const Gmpq value = exact_alpha(t);
      if(!least || value < *least)
        least = value;
    }
    return *least;
  }

  /// returns whether the exact value of `s` is at most `alpha`.
  /// \exception std::logic_error as for `exact_alpha()`, and only if `alpha` equals the rounded value.
  bool is_present(Simplex_index s, const Alpha_value& alpha) const
  {
    const Alpha_complexes::internal::Default_arithmetic arithmetic;
    const Alpha_complexes::internal::Exact_number& bound = number_of(alpha);
    if(this->alpha(s) != bound.nearest() || m_data->limits.alpha <= bound)
      return arithmetic.pinned(this->alpha(s) <= bound.nearest());
    return is_value_within(s, bound, EQUAL);
  }

  /// \cond
  friend bool is_present_before(const Alpha_complex_d& complex, Simplex_index s,
                                const Alpha_complexes::internal::Exact_number& alpha)
  {
    const double value = complex.alpha(s);
    return value != alpha.nearest() || alpha == 0 ? value < alpha.nearest()
                                                  : complex.is_value_within(s, alpha, SMALLER);
  }
  /// \endcond

  /// returns the distinct values at which the complex changes, in ascending order.
  std::vector<double> critical_values() const
  {
    const Alpha_complexes::internal::Default_arithmetic arithmetic;
    std::vector<double> values;
    std::unique_copy(m_data->order.values().begin(), m_data->order.values().end(),
                     std::back_inserter(values));
    return values;
  }

  /// @}

  /// checks that the filtration is sorted, that facets match vertices and come first, and that each
  /// unattached simplex has its exact size, rounded, as its value.
  bool is_valid() const
  {
    const Alpha_complexes::internal::Default_arithmetic arithmetic;
    const auto range = filtration();
    return std::all_of(range.begin(), range.end(), [this](Simplex_index s) {
      return (s == 0 || precedes(s - 1, s)) && has_valid_boundary(s) && alpha(s) <= alpha_limit() &&
             (is_attached(s) ||
              alpha(s) == Alpha_complexes::internal::round_to_nearest(orthosphere(s).size()));
    });
  }

#ifndef DOXYGEN_RUNNING
  // A temporary returns copies, and ranges that own their elements, so that nothing dangles.
  std::vector<std::pair<Vertex_index, Vertex_index>> duplicates() const&&
  {
    return duplicates();
  }
  std::vector<Vertex_index> hidden_points() const&&
  {
    return hidden_points();
  }
  Alpha_build_statistics statistics() const&&
  {
    return statistics();
  }
  Alpha_complexes::internal::Owning_range<Coordinate_range> point(Vertex_index v) const&&
  {
    return {point(v), m_data};
  }
  Alpha_complexes::internal::Owning_range<Vertex_range> vertices(Simplex_index s) const&&
  {
    return {vertices(s), m_data};
  }
  Alpha_complexes::internal::Owning_range<Boundary_range> boundary(Simplex_index s) const&&
  {
    return {boundary(s), m_data};
  }
  Alpha_complexes::internal::Owning_range<Cofacet_range> cofacets(Simplex_index s) const&&
  {
    return {cofacets(s), m_data};
  }
#endif

private:
  std::size_t offset(Simplex_index s, int k) const
  {
    return std::size_t(m_data->order.rank(s, k)) * (k + 1);
  }

  Alpha_complexes::internal::Exact_orthosphere orthosphere(Simplex_index s) const
  {
    return {m_data->points, vertices(s).begin(), dimension(s)};
  }

  // The cofacets of an attached simplex that have its rounded value. One of them has its exact value.
  Cofacet_range entering_cofacets(Simplex_index s) const
  {
    if(dimension(s) == dimension_limit())
      throw std::logic_error(
          "the exact value of an attached simplex needs the cofaces past the dimension limit");
    const Cofacet_range up = cofacets(s);
    const auto* last =
        std::find_if(up.begin(), up.end(), [&](Simplex_index t) { return alpha(t) > alpha(s); });
    return {up.begin(), std::size_t(last - up.begin())};
  }

  // Whether the exact value of a simplex compares as `most`, or less, with a number that rounds to the same
  // double.
  bool is_value_within(Simplex_index s, const Alpha_complexes::internal::Exact_number& bound,
                       Comparison_result most) const
  {
    if(!is_attached(s))
      return orthosphere(s).compare_size(bound) <= most;
    const Cofacet_range up = entering_cofacets(s);
    return std::any_of(up.begin(), up.end(),
                       [&](Simplex_index t) { return is_value_within(t, bound, most); });
  }

  bool precedes(Simplex_index s, Simplex_index t) const
  {
    if(alpha(s) != alpha(t) || dimension(s) != dimension(t))
      return std::make_pair(alpha(s), dimension(s)) < std::make_pair(alpha(t), dimension(t));
    return std::lexicographical_compare(vertices(s).begin(), vertices(s).end(), vertices(t).begin(),
                                        vertices(t).end());
  }

  bool has_valid_boundary(Simplex_index s) const
  {
    const Vertex_range all = vertices(s);
    const auto* opposite = all.begin();
    for(const Simplex_index facet : boundary(s)) {
      if(facet >= s || dimension(facet) + 1 != dimension(s))
        return false;
      const auto* rest = vertices(facet).begin();
      if(!std::equal(all.begin(), opposite, rest) ||
         !std::equal(opposite + 1, all.end(), rest + (opposite - all.begin())))
        return false;
      ++opposite;
    }
    return std::adjacent_find(all.begin(), all.end(), std::greater_equal<>()) == all.end();
  }

  std::shared_ptr<const Data> m_data;
};

/// \ingroup PkgAlphaComplexDFunctions
/// inserts the simplices of `complex` with their values, faces first, into a container such as GUDHI's
/// `Simplex_tree`.
/// \tparam SimplexContainer a model of `FilteredSimplexContainer`
template <class SimplexContainer>
void export_filtration(const Alpha_complex_d& complex, SimplexContainer& container)
{
  using Handle = typename SimplexContainer::Vertex_handle;
  using Value = typename SimplexContainer::Filtration_value;
  if(complex.number_of_points() > 0 &&
     complex.number_of_points() - 1 > static_cast<std::uintmax_t>((std::numeric_limits<Handle>::max)()))
    throw std::length_error("the container's Vertex_handle is too small for the indices of the points");
  std::vector<Handle> simplex;
  for(const Alpha_complex_d::Simplex_index s : complex.filtration()) {
    simplex.clear();
    for(const Alpha_complex_d::Vertex_index v : complex.vertices(s))
      simplex.push_back(static_cast<Handle>(v));
    container.insert_simplex(simplex, static_cast<Value>(complex.alpha(s)));
  }
}

} // namespace CGAL

#endif // CGAL_ALPHA_COMPLEX_D_H

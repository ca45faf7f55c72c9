// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_RHOMBOID_TILING_D_H
#define CGAL_RHOMBOID_TILING_D_H

#include <CGAL/license/Rhomboid_tiling_d.h>

#include <CGAL/Alpha_complex_d/internal/support/Owning_range.h>
#include <CGAL/Rhomboid_tiling_d/internal/Tiling_data.h>

#include <CGAL/Iterator_range.h>

#include <boost/iterator/counting_iterator.hpp>

#include <memory>
#include <stdexcept>
#include <vector>

namespace CGAL {

/// \ingroup PkgRhomboidTilingDClasses
/// The rhomboid tiling of a point set up to a depth, with its radius function.
///
/// A rhomboid is a pair of sets of points: those inside some sphere (A_in, its anchor) and those on it
/// (A_on). With weights, a point is inside a sphere if its power at the centre is less than the squared
/// radius. A rhomboid's dimension is the size of A_on. The tiling up to depth k holds every rhomboid with
/// fewer than k points inside, and the vertices with k, which is all that mosaics up to order k are made of.
/// Ties are broken as in `Alpha_complex_d`, and a repeated point counts each time.
///
/// A tiling with an `alpha_limit()` holds only the rhomboids whose exact value is at most that limit. All
/// faces of such a rhomboid are within the limit too.
///
/// A tiling never changes. Copies share their data, and any number of threads may query one at once.
class Rhomboid_tiling_d
{
  using Data = Alpha_complexes::internal::Tiling_data;
  using Key = Alpha_complexes::internal::Rhomboid_key;

public:
  /// the position of a point in the input
  using Point_index = std::uint32_t;

  /// the number of a rhomboid. Rhomboids are numbered by dimension, and then by the depth of their anchors.
  using Rhomboid_index = std::size_t;

  /// A rhomboid by its sets, which need not lie within the depth of the tiling.
  struct Sets
  {
    std::vector<Point_index> inside; ///< A_in, ascending
    std::vector<Point_index> on;     ///< A_on, ascending
  };

#ifdef DOXYGEN_RUNNING
  /// a random-access range of ascending `Point_index`
  using Point_range = unspecified_type;
  /// a random-access range of `Rhomboid_index`
  using Rhomboid_range = unspecified_type;
#else
  using Point_range = Alpha_complexes::internal::Span<Point_index>;
  using Rhomboid_range = Iterator_range<boost::counting_iterator<Rhomboid_index>>;

  explicit Rhomboid_tiling_d(std::shared_ptr<const Data> data) : m_data(std::move(data)), m_first(1, 0)
  {
    for(int j = 0; j <= dimension(); ++j)
      for(int i = 0; i <= depth(); ++i)
        m_first.push_back(m_first.back() + (m_data->has_layer(i, j) ? m_data->layer(i, j).size() : 0));
  }
  friend const Data& data_of(const Rhomboid_tiling_d& tiling)
  {
    return *tiling.m_data;
  }
  friend Rhomboid_index index_in(const Rhomboid_tiling_d& tiling, const Key& r)
  {
    return tiling.first(r.depth, r.dimension) + r.rank;
  }
#endif

  /// returns the number of input points.
  std::size_t number_of_points() const
  {
    return m_data->points.size();
  }

  /// returns the number of coordinates of an input point.
  int ambient_dimension() const
  {
    return m_data->points.dimension();
  }

  /// returns the dimension of the top rhomboids: one more than the points span.
  int dimension() const
  {
    return m_data->affine_dimension + 1;
  }

  /// returns the depth up to which the tiling was built.
  int depth() const
  {
    return m_data->depth();
  }

  /// returns the alpha up to which the tiling was built.
  double alpha_limit() const
  {
    return m_data->alpha.nearest();
  }

  /// returns the number of rhomboids.
  std::size_t size() const
  {
    return m_first.back();
  }

  /// returns the rhomboids of dimension `j`.
  Rhomboid_range rhomboids(int j) const
  {
    return j < 0 || j > dimension() ? Rhomboid_range(0, 0) : Rhomboid_range(first(0, j), first(0, j + 1));
  }

  /// returns the dimension of `r`.
  int dimension(Rhomboid_index r) const
  {
    return key(r).dimension;
  }

  /// returns A_in.
  Point_range inside(Rhomboid_index r) const&
  {
    return m_data->inside(key(r).depth, m_data->anchor(key(r)));
  }

  /// returns A_on.
  Point_range on(Rhomboid_index r) const&
  {
    return m_data->on(key(r));
  }

  /// returns the vertex of `r` that has A_in as its points.
  Rhomboid_index anchor(Rhomboid_index r) const
  {
    return first(key(r).depth, 0) + m_data->anchor(key(r));
  }

  /// returns the facets of `r` that the tiling holds. For each point of A_on there is one with that point
  /// outside, and one with it inside; the latter may lie too deep.
  std::vector<Rhomboid_index> boundary(Rhomboid_index r) const
  {
    const Key whole = key(r);
    const Point_index vertex = m_data->anchor(whole);
    std::vector<Rhomboid_index> facets;
    for(int l = 0; l < whole.dimension; ++l)
      for(const bool moves_inside : {false, true})
        if(m_data->has_layer(whole.depth + int(moves_inside), whole.dimension - 1)) {
          const Key facet = m_data->facet(whole, vertex, l, moves_inside);
          facets.push_back(first(facet.depth, facet.dimension) + facet.rank);
        }
    return facets;
  }

  /// returns the corners of `r` in one dimension more than the input has. Corner c is the sum of A_in and of
  /// the points of A_on that the bits of c choose, rounded to nearest, followed by minus their number.
  std::vector<std::vector<double>> corners(Rhomboid_index r) const
  {
    const Alpha_complexes::internal::Default_arithmetic arithmetic;
    std::vector<std::vector<double>> result(std::size_t(1) << dimension(r));
    for(std::size_t c = 0; c < result.size(); ++c) {
      std::vector<Point_index> chosen(inside(r).begin(), inside(r).end());
      for(int l = 0; l < dimension(r); ++l)
        if(((c >> l) & 1U) != 0)
          chosen.push_back(on(r)[l]);
      for(int j = 0; j < ambient_dimension(); ++j)
        result[c].push_back(Alpha_complexes::internal::round_to_nearest(m_data->coordinate_sum(chosen, j)));
      result[c].push_back(0. - double(chosen.size()));
    }
    return result;
  }

  /// returns the squared radius of the smallest sphere that has A_in inside or on it, passes through A_on,
  /// and has no other point strictly inside. It is the exact value rounded to the nearest `double`. With
  /// weights it can be negative. The empty vertex has the least value of all, which is minus the largest
  /// weight.
  double alpha(Rhomboid_index r) const
  {
    return m_data->value(key(r));
  }

  /// returns whether `r` is the upper bound of an interval of the radius function: its sphere is the smallest
  /// through A_on. The empty vertex is an interval by itself.
  bool is_interval_top(Rhomboid_index r) const
  {
    const Key k = key(r);
    if(k.dimension == 0)
      return k.depth == 0;
    return (m_data->depths[k.depth].marks[k.dimension][k.rank] & Alpha_complexes::internal::IS_ATTACHED) == 0;
  }

  /// returns the lower bound of the interval whose upper bound is `r`. All faces of `r` that contain it have
  /// the sphere of `r`. In general position it is a vertex, and the intervals partition the tiling.
  /// \exception std::invalid_argument unless `is_interval_top(r)`
  Sets interval_bottom(Rhomboid_index r) const
  {
    const Alpha_complexes::internal::Default_arithmetic arithmetic;
    if(!is_interval_top(r))
      throw std::invalid_argument("the rhomboid is not the upper bound of an interval");
    Sets bottom{{inside(r).begin(), inside(r).end()}, {}};
    if(dimension(r) == 0)
      return bottom;
    const auto signs =
        Alpha_complexes::internal::Orthosphere<>(m_data->points, on(r).begin(), dimension(r) - 1).signs();
    for(int l = 0; l < dimension(r); ++l)
      if(((signs.negative >> l) & 1U) == 0)
        (((signs.positive >> l) & 1U) != 0 ? bottom.inside : bottom.on).push_back(on(r)[l]);
    std::sort(bottom.inside.begin(), bottom.inside.end());
    return bottom;
  }

  /// checks that no facet has a larger radius than its rhomboid, and that the sets of each are disjoint.
  bool is_valid() const
  {
    const Alpha_complexes::internal::Default_arithmetic arithmetic;
    for(Rhomboid_index r = 0; r < size(); ++r) {
      for(const Rhomboid_index facet : boundary(r))
        if(alpha(facet) > alpha(r) ||
           !std::includes(on(r).begin(), on(r).end(), on(facet).begin(), on(facet).end()))
          return false;
      for(const Point_index p : on(r))
        if(std::binary_search(inside(r).begin(), inside(r).end(), p))
          return false;
    }
    return true;
  }

#ifndef DOXYGEN_RUNNING
  // A temporary returns ranges that own their elements, so that nothing dangles.
  Alpha_complexes::internal::Owning_range<Point_range> inside(Rhomboid_index r) const&&
  {
    return {inside(r), m_data};
  }
  Alpha_complexes::internal::Owning_range<Point_range> on(Rhomboid_index r) const&&
  {
    return {on(r), m_data};
  }
#endif

private:
  std::size_t first(int i, int j) const
  {
    return m_first[std::size_t(j) * (depth() + 1) + i];
  }

  Key key(Rhomboid_index r) const
  {
    CGAL_precondition(r < size());
    const auto layer =
        static_cast<int>(std::upper_bound(m_first.begin(), m_first.end(), r) - m_first.begin()) - 1;
    return {layer % (depth() + 1), layer / (depth() + 1), static_cast<Point_index>(r - m_first[layer])};
  }

  std::shared_ptr<const Data> m_data;
  std::vector<std::size_t> m_first; // the first index of each layer
};

} // namespace CGAL

#endif // CGAL_RHOMBOID_TILING_D_H

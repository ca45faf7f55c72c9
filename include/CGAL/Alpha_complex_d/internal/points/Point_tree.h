// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_POINT_TREE_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_POINT_TREE_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/points/Point_selection.h>

#include <CGAL/Kd_tree.h>
#include <CGAL/Orthogonal_k_neighbor_search.h>
#include <CGAL/Search_traits.h>

#include <boost/iterator/function_output_iterator.hpp>

#include <functional>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// CGAL's kd-tree over the rows of a table of few dimensions, in floating point.
class Point_tree
{
public:
  // Points are padded with zeros to this dimension, since a search allocates at each node in a dynamic one.
  static constexpr int max_dimension = 6;

  // The tree holds one of each set of equal points, since it would spend a level on each of them.
  explicit Point_tree(const Point_table& points)
      : m_dimension(points.dimension()), m_next_equal(points.size(), no_index)
  {
    CGAL_precondition(m_dimension <= max_dimension);
    const Buffer<Index> first = first_equal_points(points, false);
    for(Index i = 0; i < points.size(); ++i) {
      if(first[i] == i)
        m_tree.insert(row(points.point(i), i));
      else
        m_next_equal[i] = std::exchange(m_next_equal[first[i]], i);
    }
    if(points.size() > 0)
      m_tree.build();
  }

  // Calls `f` on every row whose computed squared distance from `center` is at most `squared_radius`.
  template <class Function>
  void for_each_within(const double* center, double squared_radius, const Function& f) const
  {
    const auto report = [&](const Row& found) {
      for(Index i = found.index; i != no_index; i = m_next_equal[i])
        f(i);
    };
    m_tree.search(boost::make_function_output_iterator(std::cref(report)),
                  Ball{row(center, 0), squared_radius});
  }

  // The squared distance from `center` to the k-th nearest location, or infinity.
  double kth_squared_distance(const double* center, unsigned k) const
  {
    if(m_tree.size() < k)
      return infinity;
    double farthest = 0;
    for(const auto& neighbor : Nearest(m_tree, row(center, 0), k))
      farthest = (std::max)(farthest, neighbor.second);
    return farthest;
  }

private:
  struct Row
  {
    std::array<double, max_dimension> x;
    Index index;
  };

  struct Coordinates
  {
    using result_type = const double*;
    const double* operator()(const Row& row) const { return row.x.data(); }
    const double* operator()(const Row& row, int /*past_the_end*/) const
    {
      return row.x.data() + max_dimension;
    }
  };

  using Traits = Search_traits<double, Row, const double*, Coordinates, Dimension_tag<max_dimension>>;
  using Nearest = Orthogonal_k_neighbor_search<Traits>;
  using Box = Kd_tree_rectangle<double, Dimension_tag<max_dimension>>;

  // A model of FuzzyQueryItem that takes a squared radius, and counts an overflow as a hit.
  struct Ball
  {
    bool contains(const Row& row) const
    {
      return reaches([&](int j) { return row.x[j]; });
    }
    bool outer_range_contains(const Box& /*box*/) const { return false; }
    bool inner_range_intersects(const Box& box) const
    {
      return reaches(
          [&](int j) { return (std::min)((std::max)(center.x[j], box.min_coord(j)), box.max_coord(j)); });
    }

    template <class Coordinate>
    bool reaches(const Coordinate& nearest) const
    {
      double sum = 0;
      for(int j = 0; j < max_dimension; ++j)
        sum += CGAL::square(center.x[j] - nearest(j));
      return !(sum > squared_radius);
    }

    Row center;
    double squared_radius;
  };

  Row row(const double* first, Index index) const
  {
    Row result{{}, index};
    std::copy_n(first, m_dimension, result.x.begin());
    return result;
  }

  int m_dimension;
  std::vector<Index> m_next_equal;
  Nearest::Tree m_tree;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_POINT_TREE_H

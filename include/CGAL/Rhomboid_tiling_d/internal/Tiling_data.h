// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_RHOMBOID_TILING_D_INTERNAL_TILING_DATA_H
#define CGAL_RHOMBOID_TILING_D_INTERNAL_TILING_DATA_H

#include <CGAL/license/Rhomboid_tiling_d.h>

#include <CGAL/Alpha_complex_d/internal/spheres/Orthosphere.h>

#include <algorithm>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// The rhomboids of one dimension j and one depth. A rhomboid is given by the points inside its spheres (its
// *anchor*, whose size is the depth) and the j points on them (A_on), and they are sorted in that order. A
// rhomboid's place in this list is its rank. A vertex is its own anchor, and has no entries in `on` and
// `first`.
struct Rhomboid_layer
{
  Buffer<Index> on; // j ascending points each
  Buffer<double> values;
  Buffer<Index> first; // the first rank of each anchor, and one past the last

  Index size() const { return static_cast<Index>(values.size()); }
};

// Bit flags of a rhomboid.
enum Rhomboid_mark : std::uint8_t {
  IS_ATTACHED = 1, // its sphere is not the smallest through A_on
  IS_OPEN = 2      // its spheres can grow for ever, or past the limit
};

// The vertices of one depth, and the rhomboids that are anchored at them.
struct Tiling_depth
{
  Buffer<Index> inside; // the points of each vertex, ascending: the only place that they are stored
  std::vector<Rhomboid_layer> layers;      // by dimension; the deepest has vertices only
  Buffer<Index> lower_end;                 // of each edge: the vertex with its point added
  std::vector<Buffer<std::uint8_t>> marks; // by dimension, from 1
};

inline const Index* lightest(const Point_table& points, Span<Index> some)
{
  return std::min_element(some.begin(), some.end(),
                          [&](Index a, Index b) { return points.weight_difference(a, b) < 0; });
}

struct Rhomboid_key
{
  int depth;
  int dimension;
  Index rank;
};

// The data of a Rhomboid_tiling_d: the rhomboids with fewer than `depth()` points inside, and the vertices
// with that many. All cofaces of these rhomboids are among them, which is what their radii depend on. Under a
// limit on alpha it holds only those within the limit, which are closed under faces.
struct Tiling_data
{
  Point_table points;
  int affine_dimension = -1;
  Exact_number alpha = infinity;
  std::vector<Tiling_depth> depths;

  int depth() const { return static_cast<int>(depths.size()) - 1; }

  bool is_limited() const { return alpha.nearest() < infinity; }
  bool has_ball(Index point) const { return points.has_ball(point, alpha); } // at the limit

  bool has_layer(int i, int j) const { return i <= depth() && std::size_t(j) < depths[i].layers.size(); }
  const Rhomboid_layer& layer(int i, int j) const { return depths[i].layers[j]; }
  double value(const Rhomboid_key& r) const { return layer(r.depth, r.dimension).values[r.rank]; }

  Index anchor(const Rhomboid_key& r) const
  {
    const Buffer<Index>& first = layer(r.depth, r.dimension).first;
    return r.dimension == 0
               ? r.rank
               : static_cast<Index>(std::upper_bound(first.begin(), first.end(), r.rank) - first.begin()) - 1;
  }

  Span<Index> inside(int i, Index vertex) const
  {
    return {depths[i].inside.data() + std::size_t(vertex) * i, std::size_t(i)};
  }

  Span<Index> on(const Rhomboid_key& r) const
  {
    return {layer(r.depth, r.dimension).on.data() + std::size_t(r.rank) * r.dimension,
            std::size_t(r.dimension)};
  }

  // The rank of the j-rhomboid with anchor `vertex` of depth i and A_on = `points_on`, which must exist.
  Index find(int i, Index vertex, const Index* points_on, int j) const
  {
    if(j == 0)
      return vertex;
    const Rhomboid_layer& all = layer(i, j);
    Index low = all.first[vertex];
    for(Index high = all.first[vertex + 1] - 1; low < high;) {
      const Index middle = low + (high - low) / 2;
      const Index* other = all.on.data() + std::size_t(middle) * j;
      if(std::lexicographical_compare(other, other + j, points_on, points_on + j))
        low = middle + 1;
      else
        high = middle;
    }
    CGAL_assertion(std::equal(points_on, points_on + j, all.on.data() + std::size_t(low) * j));
    return low;
  }

  // The vertex of depth i + 1 whose set is that of `vertex` with `point` added.
  Index with_point(int i, Index vertex, Index point) const
  {
    return depths[i].lower_end[find(i, vertex, &point, 1)];
  }

  // The facet of r, whose anchor is `vertex`, in which point number l of A_on has moved inside or outside.
  Rhomboid_key facet(const Rhomboid_key& r, Index vertex, int l, bool moves_inside) const
  {
    const Span<Index> all = on(r);
    Simplex_array<Index> rest;
    std::remove_copy(all.begin(), all.end(), rest.begin(), all[l]);
    const int i = r.depth + int(moves_inside);
    return {
        i, r.dimension - 1,
        find(i, moves_inside ? with_point(r.depth, vertex, all[l]) : vertex, rest.data(), r.dimension - 1)};
  }

  // The mean of `order` points, as a row for a table. At half an order, the last point counts half.
  std::vector<Exact_number> mean(const std::vector<Index>& indices, double order) const
  {
    std::vector<Exact_number> row(points.dimension() + 1);
    for(int j = 0; j < points.dimension(); ++j) {
      const Gmpq excess = Gmpq(double(indices.size()) - order) * points.number(indices.back(), j).rational();
      row[j] = Exact_number((coordinate_sum(indices, j) - excess) / Gmpq(order));
    }
    return row;
  }

  // Coordinate j of the sum of some points.
  Gmpq coordinate_sum(const std::vector<Index>& indices, int j) const
  {
    const Exact_rows rows(points, indices.data(), static_cast<int>(indices.size()));
    Exact_float sum(0);
    for(const Index v : indices)
      sum += rows.coordinate(v, j);
    return rows.unscaled(sum, 1);
  }
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_RHOMBOID_TILING_D_INTERNAL_TILING_DATA_H

// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_TEST_CRYSTALS_H
#define CGAL_ALPHA_TEST_CRYSTALS_H

#include "complexes.h"

#include <CGAL/Periodic_alpha_complex_d.h>

namespace test {

using Periodic = CGAL::Periodic_alpha_complex_d;
using Offset = Periodic::Offset;
using Engine = CGAL::Alpha_complexes::internal::Periodic_engine;
using Vectors = std::vector<std::vector<Rational>>;

// Weighted points and the basis of their lattice.
struct Crystal
{
  Crystal(const Cloud& cloud, const std::vector<std::vector<double>>& vectors);

  int rank() const { return int(basis.size()); }
  int dimension() const { return int(basis[0].size()); }
  Exact_site copy(std::size_t v, const Offset& offset) const;

  // The volume of the cell of a full lattice.
  Rational volume() const;

  std::vector<Exact_site> sites;
  Vectors basis;
};

struct Exact_site_traits
{
  using Point = Exact_site;
  using Dimension = CGAL::Dynamic_dimension_tag;
  using Weighted_tag = std::true_type;

  int dimension(const Point& p) const { return int(p.x.size()); }
  Rational coordinate(const Point& p, int j) const { return p.x[j]; }
  Rational weight(const Point& p) const { return p.w; }
};

inline auto exact_traits()
{
  return CGAL::parameters::geom_traits(Exact_site_traits());
}

// The basis is oblique, but not by much. Now and then the numbers are thirds.
Crystal random_crystal(Random& random, Kind kind, int n, int d, int rank, bool is_weighted);

// A few points, of any kind and in a lattice of any rank.
Crystal tiny_crystal(Random& random, int d);

Periodic periodic(const Crystal& crystal, double alpha = inf, int max_dimension = any_dimension,
                  Engine::Route route = Engine::CHOOSE, int threads = 1);

Barcode periodic_barcode(const Crystal& crystal, double alpha = inf, int max_degree = any_dimension,
                         int threads = 1);

// The points of a crystal with their copies up to `reach` cells from the origin, by index and then by place.
struct Copies
{
  Copies(const Crystal& crystal, int reach);

  Complex complex() const;

  std::vector<Exact_site> sites;
  std::vector<std::uint32_t> index;
  std::vector<Offset> offset;
  std::vector<bool> is_central;
};

// Two complexes have the same indices, offsets, values and flags, in the same order.
bool is_same_complex(const Periodic& a, const Periodic& b);

// The sorted bars of non-zero length, by the textbook reduction of the facets.
Barcode brute_force_barcode(const Periodic& complex);

// Compares the whole complex with the quotient of many copies, and checks its spheres in rationals. Then it
// compares every way to a limited complex or to a barcode with that.
void check_crystal(const Crystal& crystal, Random& random);

} // namespace test

#endif // CGAL_ALPHA_TEST_CRYSTALS_H

// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_TEST_BRUTE_FORCE_H
#define CGAL_ALPHA_TEST_BRUTE_FORCE_H

#include "Cloud.h"

#include <CGAL/Gmpq.h>

#include <functional>
#include <map>
#include <optional>

// Definitions, evaluated on all subsets in rationals. This shares no code with the packages.
namespace test {

using Rational = CGAL::Gmpq;

struct Sphere
{
  std::vector<Rational> center;
  Rational size;
};

struct Exact_site
{
  std::vector<Rational> x;
  Rational w;
};

std::vector<Exact_site> exact_sites(const Cloud& cloud);

// The same with the weights lowered by tiny amounts, the more the later a point is lexicographically.
std::vector<Exact_site> perturbed_sites(std::vector<Exact_site> sites);

inline std::vector<Exact_site> perturbed_sites(const Cloud& cloud)
{
  return perturbed_sites(exact_sites(cloud));
}

// Negative if the site conflicts with the sphere.
Rational power(const Sphere& sphere, const Exact_site& site);

// The smallest orthosphere, unless the vertices are affinely dependent.
std::optional<Sphere> orthosphere(const std::vector<Exact_site>& sites, const Simplex& simplex);

// Calls `f` on the ascending lists of `size` numbers below n.
void for_each_subset(std::size_t n, std::size_t size, const std::function<void(const Simplex&)>& f);

// Whether no double is nearer to `exact`, with a tie going to the even one.
bool is_nearest(double rounded, const Rational& exact);

struct Exact_simplex
{
  Rational value, size;
  bool is_attached;
};

// The faces of the regular triangulation, each with the least power over its Voronoi face.
std::map<Simplex, Exact_simplex> brute_force_complex(const std::vector<Exact_site>& sites);

inline std::map<Simplex, Exact_simplex> brute_force_complex(const Cloud& cloud)
{
  return brute_force_complex(exact_sites(cloud));
}

struct Bar
{
  int dimension;
  double birth, death;
};
inline bool operator<(const Bar& a, const Bar& b)
{
  return std::tie(a.dimension, a.birth, a.death) < std::tie(b.dimension, b.birth, b.death);
}
inline bool operator==(const Bar& a, const Bar& b)
{
  return !(a < b) && !(b < a);
}
inline std::ostream& operator<<(std::ostream& out, const Bar& bar)
{
  return out << 'H' << bar.dimension << '[' << bar.birth << ',' << bar.death << ')';
}
using Barcode = std::vector<Bar>;

// The sorted bars of non-zero length of a simplicial complex, by the textbook reduction.
Barcode brute_force_barcode(const std::map<Simplex, double>& complex);

} // namespace test

#endif // CGAL_ALPHA_TEST_BRUTE_FORCE_H

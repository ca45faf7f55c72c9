// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_TEST_CLOUD_H
#define CGAL_ALPHA_TEST_CLOUD_H

#include "check.h"

#include <CGAL/Dimension.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <random>
#include <sstream>
#include <vector>

namespace test {

struct Site
{
  std::vector<double> x;
  double w = 0;
};

using Cloud = std::vector<Site>;
using Simplex = std::vector<std::uint32_t>;
using Random = std::mt19937_64;

struct Site_traits
{
  using Point = Site;
  using Dimension = CGAL::Dynamic_dimension_tag;
  using Weighted_tag = std::true_type;

  int dimension(const Site& p) const { return static_cast<int>(p.x.size()); }
  double coordinate(const Site& p, int j) const { return p.x[j]; }
  double weight(const Site& p) const { return p.w; }
};

inline int integer(Random& random, int low, int high)
{
  return low + static_cast<int>(random() % std::uint64_t(high - low + 1));
}

inline double real(Random& random, double low = 0, double high = 1)
{
  return low + (high - low) * std::ldexp(double(random() >> 11U), -53);
}

inline Cloud cloud_of(const std::vector<std::vector<double>>& points, const std::vector<double>& weights = {})
{
  Cloud cloud;
  for(std::size_t i = 0; i < points.size(); ++i)
    cloud.push_back({points[i], weights.empty() ? 0 : weights[i]});
  return cloud;
}

// Makes `cloud` what a failed check shows.
inline const Cloud& noted(const Cloud& cloud)
{
  std::ostringstream text;
  text.precision(17);
  for(std::size_t i = 0; i < (std::min)(cloud.size(), std::size_t(60)); ++i) {
    for(const double x : cloud[i].x)
      text << x << ' ';
    text << cloud[i].w << '\n';
  }
  context = text.str();
  return cloud;
}

enum class Kind {
  REAL,    // uniform in a cube
  INTEGER, // a few integers: ties and duplicates abound
  DECIMAL, // tenths: ties that no filter certifies, and near ties
  FLAT,    // integers in a slanted subspace
  SPREAD   // scales from 1 down to 2^-40
};
inline constexpr std::array<Kind, 5> all_kinds = {Kind::REAL, Kind::INTEGER, Kind::DECIMAL, Kind::FLAT,
                                                  Kind::SPREAD};

inline Cloud random_cloud(Random& random, Kind kind, int n, int d, bool weighted)
{
  const int side = (std::max)(2, static_cast<int>(std::pow(n, 1. / d))) + integer(random, 0, 1);
  std::vector<std::vector<double>> span(kind == Kind::FLAT ? integer(random, 1, (std::max)(d - 1, 1)) : 0,
                                        std::vector<double>(d));
  for(std::vector<double>& direction : span)
    std::generate(direction.begin(), direction.end(), [&] { return integer(random, -2, 2); });

  Cloud cloud(n, Site{std::vector<double>(d), 0});
  for(Site& p : cloud) {
    const double scale = kind == Kind::SPREAD ? std::ldexp(1., -integer(random, 0, 40)) : 1;
    const bool is_real = kind == Kind::REAL || kind == Kind::SPREAD;
    for(double& x : p.x)
      x = is_real ? scale * real(random, -side, side) : kind == Kind::FLAT ? 1 : integer(random, 0, side);
    for(const std::vector<double>& direction : span)
      for(int j = 0, step = integer(random, 0, side); j < d; ++j)
        p.x[j] += step * direction[j];
    if(weighted)
      p.w = is_real ? scale * scale * real(random, -2, 3) : integer(random, -1, 3);
    if(kind == Kind::DECIMAL) {
      for(double& x : p.x)
        x /= 10;
      p.w /= 100;
    }
  }
  return noted(cloud);
}

inline Cloud scaled(Cloud cloud, int exponent)
{
  for(Site& p : cloud) {
    for(double& x : p.x)
      x = std::ldexp(x, exponent);
    p.w = std::ldexp(p.w, 2 * exponent);
  }
  return noted(cloud);
}

// Inputs whose Delaunay triangulations have quadratic size.
inline Cloud linked_rings(Random& random, int n)
{
  Cloud cloud;
  for(int i = 0; i < n; ++i) {
    const double u = real(random, 0, 6.283);
    cloud.push_back({i % 2 == 0 ? std::vector{std::cos(u), std::sin(u), 0.}
                                : std::vector{1 + std::cos(u), 0., std::sin(u)},
                     0});
  }
  return noted(cloud);
}

inline Cloud skew_lines(int n)
{
  Cloud cloud;
  for(int i = 0; i < n / 2; ++i) {
    const double t = 4. * i / (n - 2) - 1;
    cloud.insert(cloud.end(), {{{t, 0, 0}, 0}, {{0, t, 1}, 0}});
  }
  return noted(cloud);
}

inline Cloud moment_curve(int n, int d)
{
  Cloud cloud(n);
  for(int i = 0; i < n; ++i)
    for(int j = 1; j <= d; ++j)
      cloud[i].x.push_back(std::pow(double(i) / n, j));
  return noted(cloud);
}

// The points of R^d whose coordinates are all among `values`.
inline Cloud grid(const std::vector<double>& values, int d)
{
  Cloud cloud(1);
  for(int j = 0; j < d; ++j) {
    Cloud next;
    for(const Site& p : cloud)
      for(const double x : values) {
        next.push_back(p);
        next.back().x.push_back(x);
      }
    cloud.swap(next);
  }
  return cloud;
}

} // namespace test

#endif // CGAL_ALPHA_TEST_CLOUD_H

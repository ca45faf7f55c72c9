// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_PROJECTION_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_PROJECTION_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/points/Point_table.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

inline double squared_distance(const double* p, const double* q, int d)
{
  double sum = 0;
  int j = 0;
  // In many dimensions, four sums shorten the chain of dependent additions.
  if(d >= 8) {
    std::array<double, 4> sums = {};
    for(; j + 4 <= d; j += 4)
      for(int l = 0; l < 4; ++l)
        sums[l] += (p[j + l] - q[j + l]) * (p[j + l] - q[j + l]);
    sum = (sums[0] + sums[2]) + (sums[1] + sums[3]);
  }
  for(; j < d; ++j)
    sum += (p[j] - q[j]) * (p[j] - q[j]);
  return sum;
}

inline double squared_distance(const Point_table& points, Index a, Index b)
{
  double sum = 0;
  for(int j = 0; j < points.dimension(); ++j)
    sum += CGAL::square(points.difference(a, b, j));
  return sum;
}

inline double dot_product(const double* p, const double* q, int d)
{
  // Two sums halve the chain of dependent additions.
  double even = 0, odd = 0;
  for(int j = 0; j + 1 < d; j += 2) {
    even += p[j] * q[j];
    odd += p[j + 1] * q[j + 1];
  }
  return even + odd + (d % 2 == 1 ? p[d - 1] * q[d - 1] : 0);
}

// Projects points on the few directions in which they spread most. A kd-tree cannot prune in R^100, but it
// can in the projection, and distances only shrink there.
class Projection
{
public:
  explicit Projection(const Point_table& points) : m_ambient(points.dimension())
  {
    if(m_ambient <= most_directions || points.size() == 0)
      return;
    m_origin.assign(points.point(0), points.point(0) + m_ambient);
    choose_directions(points);
    // By Gershgorin's theorem, the squared norm of the map is at most the largest row sum of its Gram matrix.
    for(int a = 0; a < dimension(); ++a) {
      double sum = 0;
      for(int b = 0; b < dimension(); ++b)
        sum += std::abs(dot_product(direction(a), direction(b), m_ambient));
      m_stretch = (std::max)(m_stretch, sum);
    }
    for(Index i = 0; i < points.size(); ++i)
      m_extent = (std::max)(m_extent, offset_norm(points.point(i)));
  }

  int dimension() const
  {
    return m_origin.empty() ? m_ambient : static_cast<int>(m_directions.size()) / m_ambient;
  }

  void apply(const double* p, double* image) const
  {
    for(int a = 0; a < dimension(); ++a) {
      double sum = m_origin.empty() ? p[a] : 0;
      for(std::size_t j = 0; j < m_origin.size(); ++j)
        sum += direction(a)[j] * (p[j] - m_origin[j]);
      image[a] = std::isfinite(sum) ? sum : 0;
    }
  }

  // The computed images of a point of the table, and of any point within `radius` of it, are at most this
  // far apart. Each coordinate of an image is off by (d + 1) u times the 1-norm of the point's offset.
  double image_radius(double radius) const
  {
    const double relative = 4 * most_directions * (m_ambient + 8) * roundoff;
    return (radius * m_stretch + relative * (m_extent + m_ambient * radius)) * (1 + relative) + 1e-150;
  }

private:
  static constexpr int most_directions = 6;

  const double* direction(int a) const { return m_directions.data() + std::size_t(a) * m_ambient; }

  double offset_norm(const double* p) const
  {
    double sum = 0;
    for(int j = 0; j < m_ambient; ++j)
      sum += std::abs(p[j] - m_origin[j]);
    return sum;
  }

  // Gram-Schmidt with pivoting on a sample. It ends where the rest is a twentieth of the largest extent.
  void choose_directions(const Point_table& points)
  {
    std::vector<std::vector<double>> rests;
    for(Index i = 0; i < points.size(); i += points.size() / 256 + 1) {
      rests.emplace_back(m_ambient);
      std::transform(m_origin.begin(), m_origin.end(), points.point(i), rests.back().begin(),
                     [](double o, double x) { return x - o; });
    }
    const auto norm = [&](const std::vector<double>& v) {
      return std::sqrt(dot_product(v.data(), v.data(), m_ambient));
    };
    for(double least = 1e-140; dimension() < most_directions;) {
      std::vector<double> next = *std::max_element(
          rests.begin(), rests.end(), [&](const auto& a, const auto& b) { return norm(a) < norm(b); });
      const double length = norm(next);
      if(!(length > least && length < infinity))
        break;
      least = (std::max)(least, length / 20);
      for(double& x : next)
        x /= length;
      for(std::vector<double>& rest : rests) {
        const double along = dot_product(rest.data(), next.data(), m_ambient);
        for(int j = 0; j < m_ambient; ++j)
          rest[j] -= along * next[j];
      }
      m_directions.insert(m_directions.end(), next.begin(), next.end());
    }
    if(m_directions.empty()) {
      m_directions.assign(m_ambient, 0.);
      m_directions[0] = 1;
    }
  }

  int m_ambient;
  std::vector<double> m_origin; // empty if the map is the identity
  std::vector<double> m_directions;
  double m_stretch = 1, m_extent = 0;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_PROJECTION_H

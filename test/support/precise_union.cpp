// SPDX-License-Identifier: GPL-3.0-or-later

#include "precise_union.h"

#include <boost/multiprecision/mpfr.hpp>

namespace test {
namespace {

using Real = boost::multiprecision::number<boost::multiprecision::mpfr_float_backend<150>,
                                           boost::multiprecision::et_off>;
using Vector = std::array<Real, 3>;

const Real pi = acos(Real(-1));

Vector plus(const Vector& a, const Real& s, const Vector& b)
{
  return {a[0] + s * b[0], a[1] + s * b[1], a[2] + s * b[2]};
}

Real dot(const Vector& a, const Vector& b)
{
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

Vector cross(const Vector& a, const Vector& b)
{
  return {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
}

Vector unit(const Vector& a)
{
  return plus({}, 1 / sqrt(dot(a, a)), a);
}

struct Ball
{
  Vector center;
  Real weight;

  Real power(const Vector& x) const { return dot(plus(x, -1, center), plus(x, -1, center)) - weight; }
};

// The points center + radius (u cos t + v sin t).
struct Circle
{
  Vector center, u, v;
  Real radius;

  Vector at(const Real& t) const { return plus(plus(center, radius * cos(t), u), radius * sin(t), v); }
};

using Arcs = std::vector<std::pair<Real, Real>>;

// The parts of [-pi, pi] that lie in no ball other than i and j.
Arcs exposed_arcs(const Circle& circle, const std::vector<Ball>& balls, std::size_t i, std::size_t j)
{
  Arcs covered;
  for(std::size_t k = 0; k < balls.size(); ++k) {
    if(k == i || k == j)
      continue;
    // Ball k covers where a cos t + b sin t > level.
    const Vector to = plus(balls[k].center, -1, circle.center);
    const Real a = dot(to, circle.u), b = dot(to, circle.v), amplitude = sqrt(a * a + b * b),
               level = (balls[k].power(circle.center) + circle.radius * circle.radius) / (2 * circle.radius);
    if(level <= -amplitude)
      return {};
    if(level >= amplitude)
      continue;
    const Real middle = atan2(b, a), half = acos(level / amplitude);
    for(const int turn : {-2, 0, 2})
      covered.emplace_back(middle - half + turn * pi, middle + half + turn * pi);
  }
  covered.emplace_back(pi, pi);
  std::sort(covered.begin(), covered.end());
  Arcs exposed;
  Real reached = -pi;
  for(const auto& [from, to] : covered) {
    if(reached < from && from <= pi)
      exposed.emplace_back(reached, from);
    reached = (std::max)(reached, to);
  }
  return exposed;
}

// Of the exposed part of a sphere: its area, and the integral of its normal.
struct Patch
{
  Real area;
  Vector normal;
};

Patch patch_2(const std::vector<Ball>& balls, std::size_t i)
{
  const Circle circle{balls[i].center, {1, 0, 0}, {0, 1, 0}, sqrt(balls[i].weight)};
  Patch patch;
  for(const auto& [from, to] : exposed_arcs(circle, balls, i, i)) {
    patch.area += circle.radius * (to - from);
    patch.normal = plus(patch.normal, circle.radius, {sin(to) - sin(from), cos(from) - cos(to), 0});
  }
  return patch;
}

// By Stokes' theorem. On the unit sphere, the area form is the derivative of pole . (p x dp) / (1 + pole .
// p), except opposite the pole.
Patch patch_3(const std::vector<Ball>& balls, std::size_t i)
{
  const Vector pole = unit({1, sqrt(Real(2)), pi}), &center = balls[i].center;
  const Real r = sqrt(balls[i].weight);
  Real angle = 4 * pi;
  for(std::size_t k = 0; k < balls.size(); ++k)
    if(k != i && balls[k].power(plus(center, -r, pole)) < 0)
      angle = 0;
  Vector normal;
  for(std::size_t j = 0; j < balls.size(); ++j) {
    const Vector to = plus(balls[j].center, -1, center);
    if(dot(to, to) == 0)
      continue;
    const Real h = (balls[j].power(center) + r * r) / (2 * r * sqrt(dot(to, to)));
    if(abs(h) >= 1)
      continue;
    const Vector axis = unit(to), v = unit(cross(axis, pole)), u = cross(v, axis);
    const Real s = sqrt(1 - h * h), tilt = dot(pole, axis), swing = s * dot(pole, u);
    const auto primitive = [&](const Real& t) {
      const Real turn = t - 2 * atan2(swing * sin(t), 1 + h * tilt + abs(h + tilt) + swing * cos(t));
      return (h + tilt > 0 ? turn : -turn) - h * t;
    };
    const Circle circle{plus(center, r * h, axis), u, v, r * s};
    for(const auto& [from, end] : exposed_arcs(circle, balls, i, j)) {
      angle -= primitive(end) - primitive(from);
      normal = plus(normal, -r * h / 2, cross(axis, plus(circle.at(end), -1, circle.at(from))));
      normal = plus(normal, -circle.radius * circle.radius * (end - from) / 2, axis);
    }
  }
  return {angle * r * r, normal};
}

} // namespace

Union_measures precise_union(const Cloud& cloud)
{
  Random random(1);
  std::vector<Ball> balls;
  for(const Site& p : cloud)
    if(p.w > 0)
      balls.push_back(
          {{p.x[0], p.x[1], p.x.size() == 3 ? p.x[2] : 0}, p.w * (1 + Real(1e-45 * real(random)))});
  Union_measures result;
  Real area, volume;
  std::size_t i = 0;
  for(const Site& p : cloud) {
    result.boundaries.push_back(0);
    if(p.w <= 0)
      continue;
    const Patch patch = p.x.size() == 3 ? patch_3(balls, i) : patch_2(balls, i);
    result.boundaries.back() = double(patch.area);
    area += patch.area;
    // The divergence theorem.
    volume += (sqrt(balls[i].weight) * patch.area + dot(balls[i].center, patch.normal)) / p.x.size();
    ++i;
  }
  result.boundary = double(area);
  result.volume = double(volume);
  return result;
}

} // namespace test

// SPDX-License-Identifier: GPL-3.0-or-later

#include "io/Cell.h"

#include <cmath>

namespace alpha_tool {
namespace {

Vector cross(const Vector& a, const Vector& b)
{
  return {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
}

double dot(const Vector& a, const Vector& b)
{
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

// The usual angles of crystals get their exact cosines.
double cosine(double degrees)
{
  return degrees == 90 ? 0 : degrees == 60 ? 0.5 : degrees == 120 ? -0.5 : std::cos(degrees * (M_PI / 180));
}

} // namespace

double determinant(const std::array<Vector, 3>& rows)
{
  return dot(rows[0], cross(rows[1], rows[2]));
}

Cell Cell::from_parameters(const Vector& lengths, const Vector& angles)
{
  const double gamma = cosine(angles[2]), sine = std::sqrt(1 - gamma * gamma);
  const double x = cosine(angles[1]), y = (cosine(angles[0]) - x * gamma) / sine;
  Cell cell;
  cell.edges = {{{lengths[0], 0, 0},
                 {lengths[1] * gamma, lengths[1] * sine, 0},
                 {lengths[2] * x, lengths[2] * y, lengths[2] * std::sqrt(1 - x * x - y * y)}}};
  return cell;
}

bool Cell::is_valid() const
{
  return std::isnormal(determinant(edges));
}

bool Cell::is_upright() const
{
  return edges == std::array<Vector, 3>{{{edges[0][0], 0, 0}, {0, edges[1][1], 0}, {0, 0, edges[2][2]}}};
}

Vector Cell::shift(Vector p, const Vector& steps) const
{
  for(int i = 0; i < 3; ++i)
    for(int j = 0; j < 3; ++j)
      p[j] += steps[i] * edges[i][j];
  return p;
}

Vector Cell::fractions_of(const Vector& p) const
{
  const Vector way = {p[0] - origin[0], p[1] - origin[1], p[2] - origin[2]};
  Vector fractions;
  for(int i = 0; i < 3; ++i)
    fractions[i] = dot(way, cross(edges[(i + 1) % 3], edges[(i + 2) % 3])) / determinant(edges);
  return fractions;
}

Vector Cell::lengths() const
{
  return {std::sqrt(dot(edges[0], edges[0])), std::sqrt(dot(edges[1], edges[1])),
          std::sqrt(dot(edges[2], edges[2]))};
}

Vector Cell::angles() const
{
  Vector degrees;
  for(int i = 0; i < 3; ++i) {
    const Vector &a = edges[(i + 1) % 3], &b = edges[(i + 2) % 3];
    degrees[i] = std::acos(dot(a, b) / std::sqrt(dot(a, a) * dot(b, b))) * (180 / M_PI);
  }
  return degrees;
}

Vector Cell::crossings(const Vector& step) const
{
  // The missing edges of a slab or a wire are taken perpendicular to the others.
  std::array<Vector, 3> basis = edges;
  for(int i = 0; i < 3; ++i) {
    const Vector &a = basis[(i + 1) % 3], &b = basis[(i + 2) % 3];
    for(const Vector& normal :
        {cross(a, b), cross(a == Vector() ? b : a, {1, 0, 0}), cross(a == Vector() ? b : a, {0, 1, 0})})
      if(basis[i] == Vector())
        basis[i] = normal;
  }
  const double volume = determinant(basis);
  Vector result = {};
  for(int i = 0; i < 3 && std::isnormal(volume); ++i) {
    const double share = dot(step, cross(basis[(i + 1) % 3], basis[(i + 2) % 3])) / volume;
    result[i] = is_periodic[i] && edges[i] != Vector() && std::abs(share) > 0.5 ? std::round(share) : 0;
  }
  return result;
}

double Cell::height(int i) const
{
  const Vector normal = cross(edges[(i + 1) % 3], edges[(i + 2) % 3]);
  return std::abs(dot(edges[i], normal)) / std::sqrt(dot(normal, normal));
}

} // namespace alpha_tool

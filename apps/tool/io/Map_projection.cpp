// SPDX-License-Identifier: GPL-3.0-or-later

#include "io/Map_projection.h"

#include "errors.h"
#include "io/Bytes.h"
#include "io/numbers.h"

#include <tbb/parallel_for.h>

#include <GeographicLib/AzimuthalEquidistant.hpp>
#include <GeographicLib/Ellipsoid.hpp>
#include <GeographicLib/PolygonArea.hpp>

#include <algorithm>
#include <cmath>

namespace alpha_tool {
namespace {

using GeographicLib::Math;
using Axes = Map_projection::Axes;
using Place = Map_projection::Place;

constexpr double earth_radius = 6371e3;

// The largest distance from the middle. There, lengths across the radial direction are stretched by 11%.
constexpr double farthest = 5000e3;

const GeographicLib::AzimuthalEquidistant& projection()
{
  static const GeographicLib::AzimuthalEquidistant wgs84;
  return wgs84;
}

bool is_mercator(Axes axes)
{
  return axes == Axes::WEB_MERCATOR || axes == Axes::WORLD_MERCATOR;
}

// Returns how much x grows for one degree along the equator.
double units_per_degree(Axes axes)
{
  return is_mercator(axes) ? GeographicLib::Constants::WGS84_a() * Math::degree() : 1;
}

// Returns the ellipsoid whose isometric latitude is Mercator's y. Web Mercator computes that as if the Earth
// were a sphere.
const GeographicLib::Ellipsoid& figure_of_mercator(Axes axes)
{
  static const GeographicLib::Ellipsoid sphere(GeographicLib::Constants::WGS84_a(), 0);
  return axes == Axes::WEB_MERCATOR ? sphere : GeographicLib::Ellipsoid::WGS84();
}

Place to_degrees(const double* p, Axes axes)
{
  if(!is_mercator(axes))
    return {p[0], p[1]};
  const double unit = units_per_degree(axes);
  return {p[0] / unit, figure_of_mercator(axes).InverseIsometricLatitude(p[1] / unit)};
}

Place from_degrees(const Place& degrees, Axes axes)
{
  if(!is_mercator(axes))
    return degrees;
  const double unit = units_per_degree(axes);
  return {degrees[0] * unit, figure_of_mercator(axes).IsometricLatitude(degrees[1]) * unit};
}

} // namespace

bool Map_projection::are_degrees(const double* p)
{
  return p[0] >= -360 && p[0] <= 360 && std::abs(p[1]) <= 90;
}

void Map_projection::Extent::add(const double* place, const std::string& file)
{
  const Place degrees = to_degrees(place, axes);
  if(!are_degrees(degrees.data()))
    throw File_error(
        file, format_number(place[0]) + " and " + format_number(place[1]) + " are no " +
                  (is_mercator(axes) ? "place on Mercator's map" : "longitude and latitude in degrees") +
                  "; " + option_name("planar") + " takes them as they are");
  const double across = Math::cosd(degrees[1]);
  const Vector direction = {across * Math::cosd(degrees[0]), across * Math::sind(degrees[0]),
                            Math::sind(degrees[1])};
  for(int j = 0; j < 3; ++j) {
    m_low[j] = (std::min)(m_low[j], direction[j]);
    m_high[j] = (std::max)(m_high[j], direction[j]);
  }
}

Map_projection::Map_projection(const Extent& extent) : m_axes(extent.axes)
{
  const auto middle = [&](int j) { return extent.m_low[j] + extent.m_high[j]; };
  // A round middle is easy to name, and to use in another program.
  const auto rounded = [](double degrees) { return std::round(degrees * 100) / 100; };
  m_middle = {rounded(Math::atan2d(middle(1), middle(0))),
              rounded(Math::atan2d(middle(2), std::hypot(middle(0), middle(1))))};
}

void Map_projection::project(double* rows, std::size_t count, std::size_t width, Axes axes) const
{
  // A million points take seconds, so the user may interrupt between rounds.
  constexpr std::size_t round = 65536;
  const auto project_row = [&](std::size_t i) {
    double* const p = rows + i * width;
    const auto [longitude, latitude] = to_degrees(p, axes);
    projection().Forward(m_middle[1], m_middle[0], latitude, longitude, p[0], p[1]);
  };
  for(std::size_t first = 0; first < count; first += round) {
    tbb::parallel_for(first, (std::min)(count, first + round), project_row);
    if(while_reading)
      while_reading();
  }
}

void Map_projection::project_input(double* rows, std::size_t count, std::size_t width, bool are_kept,
                                   const std::string& file)
{
  const auto place = [&](std::size_t i) { return Place{rows[i * width], rows[i * width + 1]}; };
  const std::size_t first = m_input.size();
  for(std::size_t i = 0; i < count && are_kept; ++i)
    m_input.emplace_back(Place(), place(i));
  project(rows, count, width, m_axes);
  for(std::size_t i = 0; i < count; ++i) {
    m_reach = (std::max)(m_reach, std::hypot(place(i)[0], place(i)[1]));
    if(are_kept)
      m_input[first + i].first = place(i);
  }
  std::sort(m_input.begin(), m_input.end());
  if(m_reach > farthest)
    throw File_error(file, "the places lie up to " + format_number(std::round(m_reach / 1e3)) +
                               " km from their middle, and past 5000 km no plane keeps their distances: take "
                               "a region at a time, or pass " +
                               option_name("planar") + " to take them as plane coordinates");
}

Place Map_projection::own_place_of(const Place& metres) const
{
  const auto input = std::lower_bound(m_input.begin(), m_input.end(), std::pair(metres, Place{-HUGE_VAL, 0}));
  if(input != m_input.end() && input->first == metres)
    return input->second;
  Place degrees;
  projection().Reverse(m_middle[1], m_middle[0], metres[0], metres[1], degrees[1], degrees[0]);
  return from_degrees(degrees, m_axes);
}

Place Map_projection::degrees_of(const Place& metres) const
{
  return to_degrees(own_place_of(metres).data(), m_axes);
}

double Map_projection::shift_across_date_line(double x) const
{
  const double unit = units_per_degree(m_axes);
  return 360 * unit * std::round((m_middle[0] - x / unit) / 360);
}

std::string Map_projection::note() const
{
  const double angle = m_reach / earth_radius, percent = angle > 0 ? 100 * (angle / std::sin(angle) - 1) : 0;
  const std::string subject = is_mercator(m_axes) ? "Mercator's coordinates" : "longitudes and latitudes";
  return subject + " are projected from " + format_number(m_middle[0]) + ", " + format_number(m_middle[1]) +
         ", so lengths are in metres" +
         (percent < 0.01
              ? ""
              : ", and stretched by up to " + format_number(std::ceil(percent * 100) / 100) + "%") +
         "; " + option_name("planar") + " takes them as plane coordinates";
}

Ring_measures::Ring_measures(const std::vector<Map_projection::Place>& ring)
{
  GeographicLib::PolygonArea polygon(GeographicLib::Geodesic::WGS84());
  for(const auto& [longitude, latitude] : ring)
    polygon.AddPoint(latitude, longitude);
  polygon.Compute(false, true, perimeter, area);
}

} // namespace alpha_tool

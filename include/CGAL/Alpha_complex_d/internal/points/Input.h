// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_INPUT_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_INPUT_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/points/Point_table.h>
#include <CGAL/Alpha_complex_d/internal/support/compiled.h>

#include <CGAL/Alpha_complex_traits_d.h>
#include <CGAL/Named_function_parameters.h>

#include <boost/property_map/property_map.hpp>

#include <cmath>
#include <iterator>
#include <stdexcept>
#include <string>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

template <class Dimension>
inline constexpr int static_dimension = dynamic;
template <int D>
inline constexpr int static_dimension<Dimension_tag<D>> = D;

// Copies points into a table, and refuses those that no exact answer exists for.
template <class Traits>
class Table_writer
{
public:
  explicit Table_writer(const Traits& traits)
      : m_traits(traits), m_table((std::max)(static_dimension<typename Traits::Dimension>, 0))
  {}

  void push_back(const typename Traits::Point& p)
  {
    const int d = m_traits.dimension(p);
    if(d < 1)
      refuse("has no coordinates");
    if(m_table.size() == 0) {
      m_table = Point_table(d);
      m_row.resize(d);
    }
    if(d != m_table.dimension())
      refuse("has " + std::to_string(d) + " coordinates, but point 0 has " +
             std::to_string(m_table.dimension()));
    if(m_table.size() == max_points)
      throw std::length_error("there are more than 2^31 points");
    for(int j = 0; j < d; ++j)
      if(!std::isfinite(m_row[j] = m_traits.coordinate(p, j)))
        refuse("has a coordinate that is not finite");
    double weight = 0;
    if constexpr(Traits::Weighted_tag::value)
      if(!std::isfinite(weight = m_traits.weight(p)))
        refuse("has a weight that is not finite");
    m_table.push_back(m_row.data(), weight);
  }

  Point_table take() { return std::move(m_table); }

private:
  static constexpr Index max_points = Index(1) << 31U;

  [[noreturn]] void refuse(const std::string& reason) const
  {
    throw std::invalid_argument("point " + std::to_string(m_table.size()) + " " + reason);
  }

  const Traits& m_traits;
  Point_table m_table;
  std::vector<double> m_row;
};

// What a point range and the named parameters `point_map` and `geom_traits` say of the input.
template <class PointRange, class NamedParameters>
struct Input
{
  using Element = std::decay_t<decltype(*std::begin(std::declval<const PointRange&>()))>;

  struct Identity_map
  {
    using key_type = Element;
    using value_type = Element;
    using reference = const Element&;
    using category = boost::readable_property_map_tag;
    friend reference get(Identity_map /*map*/, reference element) { return element; }
  };

  using Point_map =
      typename internal_np::Lookup_named_param_def<internal_np::point_t, NamedParameters, Identity_map>::type;
  using Point = std::decay_t<typename boost::property_traits<Point_map>::value_type>;
  using Traits = typename internal_np::Lookup_named_param_def<internal_np::geom_traits_t, NamedParameters,
                                                              Alpha_complex_traits_d<Point>>::type;

  static constexpr int dimension = engine_dimension(static_dimension<typename Traits::Dimension>);

  static Point_table read(const PointRange& points, const NamedParameters& np)
  {
    const auto map =
        parameters::choose_parameter<Point_map>(parameters::get_parameter(np, internal_np::point_map));
    const auto traits =
        parameters::choose_parameter<Traits>(parameters::get_parameter(np, internal_np::geom_traits));
    Table_writer<Traits> writer(traits);
    for(const auto& element : points)
      writer.push_back(get(map, element));
    return writer.take();
  }
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_INPUT_H

// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_TEST_TRIANGULATION_CHECKS_H
#define CGAL_ALPHA_TEST_TRIANGULATION_CHECKS_H

#include "complexes.h"

#include <CGAL/Alpha_intervals_d.h>
#include <CGAL/make_alpha_complex_from_triangulation.h>

namespace test {

inline Cloud points_of(const Complex& complex)
{
  Cloud cloud;
  for(std::uint32_t v = 0; v < complex.number_of_points(); ++v)
    cloud.push_back({{complex.point(v).begin(), complex.point(v).end()}, complex.weight(v)});
  return cloud;
}

// As a complex from this triangulation numbers them.
template <class Triangulation>
auto vertex_numbers(const Triangulation& triangulation)
{
  std::map<typename Triangulation::Vertex_handle, std::uint32_t> numbers;
  for(auto v = triangulation.finite_vertices_begin(); v != triangulation.finite_vertices_end(); ++v)
    numbers.emplace(v, static_cast<std::uint32_t>(numbers.size()));
  return numbers;
}

// The complex from a user's triangulation is that of the triangulation's vertices.
template <class Triangulation>
Complex checked_complex_of(const Triangulation& triangulation)
{
  Complex complex = CGAL::make_alpha_complex_from_triangulation(triangulation);
  const Cloud cloud = points_of(complex);
  CHECK(cloud.size() == triangulation.number_of_vertices());
  CHECK(is_same_filtration(complex, full(cloud)));
  CHECK(is_same_filtration(CGAL::make_alpha_complex_from_triangulation(triangulation, 0.75, 1),
                           full(cloud, 0.75, 1)));
  return complex;
}

// Compares classes with those of one of CGAL's alpha shapes, whose vertices carry no numbers.
template <class Shape>
class Shape_comparison
{
public:
  Shape_comparison(const Shape& shape, double alpha)
      : m_alpha(alpha), m_intervals(CGAL::make_alpha_complex_from_triangulation(shape)),
        m_index(vertex_numbers(shape))
  {}

  void expect(const std::vector<typename Shape::Vertex_handle>& vertices,
              typename Shape::Classification_type theirs)
  {
    Simplex simplex;
    for(const auto& v : vertices)
      simplex.push_back(m_index.at(v));
    using Class = CGAL::Alpha_classification;
    const Class ours = m_intervals.classify(m_intervals.complex().find(simplex).value(), m_alpha);
    CHECK(ours == (theirs == Shape::EXTERIOR   ? Class::EXTERIOR
                   : theirs == Shape::SINGULAR ? Class::SINGULAR
                   : theirs == Shape::REGULAR  ? Class::REGULAR
                                               : Class::INTERIOR));
    ++m_compared;
  }

  bool is_complete() const { return m_compared == m_intervals.complex().size(); }

private:
  double m_alpha;
  CGAL::Alpha_intervals_d m_intervals;
  std::map<typename Shape::Vertex_handle, std::uint32_t> m_index;
  std::size_t m_compared = 0;
};

} // namespace test

#endif // CGAL_ALPHA_TEST_TRIANGULATION_CHECKS_H

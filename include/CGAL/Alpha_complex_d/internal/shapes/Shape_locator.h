// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_SHAPES_SHAPE_LOCATOR_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_SHAPES_SHAPE_LOCATOR_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/points/Box_tree.h>
#include <CGAL/Alpha_complex_d/internal/shapes/Shape_builder.h>

#include <CGAL/Interval_nt.h>
#include <CGAL/enum.h>

#include <array>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// Tells on which side of a shape's boundary a point lies, exactly. A ray along the first axis, moved by
// infinitesimals e and e^2 along the other two, meets no edge. The point is inside if the first facet on the
// ray faces away from it.
class Shape_locator
{
public:
  // In 2D the third coordinate is 0.
  using Place = std::array<Exact_number, 3>;

  Shape_locator(const Shape_data& shape, const Execution& execution)
      : m_d(shape.dimension), m_regular(shape.regular_facets.size()), m_tree(tree_of(shape, execution))
  {}

  int dimension() const { return m_d; }

  Bounded_side side(const Place& q) const
  {
    if(m_tree.empty())
      return ON_UNBOUNDED_SIDE;
    const Protect_FPU_rounding<true> upwards;
    const Box at = box_of(q);
    Box ray = at;
    ray.high[0] = infinity;
    const auto meets_ray = [&](const Tree::Box& box) { return ray.meets(box); };
    bool is_on_boundary = false;
    std::array<double, 2> nearest = {infinity,
                                     infinity}; // the earliest that the ray may enter, and may leave
    m_tree.visit(m_tree.root(), meets_ray, [&](Index number, const Tree::Box& box) {
      const Face& face = m_faces[number];
      if(is_on_boundary || (is_on_boundary = at.meets(box) && holds(face, q)) || number >= m_regular)
        return;
      if(const Sign facing = crossing(face, q); facing != ZERO) {
        const Interval x =
            Interval(at.low[0], at.high[0]) - height<Interval>(face, q) / normal<Interval>(face, 0);
        double& first = nearest[std::size_t(facing == POSITIVE)];
        first = (std::min)(first, x.inf() > box.low(0) ? x.inf() : box.low(0));
        ray.high[0] = (std::min)(ray.high[0], x.sup() < box.high(0) ? x.sup() : box.high(0));
      }
    });
    if(is_on_boundary)
      return ON_BOUNDARY;
    if(nearest[1] == infinity || nearest[1] > ray.high[0])
      return ON_UNBOUNDED_SIDE;
    if(nearest[0] > ray.high[0])
      return ON_BOUNDED_SIDE;

    // The bounds do not tell which comes first, so all crossings are counted.
    int winding = 0;
    ray.high[0] = infinity;
    m_tree.visit(m_tree.root(), meets_ray, [&](Index number, const Tree::Box& /*box*/) {
      winding += number < m_regular ? int(crossing(m_faces[number], q)) : 0;
    });
    return winding > 0 ? ON_BOUNDED_SIDE : ON_UNBOUNDED_SIDE;
  }

private:
  using Tree = Box_tree<false>;
  using Interval = Interval_nt_advanced;

  struct Face
  {
    std::array<Index, 3> corners;
    int size;
  };

  // A box that encloses a query point, or its ray.
  struct Box
  {
    bool meets(const Tree::Box& other) const
    {
      bool result = true;
      for(int j = 0; j < 3; ++j)
        result &= larger(low[j], other.low(j)) <= (std::min)(high[j], other.high(j));
      return result;
    }

    std::array<double, 3> low, high;
  };

  static Box box_of(const Place& p)
  {
    return {{p[0].lower(), p[1].lower(), p[2].lower()}, {p[0].upper(), p[1].upper(), p[2].upper()}};
  }

  // Lists the places and the faces, the regular facets first, and returns a tree of the faces.
  Tree tree_of(const Shape_data& shape, const Execution& execution)
  {
    m_places.resize(shape.exact_points.size());
    for(Index v = 0; v < m_places.size(); ++v)
      for(int j = 0; j < m_d; ++j)
        m_places[v][j] = shape.exact_points.number(v, j);
    std::vector<std::array<double, 3>> centers;
    const auto add = [&](const std::vector<std::size_t>& corners) {
      Face& face = m_faces.emplace_back(Face{{}, 0});
      std::array<double, 3>& center = centers.emplace_back();
      for(const std::size_t v : corners) {
        face.corners[face.size++] = static_cast<Index>(v);
        for(int j = 0; j < 3; ++j)
          center[j] += m_places[v][j].nearest() / double(corners.size());
      }
    };
    for(const auto* faces : {&shape.regular_facets, &shape.singular_facets, &shape.singular_edges})
      std::for_each(faces->begin(), faces->end(), add);
    for(const std::size_t v : shape.singular_vertices)
      add({v});
    const auto enclose = [this](Index number, double* bounds) {
      const Place &a = corner(m_faces[number], 0), &b = corner(m_faces[number], 1),
                  &c = corner(m_faces[number], 2);
      for(int j = 0; j < 3; ++j) {
        *bounds++ = (std::min)({a[j].lower(), b[j].lower(), c[j].lower()});
        *bounds++ = (std::max)({a[j].upper(), b[j].upper(), c[j].upper()});
      }
    };
    std::vector<Index> numbers(m_faces.size());
    std::iota(numbers.begin(), numbers.end(), Index(0));
    return {3, std::move(numbers), [&](Index number) { return centers[number].data(); }, enclose, execution};
  }

  const Place& corner(const Face& face, int i) const { return m_places[face.corners[i % face.size]]; }

  // Coordinate j of b - a.
  template <class Number>
  static Number edge(const Place& a, const Place& b, int j)
  {
    if constexpr(std::is_same_v<Number, Interval>)
      return Interval(b[j].lower(), b[j].upper()) - Interval(a[j].lower(), a[j].upper());
    else
      return b[j].rational() - a[j].rational();
  }

  // Coordinate j of the cross product of b - a and c - a.
  template <class Number>
  static Number cross(const Place& a, const Place& b, const Place& c, int j)
  {
    const int u = (j + 1) % 3, v = (j + 2) % 3;
    return edge<Number>(a, b, u) * edge<Number>(a, c, v) - edge<Number>(a, b, v) * edge<Number>(a, c, u);
  }

  // Coordinate j of a facet's normal, which points outwards if it is regular.
  template <class Number>
  Number normal(const Face& f, int j) const
  {
    if(m_d == 3)
      return cross<Number>(corner(f, 0), corner(f, 1), corner(f, 2), j);
    return j == 0 ? edge<Number>(corner(f, 0), corner(f, 1), 1) : edge<Number>(corner(f, 1), corner(f, 0), 0);
  }

  template <class Number>
  Number height(const Face& f, const Place& q) const
  {
    Number sum(0);
    for(int j = 0; j < m_d; ++j)
      sum += normal<Number>(f, j) * edge<Number>(corner(f, 0), q, j);
    return sum;
  }

  // The exact sign of a polynomial, filtered by intervals. `value(zero)` evaluates it in the type of `zero`.
  template <class Value>
  static Sign sign_of(const Value& value)
  {
    const Uncertain<Sign> sign = CGAL::sign(value(Interval(0)));
    return sign.is_certain() ? sign.make_certain() : CGAL::sign(value(Gmpq(0)));
  }

  static Sign turn(const Place& a, const Place& b, const Place& c, int j)
  {
    return sign_of([&](auto zero) { return cross<decltype(zero)>(a, b, c, j); });
  }

  Sign side_of_facet(const Face& f, const Place& q) const
  {
    return sign_of([&](auto zero) { return height<decltype(zero)>(f, q); });
  }

  static Sign order(const Exact_number& a, const Exact_number& b)
  {
    return a < b ? NEGATIVE : b < a ? POSITIVE : ZERO;
  }

  bool holds(const Face& f, const Place& q) const
  {
    if(f.size == 3 && side_of_facet(f, q) != ZERO)
      return false;
    for(int j = 0; j < 3; ++j) {
      if(f.size < 3) {
        if(order(corner(f, 0)[j], q[j]) * order(corner(f, 1)[j], q[j]) == POSITIVE ||
           turn(corner(f, 0), corner(f, 1), q, j) != ZERO)
          return false;
        continue;
      }
      const Sign whole = turn(corner(f, 0), corner(f, 1), corner(f, 2), j);
      for(int i = 0; i < 3; ++i)
        if(turn(corner(f, i), corner(f, i + 1), q, j) * whole == NEGATIVE)
          return false;
    }
    return true;
  }

  // Positive if the ray leaves the solid through a facet, negative if it enters, and zero if it misses. q is
  // not on it.
  Sign crossing(const Face& f, const Place& q) const
  {
    Sign facing = ZERO;
    if(m_d == 2)
      facing = Sign(int(corner(f, 0)[1] <= q[1]) - int(corner(f, 1)[1] <= q[1]));
    for(int i = 0; i < 3 && m_d == 3; ++i) {
      const Place &a = corner(f, i), &b = corner(f, i + 1);
      Sign side = turn(a, b, q, 0);
      side = side != ZERO ? side : a[2] != b[2] ? order(a[2], b[2]) : order(b[1], a[1]);
      if(side == ZERO || (i > 0 && side != facing))
        return ZERO;
      facing = side;
    }
    return facing != ZERO && side_of_facet(f, q) == -facing ? facing : ZERO;
  }

  int m_d;
  std::size_t m_regular;
  std::vector<Place> m_places;
  std::vector<Face> m_faces;
  Tree m_tree;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_SHAPES_SHAPE_LOCATOR_H

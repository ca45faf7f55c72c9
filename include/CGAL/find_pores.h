// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_FIND_PORES_H
#define CGAL_FIND_PORES_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/filtration/Call.h>
#include <CGAL/Alpha_complex_d/internal/shapes/Open_space.h>
#include <CGAL/Alpha_complex_d/internal/shapes/Region_finder.h>

#include <algorithm>
#include <vector>

namespace CGAL {

/// \ingroup PkgAlphaComplexDClasses
/// A connected part of the space that an alpha complex leaves empty. In periodic space, it stands for its
/// translates too.
struct Alpha_pore
{
  /// The top simplices that it consists of, in order. The last has the pore's widest empty sphere.
  std::vector<Alpha_complex_d::Simplex_index> cells;

  /// For each of those, a `Lattice_d::Offset` by which to move it so that they hang together. That gives a
  /// closed pore in one piece, and one period of a channel. In open space, each offset is empty.
  std::vector<std::vector<std::int64_t>> offsets;

  /// A basis of the translations along which one can travel inside it, in Hermite's normal form. A closed
  /// pore has none, a channel has one, and a system of channels two or more.
  std::vector<std::vector<std::int64_t>> directions;

  /// returns whether it is bounded, as it always is in open space.
  bool is_closed() const { return directions.empty(); }
};

namespace Alpha_complexes::internal {

inline std::vector<bool> present_at(const Alpha_complex_d& complex, const Alpha_value& alpha)
{
  std::vector<bool> is_present(complex.size());
  for(const Index s : complex.filtration())
    is_present[s] = complex.is_present(s, alpha);
  return is_present;
}

// Returns a limit on alpha that keeps all cells of all pores. The centre of such a cell's orthosphere lies in
// the pore, and so in the convex hull of the points, or within a lattice cell of it. The factor covers the
// rounding.
template <class Complex>
double alpha_past_all_pores(const Complex& complex)
{
  const Point_table& points = data_of(quotient_of(complex)).points;
  double diagonal = 0;
  for(int j = 0; j < points.dimension() && points.size() > 0; ++j) {
    const auto [low, high] = points.range(j);
    diagonal += CGAL::square(high - low + 2 * points.position_error() + space_of(complex).extent_of_cell(j));
  }
  return (std::min)(1.01 * (diagonal - (std::min)(0., points.least_weight())), 1e300);
}

// Groups the top cells that are not present into pores, the widest first.
template <class Complex>
std::vector<Alpha_pore> group_into_pores(const Complex& complex, const std::vector<bool>& is_present,
                                         bool needs_offsets, const Execution& execution)
{
  const Alpha_complex_d& quotient = quotient_of(complex);
  const auto space = space_of(complex);
  const int d = complex.ambient_dimension();
  std::vector<Index> cells = {no_index}; // by part: the outside, and then the widest first
  for(auto s = static_cast<Index>(complex.size()); s-- > 0;)
    if(!is_present[s] && quotient.dimension(s) == d)
      cells.push_back(s);

  const auto parts = static_cast<Index>(cells.size());
  Region_finder finder(space, parts, complex.number_of_simplices(d - 1));
  for(Index part = 1; part < parts; ++part) {
    execution.tick("joining cells", part - 1, parts);
    for(int i = 0; i <= d; ++i)
      if(const Index facet = quotient.boundary(cells[part]).begin()[i]; !is_present[facet])
        finder.add_open_facet(data_of(quotient).order.rank(facet, d - 1), part,
                              space.facet_shift(cells[part], i));
  }
  const std::vector<Index> regions = finder.finish(parts);

  std::vector<Alpha_pore> pores;
  for(Index region = 1; region < finder.number_of_regions(); ++region)
    pores.push_back({{}, {}, finder.directions(region)});
  for(Index part = parts; part-- > 1;) {
    execution.tick("listing pores", parts - 1 - part, parts);
    if(regions[part] == finder.outside)
      continue;
    Alpha_pore& pore = pores[regions[part] - 1];
    pore.cells.push_back(cells[part]);
    if(needs_offsets)
      pore.offsets.push_back(space.from_input(quotient.vertices(cells[part])[0], finder.graph.place(part)));
  }
  return pores;
}

} // namespace Alpha_complexes::internal

/// \ingroup PkgAlphaComplexDFunctions
/// returns the components of the complement of the complex at `alpha`, in any dimension, the widest first.
/// They are those of the space outside the balls. What is open to the outside of the points, or to that of a
/// slab or a wire, is no pore. The `arguments` are optionally a `visitor`; see \ref Alpha_asking.
///
/// \tparam Complex `Alpha_complex_d` or `Periodic_alpha_complex_d`
///
/// \exception std::logic_error if `complex` is cut below the dimension of its points, or at an alpha that
/// some cell of a pore may lie past. A limit far above the squared diameter of the points is as good as none.
template <class Complex, class... Arguments>
std::vector<Alpha_pore> find_pores(const Complex& complex, const Alpha_value& alpha,
                                   const Arguments&... arguments)
{
  namespace impl = Alpha_complexes::internal;
  const auto call = impl::call_with<Sequential_tag, 0>(arguments...);
  if(complex.alpha_limit() < impl::alpha_past_all_pores(complex))
    throw std::logic_error("pores consist of simplices past any alpha, so build the complex without a limit");
  if(complex.dimension_limit() < complex.ambient_dimension())
    throw std::logic_error("pores are known only to a complex that is not cut at a dimension");
  if(std::isnan(number_of(alpha).nearest()))
    throw std::invalid_argument("alpha is not a number");
  return impl::group_into_pores(complex, impl::present_at(quotient_of(complex), alpha), true,
                                call.execution());
}

} // namespace CGAL

#endif // CGAL_FIND_PORES_H

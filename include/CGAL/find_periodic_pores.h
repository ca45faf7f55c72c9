// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_FIND_PERIODIC_PORES_H
#define CGAL_FIND_PERIODIC_PORES_H

#include <CGAL/license/Periodic_alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/shapes/Facet_matcher.h>
#include <CGAL/Alpha_complex_d/internal/shapes/find_voids.h>
#include <CGAL/Periodic_alpha_complex_d.h>
#include <CGAL/Periodic_alpha_complex_d/internal/Winding_graph.h>

#include <algorithm>
#include <stdexcept>
#include <vector>

namespace CGAL {

/// \ingroup PkgPeriodicAlphaComplexDClasses
/// A connected part of the space that a periodic alpha complex leaves empty, together with its translates.
struct Periodic_pore
{
  /// The top simplices that it consists of, in order. The last has the pore's widest empty sphere.
  std::vector<Periodic_alpha_complex_d::Simplex_index> cells;

  /// For each of those, an offset by which to move it so that they hang together. That gives a closed pore in
  /// one piece, and one period of a channel.
  std::vector<Lattice_d::Offset> offsets;

  /// A basis of the translations along which one can travel inside it, in Hermite's normal form. A closed
  /// pore has none, a channel has one, and a system of channels two or more.
  std::vector<Lattice_d::Offset> directions;

  /// returns whether it is bounded.
  bool is_closed() const { return directions.empty(); }
};

/// \ingroup PkgPeriodicAlphaComplexDFunctions
/// returns the components of the complement of the complex at `alpha`, in any dimension, the widest first.
/// They are those of the space outside the balls. What is open to the outside of a slab or a wire is no pore.
/// `np` may give a `visitor`, a model of `ProgressVisitor`.
/// \exception std::logic_error if `complex` has a limit on alpha below 1e100, or one below the dimension of its points
template <class NamedParameters = parameters::Default_named_parameters>
std::vector<Periodic_pore> find_periodic_pores(const Periodic_alpha_complex_d& complex,
                                               const Alpha_value& alpha,
                                               const NamedParameters& np = parameters::default_values())
{
  namespace impl = Alpha_complexes::internal;
  using impl::Index;
  const impl::Default_arithmetic arithmetic;
  const auto execution = impl::Execution::from<Sequential_tag>(np);
  const Alpha_complex_d& quotient = quotient_of(complex);
  const int d = complex.ambient_dimension();
  impl::require_all_cells(quotient);
  if(complex.dimension_limit() < d)
    throw std::logic_error("pores are known only to a complex that is not cut at a dimension");
  if(std::isnan(number_of(alpha).nearest()))
    throw std::invalid_argument("alpha is not a number");
  if(complex.dimension() < d)
    return {};

  std::vector<Index> cells; // the widest first
  for(auto s = static_cast<Index>(complex.size()); s-- > 0;)
    if(complex.dimension(s) == d && !quotient.is_present(s, alpha))
      cells.push_back(s);

  const impl::Periodic_data& data = data_of(complex);
  const auto outside = static_cast<Index>(cells.size());
  impl::Winding_graph graph(outside + 1, data.cell.lattice());
  impl::Facet_matcher matcher(complex.number_of_simplices(d - 1));
  for(Index c = 0; c < outside; ++c) {
    execution.tick("joining cells", c, outside);
    for(int i = 0; i <= d; ++i)
      if(const Index facet = quotient.boundary(cells[c]).begin()[i]; !quotient.is_present(facet, alpha))
        matcher.add(data_of(quotient).order.rank(facet, d - 1), c, data.facet_shift(cells[c], i),
                    [&](Index a, Index b, impl::Shift way) { graph.link(a, b, way); });
  }
  matcher.for_each_on_hull([&](Index c) { graph.link(outside, c); });
  graph.finish();

  std::vector<Periodic_pore> pores;
  std::vector<Index> numbers(outside + 1, impl::no_index);
  for(Index c = 0; c < outside; ++c) {
    execution.tick("listing pores", c, outside);
    const Index component = graph.component(c);
    if(component == graph.component(outside))
      continue;
    if(numbers[component] == impl::no_index) {
      numbers[component] = static_cast<Index>(pores.size());
      pores.push_back({{}, {}, graph.directions(component)});
    }
    Periodic_pore& pore = pores[numbers[component]];
    pore.cells.push_back(cells[c]);
    pore.offsets.push_back(data.from_input(quotient.vertices(cells[c])[0], graph.place(c)));
  }
  for(Periodic_pore& pore : pores) {
    std::reverse(pore.cells.begin(), pore.cells.end());
    std::reverse(pore.offsets.begin(), pore.offsets.end());
  }
  return pores;
}

} // namespace CGAL

#endif // CGAL_FIND_PERIODIC_PORES_H

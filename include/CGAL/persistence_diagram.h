// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_PERSISTENCE_DIAGRAM_H
#define CGAL_PERSISTENCE_DIAGRAM_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d.h>
#include <CGAL/Alpha_complex_d/internal/persistence/Persistence_pairing.h>
#include <CGAL/Alpha_complex_d/internal/support/compiled.h>

#include <algorithm>
#include <tuple>
#include <vector>

namespace CGAL {

/// \ingroup PkgAlphaComplexDClasses
/// A homology class that lives from `birth` up to, but not at, `death`.
struct Persistence_bar
{
  /// the `death_cell` of a class that never dies
  static constexpr std::uint32_t no_cell = Alpha_complexes::internal::no_index;

  int dimension;            ///< the degree of homology
  double birth;             ///< the value of `birth_cell`
  double death;             ///< the value of `death_cell`, or infinity
  std::uint32_t birth_cell; ///< the position of the cell that creates the class
  std::uint32_t death_cell; ///< the position of the cell that ends it, or `no_cell`
};

namespace Alpha_complexes::internal {

template <class Complex>
std::vector<Persistence_bar> find_bars(const Complex& complex, int max_degree, const Execution& execution)
{
  const Persistence_pairing<Complex> pairing(complex, (std::min)(max_degree, 127) + 1, execution);

  std::vector<Persistence_bar> bars;
  for(Index c = 0; c < pairing.size(); ++c) {
    const Index end = pairing.partner(c);
    if(end < c || pairing.dimension(c) > max_degree)
      continue;
    const double birth = complex.alpha(c), death = end == no_index ? infinity : complex.alpha(end);
    if(birth < death)
      bars.push_back({pairing.dimension(c), birth, death, c, end});
  }
  std::sort(bars.begin(), bars.end(), [](const Persistence_bar& a, const Persistence_bar& b) {
    return std::tie(a.dimension, a.birth, a.death, a.birth_cell) <
           std::tie(b.dimension, b.birth, b.death, b.birth_cell);
  });
  return bars;
}

CGAL_ALPHA_COMPLEX_PRECOMPILED(std::vector<Persistence_bar> find_bars(const Alpha_complex_d&, int,
                                                                      const Execution&))

} // namespace Alpha_complexes::internal

/// \ingroup PkgAlphaComplexDFunctions
/// computes the persistent homology of `complex` over Z/2. It needs the library PHAT.
///
/// \tparam Complex a model of `FilteredCellComplex`
/// \param complex the complex. If it is cut at dimension k, its bars of degree k are those of its k-skeleton.
/// \param max_degree the highest degree of homology that is wanted
/// \param np the optional named parameter `visitor`, a model of `ProgressVisitor`
///
/// \returns the bars of non-zero length, sorted by degree, birth and death.
///
/// \exception std::invalid_argument if `max_degree` is negative, or if a facet does not precede its cell
/// \exception Cancelled_exception if the visitor stops the work
template <class Complex, class NamedParameters = parameters::Default_named_parameters>
std::vector<Persistence_bar> persistence_diagram(const Complex& complex, int max_degree = unlimited_dimension,
                                                 const NamedParameters& np = parameters::default_values())
{
  namespace impl = Alpha_complexes::internal;
  const impl::Default_arithmetic arithmetic;
  if(max_degree < 0)
    throw std::invalid_argument("the highest degree must not be negative");
  return impl::find_bars(complex, max_degree, impl::Execution::from<Sequential_tag>(np));
}

/// \ingroup PkgAlphaComplexDFunctions
/// does the same, with the defaults for what is left out.
template <class Complex, class T, class Tag, class Base>
std::vector<Persistence_bar> persistence_diagram(const Complex& complex,
                                                 const Named_function_parameters<T, Tag, Base>& np)
{
  return persistence_diagram(complex, unlimited_dimension, np);
}

} // namespace CGAL

#endif // CGAL_PERSISTENCE_DIAGRAM_H

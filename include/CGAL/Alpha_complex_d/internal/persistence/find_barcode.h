// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_PERSISTENCE_FIND_BARCODE_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_PERSISTENCE_FIND_BARCODE_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_barcode.h>
#include <CGAL/Alpha_complex_d/internal/filtration/build_complex.h>
#include <CGAL/Alpha_complex_d/internal/persistence/Morse_builder.h>
#include <CGAL/Alpha_complex_d/internal/persistence/Spanning_forest.h>
#include <CGAL/Alpha_complex_d/internal/persistence/list_bars.h>
#include <CGAL/Alpha_complex_d/internal/points/enclosing_alpha.h>
#include <CGAL/persistence_diagram.h>

namespace CGAL::Alpha_complexes::internal {

inline Alpha_barcode barcode_of_complex(const Alpha_complex_d& complex, int max_degree,
                                        const Bar_filter& filter, const Execution& execution)
{
  const std::vector<Persistence_bar> found = find_bars(complex, max_degree, filter, execution);
  return {Alpha_barcode::Bars(found.begin(), found.end()), complex.size(), complex.statistics()};
}

inline Alpha_barcode::Bars bars_of(Morse_complex critical, int max_degree, const Bar_filter& filter,
                                   const Execution& execution)
{
  critical.sort(execution);
  const Persistence_pairing pairing(critical, execution);
  const auto value = [&](int k, Index rank) { return critical.value(k, rank); };
  const auto make = [](int k, Index /*rank*/, double birth, double death) {
    return Alpha_barcode::Bar{k, birth, death};
  };
  return list_bars<Alpha_barcode::Bars>(pairing, max_degree, filter, value, make, execution);
}

inline Alpha_barcode barcode_of_mesh(Whole_mesh whole, const Limits& limits, const Bar_filter& filter,
                                     const Execution& execution)
{
  std::size_t simplices = 0;
  Morse_complex critical = [&] {
    Morse_builder builder(std::move(whole), limits, execution);
    simplices = builder.number_of_simplices();
    return builder.take_complex();
  }();
  return {bars_of(std::move(critical), limits.dimension - 1, filter, execution), simplices, {}};
}

// Returns the bars of degree 0 from a spanning forest, which counts as `local` since it needs no
// triangulation. In a plane a triangulation does better, and near the ends of the range of doubles only the
// builders work.
inline std::optional<Alpha_barcode> barcode_of_forest(const Point_table& input, const Exact_number& alpha,
                                                      const Bar_filter& filter, const Execution& execution)
{
  if(input.varying_axes().size() < 3)
    return std::nullopt;
  const Point_table points = input.narrowed_subset(Point_selection(input, execution).kept);
  if(!Ball_meetings::are_in_range(points))
    return std::nullopt;
  Morse_complex forest = Spanning_forest(points, alpha, execution).take_complex();
  const Buffer<double>& births = forest.levels[0].values;
  const std::size_t size =
      births.size() - std::count(births.begin(), births.end(), infinity) + forest.ends.size();
  return Alpha_barcode(bars_of(std::move(forest), 0, filter, execution), size, {Alpha_method::LOCAL});
}

template <class Source>
Alpha_barcode barcode_of(Source source, const Limits& limits, const Bar_filter& filter,
                         const Execution& execution)
{
  return source.mesh
             ? barcode_of_mesh(std::move(*source.mesh), limits, filter, execution)
             : barcode_of_complex(Alpha_complex_d(source.complex), limits.dimension - 1, filter, execution);
}

// Computes the barcode of the points, in the degrees below the dimension limit. `Build` is Mesh_builder.
// If the user has named no builder, this `may_choose` to build less than the limits allow.
template <class Build>
Alpha_barcode find_barcode(Point_table points, const Limits& limits, const Bar_filter& filter, Build& build,
                           bool may_choose, const Execution& execution)
{
  if(may_choose && limits.dimension == 1)
    if(std::optional<Alpha_barcode> found = barcode_of_forest(points, limits.alpha, filter, execution))
      return std::move(*found);
  Limits needed = limits;
  if(may_choose && points.dimension() > (std::max)(limits.dimension, 4))
    needed.alpha =
        (std::min)(limits.alpha, Exact_number(enclosing_alpha(points, limits.alpha.upper(), execution)));

  Mesh_or_complex source;
  const auto build_or_triangulate = [&](Complex_data& data, const std::vector<Index>& distinct,
                                        const Execution& /*execution*/) {
    data.needs_hidden = false;
    source.mesh = build(data, distinct, execution);
  };
  std::shared_ptr<const Complex_data> data =
      build_complex(std::move(points), needed, build_or_triangulate, execution);
  if(!source.mesh)
    source.complex = data;
  data.reset();
  return barcode_of(std::move(source), limits, filter, execution);
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_PERSISTENCE_FIND_BARCODE_H

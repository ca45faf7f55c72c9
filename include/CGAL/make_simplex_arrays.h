// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_MAKE_SIMPLEX_ARRAYS_H
#define CGAL_MAKE_SIMPLEX_ARRAYS_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/filtration/Call.h>
#include <CGAL/Alpha_complex_d/internal/shapes/Open_space.h>

#include <algorithm>
#include <utility>
#include <vector>

namespace CGAL {

/// \ingroup PkgAlphaComplexDClasses
/// The simplices of one dimension k in flat arrays, in the order of the filtration.
struct Simplex_arrays
{
  /// a `std::vector` with an allocator of its own
  template <class T>
  using Array = Alpha_complexes::internal::Buffer<T>;

  Array<double> values;          ///< one for each simplex
  Array<std::uint32_t> vertices; ///< k + 1 for each simplex, as `vertices()` of the complex gives them
  Array<std::int64_t> offsets;   ///< for each of those vertices, one for each vector of the lattice, if any
};

/// \ingroup PkgAlphaComplexDFunctions
/// returns the simplices of `complex` by dimension, in the form that libraries of arrays take. If `complex`
/// is a temporary of which there is no copy, the arrays take over some of its memory, which is faster.
///
/// \tparam Complex `Alpha_complex_d` or `Periodic_alpha_complex_d`
///
/// \param complex the complex
/// \param arguments optionally an `Alpha_request` for its threads, and a `visitor`; see \ref Alpha_asking
template <class ConcurrencyTag = Sequential_tag, class Complex, class... Arguments>
std::vector<Simplex_arrays> make_simplex_arrays(Complex complex, const Arguments&... arguments)
{
  namespace impl = Alpha_complexes::internal;
  using impl::Index, impl::space_of;
  const impl::Execution execution = impl::call_with<ConcurrencyTag, 0>(arguments...).execution();
  const impl::Complex_data& data = data_of(quotient_of(complex));
  const impl::Filtration_order& order = data.order;
  const auto space = space_of(complex);
  const std::size_t r = space.offset_of(0).size();

  std::vector<Simplex_arrays> levels(order.top_dimension() + 1);
  std::vector<std::pair<double*, Index*>> next;
  for(std::size_t k = 0; k < levels.size(); ++k) {
    // Fresh memory would cost as much as filling it, so the vertices go where the facets were.
    if(has_no_copy(complex))
      levels[k].vertices = std::move(const_cast<impl::Complex_data&>(data).levels[k].facets);
    levels[k].values.resize(order.count(int(k)));
    levels[k].vertices.resize(levels[k].values.size() * (k + 1));
    levels[k].offsets.resize(levels[k].vertices.size() * r);
    next.emplace_back(levels[k].values.data(), levels[k].vertices.data());
  }

  // Each simplex's rank is stored for now in the slot of its first vertex.
  execution.with_threads(1).for_all("listing", order.size(), [&](Index s) {
    const int k = order.dimension(s);
    auto& [value, row] = next[k];
    *value++ = order.values()[s];
    *std::exchange(row, row + k + 1) = order.rank(s, k);
  });

  for(std::size_t k = 0; k < levels.size(); ++k)
    execution.for_blocks(
        "listing", levels[k].values.size(), 1U << 15U, [&](std::size_t first, std::size_t last) {
          Index* const target = levels[k].vertices.data();
          const Index* const stored = data.levels[k].vertices.data();
          const std::size_t width = k + 1;
          for(std::size_t at = first * width, end = last * width; at < end; at += width) {
            impl::prefetch(stored + target[(std::min)(at + 48 * width, end - width)] * width);
            const Index* const v = stored + target[at] * width;
            for(std::size_t l = 0; l < width; ++l)
              target[at + l] = data.owner(v[l]);
            for(std::size_t l = 0; l < width && r > 0; ++l)
              for(std::size_t j = 0; j < r; ++j)
                levels[k].offsets[(at + l) * r + j] = space.offset_of(v[l])[j] - space.offset_of(v[0])[j];
          }
        });
  return levels;
}

} // namespace CGAL

#endif // CGAL_MAKE_SIMPLEX_ARRAYS_H

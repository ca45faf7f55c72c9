// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_BARCODE_H
#define CGAL_ALPHA_BARCODE_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_bar.h>
#include <CGAL/Alpha_build_statistics.h>
#include <CGAL/Alpha_complex_d/internal/support/Buffer.h>

#include <cstddef>
#include <utility>

namespace CGAL {

/// \ingroup PkgAlphaComplexDClasses
/// The barcode of an alpha complex: a range of its bars of non-zero length, sorted by degree, birth and
/// death.
class Alpha_barcode
{
public:
  using Bar = Alpha_bar;             ///< the type of the elements
  using value_type = Bar;            ///< the same
  using const_iterator = const Bar*; ///< a random access iterator
  using iterator = const_iterator;   ///< the same

  /// creates the barcode of no points.
  Alpha_barcode() = default;

#ifndef DOXYGEN_RUNNING
  using Bars = Alpha_complexes::internal::Buffer<Bar>;

  Alpha_barcode(Bars bars, std::size_t simplices, const Alpha_build_statistics& statistics)
      : m_bars(std::move(bars)), m_simplices(simplices), m_statistics(statistics)
  {}
#endif

  const_iterator begin() const
  {
    return m_bars.data();
  } ///< returns the start of the bars.
  const_iterator end() const
  {
    return m_bars.data() + size();
  } ///< returns their end.
  std::size_t size() const
  {
    return m_bars.size();
  } ///< returns their number.
  bool empty() const
  {
    return m_bars.empty();
  } ///< returns whether there is none.
  Bar operator[](std::size_t i) const
  {
    return m_bars[i];
  } ///< returns bar `i`. \pre `i < size()`

  /// returns the size of the complex in which the bars were found, up to one dimension above the highest
  /// degree that was asked for. With a highest degree, `make_alpha_barcode()` may find them in a smaller one
  /// than the alpha complex.
  std::size_t number_of_simplices() const
  {
    return m_simplices;
  }

  /// tells which builder was used.
  Alpha_build_statistics statistics() const
  {
    return m_statistics;
  }

private:
  Alpha_complexes::internal::Buffer<Bar> m_bars;
  std::size_t m_simplices = 0;
  Alpha_build_statistics m_statistics;
};

} // namespace CGAL

#endif // CGAL_ALPHA_BARCODE_H

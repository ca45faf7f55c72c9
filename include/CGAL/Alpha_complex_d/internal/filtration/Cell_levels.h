// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_FILTRATION_CELL_LEVELS_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_FILTRATION_CELL_LEVELS_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/filtration/Complex_data.h>

#include <stdexcept>
#include <type_traits>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

template <class Complex, class = void>
inline constexpr bool has_complex_data = false;
template <class Complex>
inline constexpr bool has_complex_data<
    Complex, std::enable_if_t<
                 std::is_same_v<decltype(data_of(std::declval<const Complex&>())), const Complex_data&>>> =
    true;

// The cells of a model of FilteredCellComplex up to a dimension, numbered within each dimension. Work that
// needs no order should go by these numbers.
//
// An alpha complex stores its simplices in spatial order, so that their facets are in the cache; whereas each
// step along the filtration jumps through space. Those numbers may depend on the threads, and no result may.
// Other complexes are numbered in filtration order.
template <class Complex>
class Cell_levels
{
public:
  static constexpr bool is_in_order = !has_complex_data<Complex>;

  Cell_levels(const Complex& complex, int max_dimension) : m_complex(complex)
  {
    check_number_of_cells(complex.size());
    if constexpr(is_in_order) {
      number_in_order(max_dimension);
      for(const Buffer<Index>& level : m_own_positions)
        m_positions.emplace_back(level.data(), level.size());
    } else {
      const Filtration_order& order = data_of(complex).order;
      for(int k = 0; k <= (std::min)(order.top_dimension(), max_dimension); ++k)
        m_positions.emplace_back(order.positions(k), order.count(k));
    }
  }

  Cell_levels(const Cell_levels&) = delete;
  Cell_levels& operator=(const Cell_levels&) = delete;

  int top_dimension() const { return static_cast<int>(m_positions.size()) - 1; }
  Index count(int k) const { return k > top_dimension() ? 0 : static_cast<Index>(m_positions[k].size()); }
  Index position(int k, Index number) const { return m_positions[k][number]; }

  Index number([[maybe_unused]] int k, Index position) const
  {
    if constexpr(is_in_order)
      return m_numbers[position];
    else
      return data_of(m_complex).order.rank(position, k);
  }

  // Returns a function, for one thread, that maps the number of a k-cell to the span of its facets' numbers.
  auto facet_lister(int k) const
  {
    if constexpr(is_in_order)
      return [this, k, facets = std::vector<Index>()](Index c) mutable {
        facets.clear();
        for(const auto facet : m_complex.boundary(position(k, c))) {
          if(std::size_t(facet) >= position(k, c) || m_dimensions[facet] + 1 != k)
            throw std::invalid_argument(
                "a facet must have one dimension less than its cell, and come before it");
          facets.push_back(m_numbers[facet]);
        }
        return Span<Index>(facets.data(), facets.size());
      };
    else
      return [facets = data_of(m_complex).levels[k].facets.data(), width = std::size_t(k) + 1](Index c) {
        return Span<Index>(facets + c * width, width);
      };
  }

private:
  void number_in_order(int max_dimension)
  {
    m_dimensions.resize(m_complex.size());
    m_numbers.resize(m_complex.size());
    for(Index c = 0; c < m_numbers.size(); ++c) {
      const int k = m_complex.dimension(c);
      if(k < 0 || k > 126)
        throw std::invalid_argument("the dimension of a cell must lie between 0 and 126");
      m_dimensions[c] = static_cast<std::uint8_t>(k);
      if(k > max_dimension)
        continue;
      if(std::size_t(k) >= m_own_positions.size())
        m_own_positions.resize(k + 1);
      m_numbers[c] = static_cast<Index>(m_own_positions[k].size());
      m_own_positions[k].push_back(c);
    }
  }

  const Complex& m_complex;
  std::vector<Span<Index>> m_positions; // by dimension and number

  // Only if the numbers are in order.
  std::vector<Buffer<Index>> m_own_positions;
  Buffer<Index> m_numbers;           // by position
  Buffer<std::uint8_t> m_dimensions; // by position
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_FILTRATION_CELL_LEVELS_H

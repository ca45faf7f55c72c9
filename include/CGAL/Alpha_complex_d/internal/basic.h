// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_BASIC_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_BASIC_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/assertions.h>

#include <array>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <type_traits>

// Keeps a rare fallback out of the fast path that calls it.
#ifdef __GNUC__
#define CGAL_ALPHA_COMPLEX_COLD __attribute__((noinline))
#else
#define CGAL_ALPHA_COMPLEX_COLD
#endif

namespace CGAL::Alpha_complexes::internal {

using Index = std::uint32_t;
inline constexpr Index no_index = (std::numeric_limits<Index>::max)();

inline constexpr double infinity = std::numeric_limits<double>::infinity();

// The unit roundoff u of the error bounds.
inline constexpr double roundoff = 0x1p-53;

// A simplex of this dimension has 2^25 faces on its own. One bit for each vertex fits an Index.
inline constexpr int max_simplex_dimension = 24;

// A template argument that stands for a dimension known at run time only.
inline constexpr int dynamic = -1;

template <int N>
constexpr int fixed_or(int run_time_value)
{
  return N == dynamic ? run_time_value : N;
}

// Room for the vertices of a simplex of dimension K, and for `Extra` more.
template <class T, int K = dynamic, int Extra = 0>
using Simplex_array = std::array<T, fixed_or<K>(max_simplex_dimension) + 1 + Extra>;

// Calls `f` with `n` as an integral constant if First <= n <= Last, else with `dynamic`.
template <int First, int Last, class Function>
decltype(auto) with_constant(int n, Function&& f)
{
  if constexpr(First > Last) {
    return f(std::integral_constant<int, dynamic>());
  } else {
    if(n == First)
      return f(std::integral_constant<int, First>());
    return with_constant<First + 1, Last>(n, f);
  }
}

// Consecutive elements of an array that someone else owns.
template <class T>
class Span
{
public:
  using value_type = T;
  using iterator = const T*;
  using const_iterator = const T*;

  Span() = default;
  Span(const T* first, std::size_t size) : m_first(first), m_size(size) {}

  const T* begin() const { return m_first; }
  const T* end() const { return m_first + m_size; }
  std::size_t size() const { return m_size; }
  bool empty() const { return m_size == 0; }
  const T& operator[](std::size_t i) const { return m_first[i]; }
  const T& front() const { return m_first[0]; }
  const T& back() const { return m_first[m_size - 1]; }

private:
  const T* m_first = nullptr;
  std::size_t m_size = 0;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_BASIC_H

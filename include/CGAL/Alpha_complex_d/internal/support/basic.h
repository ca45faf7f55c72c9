// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_SUPPORT_BASIC_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_SUPPORT_BASIC_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/support/Default_arithmetic.h>

#include <CGAL/assertions.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <stdexcept>
#include <type_traits>

// COLD keeps a rare fallback out of the fast path that calls it, and FLATTEN inlines all else into one.
// INLINE is for generic code that must become part of its caller, to use the instructions that the caller
// may.
#ifdef __GNUC__
#define CGAL_ALPHA_COMPLEX_COLD __attribute__((noinline))
#define CGAL_ALPHA_COMPLEX_FLATTEN __attribute__((flatten))
#define CGAL_ALPHA_COMPLEX_ALWAYS_INLINE __attribute__((always_inline))
#define CGAL_ALPHA_COMPLEX_UNROLL _Pragma("GCC unroll 16")
#else
#define CGAL_ALPHA_COMPLEX_COLD
#define CGAL_ALPHA_COMPLEX_FLATTEN
#define CGAL_ALPHA_COMPLEX_ALWAYS_INLINE
#define CGAL_ALPHA_COMPLEX_UNROLL
#endif
#define CGAL_ALPHA_COMPLEX_INLINE CGAL_ALPHA_COMPLEX_ALWAYS_INLINE inline

namespace CGAL::Alpha_complexes::internal {

using Index = std::uint32_t;
inline constexpr Index no_index = (std::numeric_limits<Index>::max)();

inline void check_number_of_cells(std::size_t n)
{
  if(n >= no_index)
    throw std::length_error("the complex has more than 2^32 - 2 cells");
}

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

// An array with an entry for each vertex of a simplex of dimension K, and `Extra` more.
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

// Calls `f` with the ambient dimension as a constant, if it is 2 to `Last` and the points span it, and else
// with `dynamic`. A static dimension D rules the other cases out at compile time.
template <int D, int Last = 3, class Function>
decltype(auto) with_tuned_dimension(int ambient_dimension, int affine_dimension, const Function& f)
{
  const int d = ambient_dimension == affine_dimension ? ambient_dimension : 0;
  return with_constant<(std::max)(D, 2), (std::min)(fixed_or<D>(Last), Last)>(d, f);
}

// Returns the i-th index of a sample from [0, n). The golden ratio spreads any number of them evenly.
inline Index scattered_index(Index i, Index n)
{
  return static_cast<Index>(std::fmod(0.5 + 0.6180339887498949 * i, 1.) * n);
}

// The maximum. Unlike std::max, this compiles without a branch.
inline double larger(double a, double b)
{
  return a > b ? a : b;
}

// The scalar versions of functions that Four_doubles has, so that one formula serves both types.
inline double absolute(double x)
{
  return std::abs(x);
}

inline bool both(bool a, bool b)
{
  return a && b;
}
inline double choose(bool condition, double a, double b)
{
  return condition ? a : b;
}

// Without the empty assembly, g++ drops the calls of a function that only prefetches.
inline void prefetch([[maybe_unused]] const void* address)
{
#ifdef __GNUC__
  __builtin_prefetch(address);
  __asm__ __volatile__("");
#endif
}

// Prefetches for writing, which also takes the memory out of the caches of other cores.
inline void prefetch_to_write([[maybe_unused]] const void* address)
{
#ifdef __GNUC__
  __builtin_prefetch(address, 1);
  __asm__ __volatile__("");
#endif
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

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_SUPPORT_BASIC_H

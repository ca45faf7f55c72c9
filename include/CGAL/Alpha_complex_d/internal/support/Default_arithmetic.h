// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_SUPPORT_DEFAULT_ARITHMETIC_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_SUPPORT_DEFAULT_ARITHMETIC_H

#include <CGAL/license/Alpha_complex_d.h>

#include <atomic>
#include <cfenv>
#include <cfloat>

#if defined(__SSE2_MATH__) || defined(_M_X64)
#include <xmmintrin.h>
#define CGAL_ALPHA_COMPLEX_HAS_MXCSR
#endif

// Error bounds and error-free sums hold only if each operation is rounded once, to a double, as it is
// written.
#if defined(__FAST_MATH__) || defined(__ASSOCIATIVE_MATH__) || defined(__RECIPROCAL_MATH__) ||               \
    defined(__NO_SIGNED_ZEROS__) || (defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__) ||               \
    defined(_M_FP_FAST)
#error                                                                                                       \
    "Exact alpha complexes need IEEE 754 arithmetic: compile without -ffast-math, -Ofast, /fp:fast and their parts."
#endif
#if FLT_EVAL_METHOD < 0 || FLT_EVAL_METHOD == 2
#error                                                                                                       \
    "Exact alpha complexes need doubles without excess precision: on x86, compile with -msse2 -mfpmath=sse."
#endif
static_assert(sizeof(0.1) == sizeof(double), "Exact alpha complexes need constants in double precision.");
#if defined(__clang__) && defined(__x86_64__) && __clang_major__ >= 12
// clang has no macro for -funsafe-math-optimizations and its parts, but refuses this pragma under them.
#pragma float_control(push)
#pragma float_control(except,                                                                                \
                      on) // Exact alpha complexes need IEEE 754 arithmetic: compile without fast math.
#pragma float_control(pop)
#endif

namespace CGAL::Alpha_complexes::internal {

// A scope guard that makes this thread round to nearest, keep subnormal numbers and trap nothing, and then
// restores the caller's modes. Every public function that computes or compares doubles starts with one, as
// does each task of another thread. Where the modes are right already, it costs a few cycles.
class Default_arithmetic
{
public:
  Default_arithmetic(const Default_arithmetic&) = delete;
  Default_arithmetic& operator=(const Default_arithmetic&) = delete;

#ifdef CGAL_ALPHA_COMPLEX_HAS_MXCSR
  Default_arithmetic() : m_saved(_mm_getcsr())
  {
    if(is_unusual(m_saved))
      set(usual);
  }

  ~Default_arithmetic()
  {
    if(is_unusual(m_saved))
      set(m_saved);
  }

  // Sets the default modes again after a user's code has run, which may have changed them.
  static void renew()
  {
    if(is_unusual(_mm_getcsr()))
      set(usual);
  }

  // Whether this thread is known to have the default modes. `fegetround` may read those of the x87 unit.
  static bool is_in_force()
  {
    return !is_unusual(_mm_getcsr()) && std::fegetround() == FE_TONEAREST;
  }
#else
  Default_arithmetic()
  {
    std::fegetenv(&m_saved);
    renew();
  }

  ~Default_arithmetic()
  {
    std::fesetenv(&m_saved);
  }

  static void renew()
  {
    std::fesetenv(FE_DFL_ENV);
  }

  static bool is_in_force()
  {
    return false;
  }
#endif

  // Passes an argument or a result through a volatile, as an optimization barrier. The compiler could
  // otherwise move the work on a value in a register to the other side of the change of modes.
  template <class T>
  T pinned(T value) const
  {
    const volatile T copy = value;
    return copy;
  }

private:
#ifdef CGAL_ALPHA_COMPLEX_HAS_MXCSR
  // All exceptions masked, and no other mode set. The six lowest bits only record exceptions.
  static constexpr unsigned usual = 0x1f80;

  static bool is_unusual(unsigned state)
  {
    return (state & ~0x3fU) != usual;
  }

  static void set(unsigned state)
  {
    std::atomic_signal_fence(std::memory_order_seq_cst);
    _mm_setcsr(state);
    std::atomic_signal_fence(std::memory_order_seq_cst);
  }

  unsigned m_saved;
#else
  std::fenv_t m_saved = {};
#endif
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_SUPPORT_DEFAULT_ARITHMETIC_H

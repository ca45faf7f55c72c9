// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_SUPPORT_WITH_FASTEST_INSTRUCTIONS_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_SUPPORT_WITH_FASTEST_INSTRUCTIONS_H

#include <CGAL/license/Alpha_complex_d.h>

#include <type_traits>

// Lets a function use vectors of four doubles and fused multiply-add. Processors with those either have
// the prefetch for writing too, or skip it.
#if defined(__GNUC__) && defined(__x86_64__) && !defined(_WIN32) && !defined(CGAL_ALPHA_COMPLEX_NO_AVX2)
#define CGAL_ALPHA_COMPLEX_AVX2 __attribute__((target("avx2,fma,prfchw")))
#endif

namespace CGAL::Alpha_complexes::internal {

#ifdef CGAL_ALPHA_COMPLEX_AVX2
inline bool has_avx2()
{
  return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma");
}

template <class Function>
CGAL_ALPHA_COMPLEX_AVX2 __attribute__((flatten)) void with_avx2(const Function& f)
{
  f(std::true_type());
}
#endif

// Calls `f(std::true_type())`, compiled for AVX2, if this processor has that, and else
// `f(std::false_type())`. Error bounds hold for both, since fusing a product into a sum only drops a
// rounding.
template <class Function>
void with_fastest_instructions(const Function& f)
{
#ifdef CGAL_ALPHA_COMPLEX_AVX2
  if(has_avx2())
    return with_avx2(f);
#endif
  f(std::false_type());
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_SUPPORT_WITH_FASTEST_INSTRUCTIONS_H

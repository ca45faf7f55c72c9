// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_NUMBERS_FOUR_DOUBLES_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_NUMBERS_FOUR_DOUBLES_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/numbers/Double_word.h>
#include <CGAL/Alpha_complex_d/internal/support/with_fastest_instructions.h>

#ifdef CGAL_ALPHA_COMPLEX_AVX2
#include <immintrin.h>
#endif

#include <array>

namespace CGAL::Alpha_complexes::internal {

// May be used only inside `with_fastest_instructions`, in the branch that has AVX2.
class Four_doubles;

#ifdef CGAL_ALPHA_COMPLEX_AVX2

// An AVX2 vector of four doubles. A comparison sets all bits of the lanes in which it holds.
class Four_doubles
{
  using Self = Four_doubles;

public:
  Four_doubles() = default;
  CGAL_ALPHA_COMPLEX_AVX2 Four_doubles(double x) : m_x(_mm256_set1_pd(x)) {}
  CGAL_ALPHA_COMPLEX_AVX2 Four_doubles(double a, double b, double c, double d)
      : m_x(_mm256_set_pd(d, c, b, a))
  {}

  // A copy constructor of its own makes functions pass it in memory, whichever instructions they may use.
  CGAL_ALPHA_COMPLEX_AVX2 Four_doubles(const Self& other) : m_x(other.m_x) {}
  CGAL_ALPHA_COMPLEX_AVX2 Self& operator=(const Self& other)
  {
    m_x = other.m_x;
    return *this;
  }

  // Loads entry j of four rows into `first`, and entry j + 1 into `second`.
  CGAL_ALPHA_COMPLEX_AVX2 static void load_columns(const std::array<const double*, 4>& rows, int j,
                                                   Self& first, Self& second)
  {
    const __m256d even = _mm256_loadu2_m128d(rows[2] + j, rows[0] + j),
                  odd = _mm256_loadu2_m128d(rows[3] + j, rows[1] + j);
    first.m_x = _mm256_unpacklo_pd(even, odd);
    second.m_x = _mm256_unpackhi_pd(even, odd);
  }

  // Loads three numbers and a zero. The memory of a fourth number must be readable.
  CGAL_ALPHA_COMPLEX_AVX2 static Self load_three(const double* from)
  {
    return Self(_mm256_blend_pd(_mm256_loadu_pd(from), _mm256_setzero_pd(), 8));
  }

  CGAL_ALPHA_COMPLEX_AVX2 void store(double* to) const { _mm256_storeu_pd(to, m_x); }

  // Rotates the lanes: lane i of the result is lane i + Steps, modulo 4.
  template <int Steps>
  CGAL_ALPHA_COMPLEX_AVX2 Self rotated() const
  {
    constexpr int order = (0xe4e4 >> (2 * Steps)) & 0xff; // 0xe4 is 0, 1, 2 and 3 in two bits each
    return Self(_mm256_permute4x64_pd(m_x, order));
  }

  // Returns the lanes A, B, C and 3.
  template <int A, int B, int C>
  CGAL_ALPHA_COMPLEX_AVX2 Self picked() const
  {
    constexpr int order = A + 4 * B + 16 * C + 64 * 3;
    return Self(_mm256_permute4x64_pd(m_x, order));
  }

  CGAL_ALPHA_COMPLEX_AVX2 double first() const { return _mm256_cvtsd_f64(m_x); }

  // Turns the result of a comparison into a mask with a bit for each lane.
  CGAL_ALPHA_COMPLEX_AVX2 unsigned bits() const { return unsigned(_mm256_movemask_pd(m_x)); }

  CGAL_ALPHA_COMPLEX_AVX2 Self operator-() const { return Self(-m_x); }
  CGAL_ALPHA_COMPLEX_AVX2 Self& operator+=(const Self& other) { return *this = *this + other; }
  CGAL_ALPHA_COMPLEX_AVX2 Self& operator-=(const Self& other) { return *this = *this - other; }
  CGAL_ALPHA_COMPLEX_AVX2 Self& operator*=(const Self& other) { return *this = *this * other; }
  CGAL_ALPHA_COMPLEX_AVX2 friend Self operator+(const Self& a, const Self& b) { return Self(a.m_x + b.m_x); }
  CGAL_ALPHA_COMPLEX_AVX2 friend Self operator-(const Self& a, const Self& b) { return Self(a.m_x - b.m_x); }
  CGAL_ALPHA_COMPLEX_AVX2 friend Self operator*(const Self& a, const Self& b) { return Self(a.m_x * b.m_x); }
  CGAL_ALPHA_COMPLEX_AVX2 friend Self operator/(const Self& a, const Self& b) { return Self(a.m_x / b.m_x); }
  CGAL_ALPHA_COMPLEX_AVX2 friend Self both(const Self& a, const Self& b)
  {
    return Self(_mm256_and_pd(a.m_x, b.m_x));
  }
  CGAL_ALPHA_COMPLEX_AVX2 friend Self operator<(const Self& a, const Self& b)
  {
    return Self(_mm256_cmp_pd(a.m_x, b.m_x, _CMP_LT_OQ));
  }
  CGAL_ALPHA_COMPLEX_AVX2 friend Self operator==(const Self& a, const Self& b)
  {
    return Self(_mm256_cmp_pd(a.m_x, b.m_x, _CMP_EQ_OQ));
  }
  CGAL_ALPHA_COMPLEX_AVX2 friend Self absolute(const Self& a)
  {
    return Self(_mm256_andnot_pd(_mm256_set1_pd(-0.), a.m_x));
  }
  CGAL_ALPHA_COMPLEX_AVX2 friend Self larger(const Self& a, const Self& b)
  {
    return Self(_mm256_max_pd(a.m_x, b.m_x));
  }
  CGAL_ALPHA_COMPLEX_AVX2 friend Self choose(const Self& condition, const Self& a, const Self& b)
  {
    return Self(_mm256_blendv_pd(b.m_x, a.m_x, condition.m_x));
  }

  CGAL_ALPHA_COMPLEX_AVX2 friend Double_word<Self> two_product(const Self& a, const Self& b)
  {
    // The barrier keeps the compiler from fusing this product into a later sum.
    __m256d product = a.m_x * b.m_x;
    __asm__("" : "+x"(product));
    return {Self(product), Self(_mm256_fmsub_pd(a.m_x, b.m_x, product))};
  }

private:
  CGAL_ALPHA_COMPLEX_AVX2 explicit Four_doubles(const __m256d& x) : m_x(x) {}

  __m256d m_x;
};

#endif

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_NUMBERS_FOUR_DOUBLES_H

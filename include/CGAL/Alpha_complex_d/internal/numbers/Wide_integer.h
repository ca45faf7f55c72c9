// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_WIDE_INTEGER_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_WIDE_INTEGER_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/numbers/round_quotient.h>

#include <array>
#include <cstdint>

namespace CGAL::Alpha_complexes::internal {

// Wide integers need products of two words. Without them, Exact_float does their work.
#if defined(__SIZEOF_INT128__) && GMP_NUMB_BITS == 64
#define CGAL_ALPHA_COMPLEX_WIDE_INTEGERS

__extension__ using Two_words = __int128;

// Digits leave three bits of a word free. So signed products add up in two words, and carry once at the end.
inline constexpr int digit_bits = 61;

constexpr int bits_to_count(int n)
{
  return n <= 1 ? 0 : 1 + bits_to_count((n + 1) / 2);
}

// A fixed-width integer below 2^Bits in magnitude. Each result has a type that is wide enough, so nothing
// overflows, and no length is checked at run time.
template <int Bits>
struct Wide_integer
{
  static constexpr int bits = Bits, size = (Bits + digit_bits - 1) / digit_bits;

  // Builds an integer from one sum for each digit, by propagating the carries. Shifting a negative number
  // right rounds it down, as in C++20.
  template <class Column>
  CGAL_ALPHA_COMPLEX_INLINE static Wide_integer carried(const std::array<Column, size>& columns)
  {
    Wide_integer result;
    Column sum = columns[0];
    CGAL_ALPHA_COMPLEX_UNROLL
    for(int i = 1; i < size; ++i) {
      result.digits[i - 1] = std::int64_t(sum & ((std::int64_t(1) << digit_bits) - 1));
      sum = (sum >> digit_bits) + columns[i];
    }
    result.digits.back() = std::int64_t(sum);
    return result;
  }

  Sign sign() const
  {
    std::int64_t any = 0;
    for(const std::int64_t digit : digits)
      any |= digit;
    return Sign(int(any > 0) - int(any < 0));
  }

  std::array<std::int64_t, size> digits; // the least first; only the last may be negative
};

// Accumulates up to `Terms` numbers, each below 2^Bits in magnitude, and carries only at the end.
template <int Bits, int Terms>
class Wide_sum
{
public:
  using Result = Wide_integer<Bits + bits_to_count(Terms)>;

  template <int A>
  CGAL_ALPHA_COMPLEX_INLINE void add(const Wide_integer<A>& a, std::int64_t factor = 1)
  {
    static_assert(A <= Bits);
    CGAL_ALPHA_COMPLEX_UNROLL
    for(int i = 0; i < a.size; ++i)
      m_columns[i] += Two_words(factor * a.digits[i]);
  }

  // `factor` is 1 or -1, here and above.
  template <int A, int B>
  CGAL_ALPHA_COMPLEX_INLINE void add_product(const Wide_integer<A>& a, const Wide_integer<B>& b,
                                             std::int64_t factor = 1)
  {
    static_assert(A + B <= Bits && Terms * (std::min)(Wide_integer<A>::size, Wide_integer<B>::size) < 32,
                  "A column holds 31 products of digits, and a carry.");
    CGAL_ALPHA_COMPLEX_UNROLL
    for(int i = 0; i < a.size; ++i) {
      const std::int64_t digit = factor * a.digits[i];
      CGAL_ALPHA_COMPLEX_UNROLL
      for(int l = 0; l < b.size; ++l)
        m_columns[i + l] += Two_words(digit) * b.digits[l];
    }
  }

  CGAL_ALPHA_COMPLEX_INLINE Result value() const { return Result::carried(m_columns); }

private:
  std::array<Two_words, Result::size> m_columns = {};
};

// A copy of a Wide_integer as a read-only GMP integer, with no allocation.
template <int Bits>
class Gmp_view
{
public:
  explicit Gmp_view(const Wide_integer<Bits>& x)
  {
    const std::int64_t sign = x.sign();
    Wide_sum<Bits, 1> sum;
    sum.add(x, sign);
    const Wide_integer<Bits> magnitude = sum.value();
    CGAL_ALPHA_COMPLEX_UNROLL
    for(int i = 0; i < x.size; ++i) {
      const auto digit = mp_limb_t(magnitude.digits[i]);
      const int limb = i * digit_bits / 64, offset = i * digit_bits % 64;
      m_limbs[limb] |= digit << offset;
      m_limbs[limb + 1] |= (digit >> 1U) >> (63 - offset);
    }
    mpz_roinit_n(m_integer, m_limbs.data(), sign * x.size);
  }

  Gmp_view(const Gmp_view&) = delete;
  Gmp_view& operator=(const Gmp_view&) = delete;

  mpz_srcptr mpz() const { return m_integer; }

private:
  std::array<mp_limb_t, Wide_integer<Bits>::size + 1> m_limbs = {};
  mpz_t m_integer;
};

#endif

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_WIDE_INTEGER_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_NUMBERS_NUMBER_CONVERSIONS_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_NUMBERS_NUMBER_CONVERSIONS_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/numbers/Exact_number.h>

#include <CGAL/Algebraic_structure_traits.h>
#include <CGAL/Fraction_traits.h>
#include <CGAL/Real_embeddable_traits.h>
#include <CGAL/number_utils.h>

#include <limits>
#include <stdexcept>
#include <type_traits>

namespace CGAL::Alpha_complexes::internal {

// Whether the expression `Use<T...>` is well formed.
template <class, template <class...> class Use, class... T>
inline constexpr bool is_detected = false;
template <template <class...> class Use, class... T>
inline constexpr bool is_detected<std::void_t<Use<T...>>, Use, T...> = true;
template <template <class...> class Use, class... T>
inline constexpr bool has = is_detected<void, Use, T...>;

// Detectors for the interfaces of number types, so that none of their headers is needed here.
template <class N>
using Lazy_value = decltype(typename N::ET(std::declval<const N&>().exact()));
template <class N>
using Gmpxx_rational = decltype(std::declval<const N&>().get_mpq_t());
template <class N>
using Boost_rational = decltype(std::declval<const N&>().backend().data()[0]._mp_den);
template <class N>
using Gmpxx_integer = decltype(std::declval<const N&>().get_mpz_t());
template <class N>
using Boost_integer =
    std::enable_if_t<std::numeric_limits<N>::is_integer, decltype(std::declval<const N&>().str())>;
template <class N>
using Difference = decltype(std::declval<const N&>() - std::declval<const N&>());

template <class N>
inline constexpr bool is_real_embeddable = Real_embeddable_traits<N>::Is_real_embeddable::value;

inline Gmpq rational_of(mpq_srcptr x)
{
  Gmpq result;
  mpq_set(result.mpq(), x);
  return result;
}

[[noreturn]] inline void refuse_irrational()
{
  throw std::invalid_argument("a number is not known to be rational: round it first");
}

// The value of a finite number, without error.
template <class N>
Gmpq exact_rational(const N& x)
{
  if constexpr(std::is_same_v<N, Gmpq> || std::is_same_v<N, Gmpz> || std::is_same_v<N, double>) {
    return Gmpq(x);
  } else if constexpr(std::is_integral_v<N>) {
    return x == 0 ? Gmpq(0) : exact_rational(N(x / 65536)) * 65536 + int(x % 65536);
  } else if constexpr(std::is_floating_point_v<N>) {
    int exponent = 0;
    Gmpq sum(0);
    for(N rest = std::frexp(x, &exponent); rest != 0; rest -= N(double(rest)))
      sum += Gmpq(double(rest));
    (exponent < 0 ? mpq_div_2exp : mpq_mul_2exp)(sum.mpq(), sum.mpq(), mp_bitcnt_t(std::abs(exponent)));
    return sum;
  } else if constexpr(has<Lazy_value, N>) {
    return exact_rational(x.exact());
  } else if constexpr(has<Gmpxx_rational, N>) {
    return rational_of(x.get_mpq_t());
  } else if constexpr(has<Boost_rational, N>) {
    return rational_of(x.backend().data());
  } else if constexpr(has<Gmpxx_integer, N>) {
    return Gmpq(Gmpz(x.get_mpz_t()));
  } else if constexpr(has<Boost_integer, N>) {
    return Gmpq(Gmpz(x.str()));
  } else if constexpr(Fraction_traits<N>::Is_fraction::value) {
    typename Fraction_traits<N>::Numerator_type numerator;
    typename Fraction_traits<N>::Denominator_type denominator;
    typename Fraction_traits<N>::Decompose()(x, numerator, denominator);
    return exact_rational(numerator) / exact_rational(denominator);
  } else {
    // Integers and binary floating-point numbers are sums of doubles, and forty of those span their whole
    // range.
    Gmpq sum(0);
    N rest = x;
    for(int term = 0; term < 48; ++term) {
      const double part = CGAL::to_double(rest);
      if(!std::isfinite(part))
        break;
      sum += Gmpq(part);
      if(N(part) == rest)
        return sum;
      if constexpr(has<Difference, N>)
        rest = rest - N(part);
    }
    refuse_irrational();
  }
}

// Converts a user's number without error: rounding the input would silently answer another question.
template <class N>
Exact_number exact_number(const N& x)
{
  if constexpr(std::is_same_v<N, Exact_number> || std::is_same_v<N, double> || std::is_same_v<N, float>) {
    return x;
  } else if constexpr(std::is_integral_v<N> && sizeof(N) <= 4) {
    return double(x);
  } else if constexpr(std::is_integral_v<N>) {
    return std::abs(double(x)) < 0x1p53 ? Exact_number(double(x)) : Exact_number(exact_rational(x));
  } else if constexpr(std::is_floating_point_v<N>) {
    return std::isnan(x) || N(double(x)) == x ? Exact_number(double(x)) : Exact_number(exact_rational(x));
  } else if constexpr(has<Lazy_value, N>) {
    const auto [low, high] = CGAL::to_interval(x);
    return low == high ? Exact_number(low) : exact_number(x.exact());
  } else if constexpr(!is_real_embeddable<N> && !has<Gmpxx_rational, N> && !has<Gmpxx_integer, N> &&
                      !has<Boost_integer, N> && !has<Boost_rational, N>) {
    static_assert(std::is_convertible_v<N, double>, "Include CGAL's header for this number type.");
    return static_cast<double>(x);
  } else if constexpr(!std::is_same_v<typename Real_embeddable_traits<N>::Type, N>) {
    return exact_number(typename Real_embeddable_traits<N>::Type(x)); // an expression template
  } else {
    return Exact_number(exact_rational(x));
  }
}

template <class N>
N from_integer(const Gmpz& x)
{
  const Gmpz size = CGAL::abs(x);
  N result(0);
  for(std::size_t bit = (size.bit_size() + 15) / 16 * 16; bit > 0; bit -= 16)
    result = result * N(65536) + N(int(mpz_fdiv_ui((size >> (bit - 16)).mpz(), 65536)) * int(CGAL::sign(x)));
  return result;
}

// Converts x to the user's type: rounded if that is a floating-point type, and otherwise exact.
template <class N>
N number_as(const Exact_number& x)
{
  if constexpr(std::is_floating_point_v<N>) {
    return sizeof(N) > sizeof(double) ? N(x.nearest()) + N(x.tail()) : N(x.nearest());
  } else if constexpr(has<Lazy_value, N>) {
    return x.is_double() ? N(x.nearest()) : N(number_as<typename N::ET>(x));
  } else if constexpr(std::is_same_v<N, Gmpq>) {
    return x.rational();
  } else if constexpr(has<Gmpxx_rational, N> || has<Boost_rational, N>) {
    return N(x.rational().mpq());
  } else {
    const Gmpq value = x.rational();
    bool fits = value.denominator() == 1;
    if constexpr(std::is_integral_v<N>)
      fits = fits && value >= exact_rational((std::numeric_limits<N>::min)()) &&
             value <= exact_rational((std::numeric_limits<N>::max)());
    if(fits)
      return from_integer<N>(value.numerator());
    if constexpr(std::is_convertible_v<typename Algebraic_structure_traits<N>::Algebraic_category, Field_tag>)
      return from_integer<N>(value.numerator()) / from_integer<N>(value.denominator());
    else if constexpr(!std::is_integral_v<N>)
      if(x.is_double() && exact_number(N(x.nearest())) == x)
        return N(x.nearest());
    throw std::domain_error("the point's number type cannot hold a coordinate or a weight");
  }
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_NUMBERS_NUMBER_CONVERSIONS_H

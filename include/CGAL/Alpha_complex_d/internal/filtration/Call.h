// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_FILTRATION_CALL_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_FILTRATION_CALL_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/support/Execution.h>
#include <CGAL/Alpha_request.h>

#include <tuple>
#include <type_traits>

namespace CGAL::Alpha_complexes::internal {

// The kinds of a public function's optional arguments, in the order in which they must stand.
enum class Argument_kind { VALUE, REQUEST, NAMED_PARAMETERS };

template <class T>
inline constexpr Argument_kind kind_of_argument =
    std::is_same_v<T, Alpha_request> || is_concurrency_tag<T> ? Argument_kind::REQUEST : Argument_kind::VALUE;

template <class T, class Tag, class Base>
inline constexpr Argument_kind kind_of_argument<Named_function_parameters<T, Tag, Base>> =
    Argument_kind::NAMED_PARAMETERS;

// Whether values come first, and each other kind occurs once at most.
template <class... Given>
constexpr bool are_arguments_in_order()
{
  Argument_kind last = Argument_kind::VALUE;
  for(const Argument_kind kind : {Argument_kind::VALUE, kind_of_argument<Given>...}) {
    if(kind <= last && last != Argument_kind::VALUE)
      return false;
    last = kind;
  }
  return true;
}

template <class... Given>
using Last_argument = std::tuple_element_t<sizeof...(Given), std::tuple<int, Given...>>;
// The type of the named parameters among some arguments.
template <class... Given>
using Named_among =
    std::conditional_t<kind_of_argument<Last_argument<Given...>> == Argument_kind::NAMED_PARAMETERS,
                       Last_argument<Given...>, parameters::Default_named_parameters>;

// Reads the optional arguments of a public function: at most `MostValues` plain values, then an Alpha_request
// or a concurrency tag, then named parameters. While it lives, the floating-point modes are the default ones.
template <class ConcurrencyTag, std::size_t MostValues, class... Given>
class Call
{
  static constexpr std::size_t values =
      (std::size_t(kind_of_argument<Given> == Argument_kind::VALUE) + ... + 0);
  static_assert(are_arguments_in_order<Given...>(),
                "Plain values come first, then one Alpha_request, and then the named parameters.");
  static_assert(values <= MostValues,
                "This function takes fewer plain values. Ask by an Alpha_request, as in "
                "Alpha_request().min_persistence(0.25).max_degree(1).");

public:
  explicit Call(const Given&... given) : m_given(given...) { (take(given), ...); }

  // The I-th plain value, if there are that many.
  template <std::size_t I, class T>
  T value_or(const T& fallback) const
  {
    if constexpr(I < values) {
      static_assert(!std::is_integral_v<T> ||
                        !std::is_floating_point_v<std::decay_t<decltype(std::get<I>(m_given))>>,
                    "A dimension, a degree or a number of blocks is an integer. Ask by an Alpha_request.");
      return std::get<I>(m_given);
    } else {
      return fallback;
    }
  }

  const Named_among<Given...>& named_parameters() const
  {
    static const parameters::Default_named_parameters none = parameters::default_values();
    if constexpr(kind_of_argument<Last_argument<Given...>> == Argument_kind::NAMED_PARAMETERS)
      return std::get<sizeof...(Given) - 1>(m_given);
    else
      return none;
  }

  const Request& request() const { return data_of(m_request); }

  Execution execution() const
  {
    const auto threads =
        request().threads != nullptr ? request().threads : Execution::on_threads_of<ConcurrencyTag>;
    return threads().with_visitor_of(named_parameters());
  }

  // The limit on alpha: the first plain value if there is one, and else the request's.
  Exact_number alpha() const
  {
    return data_of(m_request.alpha(value_or<0, Alpha_value>(request().alpha))).alpha;
  }

  // The largest dimension: the I-th plain value if there is one, and else the request's.
  template <std::size_t I>
  int max_dimension() const
  {
    return data_of(m_request.max_dimension(value_or<I>(request().max_dimension))).max_dimension;
  }

  // The largest dimension that a barcode needs, where the I-th plain value, if any, is its highest degree.
  template <std::size_t I>
  int dimension_for_bars() const
  {
    const int dimension = request().max_dimension;
    if(I >= values && dimension == 0)
      throw std::invalid_argument("bars need edges, so the largest dimension must be at least 1");
    return data_of(m_request.max_degree(value_or<I>(dimension - int(dimension < unlimited_dimension))))
        .max_dimension;
  }

  const Default_arithmetic arithmetic;

private:
  template <class T>
  void take([[maybe_unused]] const T& argument)
  {
    if constexpr(std::is_same_v<T, Alpha_request>)
      m_request = argument;
    else if constexpr(is_concurrency_tag<T>)
      m_request = m_request.concurrency(argument);
  }

  std::tuple<const Given&...> m_given;
  Alpha_request m_request;
};

template <class ConcurrencyTag, std::size_t MostValues, class... Given>
Call<ConcurrencyTag, MostValues, Given...> call_with(const Given&... given)
{
  return Call<ConcurrencyTag, MostValues, Given...>(given...);
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_FILTRATION_CALL_H

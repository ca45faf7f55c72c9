// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_TEST_CHECK_H
#define CGAL_ALPHA_TEST_CHECK_H

#include <cstdlib>
#include <iomanip>
#include <iostream>
#include <string>
#include <tuple>

namespace test {

// Describes the input at hand, to be shown if a check fails.
inline std::string context;

template <class T, class = void>
inline constexpr bool is_range = false;
template <class T>
inline constexpr bool is_range<T, std::void_t<decltype(std::begin(std::declval<const T&>()))>> = true;

template <class T, class = void>
inline constexpr bool is_tuple = false;
template <class T>
inline constexpr bool
    is_tuple<T, std::void_t<decltype(std::tuple_size<T>::value), decltype(std::get<0>(std::declval<T>()))>> =
        true;

template <class T, class = void>
inline constexpr bool is_printable = false;
template <class T>
inline constexpr bool is_printable<T, std::void_t<decltype(std::cerr << std::declval<const T&>())>> = true;

// Prints a value as well as its type allows.
template <class T>
void show(const T& value)
{
  if constexpr(std::is_enum_v<T>) {
    std::cerr << int(value);
  } else if constexpr(is_range<T> && !std::is_convertible_v<T, std::string>) {
    std::cerr << "[ ";
    for(const auto& element : value)
      show(element);
    std::cerr << ']';
  } else if constexpr(is_tuple<T>) {
    std::apply([](const auto&... parts) { (show(parts), ...); }, value);
  } else if constexpr(is_printable<T>) {
    std::cerr << value;
  } else {
    std::cerr << '?';
  }
  std::cerr << ' ';
}

// The outcome of a comparison, which keeps its two sides in sight.
template <class Left, class Right>
struct Comparison
{
  explicit operator bool() const { return holds; }

  bool holds;
  const Left& left;
  const Right& right;
};

// The left side of a check. It binds before the comparison does, and so gets to see both sides.
template <class Left>
struct Operand
{
  explicit operator bool() const { return bool(left); }

  // Through a template, a literal such as 0 no longer shows that it is not negative.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wsign-compare"
#define CGAL_ALPHA_TEST_COMPARE(op)                                                                          \
  template <class Right>                                                                                     \
  Comparison<Left, Right> operator op(const Right& right) const                                              \
  {                                                                                                          \
    return {bool(left op right), left, right};                                                               \
  }
  CGAL_ALPHA_TEST_COMPARE(==)
  CGAL_ALPHA_TEST_COMPARE(!=)
  CGAL_ALPHA_TEST_COMPARE(<)
  CGAL_ALPHA_TEST_COMPARE(<=)
  CGAL_ALPHA_TEST_COMPARE(>)
  CGAL_ALPHA_TEST_COMPARE(>=)
#pragma GCC diagnostic pop

  const Left& left;
};

struct Capture
{
  template <class Left>
  Operand<Left> operator<<(const Left& left) const
  {
    return {left};
  }
};

template <class Outcome>
void show_sides(const Outcome& /*outcome*/)
{}

template <class Left, class Right>
void show_sides(const Comparison<Left, Right>& comparison)
{
  std::cerr << std::setprecision(17) << "left:  ";
  show(comparison.left);
  std::cerr << "\nright: ";
  show(comparison.right);
  std::cerr << '\n';
}

template <class Outcome>
void check(const Outcome& outcome, const char* text, const char* file, int line)
{
  if(outcome)
    return;
  std::cerr << file << ':' << line << ": failed: " << text << '\n';
  show_sides(outcome);
  std::cerr << context << '\n';
  std::abort();
}

template <class Exception, class Function>
[[nodiscard]] bool throws(const Function& f)
{
  try {
    f();
  } catch(const Exception&) {
    return true;
  }
  return false;
}

} // namespace test

// Unlike assert, this stays under NDEBUG. If a comparison fails, it prints both sides; so give each
// comparison a check of its own.
#ifdef __clang__
#pragma clang diagnostic ignored "-Woverloaded-shift-op-parentheses"
#endif
#define CHECK(...) ::test::check(::test::Capture() << __VA_ARGS__, #__VA_ARGS__, __FILE__, __LINE__)
#define CHECK_THROWS(Exception, ...) CHECK(::test::throws<Exception>([&] { (void)(__VA_ARGS__); }))

#endif // CGAL_ALPHA_TEST_CHECK_H

// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_TEST_CHECK_H
#define CGAL_ALPHA_TEST_CHECK_H

#include <cmath>
#include <cstdlib>
#include <iomanip>
#include <iostream>
#include <sstream>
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
void show(std::ostream& out, const T& value)
{
  if constexpr(std::is_enum_v<T>) {
    out << int(value);
  } else if constexpr(is_range<T> && !std::is_convertible_v<T, std::string>) {
    out << "[ ";
    for(const auto& element : value)
      show(out, element);
    out << ']';
  } else if constexpr(is_tuple<T>) {
    std::apply([&](const auto&... parts) { (show(out, parts), ...); }, value);
  } else if constexpr(is_printable<T>) {
    out << value;
  } else {
    out << '?';
  }
  out << ' ';
}

// The sides of the last comparison that failed since the last check.
inline thread_local std::string mismatch;

// Returns `holds`. If that is false, a check that fails because of it prints `left` and `right`.
template <class Left, class Right>
bool compared(bool holds, const Left& left, const Right& right)
{
  if(!holds) {
    std::ostringstream out;
    show(out << std::setprecision(17) << "left:  ", left);
    show(out << "\nright: ", right);
    mismatch = out.str() + '\n';
  }
  return holds;
}

template <class T>
bool are_equal(const T& left, const T& right)
{
  return compared(left == right, left, right);
}

inline bool is_within(double tolerance, double a, double b)
{
  return compared(std::abs(a - b) <= tolerance, a, b);
}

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
  bool operator op(const Right& right) const                                                                 \
  {                                                                                                          \
    return compared(bool(left op right), left, right);                                                       \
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
void check(const Outcome& outcome, const char* text, const char* file, int line)
{
  if(!outcome) {
    std::cerr << file << ':' << line << ": failed: " << text << '\n' << mismatch << context << '\n';
    std::abort();
  }
  mismatch.clear();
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

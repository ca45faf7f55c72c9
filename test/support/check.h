// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_TEST_CHECK_H
#define CGAL_ALPHA_TEST_CHECK_H

#include <cstdlib>
#include <iostream>
#include <string>

namespace test {

// Describes the input at hand, to be shown if a check fails.
inline std::string context;

inline void check(bool condition, const char* text, const char* file, int line)
{
  if(condition)
    return;
  std::cerr << file << ':' << line << ": failed: " << text << '\n' << context << '\n';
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

// Unlike assert, this stays under NDEBUG.
#define CHECK(...) ::test::check(bool(__VA_ARGS__), #__VA_ARGS__, __FILE__, __LINE__)
#define CHECK_THROWS(Exception, ...) CHECK(::test::throws<Exception>([&] { (void)(__VA_ARGS__); }))

#endif // CGAL_ALPHA_TEST_CHECK_H

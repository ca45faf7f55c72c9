// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_ROOTS_EVALUATED_ON_COPY_H
#define CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_ROOTS_EVALUATED_ON_COPY_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <functional>
#include <utility>

namespace CGAL::Kinetic::internal {

// A lazy function of a structure's present state, which is evaluated when it is called or copied. A copy
// holds the result and forgets the structure, so it stays right when that moves on or is destroyed; and
// nothing is computed for those who neither call nor copy it.
template <class Result>
class Evaluated_on_copy
{
public:
  explicit Evaluated_on_copy(std::function<Result()> compute) : m_compute(std::move(compute)) {}
  Evaluated_on_copy(const Evaluated_on_copy& other) : m_result(other()) {}
  Evaluated_on_copy(Evaluated_on_copy&&) noexcept = default;
  Evaluated_on_copy& operator=(const Evaluated_on_copy&) = delete;
  Evaluated_on_copy& operator=(Evaluated_on_copy&&) = delete;
  ~Evaluated_on_copy() = default;

  Result operator()() const { return m_compute ? m_compute() : m_result; }

private:
  std::function<Result()> m_compute;
  Result m_result = {};
};

} // namespace CGAL::Kinetic::internal

#endif // CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_ROOTS_EVALUATED_ON_COPY_H

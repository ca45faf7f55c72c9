// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_SUPPORT_OWNING_RANGE_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_SUPPORT_OWNING_RANGE_H

#include <CGAL/license/Alpha_complex_d.h>

#include <memory>
#include <utility>

namespace CGAL::Alpha_complexes::internal {

// A view that keeps its elements alive. A temporary object hands these out, since a range-for destroys that
// object before the loop starts.
template <class Range>
class Owning_range : public Range
{
public:
  Owning_range(const Range& range, std::shared_ptr<const void> owner)
      : Range(range), m_owner(std::move(owner))
  {}

private:
  std::shared_ptr<const void> m_owner;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_SUPPORT_OWNING_RANGE_H

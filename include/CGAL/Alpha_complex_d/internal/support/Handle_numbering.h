// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_SUPPORT_HANDLE_NUMBERING_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_SUPPORT_HANDLE_NUMBERING_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/support/basic.h>

#include <algorithm>
#include <cstdint>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// Numbers the vertices or the cells of one of CGAL's triangulations, whatever their base classes. They lie in
// a few hundred blocks of memory, so a number follows from an address, with no hash table.
template <class Handle>
class Handle_numbering
{
public:
  Handle_numbering() = default;

  // Default-constructed handles leave their numbers unused.
  explicit Handle_numbering(std::vector<Handle> handles) : m_handles(std::move(handles))
  {
    std::uintptr_t next = 0;
    for(Index i = 0; i < m_handles.size(); ++i) {
      const std::uintptr_t here = m_handles[i] == Handle() ? 0 : address(m_handles[i]);
      if(here != 0 && here != next)
        m_runs.push_back({here, i});
      next = here + stride;
    }
    std::sort(m_runs.begin(), m_runs.end(), [](const Run& a, const Run& b) { return a.first < b.first; });
  }

  const std::vector<Handle>& handles() const { return m_handles; }

  // Returns the number of a handle, which must be one of those given.
  Index operator()(const Handle& handle) const
  {
    const std::uintptr_t wanted = address(handle);
    const Run* run = m_runs.data();
    for(std::size_t size = m_runs.size(); size > 1; size -= size / 2)
      run += run[size / 2].first <= wanted ? size / 2 : 0;
    const auto number = static_cast<Index>(run->number + (wanted - run->first) / stride);
    CGAL_precondition(number < m_handles.size() && m_handles[number] == handle);
    return number;
  }

private:
  struct Run
  {
    std::uintptr_t first;
    Index number;
  };

  static constexpr std::uintptr_t stride = sizeof(*std::declval<Handle>());
  static std::uintptr_t address(const Handle& handle) { return reinterpret_cast<std::uintptr_t>(&*handle); }

  std::vector<Handle> m_handles;
  std::vector<Run> m_runs;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_SUPPORT_HANDLE_NUMBERING_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_RINGS_FREE_LIST_H
#define CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_RINGS_FREE_LIST_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <vector>

namespace CGAL::Kinetic::internal {

// Remembers which records of some store are no longer in use, so that they serve again before new ones are
// made. A `Key` names a record.
template <class Key>
class Free_list
{
public:
  // Returns the key that was freed last, or else that of a record which `make_new()` adds to the store.
  template <class Make_new>
  Key take(const Make_new& make_new)
  {
    if(m_keys.empty())
      return make_new();
    const Key key = m_keys.back();
    m_keys.pop_back();
    return key;
  }

  // Like `take`, for a store that is a vector, where a key is a position.
  template <class Records>
  Key take_from(Records& records)
  {
    return take([&] {
      records.emplace_back();
      return static_cast<Key>(records.size() - 1);
    });
  }

  void put(Key key) { m_keys.push_back(key); }
  std::size_t size() const { return m_keys.size(); }

private:
  std::vector<Key> m_keys;
};

} // namespace CGAL::Kinetic::internal

#endif // CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_RINGS_FREE_LIST_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_ROOTS_ROOT_CACHE_H
#define CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_ROOTS_ROOT_CACHE_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <CGAL/Kinetic_alpha_complex_3/internal/rings/Frozen_certificate.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/rings/common.h>

#include <optional>
#include <vector>

namespace CGAL::Kinetic::internal {

// A direct-mapped cache of the roots and signs (the Sign_profile) of recent certificates. A hit is nearly
// always on a certificate that has just failed or was dropped a moment ago, so a table that fits the
// processor's cache loses few. An entry past its window is never asked for again, as a certificate names its
// pieces, and is simply overwritten; but whoever gives the address of a piece to another must `clear` the
// table.
template <class Certificate, class Profile>
class Root_cache
{
public:
  const Profile* find(const Certificate& certificate) const
  {
    const std::size_t hash = certificate.hash();
    if(m_hashes.empty() || m_hashes[hash % capacity] != (hash | 1U))
      return nullptr;
    const std::optional<Entry>& entry = m_entries[hash % capacity];
    return entry && entry->first == certificate ? &entry->second : nullptr;
  }

  const Profile& insert(const Certificate& certificate, Profile profile)
  {
    m_hashes.resize(capacity);
    m_entries.resize(capacity);
    const std::size_t hash = certificate.hash();
    m_hashes[hash % capacity] = hash | 1U;
    return m_entries[hash % capacity].emplace(certificate, std::move(profile)).second;
  }

  void clear() { m_hashes.assign(m_hashes.size(), 0); }

private:
  using Entry = std::pair<Kept_certificate<Certificate>, Profile>;
  static constexpr std::size_t capacity = 4096;

  std::vector<std::size_t> m_hashes; // odd for the entries that count
  std::vector<std::optional<Entry>> m_entries;
};

} // namespace CGAL::Kinetic::internal

#endif // CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_ROOTS_ROOT_CACHE_H

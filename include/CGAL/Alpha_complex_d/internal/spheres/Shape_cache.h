// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_SPHERES_SHAPE_CACHE_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_SPHERES_SHAPE_CACHE_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/numbers/Double_word.h>
#include <CGAL/Alpha_complex_d/internal/points/Point_table.h>

#include <vector>

namespace CGAL::Alpha_complexes::internal {

// On a grid whose spacing is no power of two, such as 0.1, ties abound and no filter can certify them, but
// the same few configurations recur up to translation. This remembers exact answers by configuration.
class Shape_cache
{
public:
  // Returns `compute()`, which must depend only on the differences between the vertices of a k-simplex, in
  // coordinates and weights. Each call site has a cache for each thread.
  template <class Compute>
  static auto answer(const Point_table& points, const Index* vertices, int k, const Compute& compute)
  {
    const int d = points.dimension();
    const bool has_weights = points.has_weights();
    if(k * (d + int(has_weights)) >= key_size || points.is_rounded())
      return compute();
    Key key{(std::uint64_t(k) << 32U) | (std::uint64_t(d) << 1U) | std::uint64_t(has_weights)};
    std::uint64_t hash = key[0];
    bool is_exact = true;
    std::size_t size = 1;
    const auto append = [&](double a, double b) {
      const Double_double difference = two_sum(a, -b);
      is_exact &= difference.low == 0;
      hash = mix_hash(hash, key[size++] = bits_of(difference.high));
    };
    for(int i = 1; i <= k; ++i) {
      for(int j = 0; j < d; ++j)
        append(points.point(vertices[i])[j], points.point(vertices[0])[j]);
      if(has_weights)
        append(points.weight(vertices[i]), points.weight(vertices[0]));
    }
    if(!is_exact)
      return compute();

    struct Entry
    {
      Key key;
      decltype(compute()) value;
    };
    static thread_local std::vector<Entry> entries(capacity);
    Entry& entry = entries[mix_hash(hash, 0) % capacity];
    if(!std::equal(key.begin(), key.begin() + size, entry.key.begin()))
      entry = {key, compute()};
    return entry.value;
  }

private:
  static constexpr int key_size = 28;
  static constexpr std::size_t capacity = 4096;
  using Key = std::array<std::uint64_t, key_size>;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_SPHERES_SHAPE_CACHE_H

// SPDX-License-Identifier: GPL-3.0-or-later

#include "tilings.h"

#include <CGAL/make_rhomboid_tiling.h>

#include <set>

namespace test {
namespace {

using Sets = std::pair<Simplex, Simplex>;

Sets sets_of(const Tiling& tiling, std::size_t r)
{
  return {{tiling.inside(r).begin(), tiling.inside(r).end()}, {tiling.on(r).begin(), tiling.on(r).end()}};
}

// Every rhomboid is a face of one whose sphere passes through as many points as any can.
std::set<Sets> all_rhomboids(const Cloud& cloud)
{
  const std::vector<Exact_site> sites = perturbed_sites(cloud);
  std::vector<Sets> top;
  for(std::size_t size = cloud[0].x.size() + 1; top.empty(); --size)
    for_each_subset(cloud.size(), size, [&](const Simplex& on) {
      if(const std::optional<Sphere> sphere = orthosphere(sites, on)) {
        top.emplace_back(Simplex(), on);
        for(std::uint32_t i = 0; i < cloud.size(); ++i)
          if(power(*sphere, sites[i]) < 0)
            top.back().first.push_back(i);
      }
    });
  std::set<Sets> all;
  for(const auto& [inside, on] : top)
    for(int choice = 0; choice < std::pow(3, on.size()); ++choice) {
      Sets face(inside, {});
      for(int l = 0, rest = choice; l < static_cast<int>(on.size()); ++l, rest /= 3)
        if(rest % 3 != 0)
          (rest % 3 == 1 ? face.first : face.second).push_back(on[l]);
      std::sort(face.first.begin(), face.first.end());
      all.insert(face);
    }
  return all;
}

// The smallest sphere under constraints is the smallest through some of the points.
class Radii
{
public:
  explicit Radii(const Cloud& cloud)
  {
    const std::vector<Exact_site> sites = exact_sites(cloud);
    for(std::size_t size = 1; size <= cloud[0].x.size() + 1; ++size)
      for_each_subset(cloud.size(), size, [&](const Simplex& support) {
        if(const std::optional<Sphere> sphere = orthosphere(sites, support)) {
          std::array<unsigned, 3> by_sign = {};
          for(std::size_t i = 0; i < sites.size(); ++i)
            by_sign[CGAL::sign(power(*sphere, sites[i])) + 1] |= 1U << i;
          m_spheres.emplace(sphere->size, by_sign);
        }
      });
  }

  Rational operator()(const Sets& rhomboid) const
  {
    const unsigned inside = mask(rhomboid.first), on = mask(rhomboid.second);
    return std::find_if(m_spheres.begin(), m_spheres.end(),
                        [&](const auto& entry) {
                          return (entry.second[0] & ~inside) == 0 && (on & ~entry.second[1]) == 0 &&
                                 (entry.second[2] & inside) == 0;
                        })
        ->first;
  }

private:
  static unsigned mask(const Simplex& points)
  {
    unsigned bits = 0;
    for(const std::uint32_t i : points)
      bits |= 1U << i;
    return bits;
  }

  std::multimap<Rational, std::array<unsigned, 3>> m_spheres;
};

} // namespace

Cloud weighted_cloud(Random& random, Kind kind, int n, int d, int wildness)
{
  Cloud cloud = random_cloud(random, kind, n, d, wildness > 0);
  for(Site& p : cloud)
    p.w *= wildness == 1 ? 0.25 : wildness == 2 ? 2 : std::ldexp(1., integer(random, 0, 7));
  return noted(cloud);
}

Tiling tiling_of(const Cloud& cloud, int depth, double alpha, int threads)
{
  return with_threads(threads, [&] {
    return CGAL::make_rhomboid_tiling<CGAL::Parallel_if_available_tag>(cloud, depth, alpha, site_traits());
  });
}

void check_tiling(const Cloud& cloud, int depth, double alpha)
{
  const Tiling tiling = tiling_of(cloud, depth, alpha);
  const Radii radii(cloud);
  std::set<Sets> expected;
  for(const Sets& sets : all_rhomboids(cloud))
    if(sets.first.size() < std::size_t(depth) + std::size_t(sets.second.empty()) &&
       (alpha == inf || radii(sets) <= alpha))
      expected.insert(sets);
  CHECK(tiling.size() == expected.size());
  CHECK(tiling.is_valid());
  for(std::size_t r = 0; r < tiling.size(); ++r) {
    const Sets sets = sets_of(tiling, r);
    CHECK(expected.erase(sets) == 1);
    CHECK(is_nearest(tiling.alpha(r), radii(sets)));
  }
}

void check_cut(const Cloud& cloud, const Tiling& whole, double alpha)
{
  const Tiling part = tiling_of(cloud, whole.depth(), alpha);
  std::map<Sets, std::pair<double, bool>> found;
  for(std::size_t r = 0; r < part.size(); ++r)
    found[sets_of(part, r)] = {part.alpha(r), part.is_interval_top(r)};
  CHECK(found.size() == part.size());
  CHECK(part.is_valid());

  // Where a rounded value is the limit, the interval's exact one decides. Its faces come before it.
  const std::vector<Exact_site> sites = exact_sites(cloud);
  std::vector<bool> is_within(whole.size(), false);
  for(std::size_t r = whole.size(); r-- > 0;) {
    const Sets sets = sets_of(whole, r);
    if(whole.alpha(r) == alpha && whole.is_interval_top(r))
      is_within[r] = sets.second.empty() || orthosphere(sites, sets.second)->size <= alpha;
    if(whole.alpha(r) > alpha || (whole.alpha(r) == alpha && !is_within[r]))
      continue;
    for(const std::size_t facet : whole.alpha(r) == alpha ? whole.boundary(r) : std::vector<std::size_t>())
      is_within[facet] = true;
    const auto entry = found.find(sets);
    CHECK(entry != found.end());
    CHECK(entry->second == std::pair(whole.alpha(r), whole.is_interval_top(r)));
    found.erase(entry);
  }
  CHECK(found.empty());
}

} // namespace test

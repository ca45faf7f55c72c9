// SPDX-License-Identifier: GPL-3.0-or-later

#include "brute_force.h"

#include <cstring>
#include <limits>
#include <numeric>
#include <set>

namespace test {
namespace {

bool is_empty(const Sphere& sphere, const std::vector<Exact_site>& sites)
{
  return std::all_of(sites.begin(), sites.end(),
                     [&](const Exact_site& site) { return power(sphere, site) >= 0; });
}

// Gauss-Jordan on an augmented Gram matrix, which needs no pivoting.
bool solve(std::vector<std::vector<Rational>>& a)
{
  for(std::size_t c = 0; c < a.size(); ++c) {
    const Rational pivot = a[c][c];
    if(pivot == 0)
      return false;
    for(Rational& entry : a[c])
      entry /= pivot;
    for(std::size_t r = 0; r < a.size(); ++r) {
      const Rational factor = r == c ? 0 : a[r][c];
      for(std::size_t l = c; l <= a.size(); ++l)
        a[r][l] -= factor * a[c][l];
    }
  }
  return true;
}

} // namespace

std::vector<Exact_site> exact_sites(const Cloud& cloud)
{
  std::vector<Exact_site> sites;
  for(const Site& p : cloud)
    sites.push_back({std::vector<Rational>(p.x.begin(), p.x.end()), p.w});
  return sites;
}

std::vector<Exact_site> perturbed_sites(std::vector<Exact_site> sites)
{
  std::vector<std::size_t> order(sites.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(),
                   [&](std::size_t a, std::size_t b) { return sites[a].x < sites[b].x; });
  Rational amount(0x1p-600);
  for(auto i = order.rbegin(); i != order.rend(); ++i, amount *= Rational(0x1p-200))
    sites[*i].w -= amount;
  return sites;
}

Rational power(const Sphere& sphere, const Exact_site& site)
{
  Rational sum = -sphere.size - site.w;
  for(std::size_t j = 0; j < site.x.size(); ++j)
    sum += CGAL::square(site.x[j] - sphere.center[j]);
  return sum;
}

std::optional<Sphere> orthosphere(const std::vector<Exact_site>& sites, const Simplex& simplex)
{
  const std::size_t k = simplex.size() - 1;
  const Exact_site& origin = sites[simplex[0]];
  const auto edge = [&](std::size_t i, std::size_t j) {
    return Rational(sites[simplex[i + 1]].x[j] - origin.x[j]);
  };
  std::vector<std::vector<Rational>> a(k, std::vector<Rational>(k + 1, 0));
  for(std::size_t i = 0; i < k; ++i) {
    for(std::size_t l = 0; l < k; ++l)
      for(std::size_t j = 0; j < origin.x.size(); ++j)
        a[i][l] += edge(i, j) * edge(l, j);
    a[i][k] = (a[i][i] - sites[simplex[i + 1]].w + origin.w) / 2;
  }
  if(!solve(a))
    return std::nullopt;
  Sphere sphere{origin.x, 0};
  for(std::size_t i = 0; i < k; ++i)
    for(std::size_t j = 0; j < origin.x.size(); ++j)
      sphere.center[j] += a[i][k] * edge(i, j);
  sphere.size = power(sphere, origin);
  return sphere;
}

void for_each_subset(std::size_t n, std::size_t size, const std::function<void(const Simplex&)>& f)
{
  Simplex subset;
  const std::function<void(std::uint32_t)> extend = [&](std::uint32_t first) {
    if(subset.size() == size)
      return f(subset);
    for(std::uint32_t v = first; v < n; ++v) {
      subset.push_back(v);
      extend(v + 1);
      subset.pop_back();
    }
  };
  extend(0);
}

bool is_nearest(double rounded, const Rational& exact)
{
  const double infinity = std::numeric_limits<double>::infinity();
  const Rational error = CGAL::abs(Rational(rounded) - exact);
  const Rational other =
      CGAL::abs(Rational(std::nextafter(rounded, exact > rounded ? infinity : -infinity)) - exact);
  std::uint64_t bits = 0;
  std::memcpy(&bits, &rounded, sizeof bits);
  return compared(error < other || (error == other && bits % 2 == 0), rounded, exact);
}

std::map<Simplex, Exact_simplex> brute_force_complex(const std::vector<Exact_site>& sites)
{
  const std::vector<Exact_site> perturbed = perturbed_sites(sites);
  std::map<Simplex, Sphere> spheres;
  std::size_t top = 0;
  for(std::size_t size = 1; size == top + 1; ++size)
    for_each_subset(sites.size(), size, [&](const Simplex& simplex) {
      if(const std::optional<Sphere> sphere = orthosphere(sites, simplex)) {
        spheres.emplace(simplex, *sphere);
        top = size;
      }
    });

  std::vector<Simplex> cells;
  std::map<Simplex, Rational> empty;
  for(const auto& [simplex, sphere] : spheres) {
    if(!is_empty(sphere, sites))
      continue;
    empty.emplace(simplex, sphere.size);
    if(simplex.size() == top && is_empty(*orthosphere(perturbed, simplex), perturbed))
      cells.push_back(simplex);
  }

  // The least power over a Voronoi face is taken at the smallest orthosphere of some superset.
  std::map<Simplex, Exact_simplex> complex;
  for(const auto& [simplex, sphere] : spheres) {
    const auto is_coface = [&face = simplex](const Simplex& s) {
      return std::includes(s.begin(), s.end(), face.begin(), face.end());
    };
    if(std::none_of(cells.begin(), cells.end(), is_coface))
      continue;
    std::optional<Rational> least;
    for(const auto& [other, size] : empty)
      if(is_coface(other) && (!least || size < *least))
        least = size;
    complex[simplex] = {*least, sphere.size, empty.count(simplex) == 0};
  }
  return complex;
}

Barcode brute_force_barcode(const std::map<Simplex, double>& complex)
{
  std::vector<std::pair<Simplex, double>> order(complex.begin(), complex.end());
  std::stable_sort(order.begin(), order.end(), [](const auto& a, const auto& b) {
    return std::make_pair(a.second, a.first.size()) < std::make_pair(b.second, b.first.size());
  });
  std::map<Simplex, std::size_t> position;
  std::map<std::size_t, std::vector<std::size_t>> column_with_pivot;
  std::map<std::size_t, double> deaths;
  for(const auto& [simplex, value] : order) {
    std::vector<std::size_t> column;
    for(std::size_t i = 0; i < simplex.size() && simplex.size() > 1; ++i) {
      Simplex facet = simplex;
      facet.erase(facet.begin() + static_cast<std::ptrdiff_t>(i));
      column.push_back(position.at(facet));
    }
    std::sort(column.begin(), column.end());
    while(!column.empty() && column_with_pivot.count(column.back()) > 0) {
      const std::vector<std::size_t>& other = column_with_pivot[column.back()];
      std::vector<std::size_t> sum;
      std::set_symmetric_difference(column.begin(), column.end(), other.begin(), other.end(),
                                    std::back_inserter(sum));
      column.swap(sum);
    }
    if(column.empty()) {
      deaths[position.size()] = std::numeric_limits<double>::infinity();
    } else {
      deaths[column.back()] = value;
      column_with_pivot[column.back()] = column;
    }
    position.emplace(simplex, position.size());
  }
  Barcode bars;
  for(const auto& [birth, death] : deaths)
    if(order[birth].second < death)
      bars.push_back({static_cast<int>(order[birth].first.size()) - 1, order[birth].second, death});
  std::sort(bars.begin(), bars.end());
  return bars;
}

} // namespace test

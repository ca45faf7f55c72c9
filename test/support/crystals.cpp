// SPDX-License-Identifier: GPL-3.0-or-later

#include "crystals.h"

#include <CGAL/make_full_alpha_complex.h>
#include <CGAL/make_periodic_alpha_barcode.h>
#include <CGAL/make_periodic_alpha_complex.h>
#include <CGAL/persistence_diagram.h>

#include <set>

namespace test {
namespace {

namespace impl = CGAL::Alpha_complexes::internal;

// About the coefficients of a point's projection, by Gauss and Seidel.
std::vector<double> coefficients(const Crystal& crystal, const Exact_site& site)
{
  std::vector<double> result(crystal.rank(), 0), rest;
  for(const Rational& x : site.x)
    rest.push_back(x.to_double());
  for(int step = 0; step < 40 * crystal.rank(); ++step) {
    const std::vector<Rational>& b = crystal.basis[step % crystal.rank()];
    double along = 0, square = 0;
    for(std::size_t j = 0; j < b.size(); ++j) {
      along += rest[j] * b[j].to_double();
      square += CGAL::square(b[j].to_double());
    }
    result[step % crystal.rank()] += along / square;
    for(std::size_t j = 0; j < b.size(); ++j)
      rest[j] -= along / square * b[j].to_double();
  }
  return result;
}

// A rounded power that is far from zero needs no rationals.
bool is_empty(const Sphere& sphere, const Copies& copies, const std::vector<std::vector<double>>& rounded)
{
  std::vector<double> center;
  for(const Rational& x : sphere.center)
    center.push_back(x.to_double());
  const double size = sphere.size.to_double();
  for(std::size_t v = 0; v < rounded.size(); ++v) {
    double square = 0;
    for(std::size_t j = 0; j < center.size(); ++j)
      square += CGAL::square(rounded[v][j] - center[j]);
    if(square - size - rounded[v].back() < 1e-6 * (1 + square + std::abs(size)) &&
       power(sphere, copies.sites[v]) < 0)
      return false;
  }
  return true;
}

void check_whole(const Crystal& crystal, const Periodic& complex)
{
  const Copies copies(crystal, crystal.rank() <= 2 ? 3 : 2);
  const Complex all = copies.complex();
  std::vector<std::vector<double>> rounded;
  for(std::uint32_t v = 0; v < all.number_of_points(); ++v)
    rounded.emplace_back(all.point(v).begin(), all.point(v).end()).push_back(all.weight(v));

  std::uint32_t s = 0;
  for(const std::uint32_t t : all.filtration()) {
    const Simplex vertices = vertices_of(all, t);
    if(!copies.is_central[vertices[0]])
      continue;
    CHECK(s < complex.size());
    CHECK(complex.dimension(s) == all.dimension(t));
    CHECK(complex.alpha(s) == all.alpha(t));
    CHECK(complex.is_attached(s) == all.is_attached(t));
    for(int i = 0; i <= complex.dimension(s); ++i) {
      CHECK(complex.vertices(s)[i] == copies.index[vertices[i]]);
      for(int j = 0; j < crystal.rank(); ++j)
        CHECK(complex.offset(s, i)[j] == copies.offset[vertices[i]][j] - copies.offset[vertices[0]][j]);
    }
    const Sphere sphere = orthosphere(copies.sites, vertices).value();
    CHECK(is_empty(sphere, copies, rounded) != complex.is_attached(s));
    CHECK(is_nearest(complex.alpha(s), complex.exact_alpha(s)));
    CHECK(complex.is_attached(s) || complex.exact_alpha(s) == sphere.size);
    ++s;
  }
  CHECK(s == complex.size());
  CHECK(complex.is_valid());

  std::vector<std::uint32_t> hidden;
  std::vector<std::pair<std::uint32_t, std::uint32_t>> duplicates;
  for(const std::uint32_t v : all.hidden_points())
    if(copies.is_central[v])
      hidden.push_back(copies.index[v]);
  for(const auto& [copy, original] : all.duplicates())
    if(copies.is_central[copy])
      duplicates.emplace_back(copies.index[copy], copies.index[original]);
  CHECK(complex.hidden_points() == hidden);
  CHECK(complex.duplicates() == duplicates);
}

bool is_same_simplex(const Periodic& a, std::uint32_t s, const Periodic& b, std::uint32_t t)
{
  bool is_same =
      a.alpha(s) == b.alpha(t) && a.is_attached(s) == b.is_attached(t) && a.vertices(s) == b.vertices(t);
  for(int i = 0; i <= a.dimension(s) && is_same; ++i)
    is_same = a.offset(s, i) == b.offset(t, i);
  return is_same;
}

} // namespace

Crystal::Crystal(const Cloud& cloud, const std::vector<std::vector<double>>& vectors)
    : sites(exact_sites(cloud))
{
  for(const std::vector<double>& b : vectors)
    basis.emplace_back(b.begin(), b.end());
}

Exact_site Crystal::copy(std::size_t v, const Offset& offset) const
{
  Exact_site site = sites[v];
  for(int i = 0; i < rank(); ++i)
    for(int j = 0; j < dimension(); ++j)
      site.x[j] += Rational(std::to_string(offset[i])) * basis[i][j];
  return site;
}

Rational Crystal::volume() const
{
  Simplex columns(rank());
  std::iota(columns.begin(), columns.end(), 0);
  Rational sum = 0;
  do {
    Rational term = 1;
    for(int i = 0; i < rank(); ++i) {
      term *= basis[i][columns[i]];
      for(int l = 0; l < i; ++l)
        term = columns[l] > columns[i] ? -term : term;
    }
    sum += term;
  } while(std::next_permutation(columns.begin(), columns.end()));
  return CGAL::abs(sum);
}

Crystal random_crystal(Random& random, Kind kind, int n, int d, int rank, bool is_weighted)
{
  const Cloud cloud = random_cloud(random, kind, n, d, is_weighted);
  const bool is_real = kind == Kind::REAL || kind == Kind::SPREAD, is_oblique = integer(random, 0, 2) > 0;
  const int side = (std::max)(3, int(std::pow(n, 1. / d))), first = integer(random, 0, d - 1);
  std::vector<std::vector<double>> vectors(rank, std::vector<double>(d, 0));
  std::ostringstream text;
  text.precision(17);
  for(int i = 0; i < rank; ++i) {
    for(int j = 0; j < d; ++j) {
      double& x = vectors[i][j];
      if(j == (first + i) % d)
        x = is_real ? real(random, side + 1, side + 3) : integer(random, side + int(is_oblique), side + 3);
      else if(is_oblique && (rank <= 2 || j < (first + i) % d))
        x = is_real ? real(random, -1, 1) : integer(random, -1, 1);
      x /= kind == Kind::DECIMAL ? 10 : 1;
      text << x << ' ';
    }
    text << "; ";
  }
  Crystal crystal(cloud, vectors);
  if(integer(random, 0, 7) == 0) {
    text << "in thirds";
    for(Exact_site& site : crystal.sites) {
      site.w /= 9;
      for(Rational& x : site.x)
        x /= 3;
    }
    for(std::vector<Rational>& b : crystal.basis)
      for(Rational& x : b)
        x /= 3;
  }
  context += text.str();
  return crystal;
}

Crystal tiny_crystal(Random& random, int d)
{
  const Kind kind = integer(random, 0, 2) == 0 ? Kind::INTEGER : all_kinds[integer(random, 0, 4)];
  const int rank = integer(random, 1, (std::min)(d, 3)), n = integer(random, 1,
                                                                     d + rank <= 4   ? 9
                                                                     : d + rank <= 6 ? 4
                                                                                     : 2);
  return random_crystal(random, kind, n, d, rank, integer(random, 0, 1) == 1);
}

Periodic periodic(const Crystal& crystal, double alpha, int max_dimension, Engine::Route route, int threads)
{
  using Tag = CGAL::Parallel_if_available_tag;
  const CGAL::Lattice_d lattice(crystal.basis);
  if(route == Engine::CHOOSE)
    return with_threads(threads, [&] {
      return CGAL::make_periodic_alpha_complex<Tag>(crystal.sites, lattice, alpha, max_dimension,
                                                    exact_traits());
    });
  Engine engine = impl::choose_engine<impl::dynamic>();
  engine.route = route;
  // A few points would start with all their neighbours.
  engine.first_halo = 0;
  return {lattice, impl::build_periodic(impl::Input<std::vector<Exact_site>, decltype(exact_traits())>::read(
                                            crystal.sites, exact_traits()),
                                        data_of(lattice), {alpha, max_dimension}, engine, {})};
}

Barcode periodic_barcode(const Crystal& crystal, double alpha, int max_degree, int threads)
{
  return barcode_of(with_threads(threads, [&] {
    return CGAL::make_periodic_alpha_barcode<CGAL::Parallel_if_available_tag>(
        crystal.sites, CGAL::Lattice_d(crystal.basis), alpha, max_degree, exact_traits());
  }));
}

Copies::Copies(const Crystal& crystal, int reach)
{
  std::vector<double> range(2 * reach + 1);
  std::iota(range.begin(), range.end(), -reach);
  const Cloud all_steps = grid(range, crystal.rank());
  for(std::uint32_t v = 0; v < crystal.sites.size(); ++v) {
    const std::vector<double> near = coefficients(crystal, crystal.sites[v]);
    std::map<std::vector<Rational>, std::pair<Offset, bool>> by_place;
    for(const Site& steps : all_steps) {
      Offset way;
      for(int i = 0; i < crystal.rank(); ++i)
        way.push_back(std::int64_t(steps.x[i] - std::floor(near[i] + 0.123456789)));
      by_place[crystal.copy(v, way).x] = {way, steps.x == std::vector<double>(crystal.rank(), 0)};
    }
    for(const auto& [place, entry] : by_place) {
      sites.push_back({place, crystal.sites[v].w});
      index.push_back(v);
      offset.push_back(entry.first);
      is_central.push_back(entry.second);
    }
  }
}

Complex Copies::complex() const
{
  return CGAL::make_full_alpha_complex(sites, exact_traits());
}

bool is_same_complex(const Periodic& a, const Periodic& b)
{
  const auto all = a.filtration();
  return are_equal(a.size(), b.size()) && are_equal(a.hidden_points(), b.hidden_points()) &&
         are_equal(a.duplicates(), b.duplicates()) &&
         std::all_of(all.begin(), all.end(), [&](std::uint32_t s) {
           return compared(is_same_simplex(a, s, b, s), std::pair(s, a.alpha(s)), std::pair(s, b.alpha(s)));
         });
}

Barcode brute_force_barcode(const Periodic& complex)
{
  std::map<std::uint32_t, std::set<std::uint32_t>> column_with_pivot;
  std::map<std::uint32_t, double> deaths;
  for(const std::uint32_t s : complex.filtration()) {
    std::set<std::uint32_t> column;
    const auto add = [&](const auto& rows) {
      for(const std::uint32_t row : rows)
        if(column.erase(row) == 0)
          column.insert(row);
    };
    add(complex.facets(s));
    while(!column.empty() && column_with_pivot.count(*column.rbegin()) > 0)
      add(column_with_pivot[*column.rbegin()]);
    deaths[column.empty() ? s : *column.rbegin()] = column.empty() ? inf : complex.alpha(s);
    if(!column.empty())
      column_with_pivot[*column.rbegin()] = column;
  }
  Barcode bars;
  for(const auto& [birth, death] : deaths)
    if(complex.alpha(birth) < death)
      bars.push_back({complex.dimension(birth), complex.alpha(birth), death});
  std::sort(bars.begin(), bars.end());
  return bars;
}

void check_crystal(const Crystal& crystal, Random& random)
{
  const Periodic whole = periodic(crystal);
  check_whole(crystal, whole);
  CHECK(is_same_complex(periodic(crystal, inf, any_dimension, Engine::WHOLE), whole));
  const Barcode all_bars = brute_force_barcode(whole);
  CHECK(periodic_barcode(crystal) == all_bars);
  CHECK(barcode_of(CGAL::persistence_diagram(whole)) == all_bars);

  const double alpha = critical_alpha(quotient_of(whole), random);
  const int max_dimension = integer(random, 0, crystal.dimension() + 1);
  context += "\nup to " + std::to_string(alpha) + " and " + std::to_string(max_dimension);
  const Periodic part = periodic(crystal, alpha, max_dimension);
  std::uint32_t next = 0;
  for(const std::uint32_t s : whole.filtration())
    if(whole.dimension(s) <= max_dimension && whole.exact_alpha(s) <= alpha) {
      CHECK(next < part.size());
      CHECK(is_same_simplex(part, next++, whole, s));
    }
  CHECK(next == part.size());
  CHECK(part.is_valid());
  CHECK(part.hidden_points() == whole.hidden_points());
  for(const Engine::Route route : {Engine::WHOLE, Engine::HALO})
    CHECK(is_same_complex(periodic(crystal, alpha, max_dimension, route), part));
  if(max_dimension > 0) {
    Barcode bars = brute_force_barcode(part);
    bars.erase(std::lower_bound(bars.begin(), bars.end(), Bar{max_dimension, -inf, -inf}), bars.end());
    CHECK(periodic_barcode(crystal, alpha, max_dimension - 1) == bars);
  }
}

} // namespace test

// SPDX-License-Identifier: GPL-3.0-or-later

// The complex against the quotient of many copies, and under all that must not change it.

#include "crystals.h"

#include <CGAL/is_periodic_triangulation_large.h>
#include <CGAL/persistence_diagram.h>

using namespace test;

namespace {

// Another basis, another point from each orbit, and another origin, all by up to `size`.
void check_invariance(const Crystal& crystal, Random& random, int size)
{
  Crystal other = crystal;
  const int r = crystal.rank();
  for(int step = 0; step < 3 && r > 1; ++step) {
    const int to = integer(random, 0, r - 1), from = (to + integer(random, 1, r - 1)) % r,
              factor = integer(random, -size, size);
    for(int j = 0; j < crystal.dimension(); ++j)
      other.basis[to][j] = factor * other.basis[from][j] - other.basis[to][j];
    std::swap(other.basis[to], other.basis[integer(random, 0, r - 1)]);
  }
  for(std::size_t v = 0; v < crystal.sites.size(); ++v) {
    Offset way(r);
    std::generate(way.begin(), way.end(), [&] { return integer(random, -size, size); });
    other.sites[v] = crystal.copy(v, way);
  }
  for(int j = 0; j < crystal.dimension(); ++j) {
    const double move = size * real(random, -size, size);
    for(Exact_site& site : other.sites)
      site.x[j] += move;
  }

  const Periodic a = periodic(crystal), b = periodic(other);
  CHECK(a.size() == b.size());
  CHECK(a.duplicates() == b.duplicates());
  CHECK(a.hidden_points() == b.hidden_points());
  const auto edge = [](const Periodic& complex, std::uint32_t s, int i) {
    auto x = complex.point<std::vector<Rational>>(complex.vertices(s)[i], complex.offset(s, i));
    const auto origin = complex.point<std::vector<Rational>>(complex.vertices(s)[0]);
    std::transform(x.begin(), x.end(), origin.begin(), x.begin(), std::minus<>());
    return x;
  };
  for(const std::uint32_t s : a.filtration()) {
    CHECK(a.alpha(s) == b.alpha(s));
    CHECK(a.vertices(s) == b.vertices(s));
    CHECK(a.facets(s) == b.facets(s));
    CHECK(edge(a, s, a.dimension(s)) == edge(b, s, a.dimension(s)));
  }
  CHECK(periodic_barcode(other) == periodic_barcode(crystal));
}

// The homotopy type is that of a torus, on any number of threads and by either way.
void check_large(const Crystal& crystal, Random& random)
{
  const Periodic complex = periodic(crystal);
  std::int64_t euler = 0;
  for(int k = 0; k <= complex.dimension(); ++k)
    euler += (k % 2 == 0 ? 1 : -1) * std::int64_t(complex.number_of_simplices(k));
  CHECK(euler == 0);
  CHECK(is_same_complex(periodic(crystal, inf, any_dimension, Engine::CHOOSE, 4), complex));

  const Barcode bars = barcode_of(CGAL::persistence_diagram(complex));
  CHECK(periodic_barcode(crystal) == bars);
  CHECK(periodic_barcode(crystal, inf, any_dimension, 4) == bars);
  for(int k = 0, choices = 1; k <= crystal.dimension();
      choices = choices * (crystal.rank() - k) / (k + 1), ++k)
    CHECK(std::count_if(bars.begin(), bars.end(),
                        [k](const Bar& bar) { return bar.dimension == k && bar.death == inf; }) == choices);

  const double alpha = complex.alpha(integer(random, 0, int(complex.size() / 3)));
  CHECK(is_same_complex(periodic(crystal, alpha, any_dimension, Engine::HALO),
                        periodic(crystal, alpha, any_dimension, Engine::WHOLE)));
}

// The stars round points at the two sharp corners of a face-centred cell can each close up without the other.
void check_corners()
{
  for(const Cloud& cloud : {cloud_of({{3, 2, 3}, {61, 60, 59}, {4, 2, 4}}, {548, 0, 0}),
                            cloud_of({{0, 1, 1}, {58, 60, 60}, {4, 4, 6}}, {0, -575, 0})}) {
    const Crystal crystal(noted(cloud), {{0, 32, 32}, {32, 0, 32}, {32, 32, 0}});
    CHECK(is_same_complex(periodic(crystal, inf, any_dimension, Engine::WHOLE),
                          periodic(crystal, inf, any_dimension, Engine::HALO)));
  }
}

// With a small alpha most points are no vertices, and only copies beyond the halo tell which are hidden. Few
// such points are tested one by one, and many by a triangulation.
void check_hidden_points(Random& random)
{
  std::size_t hidden = 0;
  for(int round = 0; round < 60; ++round) {
    const int d = 2 + round % 3, n = round % 7 != 6 ? 20 : d < 4 ? 300 : 100;
    const Crystal crystal = random_crystal(random, round % 2 == 0 ? Kind::INTEGER : Kind::REAL, n, d,
                                           integer(random, 1, d), true);
    const Periodic whole = periodic(crystal);
    CHECK(periodic(crystal, whole.alpha(0), any_dimension, Engine::HALO).hidden_points() ==
          whole.hidden_points());
    hidden += whole.hidden_points().size();
  }
  CHECK(hidden > 100);
}

// The ends of a straight chain in a vacuum are neighbours of nearly all points of the next chains.
void check_chain(Random& random)
{
  Cloud chain;
  for(int i = 1; i <= 1100; ++i)
    chain.push_back({{1.1 * i, 0.7 * i, 0.3 * i}, 0});
  const Crystal crystal(chain, {{2200, 0, 0}, {0, 2200, 0}, {0, 0, 2200}});
  check_large(crystal, random);
}

void check_size_of_triangulation(Random& random)
{
  Cloud helix;
  for(int i = 0; i < 1000; ++i)
    helix.push_back({{5 * std::cos(0.006 * i), 5 * std::sin(0.006 * i), 0.04 * i}, 0});
  const auto is_large = [](const Cloud& cloud, const std::vector<double>& sides) {
    return CGAL::is_periodic_triangulation_large(cloud, CGAL::Lattice_d::box(sides), site_traits());
  };
  CHECK(is_large(helix, {40, 40, 40}));
  CHECK(!is_large(random_cloud(random, Kind::REAL, 1000, 3, false), {1, 1, 1}));
  CHECK(!is_large({}, {1, 1, 1}));
  CHECK_THROWS(std::invalid_argument, is_large(helix, {40, 40}));
}

} // namespace

int main()
{
  Random random(14);
  for(int round = 0; round < 400; ++round) {
    const int d = std::array{1, 2, 2, 2, 2, 3, 3, 3, 3, 4}[round % 10];
    const Crystal crystal = tiny_crystal(random, d);
    check_crystal(crystal, random);
    check_invariance(crystal, random, round % 3 == 0 ? 5000 : 3);
  }
  check_crystal(random_crystal(random, Kind::INTEGER, 1, 4, 4, false), random);
  check_corners();
  check_hidden_points(random);
  check_chain(random);
  check_size_of_triangulation(random);

  for(const Kind kind : {Kind::REAL, Kind::INTEGER, Kind::DECIMAL})
    for(int d = 2; d <= 4; ++d)
      for(int rank = 1; rank <= d; ++rank) {
        Crystal crystal =
            random_crystal(random, kind, d == 4 ? 60 : 1200, d, rank, integer(random, 0, 1) == 1);
        // Half of them leave most of the cell empty.
        if(integer(random, 0, 1) == 1)
          for(Rational& x : crystal.basis[0])
            x *= 8;
        check_large(crystal, random);
      }
  return 0;
}

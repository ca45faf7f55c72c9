// SPDX-License-Identifier: GPL-3.0-or-later

// The floating-point filters at their limits: nearly degenerate simplices, and extreme exponents.

#include "brute_force.h"
#include "tables.h"

#include <CGAL/Alpha_complex_d/internal/local/Approximate_face_problem.h>
#include <CGAL/Alpha_complex_d/internal/spheres/Power_predicates.h>
#include <CGAL/Alpha_complex_d/internal/spheres/find_attached_facets.h>

#include <numeric>

using namespace test;
namespace impl = CGAL::Alpha_complexes::internal;

namespace {

// Points that are nearly on a sphere, on a lattice or in a hyperplane, moved and scaled.
Cloud delicate_cloud(Random& random, int n, int d)
{
  Cloud cloud = random_cloud(random, integer(random, 0, 1) == 0 ? Kind::REAL : Kind::DECIMAL, n, d,
                             integer(random, 0, 2) == 0);
  const int style = integer(random, 0, 2),
            exponent = integer(random, 0, 2) == 0 ? integer(random, -545, 480) : 0;
  const double noise = std::ldexp(1., -integer(random, 5, 60)), shift = integer(random, 0, 1) * 1000.;
  for(Site& p : cloud) {
    const double norm = std::sqrt(std::inner_product(p.x.begin(), p.x.end(), p.x.begin(), 1e-300));
    if(style == 1)
      p.x.back() = 0.3 * p.x.front();
    for(double& x : p.x)
      x = std::ldexp((style == 0 ? x / norm : x) + noise * real(random) + shift, exponent);
    p.w = std::ldexp(p.w, 2 * exponent);
  }
  return noted(cloud);
}

// Small integers, sheared until they are long. Weights undo the paraboloid, so all determinants stay small
// integers: the least that are not zero, just where the filters begin to fail.
Cloud sheared_lattice(Random& random, int d)
{
  Cloud cloud = random_cloud(random, Kind::INTEGER, d + 2, d, true);
  const double length = std::ldexp(1., integer(random, 2, 22));
  for(double longest = 0, step = 0; longest < length && step < 200; ++step) {
    const int to = integer(random, 0, d - 1), from = (to + integer(random, 1, d - 1)) % d;
    for(Site& p : cloud)
      longest = (std::max)(longest, p.x[to] += p.x[from]);
  }
  for(Site& p : cloud)
    p.w += std::inner_product(p.x.begin(), p.x.end(), p.x.begin(), 0.);
  return scaled(cloud, integer(random, -80, 80));
}

// Five points on a sphere but for rounding. The weight of the last cancels that too, but for a share that
// passes through the bound.
void check_double_words([[maybe_unused]] Random& random)
{
#ifdef CGAL_ALPHA_COMPLEX_AVX2
  if(!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("fma"))
    return;
  using Test = impl::Double_word_power_test<>;
  const Simplex cell = {0, 1, 2, 3};
  int decided = 0, undecided = 0;
  for(int round = 0; round < 6000; ++round) {
    Cloud cloud = random_cloud(random, Kind::REAL, 5, 3, false);
    for(Site& p : cloud) {
      p.w = round % 2 == 0 || &p == &cloud[4] ? 0 : real(random, -1, 1);
      const double factor = std::sqrt(1 + p.w) / std::hypot(p.x[0], p.x[1], p.x[2]);
      for(double& x : p.x)
        x *= factor;
    }
    const std::vector<Exact_site> sites = exact_sites(cloud);
    cloud[4].w = CGAL::to_double(power(*orthosphere(sites, cell), sites[4])) *
                 (1 + std::ldexp(real(random, -1, 1), -integer(random, 25, 53)));
    const impl::Point_table plain = table_of(scaled(cloud, integer(random, -70, 70))),
                            table = round % 4 < 2 ? plain : with_tails(plain, random);
    const Rational exact = impl::to_rational(
        impl::Power_predicates<>(plain, impl::all_axes(3)).exact_determinant<true>(cell.data(), 4));
    const CGAL::Sign sign = impl::power_test_in_double_words(table, cell.data(), 4);
    CHECK(sign == CGAL::ZERO || sign == CGAL::sign(exact));
    ++(sign == CGAL::ZERO ? undecided : decided);
    const auto [value, squared_length] = Test::estimate(table, cell.data(), 4);
    CHECK(CGAL::abs(exact - value) <=
          Test::error_factor * std::pow(squared_length, 2.5) + std::abs(value) * impl::roundoff);
  }
  CHECK(decided > 1000);
  CHECK(undecided > 1000);
#endif
}

// The polynomials of barycentric signs must be within their bounds, and the signs right.
template <int K, int D>
void check_barycentrics(const impl::Point_table& table)
{
  Simplex simplices;
  for(int i = 0; i < 4 * (K + 1); ++i)
    simplices.push_back((i + i / (K + 1)) % (K + 1));
  const impl::Exact_orthosphere exact(table, simplices.data(), K);
  std::array<impl::Index, 4> negative = {};
  impl::find_attached_facets<K, D>(table, simplices.data(), K, 4, negative.data());
  for(std::size_t i = 0; i < simplices.size(); ++i)
    CHECK(((negative[i / (K + 1)] >> (i % (K + 1))) & 1U) ==
          (CGAL::sign(exact.barycentric_numerator(int(simplices[i]))) == CGAL::NEGATIVE));

  if constexpr(K == 2 || (K == 3 && D == 3)) {
    const auto scaled = impl::scaled_barycentrics<K, D, double>(table, table.has_weights());
    for(int i = 0; i <= K && scaled.is_in_range(); ++i)
      CHECK(CGAL::abs(2 * impl::to_rational(exact.barycentric_numerator(i)) - scaled.value[i]) <=
            scaled.error[i]);
  }
}

// A weight moves the centre onto a facet, but for a share that passes through the bound.
template <int K, int D>
void check_barycentrics_near_zero(Random& random)
{
  Simplex facet(K);
  std::iota(facet.begin(), facet.end(), 0);
  for(int round = 0; round < 1500; ++round) {
    Cloud cloud = random_cloud(random, Kind::REAL, K + 1, D, round % 2 == 0);
    for(Site& p : cloud)
      p.x[0] = std::ldexp(p.x[0], -(round % 3) * 12);
    const std::vector<Exact_site> sites = exact_sites(cloud);
    cloud[K].w += CGAL::to_double(power(*orthosphere(sites, facet), sites[K])) +
                  std::ldexp(real(random, -1, 1), -integer(random, 35, 60));
    std::shuffle(cloud.begin(), cloud.end(), random);
    const impl::Point_table table = table_of(scaled(cloud, integer(random, -105, 105)));
    check_barycentrics<K, D>(table);
    check_barycentrics<K, D>(with_tails(table, random));
  }
}

// The slack of the last point in the local builder's program, for multipliers that are off by 4 u. Its weight
// cancels that slack, but for a share that passes through the bound. The members' own slacks are far above 0.
void check_screen(Random& random)
{
  int decided = 0, undecided = 0;
  for(int round = 0; round < 4000; ++round) {
    const int d = integer(random, 1, 8), n = integer(random, 1, d);
    Cloud cloud = random_cloud(random, round % 2 == 0 ? Kind::REAL : Kind::DECIMAL, n + 2, d, true);
    Site& last = cloud.back();
    const auto dot_with_last = [&](const Site& p) {
      Rational sum = 0;
      for(int j = 0; j < d; ++j)
        sum += (Rational(p.x[j]) - cloud[0].x[j]) * (Rational(last.x[j]) - cloud[0].x[j]);
      return sum;
    };
    std::vector<impl::Index> neighbors(n + 1), doubtful;
    std::iota(neighbors.begin(), neighbors.end(), 1);
    impl::Approximate_face_problem::Members members;
    Rational tight_weight = dot_with_last(last) + cloud[0].w;
    for(int i = 0; i < n; ++i) {
      members.push_back({impl::Index(i), true, real(random, -2, 2)});
      const Rational off = Rational(1) + (integer(random, 0, 1) == 0 ? 4 : -4) * impl::roundoff;
      tight_weight -= 2 * off * members.back().lambda * dot_with_last(cloud[i + 1]);
      cloud[i + 1].w = -1e9;
    }
    last.w = CGAL::to_double(tight_weight) * (1 + std::ldexp(real(random, -1, 1), -integer(random, 34, 54)));

    const impl::Point_table table = table_of(scaled(cloud, integer(random, -70, 70)));
    impl::Approximate_face_problem problem(table, impl::Exact_number(impl::infinity));
    problem.set_origin(0, neighbors);
    const impl::Index violated = problem.screen(members, doubtful);
    if(doubtful.empty()) {
      CHECK(tight_weight != last.w);
      CHECK(violated == (tight_weight < last.w ? impl::Index(n) : impl::no_index));
    }
    ++(doubtful.empty() ? decided : undecided);
  }
  CHECK(decided > 500);
  CHECK(undecided > 500);
}

// The filters of a fixed dimension, four spheres at once included, against exact arithmetic alone.
template <int D>
void check_tuned_filters(const impl::Point_table& table)
{
  const impl::Power_predicates<D> predicates(table, impl::all_axes(D));
  Simplex cell(D + 1);
  std::iota(cell.begin(), cell.end(), 0);
  CHECK(predicates.orientation_with(cell.data(), 0, D + 1) ==
        CGAL::sign(predicates.template exact_determinant<false>(cell.data() + 1, D + 1)));
  const int side =
      CGAL::sign(predicates.template exact_determinant<true>(cell.data(), D + 1)) * (D % 2 == 0 ? 1 : -1);
  CHECK(predicates.power_side(cell.data(), D + 1) == side);
  CHECK(side == 0 || predicates.is_in_conflict(cell.data(), D + 1) == (side > 0));

  check_barycentrics<2, D>(table);
  check_barycentrics<D, D>(table);

  const impl::Exact_orthosphere exact(table, cell.data(), D);
  Simplex cells;
  for(int turn = 0; turn < 4; ++turn)
    std::rotate_copy(cell.begin(), cell.begin() + turn % (D + 1), cell.end(), std::back_inserter(cells));
  const std::array<std::uint8_t, 4> is_attached = {};
  std::array<impl::Index, 4> negative = {};
  std::array<double, 4> values = {};
  impl::measure_simplices<D, D>(table, impl::infinity,
                                {cells.data(), D, 4, is_attached.data(), negative.data(), values.data()});
  for(std::size_t i = 0; i < cells.size(); ++i) {
    const std::size_t s = i / (D + 1);
    CHECK(values[s] == impl::round_to_nearest(exact.size()));
    CHECK(((negative[s] >> (i % (D + 1))) & 1U) ==
          (CGAL::sign(exact.barycentric_numerator(int(cells[i]))) == CGAL::NEGATIVE));
  }
}

void check_table(const Cloud& cloud, const impl::Point_table& table)
{
  const int d = table.dimension();
  const std::vector<Exact_site> sites = exact_sites(cloud);
  Simplex simplex = {0};
  std::optional<Sphere> sphere = orthosphere(sites, simplex);
  for(int k = 1; k <= d; ++k) {
    const Sphere facet = *sphere;
    simplex.push_back(k);
    sphere = orthosphere(sites, simplex);
    if(!sphere)
      return;
    const impl::Orthosphere<> filtered(table, simplex.data(), k);
    CHECK(filtered.size() == impl::infinity ? sphere->size > 1e308
                                            : is_nearest(filtered.size(), sphere->size));
    CHECK(((filtered.signs().negative >> k) == 1) == (power(facet, sites[k]) < 0));
  }
  impl::with_constant<2, 4>(d, [&](auto fixed) {
    if constexpr(fixed != impl::dynamic)
      check_tuned_filters<fixed>(table);
  });
  const impl::Power_predicates<> predicates(table, impl::all_axes(d));
  CHECK(predicates.orientation(simplex.data()) * predicates.power_side(simplex.data(), d + 1) ==
        -CGAL::sign(power(*sphere, sites[d + 1])));
}

void check_cloud(const Cloud& cloud, Random& random)
{
  check_table(cloud, table_of(cloud));
  if(const impl::Point_table table = table_of(cloud);
     std::abs(table.point(0)[0]) < 1e200 && integer(random, 0, 1) == 0)
    check_table(cloud, with_tails(table, random));
}

} // namespace

int main()
{
  Random random(11);
  for(int d = 1; d <= 8; ++d)
    for(int round = 0; round < 12000 / (d * d); ++round)
      check_cloud(delicate_cloud(random, d + 2, d), random);
  for(int d = 2; d <= 4; ++d)
    for(int round = 0; round < 1500; ++round)
      check_cloud(sheared_lattice(random, d), random);
  check_double_words(random);
  check_barycentrics_near_zero<2, 2>(random);
  check_barycentrics_near_zero<2, 4>(random);
  check_barycentrics_near_zero<3, 3>(random);
  check_screen(random);
  return 0;
}

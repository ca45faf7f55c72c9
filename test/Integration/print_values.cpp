// Prints a digest of each kind of result that is promised to the bit. scripts/platforms compares these
// between processors and compilers, so the inputs come from integers by one division, which all round alike.

#include "refinement.h"
#include "tilings.h"

#include <CGAL/Kinetic/Alpha_complex_3.h>
#include <CGAL/Periodic_power_diagram_d.h>
#include <CGAL/Power_diagram_d.h>
#include <CGAL/make_alpha_barcode.h>
#include <CGAL/make_alpha_blocks.h>
#include <CGAL/make_alpha_complex_by_flips.h>
#include <CGAL/make_alpha_shape_boundary.h>
#include <CGAL/make_block_barcode.h>
#include <CGAL/make_block_census.h>
#include <CGAL/make_periodic_alpha_complex.h>

#include <cstring>

using namespace test;

namespace {

struct Digest
{
  void add(double x)
  {
    std::uint64_t bits = 0;
    std::memcpy(&bits, &x, sizeof x);
    hash = CGAL::Alpha_complexes::internal::mix_hash(hash, bits);
    ++size;
  }

  template <class Range>
  Digest& add_all(const Range& numbers)
  {
    for(const auto x : numbers)
      add(double(x));
    return *this;
  }

  void print(const char* name) const
  {
    CHECK(size > 0);
    std::cout << name << ": " << size << ' ' << hash << '\n';
  }

  std::uint64_t hash = 0, size = 0;
};

template <class Filtered>
Digest of_complex(const Filtered& complex)
{
  Digest digest;
  for(const auto s : complex.filtration())
    digest.add_all(complex.vertices(s)).add(complex.alpha(s));
  return digest;
}

template <class Bars>
Digest of_bars(const Bars& bars)
{
  Digest digest;
  for(const auto& bar : bars)
    digest.add_all(std::array{double(bar.dimension), bar.birth, bar.death});
  return digest;
}

// Coordinates are whole numbers of 1 / `steps` in the unit cube. Weights are about the squared spacing.
Cloud in_cube(Random& random, int n, int d, std::uint64_t steps, bool is_weighted)
{
  Cloud cloud(n);
  for(Site& site : cloud) {
    for(int j = 0; j < d; ++j)
      site.x.push_back(double(random() % steps) / double(steps));
    site.w = is_weighted ? double(random() % 10) / (d == 2 ? 10000 : 1000) : 0;
  }
  return cloud;
}

// Rational points of a sphere in the unit cube, which rounding has moved off it.
Cloud on_sphere(Random& random, int n)
{
  Cloud cloud(n);
  for(Site& site : cloud) {
    const std::int64_t a = std::int64_t(random() % 4001) - 2000, b = std::int64_t(random() % 4001) - 2000,
                       c = 1000, norm = a * a + b * b + c * c;
    for(const std::int64_t numerator : {2 * a * c, 2 * b * c, norm - 2 * c * c})
      site.x.push_back(double(norm + numerator) / double(2 * norm));
  }
  return cloud;
}

void print_static(const Cloud& cloud, double alpha)
{
  const Complex whole = full(cloud);
  of_complex(whole).print("whole complex");
  of_complex(full(scaled(cloud, -300))).print("tiny complex");
  of_bars(CGAL::make_alpha_barcode(cloud, site_traits())).print("barcode");
  const Digest cut = of_complex(full(cloud, alpha));
  cut.print("complex up to alpha");
  CHECK(of_complex(local(cloud, alpha)).hash == cut.hash);
  CHECK(of_complex(refined(cloud, alpha)).hash == cut.hash);
  Digest().add_all(CGAL::Power_diagram_d(full_cells(cloud)).volumes()).print("volumes of cells");
  if(whole.ambient_dimension() > 3)
    return;
  CHECK(of_complex(CGAL::make_alpha_complex_by_flips(cloud, alpha, site_traits())).hash == cut.hash);
  const double solid = CGAL::find_solid_alpha(whole);
  Digest().add_all(std::array{solid, CGAL::make_alpha_shape_boundary(whole, solid).volume()}).print("shape");
  const CGAL::Alpha_blocks_d blocks = CGAL::make_alpha_blocks(cloud, alpha, 3, site_traits());
  of_bars(CGAL::make_block_barcode(blocks)).print("barcode in blocks");
  Digest().add_all(std::array{CGAL::make_block_census(blocks).value_sum}).print("sum in blocks");
}

void print_periodic(const Cloud& cloud)
{
  const std::size_t d = cloud[0].x.size();
  std::vector<std::vector<double>> vectors(d, std::vector<double>(d, 0.1));
  for(std::size_t j = 0; j < d; ++j)
    vectors[j][j] = 1.1;
  const auto complex = CGAL::make_periodic_alpha_complex(cloud, CGAL::Lattice_d(vectors), site_traits());
  of_complex(complex).print("periodic complex");
  Digest().add_all(CGAL::Periodic_power_diagram_d(complex).volumes()).print("volumes of periodic cells");
}

void print_tiling(const Cloud& cloud, double alpha)
{
  for(const double limit : {inf, alpha}) {
    const Tiling tiling = tiling_of(cloud, 3, limit);
    Digest digest;
    for(std::size_t r = 0; r < tiling.size(); ++r)
      digest.add_all(tiling.inside(r)).add_all(tiling.on(r)).add(tiling.alpha(r));
    digest.print(limit == inf ? "tiling" : "tiling up to alpha");
  }
}

// Each point goes on to the places of the next two.
void print_kinetic(const Cloud& cloud)
{
  namespace Kinetic = CGAL::Kinetic;
  const auto site = [&](std::size_t i) {
    const Site& s = cloud[i];
    return Kinetic::Trajectory_3::Weighted_point{{s.x[0], s.x[1], s.x.size() > 2 ? s.x[2] : 0}, s.w};
  };
  Kinetic::Alpha_complex_3<> complex(0.05);
  for(std::size_t i = 0; i < 60; i += 3)
    complex.insert(Kinetic::Trajectory_3(0, site(i)).line_to(0.3, site(i + 1)).line_to(1, site(i + 2)));
  Digest digest;
  complex.advance_to(1, [&](const Kinetic::Change& change) {
    digest.add(change.time());
    for(const auto* list : {&change.removed, &change.added})
      for(const Kinetic::Simplex& simplex : *list)
        digest.add_all(simplex);
  });
  digest.print("events");
}

// Whole multiples of the least subnormal number, where a fused operation differs most from two.
// Moving points are left out: at this scale, isolating their roots exactly takes minutes.
void print_subnormal(Random& random, int d)
{
  std::cout << "== " << d << "D in subnormal steps\n";
  const Cloud cloud = scaled(random_cloud(random, Kind::INTEGER, 60, d, false), -1074);
  of_complex(full(cloud)).print("whole complex");
  of_complex(refined(cloud, 1)).print("refined complex");
  of_bars(CGAL::make_alpha_barcode(cloud, site_traits())).print("barcode");
  print_tiling(cloud, 1);
}

void print_all(const std::string& name, const Cloud& cloud)
{
  context = name;
  std::cout << "== " << name << '\n';
  const std::size_t d = cloud[0].x.size();
  const double alpha = d == 2 ? 0.0025 : 0.01;
  print_static(cloud, alpha);
  const Cloud few(cloud.begin(), cloud.begin() + 60);
  print_periodic(d > 3 ? few : cloud);
  print_tiling(few, 0.05);
  if(d <= 3)
    print_kinetic(cloud);
}

} // namespace

int main()
{
  Random random(1);
  for(const int d : {2, 3, 4})
    for(const std::uint64_t steps : {std::uint64_t(16), std::uint64_t(10), std::uint64_t(1) << 53U})
      for(const bool is_weighted : {false, true})
        print_all(std::to_string(d) + "D in " + std::to_string(steps) + " steps" +
                      (is_weighted ? " with weights" : ""),
                  in_cube(random, d == 4 ? 150 : 400, d, steps, is_weighted));
  print_all("sphere", on_sphere(random, 400));
  for(const int d : {2, 3})
    print_subnormal(random, d);
  return 0;
}

// SPDX-License-Identifier: GPL-3.0-or-later

// Intervals, shapes, unions of balls and power diagrams against those of many copies in open space; and
// pores, channels and winding numbers where they are known.

#include "crystals.h"
#include "ties.h"

#include <CGAL/Periodic_alpha_intervals_d.h>
#include <CGAL/Periodic_alpha_shape.h>
#include <CGAL/Periodic_power_diagram_d.h>
#include <CGAL/Periodic_union_of_balls.h>
#include <CGAL/Side_of_periodic_alpha_shape.h>
#include <CGAL/representative_cycles.h>
#include <CGAL/winding_numbers.h>

using namespace test;

namespace {

using Place = std::vector<Rational>;
using Offsets = std::vector<Offset>;

bool is_close(double a, double b, double scale)
{
  return is_within(1e-9 * scale, a, b);
}

// The simplices of many copies that stand for those of the quotient, in its order.
Simplex central_simplices(const Copies& copies, const Complex& all)
{
  Simplex central;
  for(const std::uint32_t t : all.filtration())
    if(copies.is_central[all.vertices(t)[0]])
      central.push_back(t);
  return central;
}

void check_intervals(const Periodic& complex, const Complex& all, const Simplex& central, double alpha)
{
  const CGAL::Periodic_alpha_intervals_d ours(complex);
  const CGAL::Alpha_intervals_d theirs(all);
  for(const std::uint32_t s : complex.filtration()) {
    const std::uint32_t t = central[s];
    CHECK(ours.size(s) == theirs.size(t));
    CHECK(ours.mu_lower(s) == theirs.mu_lower(t));
    CHECK(ours.is_on_hull(s) == theirs.is_on_hull(t));
    CHECK(ours.mu_upper(s) == theirs.mu_upper(t));
    CHECK(ours.classify(s, alpha) == theirs.classify(t, alpha));
  }
}

Rational simplex_volume(const Periodic& complex, std::uint32_t s)
{
  Crystal frame({}, {});
  const auto origin = complex.point<Place>(complex.vertices(s)[0]);
  int factorial = 1;
  for(int i = 1; i <= complex.dimension(s); factorial *= i++) {
    Place& edge =
        frame.basis.emplace_back(complex.point<Place>(complex.vertices(s)[i], complex.offset(s, i)));
    std::transform(edge.begin(), edge.end(), origin.begin(), edge.begin(), std::minus<>());
  }
  return frame.volume() / factorial;
}

void check_shape(const Crystal& crystal, const Periodic& complex, const Copies& copies, const Complex& all,
                 double alpha, Random& random)
{
  const int d = crystal.dimension();
  const auto mode =
      integer(random, 0, 1) == 0 ? CGAL::Alpha_shape_mode::GENERAL : CGAL::Alpha_shape_mode::REGULARIZED;
  const CGAL::Periodic_alpha_shape shape(complex, alpha, mode);
  const CGAL::Alpha_shape_boundary &boundary = shape.boundary(),
                                   open = CGAL::make_alpha_shape_boundary(all, alpha, mode);
  Rational volume = 0;
  for(const std::uint32_t s : complex.filtration())
    if(complex.dimension(s) == d && complex.is_present(s, alpha))
      volume += simplex_volume(complex, s);
  CHECK(is_nearest(boundary.volume(), volume));
  CHECK(shape.piece().volume() == boundary.volume());

  // A face by the places of its corners, turned to start at the least, and moved to bring that to the origin.
  const auto outlines = [](const CGAL::Alpha_shape_boundary& of, const auto& faces, const auto& is_wanted) {
    std::multiset<std::vector<Place>> result;
    for(const std::vector<std::size_t>& face : faces) {
      std::vector<Place> corners;
      for(const std::size_t i : face)
        corners.push_back(of.point<Place>(i));
      if(corners.size() == 3)
        std::rotate(corners.begin(), std::min_element(corners.begin(), corners.end()), corners.end());
      for(auto corner = corners.rbegin(); corner != corners.rend(); ++corner)
        std::transform(corner->begin(), corner->end(), corners[0].begin(), corner->begin(), std::minus<>());
      if(is_wanted(face))
        result.insert(corners);
    }
    return result;
  };
  const auto is_central = [&](const std::vector<std::size_t>& face) {
    std::size_t first = open.input_index(face[0]);
    for(const std::size_t i : face)
      first = (std::min)(first, open.input_index(i));
    return bool(copies.is_central[first]);
  };
  CHECK(outlines(boundary, boundary.regular_facets(), [](const auto&) { return true; }) ==
        outlines(open, open.regular_facets(), is_central));
  for(const auto& [ours, theirs] : {std::pair(boundary.singular_edges(), open.singular_edges()),
                                    std::pair(boundary.singular_triangles(), open.singular_triangles())})
    CHECK(std::ptrdiff_t(ours.size()) == std::count_if(theirs.begin(), theirs.end(), is_central));
  for(std::size_t i = 0; i < boundary.points().size(); ++i)
    CHECK(boundary.point<Place>(i) == crystal.copy(boundary.input_index(i), shape.boundary_offset(i)).x);
  for(std::size_t i = 0; i < shape.piece().points().size(); ++i)
    CHECK(shape.piece().point<Place>(i) ==
          crystal.copy(shape.piece().input_index(i), shape.piece_offset(i)).x);
  if(mode == CGAL::Alpha_shape_mode::GENERAL) {
    const Barcode bars = periodic_barcode(crystal, alpha, 0);
    CHECK(std::ptrdiff_t(boundary.number_of_components()) ==
          std::count_if(bars.begin(), bars.end(), [](const Bar& bar) { return bar.death == inf; }));
  }
  CHECK_THROWS(std::logic_error, boundary.manifold());
  CHECK_THROWS(std::logic_error, CGAL::Side_of_alpha_shape(boundary));

  // Points in, on and beside simplices, far from the cell.
  const CGAL::Side_of_periodic_alpha_shape side(complex, alpha, mode);
  const CGAL::Side_of_alpha_shape open_side(open);
  const Simplex central = central_simplices(copies, all);
  for(int round = 0; round < 30; ++round) {
    const Simplex corners = vertices_of(all, central[integer(random, 0, int(central.size()) - 1)]);
    Crystal query = crystal;
    for(int j = 0; j < d; ++j) {
      query.sites[0].x[j] = Rational(round % 2 * integer(random, -1, 1), 64);
      for(const std::uint32_t v : corners)
        query.sites[0].x[j] += copies.sites[v].x[j] / int(corners.size());
    }
    const Place copy = query.copy(0, Offset(crystal.rank(), integer(random, -99, 99))).x;
    CHECK(side(copy) == open_side(query.sites[0].x));
    CHECK(side.sides(std::vector{copy, query.sites[0].x}) == std::vector(2, side(copy)));
  }
}

void check_union(Crystal crystal, double alpha)
{
  for(Exact_site& site : crystal.sites)
    site.w += alpha;
  const Copies copies(crystal, crystal.rank() <= 2 ? 3 : 2);
  const Periodic complex = periodic(crystal);
  const CGAL::Periodic_union_of_balls ours(complex);
  const CGAL::Union_of_balls theirs(copies.complex());
  for(std::uint32_t v = 0; v < copies.sites.size(); ++v)
    if(copies.is_central[v]) {
      const double radius = std::sqrt(std::abs(copies.sites[v].w.to_double()));
      CHECK(is_close(ours.area(copies.index[v]), theirs.area(v), radius * radius));
      CHECK(is_close(ours.perimeter(copies.index[v]), theirs.perimeter(v), radius));
      CHECK(is_close(ours.volume(copies.index[v]), theirs.volume(v), std::pow(radius, crystal.dimension())));
    }
  if(crystal.rank() < crystal.dimension())
    return;
  double volume = ours.volume(), walls = 0;
  for(const CGAL::Periodic_union_of_balls::Void& found : ours.voids()) {
    volume += found.volume;
    walls += crystal.dimension() == 2 ? found.perimeter : found.area;
    CHECK(crystal.dimension() == 2 ? found.area == found.volume : found.perimeter == 0);
  }
  CHECK(is_close(volume, crystal.volume().to_double(), volume));
  CHECK(is_close(walls, boundary_measure(crystal.dimension(), ours), 1 + walls));
}

void check_diagram(const Crystal& crystal, const Periodic& complex, const Copies& copies, const Complex& all,
                   const Simplex& central)
{
  const CGAL::Periodic_power_diagram_d diagram(complex);
  for(const std::uint32_t f : complex.filtration()) {
    // The centres round the simplex among the copies, moved to where the quotient has it.
    const std::uint32_t first = all.vertices(central[f])[0];
    std::multiset<Place> expected, found;
    Simplex cells = all.cofaces(central[f]);
    cells.push_back(central[f]);
    for(const std::uint32_t t : cells)
      if(all.dimension(t) == complex.dimension())
        expected.insert(orthosphere(copies.sites, vertices_of(all, t))->center);
    for(auto [c, offset] : diagram.vertices(f)) {
      std::transform(offset.begin(), offset.end(), copies.offset[first].begin(), offset.begin(),
                     std::plus<>());
      found.insert(diagram.vertex<Place>(c, offset));
    }
    CHECK(found == expected);
    CHECK(diagram.facets(f).size() == all.cofacets(central[f]).size());
  }
  const std::vector<double> volumes = diagram.volumes();
  const std::vector<double> open =
      CGAL::Alpha_complexes::internal::Cell_volumes(CGAL::Alpha_intervals_d(all)).volumes;
  for(std::uint32_t v = 0; v < open.size(); ++v)
    CHECK(!copies.is_central[v] || open[v] == volumes[copies.index[v]]);
  double sum = 0;
  for(std::uint32_t v = 0; v < volumes.size(); ++v) {
    const bool is_unbounded = diagram.cell(v) && (complex.dimension() < crystal.dimension() ||
                                                  !diagram.is_bounded(*diagram.cell(v)));
    CHECK((volumes[v] == inf) == is_unbounded);
    CHECK((diagram.cell(v) || volumes[v] == 0));
    sum += volumes[v];
  }
  CHECK(crystal.rank() < crystal.dimension() || std::abs(sum / crystal.volume().to_double() - 1) < 1e-15);
}

// The open facets of a closed pore's cells meet in pairs where the offsets put them. Those of a channel do so
// only modulo the lattice.
void check_pore_offsets(const Periodic& complex, double alpha)
{
  for(const CGAL::Periodic_pore& pore : CGAL::find_periodic_pores(complex, alpha)) {
    std::map<std::pair<std::uint32_t, Offset>, int> sides;
    for(std::size_t c = 0; c < pore.cells.size(); ++c)
      for(int i = 0; i <= complex.dimension(); ++i) {
        Offset place = complex.offset(pore.cells[c], int(i == 0));
        std::transform(place.begin(), place.end(), pore.offsets[c].begin(), place.begin(), std::plus<>());
        if(const std::uint32_t facet = complex.facets(pore.cells[c])[i]; !complex.is_present(facet, alpha))
          ++sides[{facet, place}];
      }
    CHECK(std::all_of(sides.begin(), sides.end(), [](const auto& side) { return side.second == 2; }) ==
          pore.is_closed());
  }
}

// The parities of the infinite bars are a basis, and those of all others vanish.
void check_windings(const Periodic& complex)
{
  const std::vector<CGAL::Persistence_bar> bars = CGAL::persistence_diagram(complex);
  const auto cycles = CGAL::representative_cycles(complex, bars);
  std::map<int, std::set<unsigned>> spans;
  for(std::size_t b = 0; b < bars.size(); ++b) {
    const CGAL::Winding_numbers winding = CGAL::winding_numbers(complex, cycles[b]);
    CHECK(winding.is_oriented || (bars[b].dimension > 1 && bars[b].dimension < complex.dimension()));
    unsigned parities = 0;
    for(const std::int64_t number : winding.numbers)
      parities = 2 * parities + unsigned(number % 2 != 0);
    std::set<unsigned>& span = spans.try_emplace(bars[b].dimension, std::set<unsigned>{0}).first->second;
    CHECK(bars[b].death < inf || bars[b].dimension == 0 ? parities == 0 : span.count(parities) == 0);
    for(const unsigned old : std::set<unsigned>(span))
      span.insert(old ^ parities);
  }
}

Offsets windings_of_degree(const Crystal& crystal, int degree)
{
  const Periodic complex = periodic(crystal);
  std::vector<CGAL::Persistence_bar> bars = CGAL::persistence_diagram(complex);
  Offsets result;
  for(const Simplex& cycle : CGAL::representative_cycles(complex, bars))
    if(complex.dimension(cycle[0]) == degree)
      result.push_back(CGAL::winding_numbers(complex, cycle).numbers);
  return result;
}

void check_known_windings()
{
  const Crystal brick(cloud_of({{0, 0, 0}}), {{1, 0, 0}, {0, 2, 0}, {0, 0, 3}});
  CHECK(windings_of_degree(brick, 1) == Offsets{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}});
  CHECK(windings_of_degree(brick, 2) == Offsets{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}});
  CHECK(windings_of_degree(brick, 3) == Offsets{{1}});

  // A dense line that closes after two cells along x and three back along y.
  Cloud line;
  for(int i = 0; i < 64; ++i)
    line.push_back({{i / 32., -3 * i / 64.}, 0});
  CHECK(windings_of_degree(Crystal(line, {{1, 0}, {0, 1}}), 1)[0] == Offset{2, -3});
  CHECK(windings_of_degree(Crystal(line, {{1, 0}, {5, 1}}), 1)[0] == Offset{17, -3});
  const Periodic complex = periodic(Crystal(line, {{1, 0}, {0, 1}}));
  CHECK_THROWS(std::invalid_argument, CGAL::winding_numbers(complex, {64}));
  CHECK_THROWS(std::invalid_argument, CGAL::winding_numbers(complex, {0, 64}));
}

void check_pores()
{
  // In a brick of 2 by 4 by 6, the walls close at 5, 10 and 13, and the cell fills at 14.
  const Periodic brick = periodic(Crystal(cloud_of({{0, 0, 0}}), {{2, 0, 0}, {2, 4, 0}, {0, 0, 6}}));
  const std::vector<std::pair<double, Offsets>> expected = {
      {4.9, {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}}, {5, {{1, 0, 0}, {0, 1, 0}}}, {10, {{1, 0, 0}}}, {13, {}}};
  for(const auto& [alpha, directions] : expected) {
    const std::vector<CGAL::Periodic_pore> pores = CGAL::find_periodic_pores(brick, alpha);
    CHECK(pores.size() == 1);
    CHECK(pores[0].directions == directions);
    CHECK(pores[0].cells.size() == 6);
  }
  CHECK(CGAL::find_periodic_pores(brick, 14).empty());
  CHECK(CGAL::find_solid_alpha(brick) == 14);

  // A square tube is a channel once its walls close, and part of the outside before.
  const Crystal tube(cloud_of({{0, 0, 0}, {4, 0, 0}, {0, 4, 0}, {4, 4, 0}}), {{0, 0, -2}});
  CHECK(CGAL::find_periodic_pores(periodic(tube), 4.9).empty());
  CHECK(CGAL::find_periodic_pores(periodic(tube), 5).at(0).directions == Offsets{{1}});
  CHECK_THROWS(std::logic_error, CGAL::find_periodic_pores(periodic(tube, 6), 5));
  CHECK_THROWS(std::invalid_argument, CGAL::Periodic_power_diagram_d(periodic(tube, 6)));
}

// Points 2 apart in rows 10 apart make lines, and two such rows side by side make a band.
void check_stripes()
{
  const std::vector<std::vector<double>> cell = {{2, 0}, {0, 10}};
  const auto line = CGAL::Periodic_alpha_shape(periodic(Crystal(cloud_of({{0, 0}}), cell)), 1).boundary();
  CHECK(line.singular_length() == 2);
  CHECK(line.singular_area() == 0);
  CHECK(line.perimeter() == 0);
  const CGAL::Periodic_alpha_shape band(periodic(Crystal(cloud_of({{0, 0}, {0, 3}}), cell)), 4);
  CHECK(band.boundary().area() == 6);
  CHECK(band.boundary().volume() == 6);
  CHECK(band.boundary().perimeter() == 4);
  CHECK(band.piece().area() == 6);
  CHECK(band.piece().perimeter() >= 10);
}

// Balls that fill a face-centred crystal leave one void where an atom is missing, here on the cell's corner.
void check_vacancy()
{
  Cloud atoms;
  for(const Site& p : grid({0, 1, 2, 3, 4, 5}, 3))
    if(int(p.x[0] + p.x[1] + p.x[2]) % 2 == 0)
      atoms.push_back({p.x, 1.25});
  const std::vector<std::vector<double>> cell = {{6, 0, 0}, {0, 6, 0}, {0, 0, 6}};
  CHECK(CGAL::Periodic_union_of_balls(periodic(Crystal(atoms, cell))).voids().empty());
  CHECK(CGAL::Periodic_power_diagram_d(periodic(Crystal(atoms, cell))).volumes() ==
        std::vector<double>(108, 2));
  atoms.erase(atoms.begin());
  const auto voids = CGAL::Periodic_union_of_balls(periodic(Crystal(atoms, cell))).voids();
  CHECK(voids.size() == 1);
  CHECK(voids[0].is_closed());
  CHECK(voids[0].balls.size() == 12);
  const Barcode bars = periodic_barcode(Crystal(atoms, cell));
  CHECK(std::count_if(bars.begin(), bars.end(), [](const Bar& bar) {
          return bar.birth <= 0 && bar.death > 0 && bar.death < inf;
        }) == 0);
  CHECK(bars.back().dimension == 3);
  CHECK(bars.back().birth == 2 - 1.25);
}

CGAL::Periodic_union_of_balls union_in_box(const Cloud& cloud, const std::vector<double>& sides)
{
  std::vector<std::vector<double>> cell(sides.size(), std::vector<double>(sides.size(), 0));
  for(std::size_t j = 0; j < sides.size(); ++j)
    cell[j][j] = sides[j];
  return CGAL::Periodic_union_of_balls(periodic(Crystal(noted(cloud), cell)));
}

// Three spheres meet in a single point, which lies outside the triangle of their centres. One channel is all
// that they leave of the box, and their shares are computed in another way than it is.
void check_spheres_through_one_point()
{
  const auto check_channel = [](const Cloud& cloud) {
    const auto balls = union_in_box(cloud, {10, 10, 10});
    const auto voids = balls.voids();
    CHECK(voids.size() == 1);
    CHECK(voids[0].directions.size() == 3);
    CHECK(is_close(voids[0].area, balls.area(), 100));
    CHECK(is_close(voids[0].volume, 1000 - balls.volume(), 100));
    return voids[0];
  };
  // The point lies beyond the long side.
  const auto channel = check_channel(grown(cloud_of({{0, 0, 0}, {0, 1, 0}, {1, 2, 1}}), 2.25));
  CHECK(std::abs(channel.area - 54.0233) < 1e-4);
  CHECK(std::abs(channel.volume - 968.1733) < 1e-4);
  // Here it is the origin: beyond a corner, on the line of a side, on a side, and at a corner.
  check_channel(cloud_of({{1, 0, 0}, {2, 1, 0}, {2, -1, 0}}, {1, 5, 5}));
  check_channel(cloud_of({{1, 0, 0}, {2, 0, 0}, {1, 1, 0}}, {1, 4, 2}));
  check_channel(cloud_of({{1, 0, 0}, {-2, 0, 0}, {1, 1, 0}}, {1, 4, 2}));
  check_channel(cloud_of({{0, 0, 0}, {2, 0, 0}, {1, 1, 0}}, {0, 4, 2}));
}

} // namespace

int main()
{
  Random random(41);
  for(int round = 0; round < 120; ++round) {
    const int d = round % 12 == 0 ? 1 : round % 12 == 1 ? 4 : 2 + round % 2;
    const Crystal crystal = tiny_crystal(random, d);
    const Periodic complex = periodic(crystal);
    const Copies copies(crystal, crystal.rank() <= 2 ? 4 : 3 - int(d == 4));
    const Complex all = copies.complex();
    const Simplex central = central_simplices(copies, all);
    const double alpha = critical_alpha(quotient_of(complex), random);
    check_intervals(complex, all, central, alpha);
    check_diagram(crystal, complex, copies, all, central);
    check_windings(complex);
    for(int i = 0; i < 5; ++i)
      check_pore_offsets(complex, complex.alpha(integer(random, 0, int(complex.size()) - 1)));
    if(d == 2 || d == 3) {
      check_shape(crystal, complex, copies, all, alpha, random);
      check_union(crystal,
                  complex.alpha(integer(random, 0, int(complex.size()) - 1)) + real(random, 0, 0.01));
    }
  }
  for(int d = 2; d <= 4; ++d)
    check_windings(periodic(random_crystal(random, Kind::REAL, d == 4 ? 12 : 200, d, d, true)));
  check_known_windings();
  check_pores();
  check_stripes();
  check_vacancy();
  check_spheres_through_one_point();
  check_ties(20, [](const Cloud& cloud) { return union_in_box(cloud, sides_of_box(cloud)); });
  return 0;
}

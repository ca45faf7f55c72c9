// SPDX-License-Identifier: GPL-3.0-or-later

// Bare models of AlphaComplexTraits_d, ProgressVisitor and FilteredSimplexContainer, and the named
// parameters.

#include "complexes.h"

#include <CGAL/make_full_alpha_complex.h>
#include <CGAL/persistence_diagram.h>
#include <CGAL/property_map.h>

#include <list>
#include <set>

using namespace test;

namespace {

struct Opaque_point
{
  explicit Opaque_point(int given) : number(given) {}
  int number;
};

struct Bare_traits
{
  using Point = Opaque_point;
  using Dimension = CGAL::Dimension_tag<2>;
  using Weighted_tag = CGAL::Tag_false;

  int dimension(const Point& /*p*/) const { return 2; }
  double coordinate(const Point& p, int j) const { return j == 0 ? p.number % 7 : p.number * p.number % 11; }
};

struct Bare_visitor
{
  bool progress(const char* phase, std::size_t done, std::size_t total)
  {
    CHECK(done <= total);
    phases.insert(phase);
    return ++calls != last_call;
  }

  std::set<std::string> phases;
  int calls = 0, last_call = 0;
};

struct Bare_container
{
  using Vertex_handle = std::int8_t;
  using Filtration_value = double;

  void insert_simplex(const std::vector<Vertex_handle>& simplex, Filtration_value value)
  {
    CHECK(simplex.size() == 1 || values.count(Simplex(simplex.begin() + 1, simplex.end())) == 1);
    values[Simplex(simplex.begin(), simplex.end())] = value;
  }

  std::map<Simplex, double> values;
};

} // namespace

int main()
{
  using Entry = std::pair<std::string, Opaque_point>;
  std::list<Entry> entries;
  Cloud cloud;
  for(int i = 0; i < 60; ++i) {
    entries.emplace_back("a label", Opaque_point(i));
    cloud.push_back({{double(i % 7), double(i * i % 11)}, 0});
  }
  const auto run = [&](Bare_visitor& visitor) {
    const auto np = CGAL::parameters::point_map(CGAL::Second_of_pair_property_map<Entry>())
                        .geom_traits(Bare_traits())
                        .visitor(std::ref(visitor));
    Complex complex = CGAL::make_full_alpha_complex(entries, inf, any_dimension, np);
    CGAL::persistence_diagram(complex, 1, np);
    return complex;
  };
  Bare_visitor watcher;
  Complex complex = run(watcher);
  CHECK(is_same_filtration(complex, full(cloud)));
  CHECK(watcher.phases.size() >= 4);

  for(int last_call = 1; last_call <= watcher.calls; ++last_call) {
    Bare_visitor stopper{{}, 0, last_call};
    CHECK_THROWS(CGAL::Cancelled_exception, run(stopper));
    CHECK(stopper.calls == last_call);
  }

  Bare_container container;
  CGAL::export_filtration(complex, container);
  CHECK(container.values == values_of(complex));
  cloud.resize(200, cloud[0]);
  CHECK_THROWS(std::length_error, CGAL::export_filtration(full(cloud), container));

  const Complex copy = complex;
  complex = Complex();
  CHECK(complex.size() == 0);
  CHECK(values_of(copy) == container.values);
  return 0;
}

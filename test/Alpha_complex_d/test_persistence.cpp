// SPDX-License-Identifier: GPL-3.0-or-later

#include "complexes.h"

#include <CGAL/representative_cycles.h>

#include <set>

using namespace test;

namespace {

// A bare model of FilteredCellComplex.
class Cells
{
public:
  struct Cell
  {
    int dimension;
    double value;
    std::vector<std::size_t> facets;
  };

  explicit Cells(std::vector<Cell> cells) : m_cells(std::move(cells)) {}
  Cells(const Cells&) = delete;

  std::size_t size() const { return m_cells.size(); }
  int dimension(std::size_t c) const { return m_cells[c].dimension; }
  double alpha(std::size_t c) const { return m_cells[c].value; }
  std::vector<std::size_t> boundary(std::size_t c) const { return m_cells[c].facets; }

private:
  std::vector<Cell> m_cells;
};

using Chain = std::set<std::uint32_t>;

template <class Range>
void add(Chain& chain, const Range& cells)
{
  for(const std::uint32_t c : cells)
    if(chain.erase(c) == 0)
      chain.insert(c);
}

// Each is a cycle, is born at its birth, and is a boundary from its death on and not before.
void check_cycles(const Complex& complex, const std::vector<CGAL::Persistence_bar>& bars)
{
  std::map<std::uint32_t, std::pair<Chain, std::uint32_t>> basis; // of the boundaries, by last cell
  const auto reduce = [&](Chain& chain) {
    std::uint32_t latest = 0;
    while(!chain.empty() && basis.count(*chain.rbegin()) > 0) {
      const auto& [boundary, cell] = basis[*chain.rbegin()];
      latest = (std::max)(latest, cell);
      add(chain, boundary);
    }
    return chain.empty() ? latest : CGAL::Persistence_bar::no_cell;
  };
  for(const auto s : complex.filtration()) {
    Chain chain(complex.boundary(s).begin(), complex.boundary(s).end());
    reduce(chain);
    if(!chain.empty())
      basis[*chain.rbegin()] = {chain, s};
  }
  const auto cycles = CGAL::representative_cycles(complex, bars);
  for(std::size_t i = 0; i < bars.size(); ++i) {
    Chain boundary, cycle(cycles[i].begin(), cycles[i].end());
    for(const std::uint32_t c : cycle)
      add(boundary, complex.boundary(c));
    CHECK(boundary.empty());
    CHECK(*cycle.rbegin() == bars[i].birth_cell);
    CHECK(reduce(cycle) == bars[i].death_cell);
  }
}

void against_the_textbook(const Complex& complex, int max_degree)
{
  Barcode expected = brute_force_barcode(values_of(complex));
  const auto drop_from = [&](int degree) {
    expected.erase(std::lower_bound(expected.begin(), expected.end(), Bar{degree, -inf, -inf}),
                   expected.end());
  };
  if(const int cut = complex.dimension_limit(); cut < complex.ambient_dimension()) {
    drop_from(cut);
    max_degree = (std::min)(max_degree, cut - 1);
  }
  const auto bars = CGAL::persistence_diagram(complex);
  CHECK(barcode_of(bars) == expected);
  check_cycles(complex, bars);
  for(const CGAL::Persistence_bar& bar : bars) {
    CHECK(complex.alpha(bar.birth_cell) == bar.birth);
    CHECK(complex.dimension(bar.birth_cell) == bar.dimension);
    CHECK(bar.death == inf ? bar.death_cell == CGAL::Persistence_bar::no_cell
                           : complex.alpha(bar.death_cell) == bar.death);
  }
  drop_from(max_degree + 1);
  CHECK(max_degree < 0 || barcode_of(CGAL::persistence_diagram(complex, max_degree)) == expected);
}

void other_cell_complexes()
{
  // A torus of one vertex, two loops and a square; then one loop is filled.
  const Cells torus({{0, 0, {}}, {1, 1, {}}, {1, 2, {}}, {2, 3, {}}, {2, 4, {1}}});
  CHECK(barcode_of(CGAL::persistence_diagram(torus)) ==
        Barcode{{0, 0, inf}, {1, 1, 4}, {1, 2, inf}, {2, 3, inf}});

  // Three discs on one circle.
  const Cells book({{0, 0, {}},
                    {0, 0, {}},
                    {1, 1, {0, 1}},
                    {1, 2, {0, 1}},
                    {2, 3, {2, 3}},
                    {2, 4, {3, 2}},
                    {2, 5, {2, 3}}});
  CHECK(barcode_of(CGAL::persistence_diagram(book)) ==
        Barcode{{0, 0, 1}, {0, 0, inf}, {1, 2, 3}, {2, 4, inf}, {2, 5, inf}});

  CHECK_THROWS(std::invalid_argument,
               CGAL::persistence_diagram(Cells({{0, 0, {}}, {1, 0, {0, 2}}, {0, 0, {}}})));
}

} // namespace

int main()
{
  Random random(3);
  for(int d = 1; d <= 5; ++d)
    for(const Kind kind : all_kinds)
      for(int round = 0; round < 6; ++round) {
        const Cloud cloud = random_cloud(random, kind, d <= 3 ? 80 : 20, d, round % 2 == 1);
        const Complex whole = full(cloud);
        against_the_textbook(whole, integer(random, 0, d));
        against_the_textbook(full(cloud, whole.alpha(random() % whole.size()), integer(random, 1, d + 1)),
                             integer(random, 0, d));
      }
  other_cell_complexes();
  return 0;
}

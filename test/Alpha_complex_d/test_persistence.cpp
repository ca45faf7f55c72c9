// SPDX-License-Identifier: GPL-3.0-or-later

#include "complexes.h"

#include <CGAL/persistence_diagram.h>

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

void against_the_textbook(const Complex& complex, int max_degree)
{
  Barcode expected = brute_force_barcode(values_of(complex));
  const auto bars = CGAL::persistence_diagram(complex);
  CHECK(barcode_of(bars) == expected);
  for(const CGAL::Persistence_bar& bar : bars) {
    CHECK(complex.alpha(bar.birth_cell) == bar.birth && complex.dimension(bar.birth_cell) == bar.dimension);
    CHECK(bar.death == inf ? bar.death_cell == CGAL::Persistence_bar::no_cell
                           : complex.alpha(bar.death_cell) == bar.death);
  }
  expected.erase(std::lower_bound(expected.begin(), expected.end(), Bar{max_degree + 1, -inf, -inf}),
                 expected.end());
  CHECK(barcode_of(CGAL::persistence_diagram(complex, max_degree)) == expected);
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

// SPDX-License-Identifier: GPL-3.0-or-later

// The pores of a complex in open space, and the voids that they give.

#include "complexes.h"

#include <CGAL/Union_of_balls.h>
#include <CGAL/find_pores.h>

namespace {

using namespace test;

// By Alexander duality, each pore is a bar of degree d - 1 that is alive. It ends with the pore's last cell.
std::size_t check_against_bars(const Complex& complex, double alpha)
{
  std::vector<double> deaths, widths;
  for(const Bar& bar : brute_force_barcode(values_of(complex)))
    if(bar.dimension == complex.ambient_dimension() - 1 && bar.birth <= alpha && alpha < bar.death)
      deaths.push_back(bar.death);
  std::sort(deaths.rbegin(), deaths.rend());
  for(const CGAL::Alpha_pore& pore : CGAL::find_pores(complex, alpha)) {
    CHECK(pore.is_closed());
    CHECK(complex.alpha(pore.cells.front()) > alpha);
    widths.push_back(complex.alpha(pore.cells.back()));
  }
  CHECK(widths == deaths);
  return widths.size();
}

// A limit on alpha, however low, loses no void.
std::size_t check_voids_past_limit(const Cloud& cloud)
{
  const auto cut = CGAL::Union_of_balls(full(cloud, 0)).voids();
  const auto whole = CGAL::Union_of_balls(full(cloud)).voids();
  CHECK(cut.size() == CGAL::find_pores(full(cloud), 0).size());
  CHECK(cut.size() == whole.size());
  for(std::size_t i = 0; i < cut.size(); ++i) {
    CHECK(cut[i].balls == whole[i].balls);
    CHECK(cut[i].volume == whole[i].volume);
  }
  return cut.size();
}

} // namespace

int main()
{
  Random random(8);
  for(const int d : {2, 3, 4}) {
    std::size_t pores = 0, voids = 0;
    for(int round = 0; round < 30; ++round) {
      Cloud cloud = random_cloud(random, round % 2 == 0 ? Kind::REAL : Kind::INTEGER, 40, d, round % 3 == 0);
      const Complex complex = full(cloud);
      // This is no value of a simplex, so its rounding decides nothing.
      const double alpha = critical_alpha(complex, random) + 0x1p-20;
      pores += check_against_bars(complex, alpha);
      for(Site& p : cloud)
        p.w += alpha;
      voids += d <= 3 ? check_voids_past_limit(cloud) : 1;
    }
    CHECK(pores > 0);
    CHECK(voids > 0);
  }

  const Cloud square = grid({0, 2}, 2);
  CHECK(CGAL::find_pores(full(square), 1).size() == 1);
  CHECK(CGAL::find_pores(full(square), 2).empty());
  CHECK(CGAL::find_pores(full({}), 0).empty());
  CHECK_THROWS(std::logic_error, CGAL::find_pores(full(square, 1), 1));
  CHECK_THROWS(std::logic_error, CGAL::find_pores(full(square, inf, 1), 1));
  CHECK_THROWS(std::invalid_argument, CGAL::find_pores(full(square), std::nan("")));
  return 0;
}

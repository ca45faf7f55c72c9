// SPDX-License-Identifier: GPL-3.0-or-later

// A periodic complex as boundary matrices and as flat arrays.

#include "crystals.h"

#include <CGAL/boundary_matrix.h>
#include <CGAL/make_simplex_arrays.h>

namespace {

using namespace test;

// The rank over the integers modulo a prime. Unlike that over Z/2, it depends on the signs.
int rank_of(const Eigen::SparseMatrix<int>& matrix)
{
  constexpr int prime = 101;
  Eigen::MatrixXi m = matrix;
  int rank = 0;
  for(int j = 0; j < m.cols(); ++j)
    for(int i = rank; i < m.rows(); ++i)
      if(m(i, j) != 0) {
        m.row(i).swap(m.row(rank));
        for(int below = rank + 1; below < m.rows(); ++below)
          m.row(below) = (m(rank, j) * m.row(below) - m(below, j) * m.row(rank)).unaryExpr([](int x) {
            return x % prime;
          });
        ++rank;
        break;
      }
  return rank;
}

// The whole quotient has the homology of a torus.
void check_matrices(const Periodic& complex, int rank)
{
  const Eigen::SparseMatrix<int> whole = CGAL::boundary_matrix<int>(complex);
  CHECK(Eigen::SparseMatrix<int>(whole * whole).cwiseAbs().sum() == 0);
  for(int k = 0, choose = 1; k <= complex.dimension(); choose = choose * (rank - k) / (k + 1), ++k) {
    const auto down = CGAL::boundary_matrix<int>(complex, k), up = CGAL::boundary_matrix<int>(complex, k + 1);
    CHECK(down.cols() - rank_of(down) - rank_of(up) == choose);
  }
}

template <class Given>
void check_arrays(const Given& complex, const std::vector<CGAL::Simplex_arrays>& arrays)
{
  CHECK(int(arrays.size()) == complex.dimension() + 1);
  std::vector<CGAL::Simplex_arrays> expected(arrays.size());
  for(const std::uint32_t s : complex.filtration()) {
    CGAL::Simplex_arrays& level = expected[complex.dimension(s)];
    level.values.push_back(complex.alpha(s));
    for(int i = 0; i <= complex.dimension(s); ++i) {
      level.vertices.push_back(complex.vertices(s)[i]);
      if constexpr(std::is_same_v<Given, Periodic>)
        for(const std::int64_t x : complex.offset(s, i))
          level.offsets.push_back(x);
    }
  }
  for(std::size_t k = 0; k < arrays.size(); ++k) {
    CHECK(arrays[k].values == expected[k].values);
    CHECK(arrays[k].vertices == expected[k].vertices);
    CHECK(arrays[k].offsets == expected[k].offsets);
  }
}

// The arrays may take memory from a temporary, but not from a complex that is still in use.
template <class Build>
void check_arrays_of(const Build& build)
{
  const auto complex = build();
  check_arrays(complex, CGAL::make_simplex_arrays(complex));
  CHECK(complex.is_valid());
  check_arrays(complex, CGAL::make_simplex_arrays(build()));
}

} // namespace

int main()
{
  Random random(4);
  for(int round = 0; round < 30; ++round) {
    const int d = 1 + round % 3;
    const Crystal crystal = tiny_crystal(random, d);
    check_matrices(periodic(crystal), crystal.rank());
    check_arrays_of([&] { return periodic(crystal); });
    const Cloud cloud = random_cloud(random, Kind::INTEGER, 20, d, true);
    check_arrays_of([&] { return full(cloud); });
  }
  return 0;
}

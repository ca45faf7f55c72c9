// SPDX-License-Identifier: GPL-3.0-or-later

#include "complexes.h"

#include <CGAL/boundary_matrix.h>
#include <CGAL/make_full_alpha_complex.h>

#include <Eigen/Core>

using namespace test;

int main()
{
  Random random(62);
  const Cloud cloud = random_cloud(random, Kind::INTEGER, 50, 3, false);
  Eigen::MatrixXd matrix(50, 3);
  for(int i = 0; i < 50; ++i)
    matrix.row(i) = Eigen::Map<const Eigen::RowVector3d>(cloud[i].x.data());
  const Complex complex = full(cloud);
  const Eigen::Matrix<int, Eigen::Dynamic, 3, Eigen::RowMajor> integers = matrix.cast<int>();
  const Eigen::MatrixXd columns = matrix.transpose();
  CHECK(is_same_complex(CGAL::make_full_alpha_complex(matrix), complex));
  CHECK(is_same_complex(CGAL::make_full_alpha_complex(integers), complex));
  CHECK(is_same_complex(CGAL::make_full_alpha_complex(columns.transpose()), complex));
  CHECK(is_same_complex(CGAL::make_full_alpha_complex(2 * matrix), full(scaled(cloud, 1))));
  CHECK(CGAL::make_full_alpha_complex(matrix.leftCols(2)).ambient_dimension() == 2);
  CHECK(CGAL::make_full_alpha_complex(Eigen::MatrixXd(0, 3)).size() == 0);
#if EIGEN_VERSION_AT_LEAST(3, 4, 0)
  CHECK(is_same_complex(CGAL::make_full_alpha_complex(matrix.rowwise()), complex));
#endif
  CHECK(complex.point<Eigen::Vector3d>(7) == columns.col(7));
  CHECK(complex.point<Eigen::VectorXd>(7) == columns.col(7));

  // The boundary of a boundary vanishes, and an edge leads from its first vertex to its second.
  const Eigen::SparseMatrix<int> whole = CGAL::boundary_matrix<int>(complex);
  CHECK(Eigen::SparseMatrix<int>(whole * whole).cwiseAbs().sum() == 0);
  for(int k = 0; k <= 4; ++k) {
    const Eigen::SparseMatrix<double> down = CGAL::boundary_matrix(complex, k),
                                      up = CGAL::boundary_matrix(complex, k + 1);
    CHECK(std::size_t(down.cols()) == complex.number_of_simplices(k));
    CHECK(down.cols() == up.rows());
    CHECK(std::size_t(up.nonZeros()) == (k + 2) * complex.number_of_simplices(k + 1));
    CHECK(k == 0 || k > 2 || Eigen::SparseMatrix<double>(down * up).norm() == 0);
  }
  const Complex edge = full(cloud_of({{0}, {1}}));
  CHECK(CGAL::boundary_matrix(edge, 1).coeff(0, 0) == -1);
  CHECK(CGAL::boundary_matrix(edge).coeff(1, 2) == 1);
  return 0;
}

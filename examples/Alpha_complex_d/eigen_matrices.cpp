#include <CGAL/boundary_matrix.h>
#include <CGAL/make_full_alpha_complex.h>
#include <CGAL/make_simplex_arrays.h>

#include <Eigen/Core>

#include <iostream>

int main()
{
  Eigen::MatrixXd points(3, 2);
  points << 0, 0, 6, 0, 3, 4;
  const CGAL::Alpha_complex_d complex = CGAL::make_full_alpha_complex(points);

  const Eigen::SparseMatrix<double> boundary = CGAL::boundary_matrix(complex, 1);
  std::cout << "The graph's Laplacian:\n" << Eigen::MatrixXd(boundary * boundary.transpose()) << '\n';
  std::cout << "Point 2: " << complex.point<Eigen::RowVector2d>(2) << '\n';

  const CGAL::Simplex_arrays edges = CGAL::make_simplex_arrays(complex)[1];
  std::cout << "The edges' values: " << Eigen::RowVector3d(edges.values.data()) << '\n';
  return 0;
}

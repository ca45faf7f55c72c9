// SPDX-License-Identifier: GPL-3.0-or-later

#include <CGAL/Alpha_complex_d/internal/spheres/in_wide_integers.h>

namespace CGAL::Alpha_complexes::internal {

template std::optional<Sign>
determinant_sign_in_wide_integers<false>(const Point_table&, const std::vector<int>&, const Index*, Index);
template std::optional<Sign>
determinant_sign_in_wide_integers<true>(const Point_table&, const std::vector<int>&, const Index*, Index);
template std::optional<Sphere_measures> measure_in_wide_integers<false>(const Point_table&, const Index*,
                                                                        int);
template std::optional<Sphere_measures> measure_in_wide_integers<true>(const Point_table&, const Index*, int);

} // namespace CGAL::Alpha_complexes::internal

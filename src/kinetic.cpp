// SPDX-License-Identifier: GPL-3.0-or-later

#include <CGAL/Kinetic_alpha_complex_3/internal/mesh/Kinetic_engine.h>

template class CGAL::Kinetic::internal::Kinetic_engine<CGAL::Kinetic::Filtered_root_kernel>;

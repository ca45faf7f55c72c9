// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_PERSISTENCE_PHAT_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_PERSISTENCE_PHAT_H

#include <CGAL/license/Alpha_complex_d.h>

#if !__has_include(<phat/algorithms/twist_reduction.h>)
#error "Persistence needs the header-only library PHAT (libphat-dev on Debian)."
#endif

// Without OpenMP, PHAT defines some of its names as macros.
#pragma push_macro("omp_get_thread_num")
#pragma push_macro("omp_get_max_threads")
#pragma push_macro("omp_get_num_threads")
#pragma push_macro("omp_get_wtime")
#include <phat/boundary_matrix.h>

#include <phat/algorithms/twist_reduction.h>
#include <phat/representations/bit_tree_pivot_column.h>
#pragma pop_macro("omp_get_thread_num")
#pragma pop_macro("omp_get_max_threads")
#pragma pop_macro("omp_get_num_threads")
#pragma pop_macro("omp_get_wtime")

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_PERSISTENCE_PHAT_H

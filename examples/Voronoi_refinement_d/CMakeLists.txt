cmake_minimum_required(VERSION 3.18...3.25)
project(Voronoi_refinement_d_Examples LANGUAGES CXX)

include(../../cmake/CGAL_alpha_programs.cmake)

cgal_alpha_example(alpha_triangulation FREE "Steiner|cells")
cgal_alpha_example(flip_heap FREE "well-spaced|flips")
cgal_alpha_example(power_cell)
cgal_alpha_example(triangulation_out FREE "vertices")
cgal_alpha_example(two_rings FREE "Steiner")
cgal_alpha_example(well_spaced FREE "points")
if(PHAT_INCLUDE_DIR)
  cgal_alpha_example(first_program)
endif()

cmake_minimum_required(VERSION 3.18...3.25)
project(Kinetic_alpha_complex_3_Examples LANGUAGES CXX)

include(../../cmake/CGAL_alpha_programs.cmake)

cgal_alpha_example(cell_sorting)
cgal_alpha_example(giving_up)
cgal_alpha_example(growing_cells)
cgal_alpha_example(one_flip)
cgal_alpha_example(passing_by)
cgal_alpha_example(sorted_list)
if(PHAT_INCLUDE_DIR)
  cgal_alpha_example(snapshot)
endif()

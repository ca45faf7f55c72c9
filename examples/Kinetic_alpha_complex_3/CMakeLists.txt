cmake_minimum_required(VERSION 3.18...3.25)
project(Kinetic_alpha_complex_3_Examples LANGUAGES CXX)

include(../../cmake/CGAL_alpha_in_tree.cmake)

cgal_alpha_example(sorted_list "after 0.333333: 2 1 0 3\n.*: 2 1 3 0\n$")
if(PHAT_INCLUDE_DIR)
  cgal_alpha_example(cell_sorting "red at 0: components 16.*red at 1: components 1,.*blue at 1: components 1, tunnels 0, voids 1")
endif()

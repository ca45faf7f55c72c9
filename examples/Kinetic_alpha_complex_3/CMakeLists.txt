cmake_minimum_required(VERSION 3.18...3.25)
project(Kinetic_alpha_complex_3_Examples LANGUAGES CXX)

include(../../cmake/CGAL_alpha_in_tree.cmake)

cgal_alpha_example(sorted_list "after 0.333333: 2 1 0\nafter 0.5: 2 1 0 3\n.*after 2: 2 0 1\nafter 2.5: 0 2 1\n$")
cgal_alpha_example(growing_cells "^at 1.5, vertex 0 goes\nat 2, vertex 5 comes\nat 3, vertex 2 goes\nat 3, vertex 0 comes\n.*daughter at 3 3 2 8")
if(PHAT_INCLUDE_DIR)
  cgal_alpha_example(cell_sorting "red at 0: components 16.*red at 1: components 1,.*blue at 1: components 1, tunnels 0, voids 1")
endif()

cmake_minimum_required(VERSION 3.18...3.25)
project(Voronoi_refinement_d_Examples LANGUAGES CXX)

include(../../cmake/CGAL_alpha_in_tree.cmake)

cgal_alpha_example(flip_heap "alpha 1: 82 simplices.*400 Voronoi vertices")
cgal_alpha_example(alpha_triangulation "^[1-9][0-9]* Steiner points, [0-9]?[0-9][0-9][0-9][0-9] cells\n998 singular edges of squared length 1\n")
cgal_alpha_example(triangulation_out "^2 faces; nearest to .5, 1. is point 2\nwell spaced with [1-9][0-9]+ vertices")
if(PHAT_INCLUDE_DIR)
  cgal_alpha_example(first_program "H1 .9, 9.76562")
endif()

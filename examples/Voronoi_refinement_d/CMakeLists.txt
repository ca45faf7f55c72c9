cmake_minimum_required(VERSION 3.18...3.25)
project(Voronoi_refinement_d_Examples LANGUAGES CXX)

include(../../cmake/CGAL_alpha_in_tree.cmake)

cgal_alpha_example(flip_heap "alpha 1: 82 simplices.*400 Voronoi vertices")
if(PHAT_INCLUDE_DIR)
  cgal_alpha_example(first_program "H1 .9, 9.76562")
endif()

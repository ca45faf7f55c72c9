cmake_minimum_required(VERSION 3.18...3.25)
project(Rhomboid_tiling_d_Examples LANGUAGES CXX)

include(../../cmake/CGAL_alpha_in_tree.cmake)

cgal_alpha_example(doubly_covered "^order 1: 0 2 3 4 5\norder 2: 0.1 0.2 0.3 0.4\n$")
if(PHAT_INCLUDE_DIR)
  cgal_alpha_example(circle_with_outliers "k = 1: [a-z ]*0\\.[01].*k = 8: [a-z ]*0\\.9")
else()
  message(STATUS "NOTICE: circle_with_outliers needs PHAT, and will not be compiled.")
endif()

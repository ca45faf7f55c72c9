cmake_minimum_required(VERSION 3.18...3.25)
project(Rhomboid_tiling_d_Examples LANGUAGES CXX)

include(../../cmake/CGAL_alpha_programs.cmake)

cgal_alpha_example(bifiltration)
cgal_alpha_example(doubly_covered)
cgal_alpha_example(three_on_a_line)
if(PHAT_INCLUDE_DIR)
  cgal_alpha_example(circle_with_outliers)
else()
  message(STATUS "NOTICE: circle_with_outliers needs PHAT, and will not be compiled.")
endif()

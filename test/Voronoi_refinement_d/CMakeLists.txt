cmake_minimum_required(VERSION 3.18...3.25)
project(Voronoi_refinement_d_Tests LANGUAGES CXX)

include(../support/support.cmake)
cgal_alpha_tests(test_builders test_cliffs test_few_degrees BRIEF test_copy_2 test_copy_3 test_volumes)
cgal_alpha_tests(test_alpha_triangulation_3 test_flip_heap test_superset BRIEF test_alpha_triangulation_2)

find_package(Eigen3 QUIET)
include(CGAL_Eigen3_support)
if(TARGET CGAL::Eigen3_support)
  cgal_alpha_tests(BRIEF test_copy_d LINK CGAL::Eigen3_support)
else()
  message(STATUS "NOTICE: test_copy_d needs Eigen, and will not be compiled.")
endif()

cmake_minimum_required(VERSION 3.18...3.25)
project(Alpha_complex_d_Tests LANGUAGES CXX)

include(../support/support.cmake)
cgal_alpha_tests(test_brute_force test_filters test_invariance test_measure_accuracy test_measures test_pores
                 test_shapes test_surfaces test_wide_integers BRIEF test_cgal_2 test_cgal_3 test_cgal_traits)

find_package(Eigen3 QUIET)
include(CGAL_Eigen3_support)
if(TARGET CGAL::Eigen3_support)
  cgal_alpha_tests(BRIEF test_cgal_d test_eigen LINK CGAL::Eigen3_support)
else()
  message(STATUS "NOTICE: test_cgal_d and test_eigen need Eigen, and will not be compiled.")
endif()

find_path(GUDHI_INCLUDE_DIR gudhi/Simplex_tree.h)
if(PHAT_INCLUDE_DIR)
  cgal_alpha_tests(test_barcode test_local test_persistence
                   BRIEF test_concepts test_known_answers test_number_types)
  if(GUDHI_INCLUDE_DIR)
    cgal_alpha_tests(BRIEF test_gudhi_export INCLUDE "${GUDHI_INCLUDE_DIR}")
  endif()
else()
  message(STATUS "NOTICE: the tests of persistence need PHAT, and will not be compiled.")
endif()

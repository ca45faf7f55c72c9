cmake_minimum_required(VERSION 3.18...3.25)
project(Alpha_blocks_d_Examples LANGUAGES CXX)

include(../../cmake/CGAL_alpha_programs.cmake)

cgal_alpha_example(foam_in_blocks)
if(PHAT_INCLUDE_DIR)
  cgal_alpha_example(barcode_in_blocks)
  cgal_alpha_example(one_request)
endif()

if(PHAT_INCLUDE_DIR AND TARGET CGAL::alpha_mpi)
  cgal_alpha_example(crystal_on_ranks LINK CGAL::alpha_mpi)
  cgal_alpha_mpi_test(crystal_on_ranks 3)
  cgal_alpha_expected_output(crystal_on_ranks "" answer)
  set_tests_properties(crystal_on_ranks_on_3 PROPERTIES PASS_REGULAR_EXPRESSION "${answer}")
else()
  message(STATUS "NOTICE: crystal_on_ranks needs PHAT and Boost.MPI, and will not be compiled.")
endif()

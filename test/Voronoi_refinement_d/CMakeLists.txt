cmake_minimum_required(VERSION 3.18...3.25)
project(Voronoi_refinement_d_Tests LANGUAGES CXX)

include(../support/support.cmake)
cgal_alpha_test_support(refinement)
cgal_alpha_tests(refinement test_builders)
cgal_alpha_tests(complexes test_flip_heap test_superset)

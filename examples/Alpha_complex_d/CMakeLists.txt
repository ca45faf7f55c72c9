cmake_minimum_required(VERSION 3.18...3.25)
project(Alpha_complex_d_Examples LANGUAGES CXX)

include(../../cmake/CGAL_alpha_in_tree.cmake)

cgal_alpha_example(classify_weighted "singular edge 0 4 until")
cgal_alpha_example(from_triangulation "^180 edges\ncancelled\n$")
cgal_alpha_example(scan_to_surface "alpha 0.75, volume 26, ")
cgal_alpha_example(space_filling "a void of volume 0.0992784 between 8 balls")
if(PHAT_INCLUDE_DIR)
  cgal_alpha_example(barcode "0 1 2 enters at 625/64.*H1 .9, 9.76562")
  cgal_alpha_example(cycle_in_high_dimension "^a loop of 200 edges")
endif()

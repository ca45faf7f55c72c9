# What the packages' tests share. They link to the compiled engine, so that each stays small.
include("${CMAKE_CURRENT_LIST_DIR}/../../cmake/CGAL_alpha_programs.cmake")

# Makes the library support_<name> from <name>.cpp and the given further files, unless it exists.
function(cgal_alpha_test_support name)
  if(TARGET support_${name})
    return()
  endif()
  set(sources ${name}.cpp ${ARGN})
  list(TRANSFORM sources PREPEND "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/")
  add_library(support_${name} STATIC ${sources})
  target_include_directories(support_${name} PUBLIC "${CMAKE_CURRENT_FUNCTION_LIST_DIR}")
  cgal_alpha_checked_program(support_${name})
  target_link_libraries(support_${name} PUBLIC CGAL::alpha_compiled)
  if(NOT name STREQUAL complexes)
    target_link_libraries(support_${name} PUBLIC support_complexes)
  endif()
  cgal_alpha_share_kernel(support_${name} 1)
endfunction()

# Each further argument is a test. Those after BRIEF end so soon that optimising them would cost more time than it
# saves. Those after LINK are libraries for all of them.
function(cgal_alpha_tests support)
  cmake_parse_arguments(given "" "" "BRIEF;LINK" ${ARGN})
  foreach(test ${given_UNPARSED_ARGUMENTS} ${given_BRIEF})
    create_single_source_cgal_program("${test}.cpp")
    cgal_alpha_checked_program(${test} support_${support} ${given_LINK})
    if(test IN_LIST given_BRIEF AND CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
      target_compile_options(${test} PRIVATE -O0)
      cgal_alpha_share_kernel(${test} 0)
    else()
      cgal_alpha_share_kernel(${test} 1)
    endif()
  endforeach()
endfunction()

cgal_alpha_test_support(complexes brute_force.cpp)

# How tests and examples are built and run. Each of their folders includes this, so that it also configures alone.
include_guard(GLOBAL)
include("${CMAKE_CURRENT_LIST_DIR}/CGAL_alpha_in_tree.cmake")

# Sets up a test or an example. It keeps its assertions, and is optimised only a little to compile quickly.
function(cgal_alpha_checked_program target)
  target_link_libraries(${target} PRIVATE CGAL::alpha ${ARGN})
  # CGAL's macros define this for some programs, and a precompiled header needs it alike in all.
  target_compile_definitions(${target} PRIVATE "CGAL_DATA_DIR=\"${CGAL_DATA_DIR}\"")
  cgal_alpha_enable_warnings(${target})
  if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    target_compile_options(${target} PRIVATE -O1 -UNDEBUG)
  endif()
endfunction()

# Lets a checked program that links to the compiled engine share a precompiled kernel with all others of its
# optimisation level. That halves the time to compile it. Eigen and MPI add macros, so their users are left out.
function(cgal_alpha_share_kernel target level)
  get_target_property(libraries ${target} LINK_LIBRARIES)
  if(NOT CGAL_ALPHA_PRECOMPILE_KERNEL OR libraries MATCHES "CGAL::(Eigen3_support|alpha_mpi)")
    return()
  endif()
  set(kernel precompiled_kernel_${level})
  if(NOT TARGET ${kernel})
    file(CONFIGURE OUTPUT ${kernel}.cpp CONTENT "")
    add_library(${kernel} OBJECT "${CMAKE_CURRENT_BINARY_DIR}/${kernel}.cpp")
    cgal_alpha_checked_program(${kernel} CGAL::alpha_compiled)
    target_compile_options(${kernel} PRIVATE -O${level})
    target_precompile_headers(${kernel} PRIVATE <CGAL/Exact_predicates_inexact_constructions_kernel.h>
                              <CGAL/Named_function_parameters.h> <random>)
  endif()
  target_precompile_headers(${target} REUSE_FROM ${kernel})
endfunction()

# Sets `result` to a pattern for just the output in <example>.cout, which the manual shows. Numbers before the words
# that match `free` count Steiner points or what follows from them, and so depend on how the compiler rounds.
function(cgal_alpha_expected_output example free result)
  set(file "${CMAKE_CURRENT_SOURCE_DIR}/${example}.cout")
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${file}")
  file(READ "${file}" text)
  string(REGEX REPLACE "[][()*+.?^$|]" "\\\\\\0" text "${text}")
  string(REPLACE ";" "[^a-z]" text "${text}")
  # Which type is Exact_rational depends on CGAL's version, and some leave out a denominator of 1.
  string(REGEX REPLACE "/1([^0-9])" "(/1)?\\1" text "${text}")
  if(free)
    string(REGEX REPLACE "[0-9]+ (${free})" "[1-9][0-9]* \\1" text "${text}")
  endif()
  set(${result} "^${text}$" PARENT_SCOPE)
endfunction()

# An example, whose test passes only if it prints what is expected. Those after LINK are further libraries.
function(cgal_alpha_example target)
  cmake_parse_arguments(given "" FREE LINK ${ARGN})
  cgal_alpha_expected_output(${target} "${given_FREE}" pattern)
  create_single_source_cgal_program("${target}.cpp")
  cgal_alpha_checked_program(${target} CGAL::alpha_compiled ${given_LINK})
  if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    target_compile_options(${target} PRIVATE -O0)
  endif()
  cgal_alpha_share_kernel(${target} 0)
  # CGAL 5 and CGAL 6 name the test differently.
  foreach(test "execution___of__${target}" "execution   of  ${target}")
    if(TEST "${test}")
      set_tests_properties("${test}" PROPERTIES PASS_REGULAR_EXPRESSION "${pattern}")
    endif()
  endforeach()
endfunction()

# Runs a program on some ranks of this machine. Open MPI must be told that they may outnumber the cores, and be root's.
# Inside CGAL's tree the first package's folder reads this file for all others, which see only what is in the cache.
set(CGAL_ALPHA_MPI_ENVIRONMENT OMPI_MCA_rmaps_base_oversubscribe=1 OMPI_MCA_mpi_yield_when_idle=1
    OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1 CACHE INTERNAL "")
function(cgal_alpha_mpi_test target ranks)
  add_test(NAME ${target}_on_${ranks} COMMAND "${MPIEXEC_EXECUTABLE}" ${MPIEXEC_NUMPROC_FLAG} ${ranks} $<TARGET_FILE:${target}>)
  set_tests_properties(${target}_on_${ranks} PROPERTIES TIMEOUT 600 ENVIRONMENT "${CGAL_ALPHA_MPI_ENVIRONMENT}")
endfunction()

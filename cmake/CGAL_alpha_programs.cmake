# How tests and examples are built and run. Each of their folders includes this, so that it also configures alone.
include_guard(GLOBAL)
include("${CMAKE_CURRENT_LIST_DIR}/CGAL_alpha_in_tree.cmake")

# Sets up a test or an example. It keeps its assertions, and is optimised only a little to compile quickly.
function(cgal_alpha_checked_program target)
  target_link_libraries(${target} PRIVATE CGAL::alpha ${ARGN})
  # CGAL's macros define this for some programs only.
  target_compile_definitions(${target} PRIVATE "CGAL_DATA_DIR=\"${CGAL_DATA_DIR}\"")
  cgal_alpha_enable_warnings(${target})
  if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    target_compile_options(${target} PRIVATE -O1 -UNDEBUG)
  endif()
endfunction()

# Appends <name>.cpp, in a namespace of its own, to the one source of the program `joined`. Most of a test's compile
# time goes to CGAL's headers and their instances, which the sources then share. A link <name> leads to that program,
# which runs the main() of the name that it is called by.
function(cgal_alpha_join joined name)
  if(NOT TARGET ${joined})
    file(GENERATE OUTPUT "${CMAKE_BINARY_DIR}/joined/${joined}.cpp" CONTENT "$<TARGET_PROPERTY:${joined},JOINED_INCLUDES>
#include <filesystem>
#include <type_traits>
$<TARGET_PROPERTY:${joined},JOINED_SOURCES>
template <class Main>
int start_joined(Main& f, [[maybe_unused]] int argc, [[maybe_unused]] char** argv)
{
  if constexpr(std::is_invocable_v<Main>)
    return f();
  else
    return f(argc, argv);
}

int main(int argc, char** argv)
{
  const std::filesystem::path name = std::filesystem::path(argv[0]).filename();
$<TARGET_PROPERTY:${joined},JOINED_CALLS>  return 2;
}
")
    add_executable(${joined} "${CMAKE_BINARY_DIR}/joined/${joined}.cpp")
    set_target_properties(${joined} PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${CMAKE_BINARY_DIR}/joined")
  endif()
  set(source "${CMAKE_CURRENT_SOURCE_DIR}/${name}.cpp")
  file(READ "${source}" text)
  string(REGEX MATCH "^.*#include [^\n]*\n(#endif\n)?" includes "${text}")
  set_property(TARGET ${joined} APPEND_STRING PROPERTY JOINED_INCLUDES "${includes}")
  set_property(TARGET ${joined} APPEND_STRING PROPERTY JOINED_SOURCES "namespace of_${name} {\n#include \"${source}\"\n}\n")
  set_property(TARGET ${joined} APPEND_STRING PROPERTY JOINED_CALLS
               "  if(name == \"${name}\")\n    return start_joined(of_${name}::main, argc, argv);\n")
  target_include_directories(${joined} PRIVATE "${CMAKE_CURRENT_SOURCE_DIR}")

  add_custom_target(${name})
  add_dependencies(${name} ${joined})
  file(CREATE_LINK "${CMAKE_BINARY_DIR}/joined/${joined}" "${CMAKE_CURRENT_BINARY_DIR}/${name}" SYMBOLIC)
  add_test(NAME "execution___of__${name}" COMMAND "${CMAKE_CURRENT_BINARY_DIR}/${name}"
           WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}")
endfunction()

# Makes a checked program of <name>.cpp, and a test that runs it. With CGAL_ALPHA_JOIN_PROGRAMS, it is compiled together
# with the others of its GROUP that have the same flags. A BRIEF one ends so soon that optimising it would cost more time
# than it saves. SUPPORT and LINK name libraries, of which the latter may add flags, and INCLUDE folders of headers.
function(cgal_alpha_run_program name)
  cmake_parse_arguments(given BRIEF GROUP "SUPPORT;LINK;INCLUDE" ${ARGN})
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${name}.cpp)
  # Exact_rational.h of CGAL 5.5 has no guard, and scripts/lint treats the users of graphs apart.
  file(STRINGS ${name}.cpp obstacles REGEX "^namespace (CGAL|std|boost)|Exact_rational.h|copy_to_face_graph.h")
  if(CGAL_ALPHA_JOIN_PROGRAMS AND NOT obstacles AND NOT given_INCLUDE AND NOT given_LINK MATCHES mpi)
    string(MAKE_C_IDENTIFIER "${given_GROUP}${given_LINK}" target)
    cgal_alpha_join(${target} ${name})
  else()
    set(target ${name})
    create_single_source_cgal_program(${name}.cpp)
  endif()
  cgal_alpha_checked_program(${target} ${given_SUPPORT} ${given_LINK})
  target_include_directories(${target} SYSTEM PRIVATE ${given_INCLUDE})
  if(given_BRIEF AND CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    target_compile_options(${target} PRIVATE -O0)
  endif()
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

# An example, whose test passes only if it prints what is expected. It takes LINK and INCLUDE too.
function(cgal_alpha_example target)
  cmake_parse_arguments(given "" FREE "" ${ARGN})
  cgal_alpha_expected_output(${target} "${given_FREE}" pattern)
  cgal_alpha_run_program(${target} BRIEF GROUP all_examples SUPPORT CGAL::alpha_compiled ${given_UNPARSED_ARGUMENTS})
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

# The programs that run.py times beside cgal-alpha. They are built on request; scripts/lint checks them.
add_custom_target(benchmark_programs)
file(GLOB sources CONFIGURE_DEPENDS */*.cpp)
foreach(source ${sources})
  get_filename_component(name "${source}" NAME_WE)
  add_executable(${name} EXCLUDE_FROM_ALL "${source}")
  target_link_libraries(${name} PRIVATE alpha_tool_io CGAL::alpha_compiled)
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${CMAKE_BINARY_DIR}/benchmark")
  cgal_alpha_enable_warnings(${name})
  add_dependencies(benchmark_programs ${name})
endforeach()

# At -O3, g++ 12 misreads CGAL's reference counts.
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 12)
  target_compile_options(time_kinetic PRIVATE -Wno-use-after-free)
endif()

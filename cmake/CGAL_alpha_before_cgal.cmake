# Settings that must precede the first search for CGAL in this source tree. They keep it from warning.
set(CGAL_DO_NOT_WARN_ABOUT_CMAKE_BUILD_TYPE TRUE)
set(CGAL_DATA_DIR "${CMAKE_CURRENT_LIST_DIR}" CACHE PATH "CGAL's data folder, which this project does not use")

cmake_minimum_required(VERSION 3.25)
project(Beamwright VERSION 0.1.0 LANGUAGES CXX)

option(BEAMWRIGHT_TESTS "Build the tests and benchmarks" OFF)
option(BEAMWRIGHT_WERROR "Treat compiler warnings as errors" OFF)

include(cmake/toolchain.cmake)
include(cmake/dependencies.cmake)
include(cmake/embed_files.cmake)

# Each target depends only on those above it.
add_subdirectory(core)
add_subdirectory(render)
add_subdirectory(ui)
add_subdirectory(app)

include(cmake/install.cmake)
include(cmake/debian_packages.cmake)

if(BEAMWRIGHT_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()

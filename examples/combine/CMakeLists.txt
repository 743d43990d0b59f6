cmake_minimum_required(VERSION 3.25)
project(combine CXX)

find_package(Beamwright 0.1 REQUIRED)
add_executable(combine combine.cpp)
target_link_libraries(combine PRIVATE Beamwright::core)

# The libraries of the product. packages.txt names their Debian packages.
include(${CMAKE_CURRENT_LIST_DIR}/core_dependencies.cmake)
find_package(CLI11 REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS Charts PrintSupport Svg Widgets)
find_package(QCustomPlotQt6 REQUIRED)
find_package(Threads REQUIRED)
pkg_check_modules(sdl REQUIRED IMPORTED_TARGET sdl2)
pkg_check_modules(epoxy REQUIRED IMPORTED_TARGET epoxy)

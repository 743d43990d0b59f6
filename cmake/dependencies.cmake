# The libraries of the product. packages.txt names their Debian packages.
find_library(GLPK_LIBRARY glpk REQUIRED)
find_package(CLI11 REQUIRED)
find_package(FastFloat REQUIRED)
find_package(fmt REQUIRED)
find_package(glm REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(OpenEXR REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(pugixml REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS Charts PrintSupport Svg Widgets)
find_package(QCustomPlotQt6 REQUIRED)
find_package(Threads REQUIRED)
find_package(tl-expected REQUIRED)
# Debian's CMake package of libzip needs its command-line tools, which we do not.
pkg_check_modules(libzip REQUIRED IMPORTED_TARGET libzip)
pkg_check_modules(epoxy REQUIRED IMPORTED_TARGET epoxy)
# In its C++ build, Lua's errors are exceptions and run our destructors.
pkg_check_modules(lua REQUIRED IMPORTED_TARGET lua5.4-c++)

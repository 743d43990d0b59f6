# The libraries of the core, also for programs that use the installed package.
find_library(GLPK_LIBRARY glpk REQUIRED)
find_package(assimp REQUIRED)
find_package(FastFloat REQUIRED)
find_package(fmt REQUIRED)
find_package(glm REQUIRED)
find_package(hwy REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(OpenEXR REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(pugixml REQUIRED)
find_package(TBB REQUIRED)
find_package(tl-expected REQUIRED)
# Debian's CMake package of libzip needs its command-line tools, which we do not.
pkg_check_modules(libzip REQUIRED IMPORTED_TARGET libzip)
pkg_check_modules(spng REQUIRED IMPORTED_TARGET spng)
pkg_check_modules(stb REQUIRED IMPORTED_TARGET stb)
# In its C++ build, Lua's errors are exceptions and run our destructors.
pkg_check_modules(lua REQUIRED IMPORTED_TARGET lua5.4-c++)

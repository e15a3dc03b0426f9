# Provides Stb::Stb, compiled from its headers. It turns the pictures that a GLB cannot hold into PNG. QImage would
# do, but would make the command-line program load the whole graphics stack at every start.

# Debian has the headers in a folder of their own, and vcpkg does not.
find_file(STB_IMAGE_HEADER stb_image.h PATH_SUFFIXES stb REQUIRED)
cmake_path(GET STB_IMAGE_HEADER PARENT_PATH stb_folder)
file(CONFIGURE OUTPUT stb.cpp CONTENT [[
#define STB_IMAGE_IMPLEMENTATION
#define STB_IMAGE_WRITE_IMPLEMENTATION
#define STBI_ONLY_TGA
#define STBI_ONLY_BMP
#define STBI_ONLY_PSD
#define STBI_ONLY_GIF
#include <stb_image.h>
#include <stb_image_write.h>
]])
add_library(rigsmith-stb STATIC ${CMAKE_CURRENT_BINARY_DIR}/stb.cpp)
target_include_directories(rigsmith-stb SYSTEM PRIVATE ${stb_folder})
set_target_properties(rigsmith-stb PROPERTIES CXX_VISIBILITY_PRESET hidden AUTOMOC OFF)
add_library(Stb::Stb ALIAS rigsmith-stb)

# Provides TinyGLTF::TinyGLTF, compiled from its header. Debian's library brings in Draco, which slows every start
# and exports another version of TinyGLTF with other layouts.

find_path(TINYGLTF_INCLUDE_DIR tiny_gltf.h REQUIRED)
file(CONFIGURE OUTPUT tiny_gltf.cpp CONTENT "#define TINYGLTF_IMPLEMENTATION\n#include <tiny_gltf.h>\n")
add_library(rigsmith-tinygltf STATIC ${CMAKE_CURRENT_BINARY_DIR}/tiny_gltf.cpp)
target_include_directories(rigsmith-tinygltf SYSTEM PUBLIC ${TINYGLTF_INCLUDE_DIR})
set_target_properties(rigsmith-tinygltf PROPERTIES CXX_VISIBILITY_PRESET hidden AUTOMOC OFF)
# Pictures are passed on as their files have them, and Rigsmith finds those that a model only names.
target_compile_definitions(rigsmith-tinygltf PRIVATE TINYGLTF_NO_EXTERNAL_IMAGE)
target_compile_definitions(rigsmith-tinygltf PUBLIC TINYGLTF_NO_STB_IMAGE TINYGLTF_NO_STB_IMAGE_WRITE)
add_library(TinyGLTF::TinyGLTF ALIAS rigsmith-tinygltf)

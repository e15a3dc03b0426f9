cmake_minimum_required(VERSION 3.22)
project(Rigsmith VERSION 0.1.0 DESCRIPTION "Skeleton editor for Anvil games" LANGUAGES CXX)
if(WIN32)
    enable_language(RC)
endif()

option(RIGSMITH_WARNINGS_AS_ERRORS "Fail the build on a compiler warning in the source" OFF)
option(RIGSMITH_SANITIZE "Build with AddressSanitizer, UBSan and libFuzzer. Needs Clang" OFF)
option(BUILD_TESTING "Build the tests" ON)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(CMAKE_AUTOMOC ON)
string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Concurrent Gui Widgets OpenGL OpenGLWidgets Svg LinguistTools)
find_package(assimp REQUIRED)
find_package(CLI11 REQUIRED)
find_package(EXPAT REQUIRED)
find_package(glm REQUIRED)
find_package(NLopt REQUIRED)
find_package(tl-expected REQUIRED)
find_package(ZLIB REQUIRED)

find_program(CCACHE ccache)
if(CCACHE AND NOT MSVC AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    # Without the sloppiness, ccache passes over every file that uses a precompiled header.
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env
        CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime ${CCACHE})
endif()

add_compile_definitions(QT_NO_KEYWORDS GLM_FORCE_CTOR_INIT)
include_directories(${PROJECT_SOURCE_DIR})
if(MSVC)
    add_compile_definitions(NOMINMAX)
    add_compile_options("$<$<COMPILE_LANGUAGE:CXX>:/bigobj;/permissive-;/utf-8>")
endif()

if(RIGSMITH_SANITIZE)
    set(sanitizers -fsanitize=address,undefined -fno-sanitize-recover=all)
    add_compile_options(${sanitizers} -O1 -gline-tables-only -fno-omit-frame-pointer)
    add_compile_definitions(_GLIBCXX_ASSERTIONS QT_FORCE_ASSERTS RIGSMITH_SANITIZE)
    add_link_options(${sanitizers})
endif()

# Strict warnings, for the product's own code.
function(rigsmith_warnings target)
    if(MSVC)
        target_compile_options(${target} PRIVATE
            "$<$<COMPILE_LANGUAGE:CXX>:/W4;$<$<BOOL:${RIGSMITH_WARNINGS_AS_ERRORS}>:/WX>>")
    else()
        target_compile_options(${target} PRIVATE
            -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wold-style-cast
            -Wnon-virtual-dtor -Woverloaded-virtual -Wimplicit-fallthrough -Wno-missing-field-initializers
            $<$<BOOL:${RIGSMITH_WARNINGS_AS_ERRORS}>:-Werror>)
    endif()
endfunction()

# Every source and header below the current folder.
function(rigsmith_sources variable)
    file(GLOB_RECURSE files CONFIGURE_DEPENDS *.cpp *.h)
    set(${variable} ${files} PARENT_SCOPE)
endfunction()

set(RIGSMITH_COMMON_HEADERS
    <algorithm> <array> <functional> <map> <memory> <optional> <span> <string> <unordered_map> <variant> <vector>
    <QCoreApplication> <QString> <QStringList> <glm/glm.hpp> <glm/gtc/quaternion.hpp> <tl/expected.hpp>)

include(resources/packaging/Stb.cmake)
include(resources/packaging/TinyGltf.cmake)
add_subdirectory(model)
add_subdirectory(viewport)
add_subdirectory(editor)
add_subdirectory(app)
add_subdirectory(resources/packaging)

if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
endif()

if(RIGSMITH_SANITIZE)
    return()
endif()

find_package(benchmark REQUIRED)

add_executable(empty-gl-program baseline/EmptyGlProgram.cpp)
target_link_libraries(empty-gl-program PRIVATE Qt6::OpenGLWidgets)

file(GLOB sources CONFIGURE_DEPENDS *.cpp *.h)
add_executable(benchmarks ${sources})
target_link_libraries(benchmarks PRIVATE rigsmith-editor rigsmith-test-support Qt6::OpenGLWidgets benchmark::benchmark)
target_precompile_headers(benchmarks PRIVATE ${RIGSMITH_COMMON_HEADERS} <QApplication> <QMainWindow> <QTest>)
add_dependencies(benchmarks empty-gl-program rigsmith rigsmith-cli)
set_target_properties(benchmarks empty-gl-program PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

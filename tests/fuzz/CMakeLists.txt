add_library(rigsmith-fuzz-targets STATIC Mutation.cpp Seeds.cpp Targets.cpp Targets.h)
target_link_libraries(rigsmith-fuzz-targets PUBLIC rigsmith-test-support)
target_precompile_headers(rigsmith-fuzz-targets PRIVATE ${RIGSMITH_COMMON_HEADERS} <QTest>)

# Compiled in every build, so that it is kept working. Only the sanitizers' build can link it.
add_library(rigsmith-fuzz-main OBJECT Main.cpp)
target_link_libraries(rigsmith-fuzz-main PUBLIC rigsmith-fuzz-targets)

if(RIGSMITH_SANITIZE)
    add_executable(fuzz)
    target_link_libraries(fuzz PRIVATE rigsmith-fuzz-main)
    target_link_options(fuzz PRIVATE -fsanitize=fuzzer)
    set_target_properties(fuzz PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
endif()

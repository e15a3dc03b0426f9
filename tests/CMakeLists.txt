find_package(Qt6 REQUIRED COMPONENTS Test Xml)

# One program runs many test classes, since linking is the slow part. A file XTest.cpp holds the class XTest.
function(rigsmith_tests program)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "MAIN" "FOLDERS;HEADERS;LIBRARIES")
    list(TRANSFORM arg_FOLDERS APPEND "/*.cpp" OUTPUT_VARIABLE sources)
    list(TRANSFORM arg_FOLDERS APPEND "/*.h" OUTPUT_VARIABLE headers)
    file(GLOB_RECURSE files CONFIGURE_DEPENDS ${sources} ${headers})
    add_executable(${program} ${arg_MAIN} ${files})
    target_link_libraries(${program} PRIVATE rigsmith-test-support ${arg_LIBRARIES})
    target_precompile_headers(${program} PRIVATE ${RIGSMITH_COMMON_HEADERS} <QTest> ${arg_HEADERS})
    set_target_properties(${program} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
    add_dependencies(${program} rigsmith rigsmith-cli)
    foreach(file ${files})
        if(file MATCHES "/([A-Za-z0-9]+Test)\\.cpp$")
            add_test(NAME ${CMAKE_MATCH_1} COMMAND ${program} ${CMAKE_MATCH_1})
        endif()
    endforeach()
endfunction()

add_subdirectory(benchmarks)

# The tests' own code is compiled for a quick build, not a quick run.
if(NOT MSVC)
    add_compile_options(-O0)
endif()

file(GLOB support CONFIGURE_DEPENDS support/*.cpp support/*.h)
add_library(rigsmith-test-support STATIC ${support})
target_link_libraries(rigsmith-test-support PUBLIC rigsmith-model Qt6::Test Qt6::Xml)
target_precompile_headers(rigsmith-test-support PRIVATE ${RIGSMITH_COMMON_HEADERS} <QTest>)
target_compile_definitions(rigsmith-test-support PRIVATE
    RIGSMITH_SHARED_DIR="${PROJECT_SOURCE_DIR}/../shared"
    RIGSMITH_PROGRAM_DIR="$<TARGET_FILE_DIR:rigsmith-cli>")

add_subdirectory(fuzz)

rigsmith_tests(model-tests MAIN ModelMain.cpp FOLDERS model app LIBRARIES rigsmith-fuzz-targets)
rigsmith_tests(window-tests MAIN WindowMain.cpp FOLDERS viewport editor
    HEADERS <QApplication> <QMainWindow> <QUndoStack> LIBRARIES rigsmith-editor)

file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp cli/*.h)
add_executable(rigsmith-cli ${cli_sources})
target_link_libraries(rigsmith-cli PRIVATE rigsmith-model CLI11::CLI11)
target_precompile_headers(rigsmith-cli PRIVATE ${RIGSMITH_COMMON_HEADERS})

file(GLOB gui_sources CONFIGURE_DEPENDS gui/*.cpp gui/*.h)
add_executable(rigsmith WIN32 ${gui_sources})
target_link_libraries(rigsmith PRIVATE rigsmith-editor)

foreach(program rigsmith rigsmith-cli)
    target_compile_definitions(${program} PRIVATE RIGSMITH_VERSION="${PROJECT_VERSION}")
    rigsmith_warnings(${program})
    # Made on every system, so that .ci/windows can check it.
    configure_file(../resources/packaging/windows.rc.in ${program}.rc @ONLY)
    if(WIN32)
        target_sources(${program} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/${program}.rc ../resources/packaging/windows.manifest)
    endif()
endforeach()

rigsmith_sources(sources)
add_library(rigsmith-model STATIC ${sources})
target_link_libraries(rigsmith-model PUBLIC Qt6::Core glm::glm tl::expected
    PRIVATE Qt6::Concurrent ${NLOPT_LIBRARIES} Stb::Stb TinyGLTF::TinyGLTF assimp::assimp EXPAT::EXPAT ZLIB::ZLIB)
target_precompile_headers(rigsmith-model PRIVATE ${RIGSMITH_COMMON_HEADERS})
qt_add_resources(rigsmith-model names PREFIX / BASE ../resources FILES ../resources/bone-names.txt)
rigsmith_warnings(rigsmith-model)
if(RIGSMITH_SANITIZE)
    target_compile_options(rigsmith-model PRIVATE -fsanitize=fuzzer-no-link)
endif()

file(GLOB catalogues CONFIGURE_DEPENDS ../translations/*.ts)
qt_add_translation(compiled_catalogues ${catalogues} OPTIONS -silent)
qt_add_resources(rigsmith-model translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR}
    FILES ${compiled_catalogues})

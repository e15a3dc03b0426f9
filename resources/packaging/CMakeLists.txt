# Install rules, and the packages that CPack makes of them.

if(WIN32)
    include(Portable.cmake)
else()
    include(Unix.cmake)
endif()

# The README links to the manual and to the bone names' credits, so they keep their places.
install(FILES ${PROJECT_SOURCE_DIR}/README.md DESTINATION ${doc_folder})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${doc_folder})
install(FILES ../bone-names.txt DESTINATION ${doc_folder}/resources)
install(FILES third-party.md DESTINATION ${doc_folder}/licences)

set(CPACK_PACKAGE_NAME rigsmith)
set(CPACK_PACKAGE_VENDOR ${PROJECT_NAME})
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR}/package)
set(CPACK_VERBATIM_VARIABLES ON)
include(CPack)

# One folder that holds the programs and all that they load, and a ZIP of it. For Windows, with vcpkg.

set(doc_folder .)
set(vcpkg_folder ${VCPKG_INSTALLED_DIR}/${VCPKG_TARGET_TRIPLET})

install(TARGETS rigsmith rigsmith-cli RUNTIME_DEPENDENCY_SET libraries DESTINATION .)

function(rigsmith_install_plugin plugin folder)
    if(NOT TARGET Qt6::${plugin})
        find_package(Qt6${plugin} REQUIRED PATHS ${Qt6Gui_DIR})
    endif()
    install(IMPORTED_RUNTIME_ARTIFACTS Qt6::${plugin} RUNTIME_DEPENDENCY_SET libraries
        DESTINATION plugins/${folder})
endfunction()
rigsmith_install_plugin(QWindowsIntegrationPlugin platforms)
rigsmith_install_plugin(QJpegPlugin imageformats)
rigsmith_install_plugin(QWebpPlugin imageformats)
rigsmith_install_plugin(QSvgPlugin imageformats)
rigsmith_install_plugin(QSvgIconPlugin iconengines)

# Unlike windeployqt, this also finds the libraries that are not Qt's, such as Assimp and what it needs.
# The preset turns VCPKG_APPLOCAL_DEPS off, since a DLL that is found in two places is an error here.
install(RUNTIME_DEPENDENCY_SET libraries DESTINATION .
    DIRECTORIES ${vcpkg_folder}/bin ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS}
    PRE_EXCLUDE_REGEXES "^api-ms-" "^ext-ms-" "^msvcp[0-9]" "^vcruntime[0-9]"
    POST_EXCLUDE_REGEXES "[/\\][Ss]ystem32[/\\]")
set(CMAKE_INSTALL_SYSTEM_RUNTIME_DESTINATION .)
include(InstallRequiredSystemLibraries)

install(FILES qt.conf DESTINATION .)
file(GLOB qt_catalogues ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_TRANSLATIONS}/qtbase_*.qm)
install(FILES ${qt_catalogues} DESTINATION translations)

install(CODE "set(notice_folder \"${vcpkg_folder}/share\")")
install(CODE [[
    file(GLOB ports RELATIVE "${notice_folder}" "${notice_folder}/*/copyright")
    if(NOT ports)
        message(FATAL_ERROR "There are no licence notices in ${notice_folder}. Configure with the msvc preset.")
    endif()
    list(TRANSFORM ports REPLACE "/copyright$" "")
    foreach(port IN LISTS ports)
        file(INSTALL "${notice_folder}/${port}/copyright"
            DESTINATION "${CMAKE_INSTALL_PREFIX}/licences" RENAME "${port}.txt")
    endforeach()
]])

set(CPACK_GENERATOR ZIP)

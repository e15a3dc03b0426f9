# One folder that holds the programs and all that they load, and a ZIP of it. For Windows, with Qt from its
# installer and the other libraries from vcpkg.

set(RIGSMITH_QT_LICENCES "" CACHE PATH "The LICENSES folder of qtbase's source, which Qt's binaries come without")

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

install(FILES qt.conf portable.txt DESTINATION .)
file(GLOB qt_catalogues ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_TRANSLATIONS}/qtbase_*.qm)
install(FILES ${qt_catalogues} DESTINATION translations)

file(GLOB notices ${vcpkg_folder}/share/*/copyright)
foreach(notice IN LISTS notices)
    cmake_path(GET notice PARENT_PATH port_folder)
    cmake_path(GET port_folder FILENAME port)
    install(FILES ${notice} DESTINATION licences RENAME ${port}.txt)
endforeach()

file(TO_CMAKE_PATH "${RIGSMITH_QT_LICENCES}" qt_licences)
if(notices AND EXISTS "${qt_licences}/LGPL-3.0-only.txt")
    install(DIRECTORY ${qt_licences}/ DESTINATION licences/qt)
    # These name the makers and terms of the other people's code within Qt.
    file(GLOB qt_contents ${QT6_INSTALL_PREFIX}/sbom/qtbase-*.spdx ${QT6_INSTALL_PREFIX}/sbom/qtsvg-*.spdx
        ${QT6_INSTALL_PREFIX}/sbom/qtimageformats-*.spdx)
    install(FILES ${qt_contents} DESTINATION licences/qt)
else()
    # Building needs no notices, but a package may not go without them.
    install(CODE [[message(FATAL_ERROR
        "Licence notices are missing. Set QT_LICENCES, and configure with the msvc preset again.")]])
endif()

set(CPACK_GENERATOR ZIP)

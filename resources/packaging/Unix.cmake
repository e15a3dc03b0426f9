# The usual layout below a prefix, and the Debian package.

include(GNUInstallDirs)
set(doc_folder ${CMAKE_INSTALL_DATAROOTDIR}/doc/rigsmith)

# The editor starts the rigsmith-cli that is beside it.
install(TARGETS rigsmith rigsmith-cli)
install(FILES rigsmith.desktop DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/applications)
install(FILES ../icons/rigsmith.svg DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/icons/hicolor/scalable/apps)

foreach(program rigsmith rigsmith-cli)
    install(FILES completion.bash RENAME ${program}
        DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/bash-completion/completions)

    set(page ${CMAKE_CURRENT_BINARY_DIR}/${program}.1.gz)
    # The old page is removed first, since an install as root may have left it.
    install(CODE "
        file(REMOVE \"${page}\")
        execute_process(COMMAND bash \"${CMAKE_CURRENT_SOURCE_DIR}/make-man-page\"
                                \"$<TARGET_FILE:${program}>\" ${PROJECT_VERSION}
                        COMMAND gzip -9n
                        OUTPUT_FILE \"${page}\" COMMAND_ERROR_IS_FATAL ANY)")
    install(FILES ${page} DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endforeach()

# These are compiled into the programs. The shared libraries' own packages carry their notices.
foreach(package libcli11-dev libexpected-dev libglm-dev libstb-dev libtinygltf-dev nlohmann-json3-dev)
    install(FILES /usr/share/doc/${package}/copyright RENAME ${package}.txt
        DESTINATION ${doc_folder}/licences OPTIONAL)
endforeach()

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_DESCRIPTION
"Edits the skeletons that AnvilToolkit exports as XML, previews their physics
on an animated character, and saves XML that differs only where it was changed.
Includes the editor, rigsmith, and the command-line tool, rigsmith-cli.")
set(CPACK_DEBIAN_PACKAGE_MAINTAINER ${PROJECT_NAME} CACHE STRING "The Debian package's Maintainer field")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Qt loads its platform and image plugins at run time, where dpkg-shlibdeps does not see them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-image-formats-plugins, libqt6svg6")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "fonts-inter, fonts-wqy-microhei | fonts-noto-cjk, qt6-translations-l10n")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "bash-completion, qt6-wayland")

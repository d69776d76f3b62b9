# What is installed beside the two programs, and the Debian package and the bundle of it all (docs/install.md).
set(data ${CMAKE_INSTALL_DATADIR})
set(top ${PROJECT_SOURCE_DIR})

install(FILES ems-composer.desktop DESTINATION ${data}/applications)
install(FILES ems-composer.xml DESTINATION ${data}/mime/packages)
install(FILES ${top}/resources/icons/ems-composer.svg DESTINATION ${data}/icons/hicolor/scalable/apps)

foreach(page emsc.1 ems-composer.1)
    set(configured ${CMAKE_CURRENT_BINARY_DIR}/${page})
    configure_file(${page} ${configured} @ONLY)
    file(ARCHIVE_CREATE OUTPUT ${configured}.gz PATHS ${configured} FORMAT raw COMPRESSION GZip)
    install(FILES ${configured}.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endforeach()

# Not under doc/, which a system may leave out: other programs use these.
install(DIRECTORY ${top}/examples DESTINATION ${data}/ems-composer FILES_MATCHING PATTERN "*.ems.json")
install(FILES ${top}/docs/ems-document.schema.json ${top}/docs/lesson.schema.json
        DESTINATION ${data}/ems-composer)

set(manual ${CMAKE_INSTALL_DATAROOTDIR}/doc/ems-composer)
install(FILES ${top}/README.md ${top}/CONTRIBUTING.md DESTINATION ${manual})
install(FILES ${top}/LICENSE DESTINATION ${manual} RENAME copyright)
install(DIRECTORY ${top}/docs DESTINATION ${manual} PATTERN CMakeLists.txt EXCLUDE)

set(screen_fonts fonts-dejavu-core fonts-dejavu-extra fonts-noto-color-emoji)
set(script_fonts fonts-wqy-microhei fonts-nafees
    fonts-lohit-beng-bengali fonts-lohit-deva fonts-lohit-gujr fonts-lohit-guru fonts-lohit-knda fonts-lohit-mlym
    fonts-lohit-orya fonts-lohit-taml fonts-lohit-telu)

# What bundle.py needs to know of this build. Debian 13 has moved DejaVu's fixed-width font to a package of its own.
file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/bundle.json CONTENT [[{
    "name": "ems-composer-${PROJECT_VERSION}-linux-${CMAKE_SYSTEM_PROCESSOR}",
    "plugins": "${QT6_INSTALL_PREFIX}/${QT6_INSTALL_PLUGINS}",
    "qtTranslations": "${QT6_INSTALL_PREFIX}/${QT6_INSTALL_TRANSLATIONS}",
    "fluidSynth": "${EMS_FLUIDSYNTH_LIBRARY}",
    "fontPackages": "${screen_fonts};${script_fonts};fonts-dejavu-mono"
}]])

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME ems-composer)
set(CPACK_PACKAGE_CONTACT "The EMS Composer authors <ems-composer@example.org>"
    CACHE STRING "The Maintainer field of the package")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "write, preview and explain rich SMS (EMS)")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
"EMS Composer writes messages with styled text, pictures, animations, melodies
and vector drawings, as the Enhanced Messaging Service of 3GPP TS 23.040 has
them. It shows each as a handset would, and names every bit of its PDUs.

The package has the desktop program ems-composer and the command line emsc.")
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR})
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION comm)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)

# dpkg-shlibdeps finds the libraries that are linked. These are opened at run time.
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
string(REGEX MATCH "[0-9]+$" fluidsynth_abi ${EMS_FLUIDSYNTH_LIBRARY})
string(JOIN ", " CPACK_DEBIAN_PACKAGE_DEPENDS
       qt6-qpa-plugins qt6-image-formats-plugins "qt6-svg-plugins | libqt6svg6 (<< 6.5)" qt6-translations-l10n
       libfluidsynth${fluidsynth_abi} timgm6mb-soundfont tzdata ${screen_fonts})
string(JOIN ", " CPACK_DEBIAN_PACKAGE_RECOMMENDS
       hicolor-icon-theme shared-mime-info qt6-wayland tzdata-legacy ${script_fonts})
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "fonts-noto-core, fonts-noto-cjk, tshark")
include(CPack)

# What `cmake --install` and the Debian package hold. The program itself reads none of these files.

if(WIN32)
  include(windows/windows.cmake)
  return()
endif()

include(GNUInstallDirs)
set(doc_dir ${CMAKE_INSTALL_DATAROOTDIR}/doc/frusta)

install(TARGETS frusta)
install(FILES frusta.desktop DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/applications)
install(FILES frusta.svg DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/icons/hicolor/scalable/apps)
install(FILES frusta.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${PROJECT_SOURCE_DIR}/README.md DESTINATION ${doc_dir})
install(FILES ${PROJECT_SOURCE_DIR}/third_party/README.md DESTINATION ${doc_dir}/third_party)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${doc_dir} PATTERN "*.sh" EXCLUDE)
foreach(package ${FRUSTA_BUILT_IN_PACKAGES})
  file(REAL_PATH /usr/share/doc/${package}/copyright licence)
  if(EXISTS ${licence})
    install(FILES ${licence} DESTINATION ${doc_dir}/third_party RENAME ${package}.txt)
  elseif(EXISTS /etc/debian_version)
    message(WARNING "${licence} is missing, so an installation will lack that licence.")
  endif()
endforeach()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME frusta)
set(CPACK_PACKAGE_CONTACT "The Frusta developers")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "viewer for the cameras and projections of computer graphics")
set(CPACK_PACKAGE_DESCRIPTION "Frusta shows a scene through several cameras at once, with the matrices that
drew each picture. It finds camera faults in source code, and exports figures
as PNG, SVG, PDF and GIF.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Loaded at run time, where dpkg-shlibdeps cannot see them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libgl1, libegl-mesa0 | libegl-vendor, libgl1-mesa-dri")
include(CPack)

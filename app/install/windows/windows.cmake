# The Windows program's icon, manifest and version, and with ./run windows its zip.

set(here ${CMAKE_CURRENT_LIST_DIR})
set(made ${CMAKE_CURRENT_BINARY_DIR})
find_program(RSVG_PROGRAM rsvg-convert)
find_program(ICOTOOL_PROGRAM icotool)
set(icon_line "")
if(RSVG_PROGRAM AND ICOTOOL_PROGRAM)
  set(pictures "")
  foreach(size 16 20 24 32 40 48 64 256)
    execute_process(COMMAND ${RSVG_PROGRAM} -w ${size} -h ${size} -o ${made}/${size}.png ${here}/../frusta.svg
                    COMMAND_ERROR_IS_FATAL ANY)
    list(APPEND pictures ${made}/${size}.png)
  endforeach()
  list(TRANSFORM pictures PREPEND --raw= AT -1)
  execute_process(COMMAND ${ICOTOOL_PROGRAM} --create -o ${made}/frusta.ico ${pictures} COMMAND_ERROR_IS_FATAL ANY)
  set(icon_line "GLFW_ICON ICON \"${made}/frusta.ico\"")
else()
  message(WARNING "Without rsvg-convert and icotool, the program has no icon.")
endif()
configure_file(${here}/frusta.rc.in frusta.rc @ONLY)
target_sources(frusta PRIVATE ${made}/frusta.rc)
set_target_properties(frusta PROPERTIES WIN32_EXECUTABLE ON)

# Windows gives the first thread 1 MB of stack, and the readers' limits of nesting were set for Linux's 8.
if(MSVC)
  target_link_options(frusta PRIVATE /ENTRY:mainCRTStartup /MANIFEST:NO /STACK:8388608)
else()
  target_link_options(frusta PRIVATE -static -s LINKER:--gc-sections,--stack,8388608)
endif()

if(FRUSTA_PORTS)
  set(folder frusta-${PROJECT_VERSION}-windows)
  write_licences(${made}/${folder}/LICENCES.txt PACKAGES mingw-w64-common gcc-mingw-w64-base
    FILES clipper=${FRUSTA_PORT_SOURCES}/assimp/contrib/clipper/License.txt
          openddlparser=${FRUSTA_PORT_SOURCES}/assimp/contrib/openddlparser/LICENSE
          poly2tri=${FRUSTA_PORT_SOURCES}/assimp/contrib/poly2tri/LICENSE)
  configure_file(${here}/README.txt ${folder}/README.txt @ONLY NEWLINE_STYLE CRLF)
  add_custom_command(
    OUTPUT ${PROJECT_BINARY_DIR}/${folder}.zip
    COMMAND ${CMAKE_COMMAND} -E copy $<TARGET_FILE:frusta> ${folder}
    COMMAND ${CMAKE_COMMAND} -E tar cf ${PROJECT_BINARY_DIR}/${folder}.zip --format=zip ${folder}
    DEPENDS frusta ${made}/${folder}/LICENCES.txt ${made}/${folder}/README.txt
    COMMENT "Packing ${folder}.zip"
    VERBATIM)
  add_custom_target(zip ALL DEPENDS ${PROJECT_BINARY_DIR}/${folder}.zip)
endif()

frusta_library(base PUBLIC frusta_system PRIVATE FastFloat::fast_float utfcpp)

# Each resource becomes a source file of its own, so that editing a shader does not recompile the fonts.
set(declarations "")
set(entries "")
macro(embed name file)
  string(MAKE_C_IDENTIFIER "${name}" symbol)
  set(output ${CMAKE_CURRENT_BINARY_DIR}/${symbol}.cpp)
  add_custom_command(
    OUTPUT ${output}
    COMMAND ${CMAKE_COMMAND} -DINPUT=${file} -DOUTPUT=${output} -DSYMBOL=${symbol}
            -P ${CMAKE_CURRENT_SOURCE_DIR}/embed.cmake
    DEPENDS ${file} embed.cmake
    COMMENT "Embedding ${name}"
    VERBATIM)
  target_sources(frusta_base PRIVATE ${output})
  set_source_files_properties(${output} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
  string(APPEND declarations "extern const unsigned char ${symbol}[];\nextern const unsigned long ${symbol}_size;\n")
  string(APPEND entries "    {\"${name}\", {reinterpret_cast<const char*>(${symbol}), ${symbol}_size}},\n")
endmacro()

embed(fonts/regular ${FRUSTA_FONT_REGULAR})
embed(fonts/bold ${FRUSTA_FONT_BOLD})
embed(fonts/mono ${FRUSTA_FONT_MONO})
embed(fonts/math ${FRUSTA_FONT_MATH})
embed(exercises/wording.toml ${PROJECT_SOURCE_DIR}/app/exercises/wording.toml)
file(GLOB shaders CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/shaders/*)
foreach(shader ${shaders})
  embed(${shader} ${PROJECT_SOURCE_DIR}/${shader})
endforeach()
file(GLOB lessons CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}/app ${PROJECT_SOURCE_DIR}/app/lessons/*.toml)
foreach(lesson ${lessons})
  embed(${lesson} ${PROJECT_SOURCE_DIR}/app/${lesson})
endforeach()

configure_file(resource_table.cpp.in resource_table.cpp @ONLY)
target_sources(frusta_base PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/resource_table.cpp)
set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/resource_table.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_compile_definitions(frusta_base PUBLIC FRUSTA_VERSION="${PROJECT_VERSION}")

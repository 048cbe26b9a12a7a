# The page: the program as WebAssembly, the script of page/ and the licences, all in one file.
frusta_library(web PUBLIC frusta_ui PRIVATE glad)

add_executable(frusta main.cpp)
target_link_libraries(frusta PRIVATE frusta_web)
target_compile_options(frusta PRIVATE ${warnings})
target_link_options(frusta PRIVATE --no-entry -sMODULARIZE -sEXPORT_NAME=startProgram -sENVIRONMENT=web,worker
  -sINCOMING_MODULE_JS_API=instantiateWasm,print -sDYNAMIC_EXECUTION=0 -sFORCE_FILESYSTEM
  -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2 -sGL_ENABLE_GET_PROC_ADDRESS
  -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=2GB -sSTACK_SIZE=8MB -sEXPORTED_FUNCTIONS=_malloc,_free
  -sEXPORTED_RUNTIME_METHODS=FS,GL,HEAPU8,UTF8ToString,stackRestore,stackSave,stringToNewUTF8)

find_program(ESBUILD_PROGRAM esbuild REQUIRED)
find_package(Python3 REQUIRED COMPONENTS Interpreter)
file(REAL_PATH ${EMSCRIPTEN_ROOT_PATH}/../doc/emscripten/copyright runtime_licence)
if(NOT EXISTS ${runtime_licence})
  set(runtime_licence ${EMSCRIPTEN_ROOT_PATH}/LICENSE)
endif()
write_licences(${CMAKE_CURRENT_BINARY_DIR}/licences.txt EXCEPT glfw3 libcli11-dev FILES emscripten=${runtime_licence})

file(GLOB parts CONFIGURE_DEPENDS page/*)
set(icon ${PROJECT_SOURCE_DIR}/app/install/frusta.svg)
add_custom_command(
  OUTPUT ${PROJECT_BINARY_DIR}/frusta.html
  COMMAND ${ESBUILD_PROGRAM} ${CMAKE_CURRENT_SOURCE_DIR}/page/main.ts --bundle --minify-whitespace --target=es2020 --log-level=warning
          --outfile=host.js
  COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/assemble.py ${CMAKE_CURRENT_SOURCE_DIR}/page/page.html
          ${icon} ${CMAKE_CURRENT_BINARY_DIR} ${PROJECT_BINARY_DIR}/frusta.html
  DEPENDS frusta assemble.py ${parts} ${icon} ${CMAKE_CURRENT_BINARY_DIR}/licences.txt
  COMMENT "Assembling frusta.html"
  VERBATIM)
add_custom_target(page ALL DEPENDS ${PROJECT_BINARY_DIR}/frusta.html)

# One library per folder: the linker keeps the dependencies pointing one way.

# Nearly all of the compiler's time, and of clang-tidy's, goes into headers, so files are compiled in batches.
# Names in unnamed namespaces must therefore differ within a folder.
if(NOT DEFINED CMAKE_UNITY_BUILD)
  set(CMAKE_UNITY_BUILD ON)
endif()
set(CMAKE_UNITY_BUILD_BATCH_SIZE 9 CACHE STRING "How many files are compiled together")

add_library(frusta_settings INTERFACE)
target_include_directories(frusta_settings INTERFACE ${CMAKE_CURRENT_SOURCE_DIR})
if(MSVC)
  target_compile_options(frusta_settings INTERFACE /utf-8 /bigobj)
  set(warnings /W4 $<$<BOOL:${FRUSTA_WERROR}>:/WX>)
else()
  # Designated initialisers leave out the members whose defaults are right.
  set(warnings -Wall -Wextra -Wconversion -Wshadow -Wno-missing-field-initializers
               $<$<BOOL:${FRUSTA_WERROR}>:-Werror>)
endif()
# g++ 12 reports overlapping copies inside its own std::string (GCC bug 105329).
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  target_compile_options(frusta_settings INTERFACE -Wno-restrict)
endif()

# frusta_library(NAME [EXCEPT regex] [PUBLIC targets] [PRIVATE targets]) builds the current folder.
# A subfolder is part of it, unless it has a CMakeLists.txt of its own. EXCEPT leaves out the paths that start so.
# NAME_test.cpp files go to the unit tests instead.
function(frusta_library name)
  cmake_parse_arguments(ARG "" "EXCEPT" "PUBLIC;PRIVATE" ${ARGN})
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
  file(GLOB_RECURSE tests CONFIGURE_DEPENDS *_test.cpp)
  file(GLOB others CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */CMakeLists.txt)
  foreach(other ${others})
    cmake_path(GET other PARENT_PATH folder)
    file(GLOB_RECURSE theirs ${folder}/*.cpp)
    list(REMOVE_ITEM sources ${theirs})
    list(REMOVE_ITEM tests ${theirs})
  endforeach()
  list(FILTER sources EXCLUDE REGEX "(_test|/main)\\.cpp$")
  if(ARG_EXCEPT)
    list(FILTER sources EXCLUDE REGEX "/${name}/(${ARG_EXCEPT})[a-z_]*\\.cpp$")
  endif()
  add_library(frusta_${name} STATIC ${sources})
  target_link_libraries(frusta_${name} PUBLIC frusta_settings ${ARG_PUBLIC} PRIVATE ${ARG_PRIVATE})
  target_compile_options(frusta_${name} PRIVATE ${warnings})
  set_property(GLOBAL APPEND PROPERTY FRUSTA_UNIT_TESTS ${tests})
endfunction()

foreach(folder platform/system base text camera mesh scene code diagnose exercises opening figure gl vector export
               worksheet platform editor ui)
  add_subdirectory(${folder})
endforeach()
if(EMSCRIPTEN)
  add_subdirectory(platform/web)
else()
  add_subdirectory(platform/desktop)
  add_subdirectory(cli)
  add_subdirectory(install)
endif()
if(NOT FRUSTA_PORTS)
  add_subdirectory(bench)
endif()
if(FRUSTA_TESTS)
  add_subdirectory(tests)
endif()

cmake_minimum_required(VERSION 3.22)
project(Frusta VERSION 0.1.0 LANGUAGES C CXX DESCRIPTION "A viewer for cameras and projections")

option(FRUSTA_TESTS "Build the tests" OFF)
option(FRUSTA_FUZZ "Build frusta_fuzz, with the tests; needs Clang and FRUSTA_SANITIZE" OFF)
option(FRUSTA_SANITIZE "Build with AddressSanitizer and UBSan" OFF)
option(FRUSTA_WERROR "Treat compiler warnings as errors" OFF)
set(FRUSTA_PORTS "" CACHE PATH "Where ./run has built the libraries of the page or of the Windows program")

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}") # Quicker to build.
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

if(FRUSTA_SANITIZE)
  set(checks -g1 -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all -UNDEBUG
             -D_GLIBCXX_ASSERTIONS $<$<BOOL:${FRUSTA_FUZZ}>:-fsanitize=fuzzer-no-link>)
  # Only for C++: the C compiler, which builds glad alone, may be of another make.
  add_compile_options("$<$<COMPILE_LANGUAGE:CXX>:${checks}>")
  add_link_options(-fsanitize=address,undefined)
endif()

if(EMSCRIPTEN)
  string(REPLACE "-O2" "-Os" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}") # Students download it.
  add_compile_options(-fwasm-exceptions)
  add_link_options(-fwasm-exceptions -sSUPPORT_LONGJMP=wasm)
elseif(WIN32)
  enable_language(RC)
  add_compile_definitions(NOMINMAX _WIN32_WINNT=0x0A00 _CRT_SECURE_NO_WARNINGS)
endif()

if(WIN32 AND FRUSTA_PORTS)
  # GNU ld takes minutes over Assimp, and Debian's MinGW calls no other linker.
  execute_process(COMMAND ${CMAKE_CXX_COMPILER} -print-file-name= OUTPUT_VARIABLE runtime OUTPUT_STRIP_TRAILING_WHITESPACE)
  string(REPLACE "<CMAKE_CXX_COMPILER>" "clang++-19 --target=x86_64-w64-mingw32 -fuse-ld=lld -pthread -L${runtime}"
         CMAKE_CXX_LINK_EXECUTABLE "${CMAKE_CXX_LINK_EXECUTABLE}")
endif()

find_program(CCACHE ccache)
if(CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
  set(CMAKE_CXX_COMPILER_LAUNCHER ${CCACHE})
endif()

include(third_party/dependencies.cmake)
if(FRUSTA_TESTS)
  enable_testing()
  include(third_party/test_dependencies.cmake)
endif()
add_subdirectory(app)

# One program holds these end-to-end tests and the unit tests from beside their sources.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
get_property(unit_tests GLOBAL PROPERTY FRUSTA_UNIT_TESTS)
add_executable(frusta_tests ${sources} ${unit_tests})
set_source_files_properties(real_window.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON) # Xlib's macros.
add_dependencies(frusta_tests frusta)
target_link_libraries(frusta_tests PRIVATE
  frusta_cli GTest::gtest_main rapidcheck nlohmann_json::nlohmann_json pugixml::pugixml PNG::PNG GIF::GIF
  OpenGL::OpenGL OpenGL::EGL OpenGL::GLU GLUT::GLUT X11::X11)
target_compile_options(frusta_tests PRIVATE -O0) # Their time goes into compiling, not into running.
target_compile_definitions(frusta_tests PRIVATE
  FRUSTA_PROGRAM="$<TARGET_FILE:frusta>" FRUSTA_SOURCE="${PROJECT_SOURCE_DIR}"
  FRUSTA_WAYLAND=$<BOOL:${WAYLAND_FOUND}> FRUSTA_SANITIZED=$<BOOL:${FRUSTA_SANITIZE}> CXX_COMPILER="${CMAKE_CXX_COMPILER}"
  XVFB_PROGRAM="${XVFB_PROGRAM}" XDOTOOL_PROGRAM="${XDOTOOL_PROGRAM}" STANFORD_BUNNY="${STANFORD_BUNNY}"
  ASSIMP_MODELS="${ASSIMP_MODELS}" DEBIAN_PYTHON="${DEBIAN_PYTHON}")

gtest_discover_tests(frusta_tests TEST_FILTER -UnderWine.* DISCOVERY_TIMEOUT 60 PROPERTIES TIMEOUT 600)

# Drivers hand back a newer OpenGL than was asked for, which would hide the use of a newer feature.
add_test(NAME OnOpenGL33 COMMAND frusta_tests --gtest_filter=Pixels.*:Window.Starts*)
set_tests_properties(OnOpenGL33 PROPERTIES TIMEOUT 600
  ENVIRONMENT "MESA_GL_VERSION_OVERRIDE=3.3;MESA_GLSL_VERSION_OVERRIDE=330")

# Always compiled, so that it keeps up with the code; linked only where there is libFuzzer.
add_library(frusta_fuzz_target OBJECT fuzz/reader_fuzzer.cpp)
target_link_libraries(frusta_fuzz_target PUBLIC frusta_code frusta_diagnose)
if(FRUSTA_FUZZ)
  add_executable(frusta_fuzz)
  target_link_libraries(frusta_fuzz PRIVATE frusta_fuzz_target -fsanitize=fuzzer)
endif()

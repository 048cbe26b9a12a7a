frusta_library(cli PUBLIC frusta_desktop frusta_ui PRIVATE Threads::Threads CLI11::CLI11 nlohmann_json::nlohmann_json)

add_executable(frusta main.cpp)
target_link_libraries(frusta PRIVATE frusta_cli)
target_compile_options(frusta PRIVATE ${warnings})
set_target_properties(frusta PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

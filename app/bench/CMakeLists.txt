add_executable(bare_window EXCLUDE_FROM_ALL bare_window.cpp)
target_link_libraries(bare_window PRIVATE frusta_settings imgui::imgui glad glfw)
target_compile_options(bare_window PRIVATE ${warnings})

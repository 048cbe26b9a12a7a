frusta_library(ui PUBLIC frusta_export frusta_opening PRIVATE imgui::imgui glfw Threads::Threads)
target_compile_definitions(frusta_ui PRIVATE GLFW_INCLUDE_NONE)
file(GLOB_RECURSE moved CONFIGURE_DEPENDS ../editor/*.cpp ../platform/*.cpp)
target_sources(frusta_ui PRIVATE ${moved})

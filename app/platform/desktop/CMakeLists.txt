frusta_library(desktop PUBLIC frusta_platform PRIVATE glfw Threads::Threads $<TARGET_NAME_IF_EXISTS:PkgConfig::WAYLAND>)
target_compile_definitions(frusta_desktop PRIVATE GLFW_INCLUDE_NONE FRUSTA_WAYLAND=$<BOOL:${WAYLAND_FOUND}>)

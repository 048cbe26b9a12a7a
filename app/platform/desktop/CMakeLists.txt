if(WIN32)
  set(foreign unix/)
else()
  set(foreign windows/)
endif()
frusta_library(desktop EXCEPT ${foreign} PUBLIC frusta_platform
               PRIVATE glad glfw Threads::Threads $<TARGET_NAME_IF_EXISTS:OpenGL::EGL>
                       $<TARGET_NAME_IF_EXISTS:PkgConfig::WAYLAND>)
target_compile_definitions(frusta_desktop PRIVATE GLFW_INCLUDE_NONE FRUSTA_WAYLAND=$<BOOL:${WAYLAND_FOUND}>)
set_source_files_properties(windows/system_dialog.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON) # Windows' macros.

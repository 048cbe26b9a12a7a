frusta_library(gl PUBLIC frusta_figure PRIVATE glad glfw Threads::Threads $<TARGET_NAME_IF_EXISTS:OpenGL::EGL>)

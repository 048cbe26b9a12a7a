frusta_library(platform PUBLIC frusta_gl)

add_subdirectory(desktop)

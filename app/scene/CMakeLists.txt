frusta_library(scene PUBLIC frusta_camera frusta_mesh PRIVATE frusta_text tomlplusplus::tomlplusplus)

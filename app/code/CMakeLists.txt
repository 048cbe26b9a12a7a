frusta_library(code PUBLIC frusta_scene)

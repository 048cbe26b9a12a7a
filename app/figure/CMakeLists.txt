frusta_library(figure PUBLIC frusta_diagnose PRIVATE Freetype::Freetype)

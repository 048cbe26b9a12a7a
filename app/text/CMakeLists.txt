frusta_library(text PUBLIC frusta_base PRIVATE Freetype::Freetype PkgConfig::HARFBUZZ PkgConfig::FRIBIDI)

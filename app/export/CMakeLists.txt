frusta_library(export PUBLIC frusta_gl PRIVATE frusta_vector PNG::PNG GIF::GIF PkgConfig::CAIRO Freetype::Freetype
               ZLIB::ZLIB)

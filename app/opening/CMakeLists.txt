frusta_library(opening PUBLIC frusta_code PRIVATE ZLIB::ZLIB)
target_compile_definitions(frusta_opening PRIVATE ZLIB_CONST)

frusta_library(opening PUBLIC frusta_code frusta_exercises PRIVATE ZLIB::ZLIB)
target_compile_definitions(frusta_opening PRIVATE ZLIB_CONST)

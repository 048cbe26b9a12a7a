frusta_library(opening PUBLIC frusta_code PRIVATE ZLIB::ZLIB)

frusta_library(platform PUBLIC frusta_gl)

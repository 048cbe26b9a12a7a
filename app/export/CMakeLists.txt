frusta_library(export PUBLIC frusta_gl PRIVATE PNG::PNG)

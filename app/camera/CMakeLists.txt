frusta_library(camera PUBLIC frusta_base)

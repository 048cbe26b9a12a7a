frusta_library(mesh PUBLIC frusta_base PRIVATE assimp::assimp meshoptimizer::meshoptimizer)

frusta_library(worksheet PUBLIC frusta_exercises frusta_export PRIVATE nlohmann_json::nlohmann_json pugixml::pugixml)

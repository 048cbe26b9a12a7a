frusta_library(figure PUBLIC frusta_diagnose frusta_text)

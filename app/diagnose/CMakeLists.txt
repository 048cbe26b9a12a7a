frusta_library(diagnose PUBLIC frusta_scene)

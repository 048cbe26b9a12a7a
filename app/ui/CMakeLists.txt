frusta_library(ui PUBLIC frusta_editor PRIVATE imgui::imgui)

frusta_library(gl PUBLIC frusta_figure PRIVATE glad $<TARGET_NAME_IF_EXISTS:Threads::Threads>)

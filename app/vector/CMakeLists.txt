frusta_library(vector PUBLIC frusta_figure)

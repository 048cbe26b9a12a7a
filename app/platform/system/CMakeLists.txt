# Each header here has one source for each kind of system. It is below `base`, and uses only its headers.
if(EMSCRIPTEN)
  frusta_library(system EXCEPT "windows/|posix/(child_|fontconfig)|desktop_answers" PUBLIC glm::glm fmt::fmt
                 nlohmann_json::nlohmann_json PRIVATE PkgConfig::HARFBUZZ)
elseif(WIN32)
  frusta_library(system EXCEPT "posix/|web/" PUBLIC glm::glm fmt::fmt PRIVATE PkgConfig::HARFBUZZ ole32 shell32 uuid)
else()
  frusta_library(system EXCEPT "windows/|web/" PUBLIC glm::glm fmt::fmt
                 PRIVATE Fontconfig::Fontconfig PkgConfig::HARFBUZZ)
endif()

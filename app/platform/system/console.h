#pragma once

#include <string>
#include <string_view>
#include <vector>

// The command line and the standard streams, all in UTF-8.
namespace frusta {

/// Call it first. Returns the arguments after the program's name.
[[nodiscard]] std::vector<std::string> startConsole(int argc, char** argv);

/// For a window that has opened. Windows would end it with the terminal, whose prompt has long come back.
void leaveConsole();

/// Returns whether all of it was written.
bool printOutput(std::string_view text);
void printRemark(std::string_view text);
/// The reason why the program ends. Where no one would see standard error, a window shows it.
void printLastWords(std::string_view text);
[[nodiscard]] bool remarksReachATerminal();

} // namespace frusta

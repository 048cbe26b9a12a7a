#include "code/libraries/opengl/programs.h"

#include <algorithm>

// The uploads that OpenGL refuses, which leave a matrix all zeros.

namespace frusta::code::opengl {
namespace {

bool isNested(const Value& matrix) {
    const List* rows = matrix.to<List>();
    return rows != nullptr ? rows->items.size() == 4 && rows->items[0].to<List>() != nullptr
                           : matrix.to<Matrix>() != nullptr && matrix.to<Matrix>()->nested;
}

} // namespace

/// A location that is asked for too early, or in the wrong way.
std::optional<Value> Programs::locateAmiss(const Command& command) {
    const Text* name = command[1].to<Text>();
    const auto found = programs_.find(command.key(0));
    if (name == nullptr || found == programs_.end() || !notebook_.wholeProgram) {
        return std::nullopt;
    }
    const Program& program = found->second;
    Finding fault{.line = command.call.span.line};
    if (command.is({"GetUniformLocation"}) && program.own && !program.linked && !opaque_) {
        fault.message = "its location is asked for before the program is linked";
        fault.fix = "Ask for it after glLinkProgram.";
    } else if (command.is({"GetAttribLocation"}) && program.shader != nullptr &&
               program.shader->variables.contains(name->content) &&
               program.shader->variables.at(name->content).uniform) {
        fault.message = "it is a uniform, and its location is asked for as an attribute's";
        fault.fix = "Ask for it as a uniform's.";
        const std::size_t word = notebook_.text.substr(0, command.call.callee.end).rfind("Attrib");
        if (word != std::string_view::npos && word >= command.call.callee.begin) {
            fault.edits = {{word, word + 6, "Uniform"}};
        }
    } else {
        return std::nullopt;
    }
    Value location = locate(command.key(0), name->content);
    locations_[keyOf(location)].fault = std::move(fault);
    return location;
}

/// Whether it is known that no program is in use, as that of `location` would have to be.
bool Programs::isIdle(const Location& location) {
    return current_.empty() && programs_[location.program].own && !opaque_ && notebook_.wholeProgram;
}

/// For glUniformMatrix4fv.
bool Programs::refuses(const Command& command, const Location& location) {
    Program& program = programs_[location.program];
    Finding fault = location.fault.value_or(Finding{.line = command.call.span.line});
    const bool addressed = command.name.starts_with("Program");
    if (location.fault) {
        // It says why.
    } else if (!addressed && isIdle(location)) {
        fault.message = "no program is in use when it is sent";
        fault.fix = "Put the program to use first.";
    } else if (notebook_.language == Language::C && command.integer(addressed ? 2 : 1) == 16 &&
               location.name.find('[') == std::string::npos && partsNamed(location.name).any()) {
        const Span count = command[addressed ? 2 : 1].span;
        fault.message = "the count is of matrices, and 16 are too many";
        fault.fix = "Pass 1.";
        fault.edits = {{count.begin, count.end, "1"}};
    } else if (notebook_.language == Language::JavaScript && isNested(command[2])) {
        const Span data = command[2].span;
        fault.message = "WebGL takes 16 numbers, and is given four rows";
        fault.fix = "Flatten it first.";
        if (command[2].to<Matrix>() != nullptr) {
            fault.edits = {{data.begin, data.begin, "flatten("}, {data.end, data.end, ")"}};
        }
    } else {
        return false;
    }
    fault.id = "refused-call";
    fault.severity = Severity::Warning;
    fault.message =
        fmt::format("\"{}\" stays all zeros, so nothing is drawn with it: {}.", location.name, fault.message);
    notebook_.spend(4);
    program.refusals.try_emplace(location.name, std::move(fault));
    return true;
}

/// At a draw, for the matrices that no other call has sent.
void Programs::noteRefusals(Taint& taint) {
    const Program& program = programs_[current_];
    notebook_.spend(program.refusals.size());
    for (const auto& [name, refusal] : program.refusals) {
        if (std::ranges::count(program.uploads, name, &Upload::name) > 0 || !partsNamed(name).any()) {
            continue;
        }
        Finding finding = refusal;
        // Without the steps for a second frame, it is not known whether that one has it.
        if (notebook_.restsOnGuess(notebook_.always) || !notebook_.allowsSecondFrame()) {
            finding.severity = Severity::Note;
            finding.message = "With the values assumed, " + finding.message;
        }
        taint.add(notebook_.note(std::move(finding)));
    }
}

} // namespace frusta::code::opengl

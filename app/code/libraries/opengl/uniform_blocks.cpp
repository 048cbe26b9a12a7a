#include "code/libraries/opengl/programs.h"

#include <algorithm>

// Matrices in uniform buffers.

namespace frusta::code::opengl {

bool Programs::blockCall(const Command& command) {
    if (command.is({"BindBufferBase", "BindBufferRange"})) {
        blocksBound_ = true;
        return true;
    }
    if (!command.is({"BufferSubData", "BufferData"}) || command.integer(0) != UniformBuffer) {
        return false;
    }
    const bool part = command.name == "BufferSubData";
    const Value data = command[part ? command.count() - 1 : (command.count() == 3 ? 1 : 2)];
    std::optional<int> offset = part ? command.integer(1) : 0;
    const Record* record = isMatrix(data) ? nullptr : data.to<Record>();
    const std::vector<Value> fields = record != nullptr ? fieldsOf(data) : std::vector{data};
    for (std::size_t i = 0; i < std::min<std::size_t>(fields.size(), 8) && isMatrix(fields[i]); ++i) {
        const std::string name = record != nullptr ? record->order[i] : notebook_.textOf(data.span);
        Value matrix = fields[i];
        matrix.span = data.span;
        matrix.taint.add(data.taint);
        upload(blocks_, {.name = fmt::format("{} at {}", name, offset.value_or(0)), .offset = offset}, matrix,
               command.call);
        offset = offset && *offset < 1 << 20 ? std::optional(*offset + 64) : std::nullopt;
    }
    return true;
}

/// What lies at the variable's place in the buffer, where only one block and one upload can be meant.
const Upload* Programs::inBlock(const Shader& shader, const Shader::Variable& variable) const {
    const auto shares = [&variable](const auto& other) { return other.second.offset == variable.offset; };
    if (!variable.offset || std::ranges::count_if(shader.variables, shares) != 1 ||
        std::ranges::count(blocks_.uploads, variable.offset, &Upload::offset) != 1) {
        return nullptr;
    }
    return &*std::ranges::find(blocks_.uploads, variable.offset, &Upload::offset);
}

} // namespace frusta::code::opengl

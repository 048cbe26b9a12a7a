#include "code/libraries/opengl/nio_buffers.h"

#include <algorithm>
#include <cmath>

namespace frusta::code::opengl {

void NioBuffers::put(const Command& command, List& buffer, std::size_t& position) {
    const Value data = command[0];
    Cells cells = cellsOf(data, room_).value_or(Cells{{std::nan("")}, data.taint});
    if (command.count() > 1) {
        cells.numbers = {std::nan("")};
    } else if (data.as<Number>() != nullptr) {
        cells.numbers = {data.as<Number>()->value};
    }
    room_ -= std::min(room_, cells.numbers.size());
    buffer.items.resize(std::max(buffer.items.size(), position + cells.numbers.size()));
    command.notebook.heap.grow(cells.numbers.size() * (sizeof(Value) + 8 * cells.taint.remarks().size()));
    command.notebook.spend(cells.numbers.size() / 16);
    for (const double number : cells.numbers) {
        buffer.items[position++] = std::isnan(number) ? Value{Open{"what was put in a buffer"}, {}, data.span}
                                                      : Value{Number{number}, cells.taint, data.span};
    }
}

std::optional<Value> NioBuffers::call(const Command& command) {
    const Call& call = command.call;
    const std::string_view name = call.name;
    if ((call.qualifier.ends_with("Buffer") && among(name, {"allocate", "allocateDirect", "wrap"})) ||
        among(name, {"createFloatBuffer", "createIntBuffer", "createShortBuffer", "createByteBuffer",
                     "newDirectFloatBuffer", "newDirectIntBuffer", "newDirectShortBuffer", "memAllocFloat",
                     "memAllocInt", "mallocFloat", "mallocInt"})) {
        Value buffer = command.notebook.heap.list({});
        std::size_t position = 0;
        if (command[0].to<List>() != nullptr) {
            put(command, *buffer.to<List>(), position);
        }
        positions_[buffer.to<List>()] = 0;
        return buffer;
    }
    // Moving to an attribute's first number gives a pointer into the list.
    const auto* moved = call.receiver.as<Pointer>();
    List* buffer = moved != nullptr ? moved->list : call.receiver.to<List>();
    const auto entry = positions_.find(buffer);
    if (entry == positions_.end()) {
        return std::nullopt;
    }
    if (name == "put" && command[0].to<Matrix>() != nullptr) {
        call.store(command.count(), command[0]);
        return command[0];
    }
    if (among(name, {"put", "putFloat", "putShort", "putInt"})) {
        put(command, *buffer, entry->second);
    } else if (among(name, {"flip", "rewind", "clear", "position"})) {
        entry->second = std::min(static_cast<std::size_t>(std::max(command.integer(0).value_or(0), 0)),
                                 buffer->items.size());
        if (entry->second > 0 || moved != nullptr) {
            Value place = entry->second > 0
                              ? Value{Pointer{buffer, static_cast<std::ptrdiff_t>(entry->second)}}
                              : Value{buffer};
            call.store(command.count(), place);
            return place;
        }
    } else if (among(name, {"capacity", "limit", "remaining"}) && command.count() == 0) {
        return whole(buffer->items.size());
    } else if (name != "order" && !name.ends_with("Buffer")) {
        return std::nullopt;
    }
    return call.receiver;
}

} // namespace frusta::code::opengl

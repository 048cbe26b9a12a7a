#pragma once

#include "code/libraries/opengl/arguments.h"

namespace frusta::code::opengl {

/// The buffers of java.nio, through which Java and Kotlin hand arrays to OpenGL. Each is a list.
class NioBuffers {
public:
    std::optional<Value> call(const Command& command);

private:
    void put(const Command& command, List& buffer, std::size_t& position);

    std::map<const List*, std::size_t> positions_;
    std::size_t room_ = 600'000; ///< How many more numbers may be put.
};

} // namespace frusta::code::opengl

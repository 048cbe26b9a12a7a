#pragma once

#include "code/libraries/opengl/geometry.h"

namespace frusta::code::opengl {

/// Which attribute a shader takes its positions from.
struct Attribute {
    std::string name;
    std::optional<int> location;
};

/// Buffers, client arrays and vertex array objects.
class VertexArrays {
public:
    /// Nothing for a call that is not about them.
    std::optional<Value> call(const Command& command);
    /// twgl's ways to fill buffers and bind them.
    std::optional<Value> helperCall(const Command& command);

    [[nodiscard]] static bool isDrawCall(std::string_view name);
    /// Without a shader's word on it, `position` is empty, and the attribute is told by its name or number.
    [[nodiscard]] Geometry drawn(const Command& command, const Attribute& position, const Attribute& color);
    [[nodiscard]] bool indexed() { return objects_[bound_].indices != nullptr; }

private:
    using Buffer = std::shared_ptr<Cells>;

    struct Source {
        Buffer buffer;
        Value client; ///< Read when it is drawn, if there is no buffer.
        int size = 3;
        int type = Float;
        int stride = 0;
        int offset = 0;
        bool enabled = true;

        /// How many vertices its buffer holds; 0 where that is not known.
        [[nodiscard]] std::size_t length() const;
    };

    struct ArrayObject {
        /// By the attribute's name or number; the fixed-function ones are gl_Vertex and gl_Color.
        std::map<std::string, Source> sources;
        Buffer indices;
    };

    [[nodiscard]] Buffer bufferNamed(const std::string& key);
    [[nodiscard]] Buffer boundTo(std::optional<int> target);
    [[nodiscard]] Cells read(const Value& value);
    void fill(const Command& command, Cells& buffer, bool part);
    void point(const Command& command, const std::string& attribute, std::size_t first, std::size_t strideAt);
    [[nodiscard]] std::string attributeOf(const Command& command, std::size_t i) const;
    [[nodiscard]] const Source* sourceFor(const Attribute& wanted,
                                          std::initializer_list<std::string_view> hints);
    [[nodiscard]] std::optional<std::vector<std::size_t>> elementsOf(const Command& command, Taint& taint);
    [[nodiscard]] std::optional<std::vector<dvec4>>
    fetched(const Source& source, std::span<const std::size_t> elements, Taint& taint);

    std::map<std::string, Buffer> buffers_;
    std::map<std::string, ArrayObject> objects_;
    std::map<std::string, ArrayObject> bufferInfos_;
    std::map<std::string, int> locations_;
    std::map<int, std::string> attributes_;
    std::string bound_;
    Buffer arrayBuffer_;
    std::size_t room_ = 20 * mostVertices; ///< How many more numbers may be read.
};

} // namespace frusta::code::opengl

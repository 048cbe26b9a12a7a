#include "code/libraries/opengl/vertex_arrays.h"

#include "code/libraries/opengl/twgl_shapes.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace frusta::code::opengl {
namespace {

constexpr std::size_t mostAttributes = 32;

int bytesOf(int type) {
    if (type == Byte || type == UnsignedByte) {
        return 1;
    }
    return type == Short || type == UnsignedShort ? 2 : (type == Double ? 8 : 4);
}

/// The numbers from one element on, in an array of numbers or of rows of them. `step` counts numbers.
std::optional<Cells> elementIn(Value array, std::size_t element, std::size_t step) {
    constexpr std::size_t enough = 12;
    Pointer place = array.as<Pointer>() != nullptr ? *array.as<Pointer>() : Pointer{array.to<List>()};
    if (place.list == nullptr || place.list->items.empty()) {
        return std::nullopt;
    }
    const Value& item = place.list->items[0];
    const List* row = item.to<List>();
    const std::size_t width = row != nullptr ? row->items.size() : 1;
    if (width == 0 || step % width != 0 || (row != nullptr ? row->items[0] : item).as<Number>() == nullptr ||
        element > place.list->items.size() || step > 1024) {
        return std::nullopt;
    }
    place.offset += static_cast<std::ptrdiff_t>(element * (step / width));
    array.data = place;
    return cellsOf(array, enough);
}

/// Programs often give a count of bytes or of numbers, and so draw past the end of a buffer that `holds`
/// fewer.
void cutTo(std::size_t holds, std::vector<std::size_t>& elements, const Command& command, Taint& taint) {
    if (elements.front() < holds && elements.back() >= holds) {
        taint.add(command.notebook.assumption(
            command.call.span.line,
            fmt::format(
                "This draws {} vertices, but only {} were found in its buffer; the rest are left out.",
                elements.size(), holds - elements.front()),
            "See that it is given a count of vertices, and not of numbers or bytes."));
        elements.resize(holds - elements.front());
    }
}

} // namespace

VertexArrays::Buffer VertexArrays::bufferNamed(const std::string& key) {
    if (key.empty()) {
        return nullptr;
    }
    Buffer& buffer = buffers_[key];
    buffer = buffer ? buffer : std::make_shared<Cells>();
    return buffer;
}

VertexArrays::Buffer VertexArrays::boundTo(std::optional<int> target) {
    if (target != ArrayBuffer && target != ElementBuffer) {
        return nullptr;
    }
    // A fragment may leave out the binding.
    Buffer& buffer = target == ArrayBuffer ? arrayBuffer_ : objects_[bound_].indices;
    buffer = buffer ? buffer : std::make_shared<Cells>();
    return buffer;
}

Cells VertexArrays::read(const Value& value) {
    Cells cells = cellsOf(value, room_).value_or(Cells());
    // Lists within lists take steps that yield no number.
    const List* list = value.to<List>();
    room_ -= std::min(room_, cells.numbers.size() + (list != nullptr ? list->items.size() : 0) + 16);
    return cells;
}

void VertexArrays::fill(const Command& command, Cells& buffer, bool part) {
    // Only C and some of its bindings give a size before the data.
    const std::size_t first = part ? 2 : 1;
    const bool sized = command[first].as<Number>() != nullptr || command.count() == 4;
    Cells cells = read(command[first + (sized && command[first].to<List>() == nullptr ? 1 : 0)]);
    const int offset = part ? command.integer(1).value_or(-1) : 0;
    const auto start = static_cast<std::size_t>(offset / cells.itemBytes);
    if (!part || (buffer.numbers.empty() && offset == 0)) {
        buffer = std::move(cells);
    } else if (offset < 0 || start > room_ || cells.positionsOnly || buffer.positionsOnly) {
        buffer = {};
    } else {
        constexpr double notKnown = std::numeric_limits<double>::quiet_NaN();
        const std::size_t end = start + cells.numbers.size();
        room_ -= std::min(room_, end - std::min(end, buffer.numbers.size()));
        buffer.numbers.resize(cells.numbers.empty() ? start : std::max(buffer.numbers.size(), end), notKnown);
        std::ranges::copy(cells.numbers, buffer.numbers.begin() + static_cast<std::ptrdiff_t>(start));
        buffer.taint.add(cells.taint);
    }
}

std::string VertexArrays::attributeOf(const Command& command, std::size_t i) const {
    const auto location = command.integer(i);
    const auto known = attributes_.find(location.value_or(-1));
    return known != attributes_.end() ? known->second
                                      : (location ? std::to_string(*location) : command.key(i));
}

void VertexArrays::point(const Command& command, const std::string& attribute, std::size_t first,
                         std::size_t strideAt) {
    auto& sources = objects_[bound_].sources;
    if (sources.size() >= mostAttributes && !sources.contains(attribute)) {
        return;
    }
    // LWJGL may leave out the type, which its buffer tells.
    const bool typed = command.count() > strideAt + 1;
    strideAt -= typed ? 0 : 1;
    const Value data = command[strideAt + 1];
    const auto offset = command.integer(strideAt + 1);
    const bool client = data.to<List>() != nullptr || data.as<Pointer>() != nullptr;
    Source source{.buffer = client ? nullptr : arrayBuffer_,
                  .client = data,
                  .size = command.integer(first).value_or(0),
                  .type = typed ? command.integer(first + 1).value_or(0) : Float,
                  .stride = command.integer(strideAt).value_or(-1),
                  .offset = client ? 0 : offset.value_or(-1)};
    sources[attribute] = std::move(source);
}

std::optional<Value> VertexArrays::call(const Command& command) {
    if (command.is({"BindBuffer"})) {
        if (const auto target = command.integer(0); target == ArrayBuffer || target == ElementBuffer) {
            (target == ArrayBuffer ? arrayBuffer_ : objects_[bound_].indices) = bufferNamed(command.key(1));
        }
    } else if (command.is({"BufferData", "BufferStorage", "BufferSubData"})) {
        if (const Buffer buffer = boundTo(command.integer(0))) {
            fill(command, *buffer, command.name == "BufferSubData");
        }
    } else if (command.is({"MapBuffer", "MapBufferRange"})) {
        if (const Buffer buffer = boundTo(command.integer(0))) {
            *buffer = {};
        }
        return std::nullopt;
    } else if (command.is({"BindVertexArray"})) {
        bound_ = command.key(0);
    } else if (command.is({"VertexAttribPointer"})) {
        point(command, attributeOf(command, 0), 1, 4);
    } else if (command.is({"VertexPointer", "ColorPointer"})) {
        point(command, command.name == "VertexPointer" ? "gl_Vertex" : "gl_Color", 0, 2);
    } else if (command.is({"InterleavedArrays", "BindVertexBuffer"})) {
        objects_[bound_].sources = {{"gl_Vertex", {}}};
    } else if (command.is({"EnableClientState", "DisableClientState"})) {
        auto& sources = objects_[bound_].sources;
        if (const auto colors = sources.find("gl_Color");
            colors != sources.end() && command.integer(0) == ColorArray) {
            colors->second.enabled = command.name == "EnableClientState";
        }
    } else if (command.is({"GetAttribLocation", "BindAttribLocation"})) {
        const bool binds = command.name == "BindAttribLocation";
        const Text* name = command[binds ? 2 : 1].to<Text>();
        if (name == nullptr) {
            return std::nullopt;
        }
        // A matrix takes four places.
        const int fresh = 100 + 4 * static_cast<int>(locations_.size());
        const int location = binds ? command.integer(1).value_or(fresh)
                                   : locations_.try_emplace(name->content, fresh).first->second;
        locations_[name->content] = location;
        attributes_[location] = name->content;
        return Value{Number{static_cast<double>(location), true}};
    } else {
        return std::nullopt;
    }
    return whole(0);
}

std::optional<Value> VertexArrays::helperCall(const Command& command) {
    const std::string_view name = command.call.name;
    if (name == "setBuffersAndAttributes" || name == "createVAOFromBufferInfo") {
        const auto info = bufferInfos_.find(command.key(2));
        Value result = command.newObject();
        objects_[name.starts_with("set") ? bound_ : keyOf(result)] =
            info != bufferInfos_.end() ? info->second : ArrayObject();
        return result;
    }
    auto shape = command.call.qualifier == "primitives" ? twglArrays(command) : std::nullopt;
    if (shape && name.ends_with("Vertices")) {
        return shape;
    }
    const Record* arrays = shape.value_or(command[1]).to<Record>();
    if ((!shape && name != "createBufferInfoFromArrays") || arrays == nullptr ||
        arrays->fields.size() > mostAttributes || command.notebook.language != Language::JavaScript) {
        return std::nullopt;
    }
    Value result = command.newObject();
    ArrayObject& info = bufferInfos_[keyOf(result)];
    std::size_t elements = 0;
    for (const auto& [attribute, array] : arrays->fields) {
        const auto field = [&array](const char* key, const Value& otherwise) {
            const Record* full = array.to<Record>();
            return full != nullptr && full->fields.contains(key) ? full->fields.at(key) : otherwise;
        };
        const Buffer buffer = std::make_shared<Cells>(read(field("data", array)));
        const Value given = field("numComponents", whole(mentions(attribute, {"color"}) ? 4 : 3));
        const double size = given.as<Number>() != nullptr ? given.as<Number>()->value : 0;
        if (attribute == "indices") {
            info.indices = buffer;
        } else if (size >= 1 && size <= 4) {
            info.sources[attribute] = {.buffer = buffer, .size = static_cast<int>(size)};
            elements = mentions(attribute, {"pos"}) ? buffer->numbers.size() / static_cast<std::size_t>(size)
                                                    : elements;
        }
    }
    result.to<Record>()->fields["numElements"] =
        whole(info.indices ? info.indices->numbers.size() : elements);
    return result;
}

std::size_t VertexArrays::Source::length() const {
    if (!buffer || size < 1 || stride < 0 || offset < 0) {
        return 0;
    }
    const int bytes = bytesOf(type);
    const auto step = static_cast<std::size_t>(buffer->positionsOnly ? 3 : std::max(stride / bytes, size));
    const auto firstEnd = static_cast<std::size_t>(buffer->positionsOnly ? 3 : offset / bytes + size);
    return buffer->numbers.size() < firstEnd ? 0 : (buffer->numbers.size() - firstEnd) / step + 1;
}

bool VertexArrays::isDrawCall(std::string_view name) {
    return name.starts_with("DrawArrays") || name.starts_with("DrawElements") ||
           name.starts_with("DrawRangeElements") || name.starts_with("MultiDraw");
}

const VertexArrays::Source* VertexArrays::sourceFor(const Attribute& wanted,
                                                    std::initializer_list<std::string_view> hints) {
    const auto& sources = objects_[bound_].sources;
    auto found = sources.find(wanted.name);
    if (found == sources.end() && wanted.location) {
        found = sources.find(std::to_string(*wanted.location));
    }
    if (found == sources.end()) {
        found = std::ranges::find_if(sources, [&](const auto& entry) {
            return mentions(entry.first, hints) &&
                   (mentions("color", hints) ||
                    !mentions(entry.first, {"col", "norm", "tex_", "texc", "textu"}) ||
                    mentions(entry.first, {"pos"}));
        });
    }
    return found == sources.end() || !found->second.enabled ? nullptr : &found->second;
}

std::optional<std::vector<std::size_t>> VertexArrays::elementsOf(const Command& command, Taint& taint) {
    if (command.name == "ArrayElement") {
        const int index = command.integer(0).value_or(-1);
        taint.add(command[0].taint);
        return index < 0 ? std::nullopt : std::optional(std::vector{static_cast<std::size_t>(index)});
    }
    const bool indexed = command.name != "DrawArrays";
    const std::size_t countAt = indexed ? (command.name == "DrawRangeElements" ? 3 : 1) : 2;
    // LWJGL passes a buffer of indices alone.
    const std::size_t dataAt = command.count() == 2 ? 1 : countAt + 2;
    const bool client = command[dataAt].to<List>() != nullptr || command[dataAt].as<Pointer>() != nullptr;
    const Buffer indices = client ? std::make_shared<Cells>(read(command[dataAt])) : objects_[bound_].indices;
    const int count = command.count() == 2 && client ? static_cast<int>(indices->numbers.size())
                                                     : command.integer(countAt).value_or(-1);
    const int first = client ? 0 : command.integer(indexed ? dataAt : 1).value_or(-1);
    taint.add(command[countAt].taint);
    taint.add(command[indexed ? dataAt : 1].taint);
    if (count <= 0 || first < 0 || static_cast<std::size_t>(count) > std::min(room_, mostVertices)) {
        return std::nullopt;
    }
    std::vector<std::size_t> elements(static_cast<std::size_t>(count));
    room_ -= elements.size();
    const int bytes = indexed ? bytesOf(command.integer(countAt + 1).value_or(UnsignedInt)) : 1;
    std::iota(elements.begin(), elements.end(), static_cast<std::size_t>(first / bytes));
    if (!indexed) {
        return elements;
    }
    cutTo(indices ? indices->numbers.size() : 0, elements, command, taint);
    const int base = command.name == "DrawElementsBaseVertex" ? command.integer(4).value_or(-1) : 0;
    for (std::size_t& element : elements) {
        const double index = indices && element < indices->numbers.size() ? indices->numbers[element] : -1;
        if (!(index >= 0 && index < 1e9) || base < 0) {
            return std::nullopt;
        }
        element = static_cast<std::size_t>(index) + static_cast<std::size_t>(base);
    }
    taint.add(indices->taint);
    return elements;
}

std::optional<std::vector<dvec4>> VertexArrays::fetched(const Source& source,
                                                        std::span<const std::size_t> elements, Taint& taint) {
    const int bytes = bytesOf(source.type);
    // glArrayElement asks for one at a time, and must not pay for the whole array each time.
    const auto part =
        !source.buffer && elements.size() == 1 && source.size > 0 && source.stride >= 0
            ? elementIn(source.client, elements[0],
                        static_cast<std::size_t>(source.stride == 0 ? source.size : source.stride / bytes))
            : std::nullopt;
    static constexpr std::array<std::size_t, 1> first{};
    elements = part ? first : elements;
    const Buffer cells =
        source.buffer ? source.buffer : std::make_shared<Cells>(part ? *part : read(source.client));
    const bool picked = cells->positionsOnly;
    if (source.size < 1 || source.size > 4 || source.type < Byte || source.type > Double ||
        (picked ? source.offset > 0
                : source.stride < 0 || source.offset < 0 || source.stride % bytes != 0 ||
                      source.offset % bytes != 0)) {
        return std::nullopt;
    }
    const auto step =
        static_cast<std::size_t>(picked ? 3 : (source.stride == 0 ? source.size : source.stride / bytes));
    const auto start = static_cast<std::size_t>(picked ? 0 : source.offset / bytes);
    std::vector<dvec4> values;
    for (const std::size_t element : elements) {
        dvec4& value = values.emplace_back(0, 0, 0, 1);
        for (int axis = 0; axis < std::min(source.size, picked ? 3 : 4); ++axis) {
            const std::size_t place = start + element * step + static_cast<std::size_t>(axis);
            if (place >= cells->numbers.size() || std::isnan(cells->numbers[place])) {
                return std::nullopt;
            }
            value[axis] = cells->numbers[place];
        }
    }
    taint.add(cells->taint);
    return values;
}

Geometry VertexArrays::drawn(const Command& command, const Attribute& position, const Attribute& color) {
    Geometry geometry{.line = command.call.span.line};
    const Source* source = sourceFor(position, {"pos"});
    source = source != nullptr ? source : sourceFor({"0"}, {"vert", "coord"});
    // A fragment that fills one buffer and says no more has its positions there.
    const bool plain = command.is(
        {"ArrayElement", "DrawArrays", "DrawElements", "DrawRangeElements", "DrawElementsBaseVertex"});
    auto elements = plain ? elementsOf(command, geometry.taint) : std::nullopt;
    std::optional<std::vector<dvec4>> positions;
    if (elements && source != nullptr) {
        if (command.name == "DrawArrays") {
            cutTo(source->length(), *elements, command, geometry.taint);
        }
        positions = fetched(*source, *elements, geometry.taint);
    } else if (elements && objects_[bound_].sources.empty() && arrayBuffer_ && buffers_.size() <= 1 &&
               !command.notebook.wholeProgram && command.name == "DrawArrays") {
        const std::size_t size = arrayBuffer_->numbers.size() / (elements->back() + 1);
        if (size >= 2 && size * (elements->back() + 1) == arrayBuffer_->numbers.size()) {
            positions =
                fetched({.buffer = arrayBuffer_, .size = static_cast<int>(size)}, *elements, geometry.taint);
        }
    }
    if (!positions || std::ranges::any_of(*positions, [](const dvec4& p) { return !(p.w > 1e-9); })) {
        return geometry;
    }
    auto primitives = std::make_shared<Primitives>();
    for (const dvec4& point : *positions) {
        primitives->positions.push_back(dvec3(point) / point.w);
    }
    const Source* paint = sourceFor(color, {"color", "colour"});
    Taint harmless;
    if (const auto colors = paint != nullptr && paint != source && paint->size >= 3
                                ? fetched(*paint, *elements, harmless)
                                : std::nullopt;
        colors && !(paint->buffer && paint->buffer->positionsOnly)) {
        const double full = paint->type == UnsignedByte ? 255 : 1;
        for (const dvec4& rgba : *colors) {
            primitives->colors.push_back(colorFromUnit(rgba.x / full, rgba.y / full, rgba.z / full));
        }
    }
    if (command.name == "ArrayElement" || connect(*primitives, command.integer(0).value_or(-1))) {
        geometry.primitives = primitives;
    }
    return geometry;
}

} // namespace frusta::code::opengl

#include "code/libraries/opengl/geometry.h"

#include "base/text.h"

#include <algorithm>
#include <cmath>

namespace frusta::code::opengl {
namespace {

constexpr Color unpainted = rgb(0xffffff);

/// The numbers of a call, loose or in arrays. Fewer than it has, if some come from data that is not known.
std::vector<double> numbersOf(const Command& command, std::size_t each, Taint& taint) {
    std::vector<double> numbers;
    for (std::size_t i = 0; i < std::min<std::size_t>(command.count(), 4); ++i) {
        const Value& argument = command.call.arguments[i];
        const auto* unknown = argument.as<Open>();
        if (auto cells = cellsOf(argument, each + 2)) {
            cells->numbers.resize(std::min(each, cells->numbers.size()));
            numbers.insert(numbers.end(), cells->numbers.begin(), cells->numbers.end());
            taint.add(cells->taint);
        } else if (argument.as<Number>() != nullptr ||
                   (unknown != nullptr && !command.name.ends_with('v') && command.count() > 1 &&
                    unknown->name.find_first_of("[(.>") == std::string::npos)) {
            numbers.push_back(command.number(i, taint));
        } else {
            return {};
        }
    }
    return std::ranges::any_of(numbers, [](double n) { return std::isnan(n); }) ? std::vector<double>()
                                                                                : numbers;
}

/// The band between two circles about z, given as radius and height. As in GLU, angles go clockwise from +y.
std::shared_ptr<Primitives> band(const dvec2& first, const dvec2& second, double slices, const dvec2& arc,
                                 bool wire) {
    auto primitives = std::make_shared<Primitives>();
    const auto count = static_cast<std::uint32_t>(std::clamp(slices, 2.0, 128.0));
    for (std::uint32_t i = 0; i <= count; ++i) {
        const double angle = glm::radians(arc.x + arc.y * i / count);
        for (const dvec2& circle : {first, second}) {
            primitives->positions.emplace_back(circle.x * std::sin(angle), circle.x * std::cos(angle),
                                               circle.y);
        }
        if (wire && i < count) {
            primitives->lines.insert(primitives->lines.end(),
                                     {{2 * i, 2 * i + 1}, {2 * i, 2 * i + 2}, {2 * i + 1, 2 * i + 3}});
        }
    }
    if (!wire) {
        connect(*primitives, QuadStrip);
    }
    return primitives;
}

} // namespace

bool connect(Primitives& primitives, int mode) {
    const auto count = static_cast<std::uint32_t>(primitives.positions.size());
    auto& triangles = primitives.triangles;
    for (std::uint32_t i = 0; i < count; ++i) {
        if (mode == Points) {
            primitives.points.push_back(i);
        } else if (mode == Lines ? i % 2 == 1 : (mode == LineStrip || mode == LineLoop) && i > 0) {
            primitives.lines.push_back({i - 1, i});
        } else if (mode == Triangles ? i % 3 == 2 : mode == TriangleStrip && i >= 2) {
            const std::uint32_t turned = mode == TriangleStrip ? i % 2 : 0;
            triangles.push_back({i - 2 + turned, i - 1 - turned, i});
        } else if ((mode == TriangleFan || mode == PolygonMode) && i >= 2) {
            triangles.push_back({0, i - 1, i});
        } else if (mode == Quads && i % 4 == 3) {
            triangles.insert(triangles.end(), {{i - 3, i - 2, i - 1}, {i - 3, i - 1, i}});
        } else if (mode == QuadStrip && i >= 3 && i % 2 == 1) {
            triangles.insert(triangles.end(), {{i - 3, i - 2, i}, {i - 3, i, i - 1}});
        }
    }
    if (mode == LineLoop && count > 2) {
        primitives.lines.push_back({count - 1, 0});
    }
    return mode >= Points && mode <= PolygonMode;
}

void addTo(Primitives& primitives, const Primitives& more) {
    const auto base = static_cast<std::uint32_t>(primitives.positions.size());
    primitives.positions.insert(primitives.positions.end(), more.positions.begin(), more.positions.end());
    if (!primitives.colors.empty() || !more.colors.empty()) {
        primitives.colors.resize(base, unpainted);
        primitives.colors.insert(primitives.colors.end(), more.colors.begin(), more.colors.end());
        primitives.colors.resize(primitives.positions.size(), unpainted);
    }
    for (const auto& [a, b, c] : more.triangles) {
        primitives.triangles.push_back({base + a, base + b, base + c});
    }
    for (const auto& [a, b] : more.lines) {
        primitives.lines.push_back({base + a, base + b});
    }
    for (const std::uint32_t point : more.points) {
        primitives.points.push_back(base + point);
    }
}

bool isShapeCall(std::string_view name) {
    return name.starts_with("glutSolid") || name.starts_with("glutWire") ||
           among(name, {"gluSphere", "gluCylinder", "gluDisk", "gluPartialDisk"});
}

Geometry shapeDrawnBy(const Command& command, bool wireQuadric) {
    Geometry geometry{.line = command.call.span.line};
    const auto at = [&](std::size_t i) { return command.number(i, geometry.taint, 1); };
    const bool quadric = !command.name.starts_with("glut");
    const bool wire = quadric ? wireQuadric : command.name.starts_with("glutWire");
    const std::string kind = lowercase(command.name.substr(quadric ? 3 : (wire ? 8 : 9)));
    const double slices = command.integer(kind == "cylinder" ? 4 : 3).value_or(32);
    const std::size_t first = quadric ? 1 : 0;
    std::optional<Shape> shape;
    if (kind == "cylinder" && quadric) {
        // It has no caps, so an eye may well look out from inside it.
        geometry.primitives = band({at(1), 0}, {at(2), at(3)}, slices, {0, 360}, wire);
    } else if (kind.ends_with("disk")) {
        const dvec2 arc = kind == "disk" ? dvec2(0, 360) : dvec2{at(5), std::clamp(at(6), -360.0, 360.0)};
        geometry.primitives = band({at(2), 0}, {at(1), 0}, slices, arc, wire);
    } else if (kind == "sphere") {
        shape = Sphere{at(first)};
    } else if (kind == "cube" || kind == "teapot") {
        shape = kind == "cube" ? Shape(Cube{at(0)}) : Teapot{at(0)};
    } else if (kind == "cone" || kind == "cylinder") {
        const Upright size{at(0), at(1)};
        shape = kind == "cone" ? Shape(Cone{size}) : Cylinder{size};
    } else if (kind == "torus") {
        shape = Torus{at(0), at(1)};
    } else if (const auto found = std::ranges::find(shapeNames, kind);
               found != shapeNames.end() && kind.ends_with("hedron")) {
        shape = defaultShape(static_cast<std::size_t>(found - shapeNames.begin()));
    }
    if (shape) {
        geometry.object = Object{.shape = *shape, .style = wire ? Style::Wire : Style::Solid};
    }
    return geometry;
}

Batch::Batch(const Command& begin)
    : geometry_{.primitives = std::make_shared<Primitives>(),
                .taint = begin[0].taint,
                .line = begin.call.span.line},
      mode_(begin.integer(0)) {}

void Batch::add(const Command& vertex, std::optional<Color> color) {
    const char digit = vertex.name.size() > 6 ? vertex.name[6] : '3';
    const std::size_t size = digit == '2' ? 2 : (digit == '4' ? 4 : 3);
    std::vector<double> n = lost_ ? std::vector<double>() : numbersOf(vertex, size, geometry_.taint);
    if (n.size() < (vertex.name == "Vertex" ? 2 : size) || (size == 4 && !(n[3] > 1e-9))) {
        lose();
        return;
    }
    n.resize(std::max<std::size_t>(size, 3));
    geometry_.taint.add(vertex.notebook.control);
    append(dvec3(n[0], n[1], size > 2 ? n[2] : 0) / (size == 4 ? n[3] : 1), color);
}

void Batch::add(const Geometry& element, std::optional<Color> color, const Taint& control) {
    if (!element.primitives) {
        lose();
        return;
    }
    geometry_.taint.add(element.taint);
    geometry_.taint.add(control);
    const Primitives& vertex = *element.primitives;
    append(vertex.positions[0], vertex.colors.empty() ? color : vertex.colors[0]);
}

void Batch::append(const dvec3& position, std::optional<Color> color) {
    geometry_.primitives->positions.push_back(position);
    geometry_.primitives->colors.push_back(color.value_or(unpainted));
    colored_ = colored_ || color;
}

Geometry Batch::finished() && {
    if (!colored_) {
        geometry_.primitives->colors.clear();
    }
    if (lost_ || !mode_ || !connect(*geometry_.primitives, *mode_) ||
        geometry_.primitives->positions.empty()) {
        geometry_.primitives.reset();
    }
    return std::move(geometry_);
}

Geometry rectangleDrawnBy(const Command& command) {
    Geometry geometry{.line = command.call.span.line};
    if (const std::vector<double> n = numbersOf(command, 2, geometry.taint); n.size() == 4) {
        geometry.primitives = std::make_shared<Primitives>();
        geometry.primitives->positions = {{n[0], n[1], 0}, {n[2], n[1], 0}, {n[2], n[3], 0}, {n[0], n[3], 0}};
        connect(*geometry.primitives, Quads);
    }
    return geometry;
}

Geometry pointDrawnBy(const Command& command) {
    Geometry geometry{.line = command.call.span.line};
    if (const std::vector<double> n =
            numbersOf(command, mentions(command.name, {"2"}) ? 2 : 3, geometry.taint);
        n.size() == 2 || n.size() == 3) {
        geometry.primitives = std::make_shared<Primitives>();
        geometry.primitives->positions = {{n[0], n[1], n.size() == 3 ? n[2] : 0}};
        connect(*geometry.primitives, Points);
    }
    return geometry;
}

std::optional<Color> colorOf(const Command& command, std::size_t first) {
    std::vector<double> n = cellsOf(command[first], 4).value_or(Cells()).numbers;
    for (std::size_t i = first; i < command.count() && command[i].as<Number>() != nullptr; ++i) {
        n.push_back(command[i].as<Number>()->value);
    }
    if (n.size() < 3 || !std::isfinite(n[0] + n[1] + n[2])) {
        return std::nullopt;
    }
    const double full = mentions(command.name, {"ub"}) ? 255 : 1;
    return colorFromUnit(n[0] / full, n[1] / full, n[2] / full);
}

} // namespace frusta::code::opengl

#include "code/libraries/graphics.h"

#include "base/limits.h"
#include "base/text.h"
#include "code/libraries/factors.h"
#include "code/refusal.h"

#include <algorithm>

namespace frusta::code {
namespace {

std::optional<Shape> shapeOf(std::string_view name, const std::vector<double>& numbers) {
    const auto at = [&numbers](std::size_t i) { return i < numbers.size() ? numbers[i] : 1; };
    if (name == "gluSphere" || name == "gluCylinder") {
        return name == "gluSphere" ? Shape(Sphere{at(1)})
                                   : (at(2) == 0 ? Shape(Cone{{at(1), at(3)}}) : Cylinder{{at(1), at(3)}});
    }
    const std::array<Shape, 10> shapes{
        Cube{at(0)},         Teapot{at(0)}, Sphere{at(0)}, Cone{{at(0), at(1)}}, Cylinder{{at(0), at(1)}},
        Torus{at(0), at(1)}, Platonic<4>(), Platonic<8>(), Platonic<12>(),       Platonic<20>()};
    const std::string wanted = lowercase(name.substr(name.starts_with("glutSolid") ? 9 : 8));
    const auto* found =
        std::ranges::find(shapes, wanted, [](const Shape& shape) { return shapeNames[shape.index()]; });
    return found == shapes.end() ? std::nullopt : std::optional(*found);
}

} // namespace

Graphics::Graphics(Notebook& notebook, const std::set<std::string_view>& macros)
    : notebook_(notebook), stacks_(notebook), variables_(notebook),
      matrices_(notebook, macros,
                {[this](Matrix matrix, const Call& call) {
                     (openList_ ? openList_->second : stacks_).multiply(std::move(matrix), call);
                 },
                 [this](const Matrix& matrix, const Call& call) {
                     variables_.assigned(fmt::format("line {} at {}", call.span.line, call.span.begin),
                                         notebook_.heap.matrix(matrix));
                 }}),
      scenes_(notebook, [this](std::vector<Sighting> seen) {
          for (Sighting& sighting : seen) {
              record({sighting}, sighting.drawn);
          }
      }) {}

bool Graphics::knows(std::string_view qualifier, std::string_view name, Language language) {
    const CallRow* row = findCall(qualifier, name, language);
    return (row != nullptr ? row->action != Action::Color && row->action != Action::Window
                           : soundsLikeCamera(name)) ||
           MatrixLibraries::knows(qualifier, name, language) ||
           SceneLibraries::knows(qualifier, name, language);
}

std::optional<Value> Graphics::constant(std::string_view name) {
    const auto found = scenes_.constant(name);
    return found ? found : matrices_.constant(name);
}

std::optional<Value> Graphics::declared(const Declaration& declaration) {
    const auto found = scenes_.declared(declaration);
    return found ? found : matrices_.declared(declaration);
}

std::vector<double> Graphics::numbersOf(const Call& call, Taint& taint) {
    std::vector<double> numbers;
    for (Value& value : flattened(call.arguments)) {
        const bool quadric =
            numbers.empty() && call.name.starts_with("glu") && !call.name.starts_with("glut");
        const double number = quadric || numbers.size() > 3 ? 1 : notebook_.number(value).value;
        numbers.push_back(std::abs(number) <= limits::magnitude ? number : 0);
        for (const std::size_t remark : value.taint.remarks()) {
            if (notebook_.remark(remark).open) {
                taint.add(remark);
            }
        }
    }
    return numbers;
}

void Graphics::record(std::vector<Sighting> sightings, bool drawn) {
    for (Sighting& sighting : sightings) {
        if (sightings_.size() > 4 * limits::objects) {
            throw Refusal(0, fmt::format("the code draws more than the limit of {}.",
                                         counted(limits::objects, "object")));
        }
        sighting.viewport = sighting.viewport ? sighting.viewport : viewport_;
        sighting.taint.add(viewportTaint_);
        sighting.drawn = drawn;
        sightings_.push_back(std::move(sighting));
    }
}

void Graphics::recordReady(bool lastChance) {
    if (stacks_.hasFreshCamera() || (lastChance && stacks_.used() && sightings_.empty())) {
        record({stacks_.sight()}, false);
    } else if (!stacks_.used()) {
        const bool projection = variables_.hasFresh(Role::Projection);
        const bool view = variables_.hasFresh(Role::View);
        if (lastChance ? projection || view || sightings_.empty() : projection && view) {
            record(variables_.sight(), false);
        }
    }
}

void Graphics::draw(const std::optional<Object>& object) {
    std::vector<Sighting> sightings =
        openList_ ? std::vector{openList_->second.sight()}
                  : (stacks_.used() ? std::vector{stacks_.sight()} : variables_.sight());
    for (Sighting& sighting : sightings) {
        sighting.object = object;
    }
    if (openList_) {
        lists_[openList_->first].push_back(sightings[0]);
    } else {
        record(std::move(sightings), true);
    }
}

void Graphics::setViewport(const Call& call) {
    if (viewport_) {
        recordReady(false);
    }
    viewportTaint_ = {};
    std::vector<Value> corner = flattened(call.arguments);
    for (std::size_t i = 0; i < corner.size(); ++i) {
        static_cast<void>(notebook_.number(corner[i], std::array{0, 0, 800, 600}[i % 4]));
    }
    const std::vector<double> n = numbersOf({.arguments = corner}, viewportTaint_);
    if (n.size() == 4 && n[2] >= 1 && n[3] >= 1) {
        viewport_ = {{n[0], n[1], n[2], n[3]}, !notebook_.restsOnGuess(viewportTaint_)};
    }
}

void Graphics::stateCall(const CallRow& row, const Call& call) {
    Stacks& stacks = openList_ ? openList_->second : stacks_;
    const std::string first = call.arguments.empty() ? "" : notebook_.textOf(call.arguments[0].span);
    Taint taint;
    if ((row.action == Action::Load || row.action == Action::Pop) && !openList_ &&
        stacks_.wouldLoseCamera()) {
        record({stacks_.sight()}, false);
    }
    switch (row.action) {
    case Action::MatrixMode: stacks.setMode(first); break;
    case Action::Push: stacks.push(); break;
    case Action::Pop: stacks.pop(); break;
    case Action::Load: stacks.clear(call); [[fallthrough]];
    case Action::MultiplyOnto:
        if (!call.arguments.empty()) {
            sawCamera_ = true;
            stacks.multiply(notebook_.matrix(call.arguments[0]), call);
        }
        break;
    case Action::Viewport: setViewport(call); break;
    case Action::Window:
        if (std::vector<Value> size = flattened(call.arguments);
            size.size() >= 2 && size[0].as<Number>() != nullptr && size[1].as<Number>() != nullptr) {
            const std::vector<double> n = numbersOf({.arguments = {size[0], size[1]}}, taint);
            notebook_.window = n[0] >= 1 && n[1] >= 1 && !notebook_.restsOnGuess(taint)
                                   ? std::optional(dvec2(n[0], n[1]))
                                   : notebook_.window;
        }
        break;
    case Action::Color: {
        const std::vector<double> n = numbersOf(call, taint);
        color_ = n.size() == 3 && taint.remarks().empty() ? std::optional(colorFromUnit(n[0], n[1], n[2]))
                                                          : std::nullopt;
        break;
    }
    case Action::Shape: {
        const bool wire = call.name.starts_with("glutWire");
        const auto shape = shapeOf(call.name, numbersOf(call, taint));
        notebook_.always.add(taint);
        // White lines were meant for a black window.
        draw(shape ? std::optional(Object{"", *shape, wire && color_ == rgb(0xffffff) ? std::nullopt : color_,
                                          wire ? Style::Wire : Style::Solid})
                   : std::nullopt);
        break;
    }
    case Action::NewList: openList_.emplace(first, Stacks(notebook_)); break;
    case Action::EndList: openList_.reset(); break;
    case Action::CallList:
        for (const Sighting& part : lists_.contains(first) || lists_.size() != 1 ? std::vector(lists_[first])
                                                                                 : lists_.begin()->second) {
            stacks.push();
            stacks.multiply({part.factors}, call);
            draw(part.object);
            stacks.pop();
        }
        break;
    default: draw(std::nullopt); break;
    }
}

std::optional<Value> Graphics::call(const Call& call) {
    if (auto result = scenes_.call(call)) {
        return result;
    }
    if (auto result = matrices_.call(call)) {
        return result;
    }
    const CallRow* row = findCall(call.qualifier, call.name, notebook_.language);
    if (row == nullptr || row->action < Action::Load) {
        return std::nullopt;
    }
    stateCall(*row, call);
    return Value{Number{1}};
}

void Graphics::pass(const Call& call) {
    const bool uploads = mentions(call.name, {"uniform", "setmat", "set_mat", "upload"});
    const bool transposed =
        call.name.ends_with("Matrix4fv") && call.arguments.size() > 2 &&
        std::ranges::any_of(std::span(call.arguments).subspan(1), [this](const Value& value) {
            return Token{.text = notebook_.textOf(value.span)}.isAnyOf({"GL_TRUE", "true", "True"});
        });
    for (const Value& argument : call.arguments) {
        const List* list = argument.to<List>();
        if (uploads &&
            (argument.to<Matrix>() != nullptr || (list != nullptr && flattened(list->items).size() == 16))) {
            // OpenGL reads the floats as they lie in memory, whichever way NumPy thinks of them.
            const bool turned = transposed != (list != nullptr && list->byRows);
            variables_.sent(
                turned ? notebook_.heap.matrix(turnedOver(notebook_.matrix(argument), false, notebook_))
                       : argument,
                notebook_.textOf(argument.span));
        }
    }
    if (const std::string name = lowercase(call.name);
        name.starts_with("draw") || name.starts_with("render")) {
        draw(std::nullopt);
    } else if (soundsLikeCamera(call.name)) {
        noteUnread(call.span, "Frusta does not know this function", notebook_);
    }
}

void Graphics::assigned(const std::string& name, const Value& value) {
    scenes_.assigned(name, value);
    variables_.assigned(name, value);
}

std::vector<Sighting> Graphics::finish() {
    const auto lacksCamera = [](const Sighting& sighting) {
        return std::ranges::none_of(sighting.factors,
                                    [](const Factor& factor) { return factor.role < Role::Model; });
    };
    std::erase_if(sightings_, lacksCamera);
    recordReady(true);
    std::erase_if(sightings_, lacksCamera);
    if (std::ranges::any_of(sightings_, &Sighting::drawn)) {
        std::erase_if(sightings_, [](const Sighting& sighting) { return !sighting.drawn; });
    }
    scenes_.finish();
    return std::move(sightings_);
}

} // namespace frusta::code

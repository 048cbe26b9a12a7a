#include "code/libraries/graphics.h"

#include "code/libraries/factors.h"

#include <algorithm>

namespace frusta::code {
namespace {

/// OpenTK's GL.Rotate is glRotate, which the matrix libraries know.
std::string_view plainGlName(const Call& call) {
    constexpr std::array<std::string_view, 5> names{"glTranslate", "glRotate", "glScale", "glOrtho",
                                                    "glFrustum"};
    const auto found =
        std::ranges::find_if(names, [&](std::string_view name) { return name.substr(2) == call.name; });
    return call.qualifier == "GL" && found != names.end() ? *found : "";
}

bool lacksCamera(const Sighting& sighting) {
    return std::ranges::none_of(sighting.factors,
                                [](const Factor& factor) { return factor.role < Role::Model; });
}

} // namespace

Graphics::Graphics(Notebook& notebook, const std::set<std::string_view>& macros)
    : notebook_(notebook), variables_(notebook), sightings_(notebook),
      machine_(notebook, variables_, sightings_),
      matrices_(notebook, macros,
                {[this](Matrix matrix, const Call& call) { machine_.multiply(std::move(matrix), call); },
                 [this](const Matrix& matrix, const Call& call) {
                     variables_.assigned(fmt::format("line {} at {}", call.span.line, call.span.begin),
                                         notebook_.heap.matrix(matrix));
                 }}),
      scenes_(notebook, [this](std::vector<Sighting> seen) {
          const opengl::Context::Attributes& now = machine_.windows().current().now;
          for (Sighting& sighting : seen) {
              if (!sighting.viewport) {
                  sighting.viewport = now.viewport;
                  sighting.taint.add(now.viewportTaint);
              }
              sightings_.add(std::move(sighting));
          }
      }) {}

bool Graphics::knows(std::string_view qualifier, std::string_view name, Language language) {
    return soundsLikeCamera(name) || opengl::Machine::knows(qualifier, name) ||
           MatrixLibraries::knows(qualifier, name, language) ||
           SceneLibraries::knows(qualifier, name, language);
}

std::optional<Value> Graphics::constant(std::string_view name) {
    auto found = machine_.constant(name);
    found = found ? found : scenes_.constant(name);
    return found ? found : matrices_.constant(name);
}

std::optional<Value> Graphics::declared(const Declaration& declaration) {
    const auto found = scenes_.declared(declaration);
    return found ? found : matrices_.declared(declaration);
}

std::optional<Value> Graphics::call(const Call& call) {
    if (const std::string_view name = plainGlName(call); !name.empty()) {
        Call plain = call;
        plain.name = name;
        return matrices_.call(plain);
    }
    auto result = scenes_.call(call);
    result = result ? result : matrices_.call(call);
    return result ? result : machine_.call(call);
}

void Graphics::pass(const Call& call) {
    machine_.pass(call);
    if (soundsLikeCamera(call.name) && !call.name.starts_with("draw") && !call.name.starts_with("render")) {
        noteUnread(call.span, "Frusta does not know this function", notebook_);
    }
}

void Graphics::assigned(const std::string& name, const Value& value) {
    scenes_.assigned(name, value);
    variables_.assigned(name, value);
    machine_.assigned(value);
}

std::vector<Sighting> Graphics::finish() {
    std::vector<Sighting>& all = sightings_.all();
    // Of a draw with no camera, something else must be known for it to be worth a view.
    const auto saysNothing = [this](const Sighting& sighting) {
        return lacksCamera(sighting) && !sighting.object && !sighting.primitives &&
               (!sighting.drawn || !machine_.used() || sawCamera());
    };
    const auto first = std::ranges::find_if(all, &Sighting::drawn);
    const auto lastResort = first != all.end() && machine_.used() ? std::optional(*first) : std::nullopt;
    std::erase_if(all, saysNothing);
    machine_.recordReady(true);
    std::erase_if(all, saysNothing);
    if (all.empty() && lastResort) {
        all.push_back(*lastResort);
    }
    if (std::ranges::any_of(all, [this](const Sighting& sighting) {
            return sighting.drawn && (notebook_.wholeProgram || !lacksCamera(sighting));
        })) {
        std::erase_if(all, [](const Sighting& sighting) { return !sighting.drawn; });
    }
    machine_.finish();
    scenes_.finish();
    return std::move(all);
}

} // namespace frusta::code

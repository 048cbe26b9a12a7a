#include "base/limits.h"
#include "base/numbers.h"
#include "code/libraries/opengl/quantity.h"

#include <algorithm>
#include <cmath>

namespace frusta::code::opengl {
namespace {

/// Goes through main once, from top to bottom.
class Walker {
public:
    Walker(const Shader& shader, const UniformValue& uniform)
        : shader_(shader), uniform_(uniform), at_(shader.body) {}

    /// gl_Position, and the token at which it is last set.
    std::pair<Quantity, std::size_t> walk() && {
        int depth = 0;
        bool guarded = false;
        while (!atEnd() && depth >= 0) {
            if (next().isAnyOf({"{", "}"})) {
                depth += take().is("{") ? 1 : -1;
                guarded = false;
            } else if (next().isAnyOf({"if", "for", "while", "else"})) {
                if (!take().is("else") && accept("(")) {
                    skipTo(")");
                }
                guarded = true;
            } else {
                statement(guarded || depth > 0);
                skipTo(";");
                guarded = false;
            }
        }
        return {std::move(locals_["gl_Position"]), setAt_};
    }

private:
    [[nodiscard]] const Token& next(std::size_t ahead = 0) const {
        return shader_.tokens[std::min(at_ + ahead, shader_.tokens.size() - 1)];
    }
    [[nodiscard]] bool atEnd() const { return at_ + 1 >= shader_.tokens.size(); }
    const Token& take() {
        const Token& token = next();
        ++at_;
        return token;
    }
    bool accept(std::string_view sign) {
        const bool found = next().is(sign);
        at_ += found ? 1 : 0;
        return found;
    }

    /// Past `sign`. False if there was anything before it.
    bool skipTo(std::string_view sign) {
        const std::size_t start = at_;
        for (int depth = 0; !atEnd() && (depth > 0 || !next().is(sign)); ++at_) {
            depth += next().isAnyOf({"(", "["}) ? 1 : (next().isAnyOf({")", "]"}) ? -1 : 0);
        }
        return at_++ == start;
    }

    /// The members of blocks and structs go by their own names.
    [[nodiscard]] bool isMemberAhead(std::size_t ahead) const {
        return next(ahead).is(".") && next(ahead + 1).isName() && placesOf(next(ahead + 1).text, 4).empty();
    }

    void statement(bool guarded) {
        while (next().isName() && next(1).isName()) {
            ++at_;
        }
        const std::size_t start = at_;
        if (!next().isName()) {
            return;
        }
        at_ += isMemberAhead(1) ? 2 : 0;
        const std::string_view name = take().text;
        const std::string_view swizzle = accept(".") ? take().text : "";
        if (!next().isAnyOf({"=", "+=", "-=", "*=", "/="})) {
            // An element is set, or a function may set what it is given.
            for (at_ = start; !atEnd() && !next().is(";"); ++at_) {
                if (const auto local = locals_.find(next().text); local != locals_.end()) {
                    local->second.inexact = true;
                }
            }
            return;
        }
        const char sign = take().text[0];
        Quantity value = expression();
        value.inexact = value.inexact || !next().isAnyOf({";", ","});
        setAt_ = name == "gl_Position" ? start : setAt_;
        Quantity& variable = locals_[name];
        if (sign != '=') {
            value = operated(sign, swizzle.empty() ? variable : picked(variable, swizzle), std::move(value));
        }
        if (!swizzle.empty()) {
            value = withParts(variable, swizzle, value);
        }
        variable = guarded && variable.isKnown() ? variable : value;
        variable.inexact = variable.inexact || guarded;
    }

    static Quantity picked(Quantity vector, std::string_view swizzle) {
        std::vector<Form> parts;
        for (const std::size_t place : placesOf(swizzle, vector.parts.size())) {
            parts.push_back(vector.parts[place]);
        }
        vector.parts = std::move(parts);
        return vector.parts.empty() ? Quantity() : vector;
    }

    static Quantity withParts(Quantity vector, std::string_view swizzle, const Quantity& value) {
        if (!vector.isKnown()) {
            vector.parts.resize(4);
        }
        const std::size_t size = vector.parts.size();
        const std::vector<std::size_t> places = placesOf(swizzle, size);
        if (places.empty() || places.size() != value.parts.size()) {
            vector.inexact = true;
            return vector;
        }
        Quantity both = joined({vector, value});
        for (std::size_t i = 0; i < places.size() && size + i < both.parts.size(); ++i) {
            both.parts[places[i]] = both.parts[size + i];
        }
        both.parts.resize(size);
        return both;
    }

    Quantity expression(bool sums = true) {
        Quantity value = sums ? expression(false) : operand();
        while (sums ? next().isAnyOf({"+", "-"}) : next().isAnyOf({"*", "/"})) {
            const char sign = take().text[0];
            value = operated(sign, std::move(value), sums ? expression(false) : operand());
        }
        return value;
    }

    Quantity operand() {
        constexpr int deepest = 32;
        if (depth_ >= deepest || atEnd() || next().isAnyOf({";", ")", ","})) {
            return {};
        }
        ++depth_;
        Quantity value = primary();
        --depth_;
        while (next().isAnyOf({".", "["})) {
            if (take().is(".")) {
                value = picked(std::move(value), take().text);
            } else {
                const bool literal = next().isAnyOf({"0", "1", "2", "3"}) && next(1).is("]");
                value = literal ? picked(std::move(value), std::string(1, "xyzw"[next().text[0] - '0']))
                                : Quantity();
                skipTo("]");
            }
        }
        return value;
    }

    Quantity primary() {
        const Token& token = take();
        if (token.isAnyOf({"-", "+"})) {
            return operated(token.text[0], constantsOf(std::array{0.0}), operand());
        }
        if (token.is("(")) {
            Quantity value = expression();
            return skipTo(")") ? value : Quantity();
        }
        if (token.kind == Token::Kind::Number) {
            const auto number = parseNumber(token.text.substr(0, token.text.find_first_of("fF")));
            return number ? constantsOf(std::array{*number}) : Quantity();
        }
        if (!accept("(")) {
            at_ += isMemberAhead(0) ? 2 : 0;
            return named(shader_.tokens[std::min(at_, shader_.tokens.size()) - 1].text);
        }
        std::vector<Quantity> arguments;
        do {
            arguments.push_back(expression());
        } while (arguments.size() < 16 && accept(","));
        Quantity result = token.is("ftransform")
                              ? operated('*', named("gl_ModelViewProjectionMatrix"), named("gl_Vertex"))
                              : applied(token.text, std::move(arguments));
        result.inexact = !skipTo(")") || result.inexact;
        return result;
    }

    Quantity named(std::string_view name) {
        if (const auto local = locals_.find(name); local != locals_.end()) {
            return local->second;
        }
        const auto declared = shader_.variables.find(name);
        const bool builtIn =
            among(name, {"gl_ModelViewProjectionMatrix", "gl_ModelViewMatrix", "gl_ProjectionMatrix"});
        if (!builtIn && (declared == shader_.variables.end() || next().is("["))) {
            return name == "gl_Vertex" ? attributeNamed(name, 4) : Quantity();
        }
        const std::string_view type = builtIn ? "mat4" : declared->second.type;
        const int size =
            type == "float"
                ? 1
                : (among(type, {"vec2", "vec3", "vec4", "mat2", "mat3", "mat4"}) ? type[3] - '0' : 0);
        if (!builtIn && !declared->second.uniform) {
            return type.starts_with("mat") || size == 0
                       ? Quantity()
                       : attributeNamed(name, static_cast<std::size_t>(size));
        }
        const Value value = size > 0 ? uniform_(name, type) : Value();
        if (const Matrix* matrix = value.to<Matrix>(); matrix != nullptr && type == "mat4") {
            return {.size = 4, .terms = {{*matrix, name, at_ - 1}}};
        }
        const Cells cells = cellsOf(value, 32).value_or(Cells());
        Quantity numbers = constantsOf(cells.numbers);
        numbers.taint = cells.taint;
        if (std::ranges::any_of(cells.numbers, [](double n) { return std::isnan(n); })) {
            return {};
        }
        return type.starts_with("mat") ? applied(type, {numbers})
                                       : (std::ssize(cells.numbers) == size ? numbers : Quantity());
    }

    const Shader& shader_;
    const UniformValue& uniform_;
    std::size_t at_;
    std::size_t setAt_ = 0;
    int depth_ = 0;
    std::map<std::string_view, Quantity, std::less<>> locals_;
};

bool isFinite(const dmat4& cells) {
    return glm::length(cells[0]) + glm::length(cells[1]) + glm::length(cells[2]) + glm::length(cells[3]) <
           limits::magnitude;
}

} // namespace

Route routeThrough(const Shader& shader, const UniformValue& uniform, Notebook& notebook) {
    constexpr std::size_t longestMain = 4000;
    auto [position, setAt] = shader.body > 0 && shader.tokens.size() - shader.body <= longestMain
                                 ? Walker(shader, uniform).walk()
                                 : std::pair<Quantity, std::size_t>();
    Route route{.taint = position.taint, .vectorOnLeft = position.vectorOnLeft};
    // gl_Position is a vector, so if only matrices are left, the vertex was among what is unknown.
    route.sideKnown =
        position.size > 0 ? position.unknownOnLeft != position.unknownOnRight : !position.terms.empty();
    if (position.size == 4 && route.sideKnown && position.unknownOnLeft) {
        position = applied("transpose", {position});
        route.vectorOnLeft = true;
    }
    if (position.parts.size() == 4 && !position.attribute.empty()) {
        route.atFarPlane = position.parts[2] == position.parts[3] && !position.terms.empty();
        position.parts[2] = route.atFarPlane ? Form{{0, 0, 1, 0}} : position.parts[2];
        fold(position);
        route.followed = isFinite(position.first) && position.attribute != "?";
        route.first = position.first;
        const auto declared = shader.variables.find(position.attribute);
        route.position = {std::string(position.attribute),
                          declared != shader.variables.end() ? declared->second.location : std::nullopt};
    }
    route.terms = std::move(position.terms);
    const std::size_t lost = std::erase_if(route.terms, [](const Term& term) {
        return term.uniform.empty() && !isFinite(productOf(term.matrix.factors));
    });
    route.exact = route.followed && !position.inexact && !shader.conditional && lost == 0;
    if (route.exact && !route.atFarPlane && !route.terms.empty() && rowOf(route.first, 3) == dvec4(0)) {
        route.taint.add(notebook.assumption(
            shader.placeOf(setAt, setAt, notebook.text).line,
            "The shader gives the vertex a w of 0, which makes it a direction that no translation moves.",
            "For a point, write vec4(position, 1.0)."));
    } else if (!route.exact) {
        route.taint.add(notebook.assumption(
            shader.placeOf(setAt, setAt, notebook.text).line,
            "The vertex shader does more to gl_Position than Frusta can follow; only its matrices are "
            "applied.",
            "To check the camera, try it with gl_Position set to the matrices times the position."));
    }
    return route;
}

} // namespace frusta::code::opengl

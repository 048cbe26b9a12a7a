#include "code/evaluate/interpreter.h"

#include "code/evaluate/arithmetic.h"
#include "code/libraries/factors.h"

// Reading and writing variables, members and elements. The members of objects that the text does not build
// are variables with dotted names, and those of `this` are globals.

namespace frusta::code {
namespace {

bool isSelf(const Node& node) {
    return node.kind == Node::Kind::Name && (node.word == "this" || node.word == "self");
}

} // namespace

Value* Interpreter::find(const std::string& name, bool globalOnly) {
    for (Scope* scope : {frames_.empty() || globalOnly ? &globals_ : &frames_.back(), &globals_}) {
        if (const auto found = scope->find(name); found != scope->end()) {
            return &found->second;
        }
    }
    return nullptr;
}

Value Interpreter::named(const std::string& name, const Span& span, bool globalOnly) {
    const Value* variable = find(name, globalOnly);
    if (variable == nullptr) {
        const auto constant = constantValue(std::string_view(name).substr(name.rfind('.') + 1));
        if (constant) {
            return *constant;
        }
        const auto known = graphics_.constant(name);
        return known ? *known : notebook_.open(name, span);
    }
    const auto* unknown = variable->as<Open>();
    if (unknown == nullptr || unknown->negated) {
        return *variable;
    }
    Value value = notebook_.open(unknown->name, span, unknown->integer);
    value.taint.add(variable->taint);
    return value;
}

std::optional<int> Interpreter::indexOf(const Node& node) {
    if (node.kind == Kind::Member) {
        const std::size_t axis =
            node.word.size() == 1 ? std::string_view("xyzw").find(node.word) : std::string_view::npos;
        return axis == std::string_view::npos ? std::nullopt : std::optional(static_cast<int>(axis));
    }
    const Value index = evaluate(node[1]);
    const auto* number = index.as<Number>();
    return number != nullptr && number->value >= 0 && number->value < 1e9
               ? std::optional(static_cast<int>(number->value))
               : std::nullopt;
}

Value Interpreter::partOf(const Node& node) {
    const bool member = node.kind == Kind::Member;
    if (member && isSelf(node[0])) {
        return named(std::string(node.word), node.span, true);
    }
    Value whole = evaluate(node[0]);
    const auto index = indexOf(node);
    std::optional<Value> part;
    if (const auto* unknown = whole.as<Open>(); unknown != nullptr && (member || index)) {
        const std::string path = member ? fmt::format("{}.{}", unknown->name, node.word)
                                        : fmt::format("{}[{}]", unknown->name, *index);
        // The members of the text's own classes are globals.
        const Value* field = member && find(path) == nullptr ? find(std::string(node.word), true) : nullptr;
        const bool ofOwnClass = field != nullptr && field->as<Open>() == nullptr &&
                                !Token{.text = unknown->name}.isAnyOf({"window", "canvas", "scene"});
        part = ofOwnClass ? *field : named(path, node.span);
    } else if (const List* list = whole.to<List>();
               list != nullptr && index && *index < std::ssize(list->items)) {
        part = list->items[static_cast<std::size_t>(*index)];
    } else if (const Record* record = whole.to<Record>();
               record != nullptr && record->fields.contains(node.word)) {
        part = record->fields.find(node.word)->second;
    } else if (member && node.word == "T" && flattened({&whole, 1}).size() == 16) {
        part = notebook_.heap.matrix(turnedOver(notebook_.matrix(whole), false, notebook_));
    } else if (const Matrix* matrix = whole.to<Matrix>();
               matrix != nullptr && (node.word == "elements" || (index && *index < 16))) {
        const dmat4 cells = productOf(matrix->factors);
        notebook_.spend(matrix->factors.size());
        const auto cell = [&cells](int i) { return Value{Number{cells[i / 4][i % 4]}}; };
        const int first = 4 * index.value_or(0);
        part = member ? whole
                      : (notebook_.language != Language::C || *index > 3
                             ? cell(*index)
                             : notebook_.heap.list(
                                   {cell(first), cell(first + 1), cell(first + 2), cell(first + 3)}));
    }
    if (!part) {
        return notebook_.open(notebook_.textOf(node.span), node.span);
    }
    part->taint.add(whole.taint);
    return *part;
}

void Interpreter::bind(Scope& scope, const std::string& name, Value value) {
    // C++ copies where the other languages share.
    if (const Matrix* matrix = value.to<Matrix>(); matrix != nullptr && notebook_.language == Language::C) {
        notebook_.spend(matrix->factors.size());
        value.data = notebook_.heap.matrix(*matrix).data;
    } else if (const List* list = value.to<List>();
               list != nullptr && notebook_.language == Language::C && list->items.size() <= 4) {
        value.data = notebook_.heap.list(list->items).data;
    }
    graphics_.assigned(name, value);
    scope[name] = std::move(value);
}

void Interpreter::assignCell(const Node& target, Matrix& matrix, int column, std::optional<int> row,
                             Value value) {
    dmat4 cells = productOf(matrix.factors);
    const dmat4 before = cells;
    if (row || notebook_.language != Language::C) {
        const int cell = row ? 4 * column + *row : column;
        const bool byRows = row && notebook_.language == Language::Python && !matrix.has(Role::Projection);
        (byRows ? cells[cell % 4][cell / 4 % 4] : cells[cell / 4 % 4][cell % 4]) =
            notebook_.number(value).value;
    } else {
        cells[column % 4] = {notebook_.vector(value), cells[column % 4].w};
    }
    if (matrix.factors.size() == 1 && std::holds_alternative<Projection>(matrix.factors[0].what) &&
        cells == scaling({1, -1, 1}) * before) {
        matrix.factors[0].convention.flipY ^= true;
        return;
    }
    Factor factor{cells,
                  matrix.has(Role::Projection) ? Role::Projection : matrix.named,
                  {},
                  value.taint,
                  target.span,
                  {},
                  notebook_.heap.newId()};
    notebook_.spend(matrix.factors.size());
    for (const Factor& old : matrix.factors) {
        factor.taint.add(old.taint);
        factor.convention = old.role == Role::Projection ? old.convention : factor.convention;
    }
    matrix.factors = {factor};
}

void Interpreter::assign(const Node& target, Value value) {
    const Notebook::Step step(notebook_, target.span);
    if (target.kind == Kind::Name || (target.kind == Kind::Member && isSelf(target[0]))) {
        const std::string name(target.word);
        const bool local = target.kind == Kind::Name && !frames_.empty() && frames_.back().contains(name);
        Scope& scope = local ? frames_.back() : globals_;
        const auto old = scope.find(name);
        const bool typed = old != scope.end() && notebook_.language < Language::Kotlin;
        const bool wasWhole =
            typed && ((old->second.as<Number>() != nullptr && old->second.as<Number>()->integer) ||
                      (old->second.as<Open>() != nullptr && old->second.as<Open>()->integer));
        bind(scope, name,
             typed ? castTo(wasWhole ? "int" : "float", std::move(value), notebook_) : std::move(value));
    } else if (target.kind == Kind::List) {
        const List* list = value.to<List>();
        for (std::size_t i = 0; list != nullptr && i < std::min(list->items.size(), target.parts.size());
             ++i) {
            assign(target[i], list->items[i]);
        }
    } else if (target.kind == Kind::Unary) {
        assign(target[0], std::move(value));
    } else if (target.kind == Kind::Member || target.kind == Kind::Index) {
        assignPart(target, std::move(value));
    }
}

void Interpreter::assignPart(const Node& target, Value value) {
    const auto index = indexOf(target);
    const bool twice = target.kind == Kind::Index && target[0].kind == Kind::Index;
    if (Matrix* matrix = twice && index ? evaluate(target[0][0]).to<Matrix>() : nullptr) {
        assignCell(target, *matrix, indexOf(target[0]).value_or(0) % 4, *index % 4, std::move(value));
        return;
    }
    const Value whole = evaluate(target[0]);
    if (const auto* unknown = whole.as<Open>();
        unknown != nullptr && (target.kind == Kind::Member || index)) {
        bind(globals_,
             target.kind == Kind::Member ? fmt::format("{}.{}", unknown->name, target.word)
                                         : fmt::format("{}[{}]", unknown->name, *index),
             std::move(value));
    } else if (List* list = whole.to<List>(); list != nullptr && index && *index < std::ssize(list->items)) {
        list->items[static_cast<std::size_t>(*index)] = std::move(value);
    } else if (Record* record = whole.to<Record>()) {
        graphics_.assigned(std::string(record->camera ? "" : target.word), record->camera ? Value() : value);
        record->fields[std::string(target.word)] = std::move(value);
    } else if (Matrix* matrix = whole.to<Matrix>(); matrix != nullptr && index) {
        assignCell(target, *matrix, *index % 16, std::nullopt, std::move(value));
    }
}

/// For a library that fills a matrix it is given: all who share that matrix see the change.
void Interpreter::store(const Node& target, const Value& matrix) {
    const bool isPlace =
        target.kind == Kind::Name || target.kind == Kind::Member || target.kind == Kind::Index;
    const Value old = isPlace ? evaluate(target) : Value();
    const bool ofCamera = target.kind == Kind::Member &&
                          (target.word == "projectionMatrix" || target.word == "matrixWorldInverse") &&
                          evaluate(target[0]).to<Record>() != nullptr;
    if (Matrix* shared = old.to<Matrix>()) {
        *shared = *matrix.to<Matrix>();
        graphics_.assigned(std::string(target.word), ofCamera ? Value() : old);
    } else if (isPlace) {
        assign(target, matrix);
    }
}

Value Interpreter::assignment(const Node& node) {
    Value value = evaluate(node[1]);
    if (node.word != "=") {
        const Value old = evaluate(node[0]);
        value = old.to<Matrix>() != nullptr
                    ? notebook_.heap.matrix(productOf(std::array{old, value}, notebook_))
                    : combined(node.word.substr(0, 1), old, value, node.span, false, notebook_);
    }
    assign(node[0], value);
    return value;
}

} // namespace frusta::code

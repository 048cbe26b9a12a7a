#include "code/libraries/stacks.h"

#include "code/libraries/factors.h"

#include <algorithm>

namespace frusta::code {

void Stacks::push() {
    constexpr std::size_t deepest = 64;
    Stack& stack = current();
    if (stack.levels.size() < deepest) {
        notebook_.spend(stack.levels.back().factors.size());
        stack.levels.push_back(stack.levels.back());
    }
}

void Stacks::pop() {
    if (current().levels.size() > 1) {
        current().levels.pop_back();
    }
}

void Stacks::doubt(std::size_t remark, bool projectionToo) {
    current().levels.back().taint.add(remark);
    current().stale = false;
    if (projectionToo) {
        stacks_[0].levels.back().taint.add(remark);
    }
}

bool Stacks::doubtsProjection() const {
    return notebook_.restsOnGuess(stacks_[0].levels.back().taint);
}

Matrix Stacks::top(bool projection, bool modelView) const {
    Matrix product = projection ? stacks_[0].levels.back() : Matrix();
    if (modelView) {
        append(product.factors, stacks_[1].levels.back().factors, notebook_);
        product.taint.add(stacks_[1].levels.back().taint);
    }
    return product;
}

void Stacks::clear(const Call& call, const Taint& taint) {
    // Whoever pushes first means to put the projection aside.
    if (mode_ == 0 && current().levels.size() == 1 && current().levels.back().has(Role::Projection)) {
        erased_ = call.statement;
    }
    current().levels.back() = {.taint = taint};
    current().stale = false;
    current().clearedAt = call.statement;
    modelViewTouched_ = modelViewTouched_ || mode_ == 1;
}

void Stacks::expectRepeats() {
    stacks_[0].stale = stacks_[1].stale = true;
}

void Stacks::checkCamera(Factor& factor, const Call& call) {
    const Stack& stack = current();
    const Matrix& top = stack.levels.back();
    const bool again = std::ranges::any_of(top.factors, [&](const Factor& other) {
        return other.role == factor.role && !std::holds_alternative<dmat4>(other.what);
    });
    const bool projects = factor.role == Role::Projection;
    const auto lookAt = std::ranges::find(top.factors, Role::View, &Factor::role);
    // glOrtho(-1, 1, -1, 1, -1, 1) keeps the picture however often it is applied.
    if (mode_ == 2 || notebook_.restsOnGuess(top.taint) || factor.matrix() == scaling({1, 1, -1})) {
        return;
    }
    if (again && !projects && stack.levels.size() > 1 &&
        stack.levels[stack.levels.size() - 2].has(Role::View)) {
        factor.role = Role::Model; // It aims an object.
    } else if (again || (stack.stale && stack.levels.size() == 1)) {
        const std::string clearing = prefix_ + "glLoadIdentity();";
        factor.taint.add(notebook_.note({"missing-load-identity",
                                         Severity::Warning,
                                         again ? fmt::format("{} multiplies a second {} onto the first.",
                                                             call.name, projects ? "projection" : "camera")
                                               : fmt::format("Nothing resets the matrix before {}, so each "
                                                             "time this runs it multiplies onto the last.",
                                                             call.name),
                                         "Call glLoadIdentity() first.",
                                         call.span.line,
                                         {notebook_.insertion(call.statement, clearing)}}));
        current().stale = false;
    } else if (projects && lookAt != top.factors.end()) {
        factor.taint.add(notebook_.note({"product-order", Severity::Warning,
                                         fmt::format("{} comes after gluLookAt on one stack, so a vertex is "
                                                     "projected before the camera moves it.",
                                                     call.name),
                                         "Make the projection call first.", call.span.line,
                                         notebook_.swapping(lookAt->statement, call.statement)}));
    }
}

void Stacks::multiply(Matrix matrix, const Call& call) {
    used_ = used_ || mode_ != 2;
    modelViewTouched_ = modelViewTouched_ || mode_ == 1;
    if (!call.name.starts_with("glu") || prefix_.empty()) {
        prefix_ = call.qualifier.empty()
                      ? ""
                      : (call.name.starts_with("glu") ? (call.qualifier == "GLU" ? "GL11." : "gl.")
                                                      : fmt::format("{}.", call.qualifier));
    }
    Stack& stack = current();
    for (Factor& factor : matrix.factors) {
        if (factor.role < Role::Model && !std::holds_alternative<dmat4>(factor.what)) {
            checkCamera(factor, call);
        } else if (factor.role == Role::None && mode_ == 0 && std::holds_alternative<dmat4>(factor.what) &&
                   !stack.levels.back().has(Role::Projection)) {
            factor.role = Role::Projection;
        } else if (mode_ == 1 &&
                   (factor.role == Role::Projection ? stacks_[0].levels.back().has(Role::Projection)
                                                    : factor.role == Role::None && stack.levels.size() > 1)) {
            factor.role = Role::Model; // A projection here flattens an object into its shadow.
        }
    }
    append(stack.levels.back().factors, matrix.factors, notebook_);
    stack.levels.back().taint.add(matrix.taint);
    if (stack.levels.back().has(Role::Projection) && stack.levels.size() == 1) {
        erased_.reset();
    }
}

bool Stacks::hasFreshCamera() const {
    const auto fresh = [this](const Factor& factor) {
        return factor.role < Role::Model && factor.id > lastSeen_;
    };
    const Matrix& projection = stacks_[0].levels.back();
    const Matrix& modelView = stacks_[1].levels.back();
    return (std::ranges::any_of(projection.factors, fresh) ||
            std::ranges::any_of(modelView.factors, fresh)) &&
           (modelViewTouched_ || projection.has(Role::View));
}

bool Stacks::wouldLoseCamera() const {
    const auto anywhere = [this](Role role) {
        return stacks_[0].levels.back().has(role) || stacks_[1].levels.back().has(role);
    };
    const Stack& stack = stacks_[mode_];
    const bool holdsFresh = std::ranges::any_of(stack.levels.back().factors, [this](const Factor& factor) {
        return factor.role < Role::Model && factor.id > lastSeen_;
    });
    return holdsFresh && anywhere(Role::View) && (anywhere(Role::Projection) || stack.levels.size() > 1);
}

Finding Stacks::onProjectionStack(const Factor& lookAt) const {
    const Span& place = lookAt.statement;
    const std::optional<Span>& cleared = stacks_[1].clearedAt;
    std::vector<TextEdit> edits{notebook_.insertion(
        place, fmt::format("{0}glMatrixMode({0}GL_MODELVIEW); {0}glLoadIdentity();", prefix_))};
    if (cleared && cleared->begin >= place.end) {
        const std::string statement(notebook_.text.substr(place.begin, place.end - place.begin));
        const bool ended = notebook_.text[cleared->end - 1] == ';';
        edits = {{place.begin, place.end, ""},
                 {cleared->end, cleared->end, (ended ? " " : "; ") + statement}};
    }
    return {"camera-on-projection-stack",
            Severity::Note,
            "gluLookAt is on the projection stack. It moves the picture all the same, but lighting and fog "
            "are worked out as if the camera had not moved.",
            "Call it after glMatrixMode(GL_MODELVIEW) and glLoadIdentity().",
            place.line,
            edits};
}

Sighting Stacks::sight() {
    Sighting sighting{stacks_[0].levels.back().factors, stacks_[0].levels.back().taint};
    for (const Factor& factor : sighting.factors) {
        if (std::holds_alternative<LookAt>(factor.what)) {
            sighting.taint.add(notebook_.note(onProjectionStack(factor)));
        }
    }
    append(sighting.factors, stacks_[1].levels.back().factors, notebook_);
    sighting.taint.add(stacks_[1].levels.back().taint);
    sighting.projectionSettled = stacks_[0].clearedAt && !doubtsProjection();
    if (!stacks_[0].levels.front().has(Role::Projection) && !stacks_[0].levels.back().has(Role::Projection) &&
        !stacks_[1].levels.back().has(Role::Projection)) {
        sighting.projectionErasedAt = erased_;
    }
    lastSeen_ = notebook_.heap.newId();
    modelViewTouched_ = false;
    return sighting;
}

} // namespace frusta::code

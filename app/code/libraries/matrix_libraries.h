#pragma once

#include "code/evaluate/notebook.h"
#include "code/libraries/library.h"

#include <set>

namespace frusta::code {

/// The libraries that make and multiply matrices, fixed-function OpenGL's calls among them.
class MatrixLibraries : public Library {
public:
    /// Where matrices go that are not returned or stored.
    struct Outlets {
        std::function<void(Matrix, const Call&)> multiplyOntoStack;
        /// A camera's matrix that may never get a name, as when it is uploaded at once.
        std::function<void(const Matrix&, const Call&)> unnamed;
    };

    /// `macros` are those that the text defines; some of them change what GLM computes.
    MatrixLibraries(Notebook& notebook, const std::set<std::string_view>& macros, Outlets outlets);

    /// Whether a call of that name may make or change a matrix.
    [[nodiscard]] static bool knows(std::string_view qualifier, std::string_view name, Language language);
    std::optional<Value> call(const Call& call) override;

    [[nodiscard]] bool sawCamera() const { return sawCamera_; }
    [[nodiscard]] bool glmStartsAsIdentity() const { return glmStartsAsIdentity_; }

private:
    Value matrixCall(const CallRow& listed, const Call& call);
    [[nodiscard]] Matrix input(const Value& value, const CallRow& row, const Call& call);
    [[nodiscard]] std::optional<Matrix> computed(const CallRow& row, const Call& call,
                                                 std::vector<Value> arguments,
                                                 const std::optional<Value>& output);
    std::optional<Value> matrixMethod(const Call& call);

    Notebook& notebook_;
    Outlets outlets_;
    GlmOptions configured_;
    bool glmStartsAsIdentity_;
    bool sawCamera_ = false;
};

} // namespace frusta::code

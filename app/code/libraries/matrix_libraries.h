#pragma once

#include "code/evaluate/notebook.h"
#include "code/libraries/library.h"
#include "code/libraries/matrix/operations.h"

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
    std::optional<Value> constant(std::string_view name) override;
    std::optional<Value> declared(const Declaration& declaration) override;

    [[nodiscard]] bool sawCamera() const { return sawCamera_; }
    [[nodiscard]] bool glmStartsAsIdentity() const { return glmStartsAsIdentity_; }

private:
    [[nodiscard]] bool isInUse(const Dialect& dialect) const { return !absent_.contains(&dialect); }
    std::optional<Value> answer(const Listing& listing, const Call& call, Binding binding);
    Value delivered(Matrix matrix, const Listing& listing, const Call& call, const Binding& binding);
    Value delivered(const Value& vector, const Call& call, const Binding& binding);
    std::optional<Value> misfit(const Listing& listing, const Call& call);

    Notebook& notebook_;
    Outlets outlets_;
    bool glmStartsAsIdentity_;
    bool glmTakesDegrees_;
    MatrixOperations operations_;
    std::set<const Dialect*> absent_; ///< Those of which the text shows no sign.
    bool usesCglm_ = false;
    bool usesMv_ = false;
    bool sawOldVersion_ = false;
    bool sawCamera_ = false;
};

} // namespace frusta::code

#pragma once

#include "code/libraries/matrix/binding.h"

namespace frusta::code {

/// Works out the matrix of a call whose arguments fit one of a library's forms.
class MatrixOperations {
public:
    MatrixOperations(Notebook& notebook, GlmOptions configured, bool glmStartsAsIdentity)
        : notebook_(notebook), configured_(configured), glmStartsAsIdentity_(glmStartsAsIdentity) {}

    [[nodiscard]] Matrix result(const Listing& listing, const Call& call, Binding binding);

private:
    struct Origin {
        std::vector<Factor> factors;
        bool inverse = false; ///< Or else the transpose.
    };

    Value operand(Value value, const Listing& listing, const Call& call);
    Matrix made(const Listing& listing, const Call& call, std::vector<Value> inputs);
    Matrix single(CallRow row, Action action, const Call& call, std::vector<Value> inputs);
    Matrix stepsOf(const Listing& listing, const Call& call, const std::vector<Value>& inputs);
    Matrix quaternionOf(std::vector<Value> numbers, std::string_view order, const Call& call);
    Matrix constructed(const Listing& listing, const Call& call, std::vector<Value> inputs);
    Matrix picking(const Call& call, std::vector<Value> inputs);
    Matrix linearPartOf(Matrix matrix);
    Matrix turned(Matrix matrix, bool inverse);
    void checkAliasing(const Call& call, const Binding& binding, Taint& taint);

    Notebook& notebook_;
    GlmOptions configured_;
    bool glmStartsAsIdentity_;
    /// What plain numbers were turned over from, by their factor's id, so that turning back gives the calls.
    std::unordered_map<std::size_t, Origin> origins_;
};

} // namespace frusta::code

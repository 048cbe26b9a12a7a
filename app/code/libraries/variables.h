#pragma once

#include "code/evaluate/notebook.h"
#include "code/sighting.h"

namespace frusta::code {

/// Libraries without stacks keep their matrices in variables, and multiply them in a shader. This pairs them
/// up where nothing is seen to be sent: by the products that the code forms, and by their names.
class MatrixVariables {
public:
    explicit MatrixVariables(Notebook& notebook) : notebook_(notebook) {}

    void assigned(const std::string& name, const Value& value);
    /// The newest matrix whose first factor has that role.
    [[nodiscard]] std::optional<Matrix> latest(Role role);

    [[nodiscard]] bool hasFresh(Role role);
    /// The cameras that stand ready now.
    [[nodiscard]] std::vector<Sighting> sight();

private:
    struct Variable {
        std::string name;
        Value value;
        bool fresh = true;
    };

    struct Named {
        std::string stem; ///< "top" for "topView".
        Matrix matrix;
        bool fresh;
    };

    /// Nothing for a value that is no part of a camera.
    [[nodiscard]] std::optional<std::pair<Role, Matrix>> classified(const Value& value,
                                                                    std::string_view name);
    [[nodiscard]] std::vector<Named> all(Role role);
    [[nodiscard]] Sighting joined(const Named* projection, const Named* view, const Named* model);

    Notebook& notebook_;
    std::vector<Variable> variables_;
};

} // namespace frusta::code

#pragma once

#include "mesh/mesh.h"
#include "mesh/primitives.h"

#include <string>

namespace frusta {

/// A mesh that a scene holds itself, such as what a program draws. Its text has statements with semicolons
/// between them: "v X Y Z", perhaps with a colour, and "f A B C", "l A B" and "p A", which count from 0.
class InlineMesh {
public:
    /// A triangle.
    InlineMesh();
    /// Throws an Error that names the statement at fault.
    explicit InlineMesh(std::string text);
    /// Every position must be finite, and every index that of a position.
    explicit InlineMesh(const Primitives& primitives);

    [[nodiscard]] const std::string& text() const { return *text_; }
    [[nodiscard]] const MeshPtr& mesh() const { return mesh_; }
    bool operator==(const InlineMesh& other) const { return text_ == other.text_ || *text_ == *other.text_; }

private:
    std::shared_ptr<const std::string> text_;
    MeshPtr mesh_;
};

} // namespace frusta

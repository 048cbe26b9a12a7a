#pragma once

#include "code/evaluate/notebook.h"
#include "code/libraries/calls.h"
#include "code/sighting.h"

namespace frusta::code {

/// The cameras of three.js: objects whose fields later statements change.
class ThreeCameras {
public:
    explicit ThreeCameras(Notebook& notebook) : notebook_(notebook) {}

    Value create(const CallRow& row, const Call& call);
    void name(const Record& record, std::string_view variable);
    /// A method of a camera, or a call that is handed one. Returns false for any other.
    bool call(const Call& call);

    [[nodiscard]] Sighting sight(std::size_t index);
    [[nodiscard]] std::vector<Sighting> sightUnseen();

private:
    struct Camera3 {
        Record* record;
        bool parallel;
        Call made;
        std::string name;
        std::optional<Factor> aimed; ///< By the last lookAt, which fixes the direction but not the place.
        bool orbits = false;
        bool seen = false;
    };

    void updateProjection(Camera3& camera);
    void aim(Camera3& camera, Value target, const Span& statement);

    Notebook& notebook_;
    std::vector<Camera3> cameras_;
};

} // namespace frusta::code

#pragma once

#include "platform/system/system_fonts.h"
#include "text/face.h"
#include "text/style.h"

#include <map>

namespace frusta {

/// The embedded file of a font.
[[nodiscard]] std::string_view fontFile(Font font);

/// Where a letter that the embedded fonts lack is looked for.
enum class Fallback { System, None };

/// The faces in use, each opened when it is first needed.
class Fonts {
public:
    explicit Fonts(Fallback fallback) : fallback_(fallback) {}

    [[nodiscard]] const Face& embedded(Font font);
    [[nodiscard]] const Face& math();
    /// The face of `font`, or else one that has `letter`; null if none has.
    [[nodiscard]] const Face* faceWith(char32_t letter, Font font);

private:
    const Face& embeddedFile(std::string_view name);
    const Face* installedWith(char32_t letter, bool bold);
    const Face* standInFor(char32_t letter, Font font);

    Fallback fallback_;
    std::map<std::string_view, Face> embedded_;
    std::map<FontPlace, Face> installed_;
    std::map<std::pair<char32_t, Font>, const Face*> standIns_;
};

} // namespace frusta

#include "scene/carried_scene.h"

#include "base/limits.h"
#include "base/numbers.h"
#include "scene/scene_file.h"

#include <algorithm>
#include <charconv>
#include <iterator>
#include <sstream>

namespace frusta {
namespace {

// A figure's visible text holds no line break, so it cannot pass for the first of these.
constexpr std::string_view opening = "\n%frusta-scene-begin";
constexpr std::string_view closing = "\n%frusta-scene-end";
constexpr char escape = '~';
constexpr std::size_t carriedLineLength = 200;

bool sharesOnlyTheRoot(const Path& a, const Path& b) {
    const Path one = a.relative_path();
    const Path other = b.relative_path();
    return !areOnOneDrive(a, b) || one.empty() || other.empty() || *one.begin() != *other.begin();
}

} // namespace

std::string carriedBlock(Scene scene, const CarriedChoices& choices, const Path& folder) {
    const Path home = realPath(folder.empty() ? "." : folder);
    for (Object& object : scene.objects) {
        if (auto* model = std::get_if<Model>(&object.shape);
            model != nullptr && sharesOnlyTheRoot(model->path, home)) {
            model->path = home / model->path.filename();
        }
    }
    const Arrangement& arrangement = choices.arrangement;
    const std::string text =
        fmt::format("# figure {}x{}{}{}{}{}\n{}", arrangement.size.x, arrangement.size.y,
                    arrangement.only ? fmt::format(" view={}", *arrangement.only) : "",
                    arrangement.margins ? "" : " bare", choices.transparent ? " transparent" : "",
                    choices.cropped ? " crop" : "", sceneText(std::move(scene), home));
    if (text.size() > limits::sceneBytes) {
        throw Error(
            "the scene is larger than the limit of {} MB, so the figure cannot carry it; use --no-scene.",
            limits::sceneBytes >> 20);
    }
    std::string block = fmt::format("{}\n% ", opening);
    std::size_t lineStart = block.size();
    for (const char c : text) {
        const bool plain =
            c >= ' ' && c < escape && std::string_view("<>&%").find(c) == std::string_view::npos;
        block += plain ? std::string(1, c) : fmt::format("{}{:02X}", escape, static_cast<unsigned char>(c));
        if (c == '\n' || block.size() - lineStart > carriedLineLength) {
            block += "\n% ";
            lineStart = block.size();
        }
    }
    return block.append(closing).append("\n");
}

bool holdsCarriedBlock(std::string_view bytes) {
    return bytes.find(opening) != std::string_view::npos;
}

std::string carriedText(std::string_view figure) {
    const std::size_t start = figure.find(opening);
    if (start == std::string_view::npos) {
        throw Error("this figure carries no scene. Frusta did not write it, or it was written with "
                    "--no-scene, or another program has dropped it since.");
    }
    const std::size_t end = figure.find(closing, start);
    const auto damaged = [] { return Error("the scene in this figure is damaged or cut off."); };
    if (end == std::string_view::npos || end - start > longestCarriedBlock) {
        throw damaged();
    }
    std::string text;
    for (std::size_t i = start + opening.size(); i < end; ++i) {
        if (figure[i] == escape) {
            unsigned code = 0;
            if (std::from_chars(&figure[i + 1], &figure[i + 3], code, 16).ptr != &figure[i + 3]) {
                throw damaged();
            }
            text += static_cast<char>(code);
            i += 2;
        } else if (figure[i] == '%') {
            i += figure[i + 1] == ' ' ? 1 : 0;
        } else if (figure[i] != '\n' && figure[i] != '\r') {
            text += figure[i];
        }
    }
    return text;
}

std::optional<CarriedChoices> carriedChoices(std::string_view text) {
    std::istringstream line(std::string(text.substr(0, text.find('\n'))));
    const std::vector<std::string> words(std::istream_iterator<std::string>(line), {});
    const auto size = words.size() > 2 && words[1] == "figure" ? parseDimensions(words[2]) : std::nullopt;
    if (!size || std::min(size->x, size->y) < 1 || std::max(size->x, size->y) > limits::pixelsPerSide) {
        return std::nullopt;
    }
    const auto says = [&words](const std::string& word) { return std::ranges::count(words, word) > 0; };
    CarriedChoices choices{{.size = *size, .margins = !says("bare")}, says("transparent"), says("crop")};
    for (std::size_t view = 0; view < limits::views; ++view) {
        choices.arrangement.only = says(fmt::format("view={}", view)) ? view : choices.arrangement.only;
    }
    return choices;
}

} // namespace frusta

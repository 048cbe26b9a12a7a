#include "opening/figure_files.h"

#include "base/limits.h"
#include "base/text.h"
#include "scene/carried_scene.h"

#include <zlib.h>

#include <algorithm>
#include <utility>

namespace frusta {
namespace {

/// Editors write some plain characters of XML as entities.
std::string withoutEntities(std::string svg) {
    for (const auto& [entity, character] :
         {std::pair("&quot;", "\""), std::pair("&#34;", "\""), std::pair("&apos;", "'"),
          std::pair("&#39;", "'"), std::pair("&#10;", "\n"), std::pair("&#13;", "")}) {
        svg = replaced(svg, entity, character);
    }
    return svg;
}

/// At most `most` bytes of the zlib stream that `bytes` start with; empty if they start with none.
std::string inflated(std::string_view bytes, std::size_t most) {
    std::string plain(most, '\0');
    z_stream stream{.next_in = reinterpret_cast<const Bytef*>(bytes.data()),
                    .avail_in = static_cast<uInt>(std::min(bytes.size(), 1024 + 2 * most)),
                    .next_out = reinterpret_cast<Bytef*>(plain.data()),
                    .avail_out = static_cast<uInt>(most)};
    if (inflateInit(&stream) == Z_OK) {
        inflate(&stream, Z_SYNC_FLUSH);
        inflateEnd(&stream);
    }
    plain.resize(stream.total_out);
    return plain;
}

/// A program that rewrites a PDF compresses its streams. Only the one that starts as a scene is unpacked
/// whole.
std::optional<std::string> compressedBlockIn(std::string_view pdf) {
    constexpr std::string_view keyword = "stream";
    constexpr std::size_t peek = 32;
    for (std::size_t at = pdf.find(keyword); at != std::string_view::npos; at = pdf.find(keyword, at + 1)) {
        std::string_view data = pdf.substr(at + keyword.size());
        data.remove_prefix(data.starts_with("\r\n") ? 2 : (data.starts_with('\n') ? 1 : 0));
        const bool deflated = !data.empty() && (data[0] & 0x0F) == Z_DEFLATED;
        if (deflated && holdsCarriedBlock(inflated(data, peek))) {
            return inflated(data, longestCarriedBlock + 2 * peek);
        }
    }
    return std::nullopt;
}

} // namespace

std::string textInFigure(const Path& file) {
    std::string bytes = readBytes(file, limits::modelBytes);
    if (endingOf(file) == ".svg") {
        bytes = withoutEntities(decodedText(std::move(bytes)));
    } else if (endingOf(file) == ".pdf" && !holdsCarriedBlock(bytes)) {
        bytes = compressedBlockIn(bytes).value_or("");
    }
    try {
        return carriedText(bytes);
    } catch (const Error& error) {
        throw Error("{}: {}", utf8Of(file), error.what());
    }
}

} // namespace frusta

#include "platform/system/font_folders.h"

#include <hb-ot.h>

#include <algorithm>
#include <cctype>

namespace frusta {
namespace {

template <class Object>
using Held = std::unique_ptr<Object, void (*)(Object*)>;

std::string bytesOf(const Path& path) {
    const std::u8string text = path.u8string();
    return {text.begin(), text.end()};
}

std::string smallNameOf(const Path& file) {
    std::string name = bytesOf(file.filename());
    std::ranges::transform(name, name.begin(),
                           [](unsigned char c) { return static_cast<char>(std::tolower(c)); });
    return name;
}

bool hasTable(hb_face_t* face, hb_tag_t tag) {
    return hb_blob_get_length(Held<hb_blob_t>(hb_face_reference_table(face, tag), hb_blob_destroy).get()) > 0;
}

bool hasPlainOutlines(hb_face_t* face) {
    return (hasTable(face, HB_TAG('g', 'l', 'y', 'f')) || hasTable(face, HB_TAG('C', 'F', 'F', ' '))) &&
           !hasTable(face, HB_TAG('C', 'O', 'L', 'R'));
}

} // namespace

std::vector<Path> fontFilesIn(std::span<const Path> folders, std::span<const std::string_view> preferred) {
    std::vector<Path> files;
    for (const Path& folder : folders) {
        std::error_code failure;
        for (std::filesystem::directory_iterator entry(folder, failure), end; !failure && entry != end;
             entry.increment(failure)) {
            if (const std::string name = smallNameOf(entry->path());
                name.ends_with(".ttf") || name.ends_with(".otf") || name.ends_with(".ttc")) {
                files.push_back(entry->path());
            }
        }
    }
    std::ranges::sort(files, {}, [preferred](const Path& file) {
        const std::string name = smallNameOf(file);
        const auto rank =
            std::ranges::find_if(preferred, [&](auto start) { return name.starts_with(start); });
        return std::pair(rank - preferred.begin(), name);
    });
    return files;
}

std::optional<FontPlace> fontAmong(std::span<const Path> files, char32_t letter, bool bold) {
    std::optional<FontPlace> other;
    for (const Path& file : files) {
        const Held<hb_blob_t> blob(hb_blob_create_from_file(bytesOf(file).c_str()), hb_blob_destroy);
        const Held<hb_face_t> face(hb_face_create(blob.get(), 0), hb_face_destroy);
        const Held<hb_font_t> font(hb_font_create(face.get()), hb_font_destroy);
        if (hb_codepoint_t glyph = 0;
            hb_font_get_nominal_glyph(font.get(), letter, &glyph) == 0 || !hasPlainOutlines(face.get())) {
            continue;
        }
        const float weight = hb_style_get_value(font.get(), HB_STYLE_TAG_WEIGHT);
        if (hb_style_get_value(font.get(), HB_STYLE_TAG_ITALIC) == 0 &&
            (bold ? weight >= 600 && weight <= 700 : weight == 400)) {
            return FontPlace{bytesOf(file)};
        }
        other = other.value_or(FontPlace{bytesOf(file)});
    }
    return other;
}

} // namespace frusta

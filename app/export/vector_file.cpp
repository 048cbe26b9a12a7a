#include "export/vector_file.h"

#include "base/error.h"
#include "base/text.h"
#include "export/cairo_painter.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>

namespace frusta {
namespace {

using Surface = std::unique_ptr<cairo_surface_t, decltype(&cairo_surface_destroy)>;

cairo_status_t append(void* bytes, const unsigned char* data, unsigned length) {
    try {
        static_cast<std::string*>(bytes)->append(reinterpret_cast<const char*>(data), length);
        return CAIRO_STATUS_SUCCESS;
    } catch (const std::bad_alloc&) {
        return CAIRO_STATUS_NO_MEMORY;
    }
}

void paintAndFinish(const Surface& surface, const VectorJob& job, bool textAsOutlines) {
    paintWithCairo(surface.get(), job.figure, {job.typefaces, job.rasterise, job.progress, textAsOutlines});
    cairo_surface_finish(surface.get());
    if (const cairo_status_t status = cairo_surface_status(surface.get()); status != CAIRO_STATUS_SUCCESS) {
        throw Error("the figure could not be written: {}.", cairo_status_to_string(status));
    }
}

/// All the figure's words on one line, as XML character data.
std::string descriptionOf(const Figure& figure) {
    std::string words;
    for (const Panel& panel : figure.panels) {
        for (const Mark& mark : panel.marks) {
            const auto* text = std::get_if<TextMark>(&mark);
            for (const char32_t c : codePoints(text != nullptr ? text->text + " " : "")) {
                words += c == '<' || c == '>' || c == '&'
                             ? fmt::format("&#{};", static_cast<int>(c))
                             : utf8Of(c < ' ' || c == 0xFFFE || c == 0xFFFF ? U' ' : c);
            }
        }
    }
    return words;
}

} // namespace

std::string svgOf(const VectorJob& job) {
    std::string bytes;
    const Surface surface(
        cairo_svg_surface_create_for_stream(append, &bytes, job.figure.size.x, job.figure.size.y),
        cairo_surface_destroy);
    cairo_svg_surface_set_document_unit(surface.get(), CAIRO_SVG_UNIT_PX);
    paintAndFinish(surface, job, true);
    const std::string metadata =
        job.carried.empty() ? "" : fmt::format("\n<metadata>{}</metadata>", job.carried);
    return bytes.insert(bytes.find('>', bytes.find("<svg")) + 1,
                        fmt::format("{}\n<desc>{}</desc>", metadata, descriptionOf(job.figure)));
}

std::string pdfOf(const VectorJob& job) {
    std::string bytes;
    const Surface surface(
        cairo_pdf_surface_create_for_stream(append, &bytes, job.figure.size.x, job.figure.size.y),
        cairo_surface_destroy);
    cairo_pdf_surface_restrict_to_version(surface.get(),
                                          CAIRO_PDF_VERSION_1_4); // What every TeX can include.
    cairo_pdf_surface_set_metadata(surface.get(), CAIRO_PDF_METADATA_CREATOR, "Frusta " FRUSTA_VERSION);
    paintAndFinish(surface, job, false);
    // The comment goes between the last object and the table of objects, so only the table's own offset
    // moves.
    constexpr std::string_view keyword = "startxref\n";
    const std::size_t number = bytes.rfind(keyword) + keyword.size();
    const std::size_t table = std::stoull(bytes.substr(number));
    bytes.replace(number, bytes.find('\n', number) - number, std::to_string(table + job.carried.size()));
    return bytes.insert(table, job.carried);
}

} // namespace frusta

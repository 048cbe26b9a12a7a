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

void paintAndFinish(const Surface& surface, std::span<const Figure> pages, const CairoJob& job) {
    paintWithCairo(surface.get(), pages, job);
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

/// An incremental update that attaches `block` to Cairo's `pdf`. Programs that rewrite a PDF keep its
/// attachments.
std::string attachmentFor(std::string_view pdf, std::string_view block) {
    const std::string_view trailer = pdf.substr(pdf.rfind("trailer"));
    const auto numberAfter = [trailer](std::string_view key) {
        return std::stoull(std::string(trailer.substr(trailer.find(key) + key.size())));
    };
    const auto count = numberAfter("/Size");
    const auto root = numberAfter("/Root");
    const std::size_t entries = pdf.find("<<", pdf.rfind(fmt::format("\n{} 0 obj", root))) + 2;
    const std::string_view catalog = pdf.substr(entries, pdf.find("endobj", entries) - entries);

    constexpr std::string_view name = "(frusta-scene.txt)";
    std::string update;
    std::string table = "xref\n";
    const auto addObject = [&](auto number, const std::string& content) {
        table += fmt::format("{} 1\n{:010} 00000 n \n", number, pdf.size() + update.size());
        update += fmt::format("{} 0 obj\n{}\nendobj\n", number, content);
    };
    addObject(root,
              fmt::format("<< /Names << /EmbeddedFiles << /Names [{} {} 0 R] >> >>{}", name, count, catalog));
    addObject(count, fmt::format("<< /Type /Filespec /F {} /EF << /F {} 0 R >> >>", name, count + 1));
    addObject(count + 1, fmt::format("<< /Type /EmbeddedFile /Length {} >>\nstream\n{}\nendstream",
                                     block.size(), block));
    return fmt::format(
        "{}{}trailer\n<< /Size {} /Root {} 0 R /Info {} 0 R /Prev {} >>\nstartxref\n{}\n%%EOF\n", update,
        table, count + 2, root, numberAfter("/Info"), numberAfter("startxref"), pdf.size() + update.size());
}

} // namespace

std::string svgOf(const VectorJob& job) {
    std::string bytes;
    const Surface surface(
        cairo_svg_surface_create_for_stream(append, &bytes, job.figure.size.x, job.figure.size.y),
        cairo_surface_destroy);
    cairo_svg_surface_set_document_unit(surface.get(), CAIRO_SVG_UNIT_PX);
    paintAndFinish(surface, {&job.figure, 1}, {job.typefaces, job.rasterise, job.progress, true});
    const std::string metadata =
        job.carried.empty() ? "" : fmt::format("\n<metadata>{}</metadata>", job.carried);
    return bytes.insert(bytes.find('>', bytes.find("<svg")) + 1,
                        fmt::format("{}\n<desc>{}</desc>", metadata, descriptionOf(job.figure)));
}

std::string pdfOf(const VectorJob& job) {
    const std::string bytes =
        pdfOfPages({{&job.figure, 1}, job.figure.size, job.typefaces, job.rasterise, job.progress});
    return job.carried.empty() ? bytes : bytes + attachmentFor(bytes, job.carried);
}

std::string pdfOfPages(const PagesJob& job) {
    std::string bytes;
    const Surface surface(cairo_pdf_surface_create_for_stream(append, &bytes, job.points.x, job.points.y),
                          cairo_surface_destroy);
    cairo_pdf_surface_restrict_to_version(surface.get(),
                                          CAIRO_PDF_VERSION_1_4); // What every TeX can include.
    cairo_pdf_surface_set_metadata(surface.get(), CAIRO_PDF_METADATA_CREATOR, "Frusta " FRUSTA_VERSION);
    paintAndFinish(surface, job.pages,
                   {job.typefaces, job.rasterise, job.progress, false, job.points.y / job.pages[0].size.y});
    return bytes;
}

} // namespace frusta

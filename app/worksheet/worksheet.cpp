#include "worksheet/worksheet.h"

#include "base/fingerprint.h"
#include "base/limits.h"
#include "base/text.h"
#include "export/vector_file.h"
#include "worksheet/formats.h"

#include <algorithm>
#include <list>
#include <random>
#include <set>

namespace frusta {
namespace {

void checkTopic(const std::string& topic) {
    const std::vector<std::string_view> known = paperTopics();
    if (std::ranges::count(known, topic) > 0) {
        return;
    }
    if (topic == mixedTopic) {
        throw Error("a worksheet without --topic has them all, so it needs no topic \"{}\".", topic);
    }
    if (std::ranges::count(allTopics(), topic) > 0) {
        throw Error("the topic \"{}\" needs the window, whose Practice menu has it.", topic);
    }
    throw Error("there is no topic called \"{}\". {}", topic, suggestion(topic, known));
}

/// Of letters that every TeX takes in the name of a picture.
std::string figureStemFor(const Path& output) {
    const std::string stem = utf8Of(output.stem());
    std::string plain = stem;
    std::erase_if(plain, [](char c) {
        return !(c >= 'a' && c <= 'z') && !(c >= 'A' && c <= 'Z') && !(c >= '0' && c <= '9') && c != '-';
    });
    return plain == stem ? stem : fmt::format("{}{:08x}", plain, fingerprintOf(stem));
}

class SheetWriter {
public:
    explicit SheetWriter(const SheetJob& job) : job_(job) {}

    void write(const Path& file, SheetPart part) {
        const std::string ending = endingOf(file);
        if (ending == ".tex") {
            add(file, sheetAsLatex(job_.sheet, part,
                                   part == SheetPart::Key ? std::vector<std::string>() : writeFigures(file)));
        } else {
            add(file, ending == ".pdf" ? sheetAsPdf(job_, part)
                                       : (ending == ".xml" ? sheetAsMoodle(job_) : sheetAsJson(job_.sheet)));
        }
    }

    void commit() {
        job_.progress.check();
        std::ranges::for_each(files_, &WholeFile::commit);
    }

private:
    void add(const Path& path, std::string_view bytes) {
        if (!taken_.insert(lowercase(utf8Of(realPath(path)))).second) {
            // Where case makes no difference to a name, the students would otherwise get the key.
            throw Error("{}: the sheet, its key and its figures need a file each.", utf8Of(path));
        }
        WholeFile& file = files_.emplace_back(path);
        file.write(bytes);
        file.close();
    }

    std::vector<std::string> writeFigures(const Path& sheet) {
        std::vector<std::string> names;
        for (const SheetItem& item : job_.sheet.items) {
            job_.progress.report("Drawing", static_cast<double>(names.size()) /
                                                static_cast<double>(job_.sheet.items.size()));
            names.push_back(fmt::format("{}-figure-{}.pdf", figureStemFor(sheet), names.size() + 1));
            const Figure figure = figureFor(item.exercise, Theme::Print, job_.typefaces);
            add(sheet.parent_path() / names.back(),
                pdfOf({figure, job_.typefaces, job_.rasterise, job_.progress}));
        }
        return names;
    }

    const SheetJob& job_;
    std::list<WholeFile> files_;
    std::set<std::string> taken_;
};

} // namespace

std::uint32_t freshSeed() {
    return std::random_device()() % (limits::seed + 1);
}

void checkRequest(const WorksheetRequest& request) {
    if (request.output.empty()) {
        throw Error(
            "worksheet needs a file to write, as in: frusta worksheet -o sheet.pdf --answers key.pdf");
    }
    if (const std::string ending = endingOf(request.output);
        ending != ".pdf" && ending != ".tex" && ending != ".xml" && ending != ".json") {
        throw Error("{}: the name of a worksheet must end in .pdf, .tex, .xml (for Moodle) or .json.",
                    utf8Of(request.output));
    }
    if (const std::string ending = endingOf(request.key);
        !request.key.empty() && ending != ".pdf" && ending != ".tex") {
        throw Error("{}: the name of a key must end in .pdf or .tex.", utf8Of(request.key));
    }
    if (request.count.value_or(1) < 1 ||
        request.count.value_or(static_cast<int>(request.topics.size())) > limits::exercises) {
        throw Error("a worksheet has from 1 to the limit of {}.", counted(limits::exercises, "exercise"));
    }
    if (!isUtf8(request.title)) {
        throw Error("the title is not UTF-8 text.");
    }
    if (codePoints(request.title).size() > limits::sheetTitleLength) {
        throw Error("the title is longer than the limit of {}.",
                    counted(limits::sheetTitleLength, "character"));
    }
    std::ranges::for_each(request.topics, checkTopic);
}

void writeWorksheet(const WorksheetRequest& request, Easel& easel, Progress& progress) {
    checkRequest(request);
    const Worksheet sheet = worksheetFor(request, progress);
    const Rasteriser rasterise = [&easel](const Figure& figure, const RowTaker& takeRow) {
        easel.painter().render(figure, takeRow);
    };
    const SheetJob job{sheet, easel.typefaces(), rasterise, progress};
    SheetWriter writer(job);
    writer.write(request.output, SheetPart::Questions);
    if (!request.key.empty()) {
        writer.write(request.key, SheetPart::Key);
    }
    writer.commit();
}

} // namespace frusta

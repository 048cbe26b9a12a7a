#include "code/text/dossier.h"

#include "base/files.h"
#include "base/limits.h"
#include "code/refusal.h"
#include "code/text/languages.h"

#include <algorithm>

namespace frusta::code {
namespace {

/// What stands between two files: a line break that no carriage return before it can join.
constexpr std::string_view fileBreak = " \n";

void moveOn(Span& span, const Span& start) {
    span = {span.begin + start.begin, span.end + start.begin, span.line + start.line - 1};
}

} // namespace

std::vector<std::size_t> carriedOffsets(const Source& source) {
    std::vector<std::size_t> offsets;
    std::size_t end = source.text.size();
    for (const CarriedFile& file : source.files) {
        offsets.push_back(end + fileBreak.size());
        end = offsets.back() + file.text.size();
    }
    return offsets;
}

Dossier::Dossier(const Source& source) : text_(source.text) {
    for (const CarriedFile& file : source.files) {
        text_.append(fileBreak).append(file.text);
    }
    if (source.text.size() > limits::sceneBytes || text_.size() > 2 * limits::sceneBytes) {
        throw Refusal(0,
                      fmt::format("the text is larger than the limit of {} MB.", limits::sceneBytes >> 20));
    }
    if (text_.find('\0') != std::string::npos) {
        throw Refusal(0, "this is not text.");
    }
    Unwrapped wrapping = unwrapped(source.text, source.language);
    language_ = source.language == Language::Guessed ? wrapping.language : source.language;
    if (language_ == Language::Guessed) {
        const std::string_view foreign =
            wrapping.foreign.empty() ? foreignLanguageOf(wrapping.code) : std::string_view(wrapping.foreign);
        if (!foreign.empty()) {
            throw Refusal(0, adviceForForeign(foreign));
        }
        language_ = guessedLanguage(wrapping.code);
    }
    Span span{0, source.text.size(), 1};
    add("", span, std::move(wrapping));
    for (const CarriedFile& file : source.files) {
        const std::size_t begin = span.end + fileBreak.size();
        span = {begin, begin + file.text.size(),
                span.line + lineBreaksIn(text().substr(span.begin, begin - span.begin))};
        add(file.name, span, isShaderFile(file.name) ? Unwrapped() : unwrapped(file.text, language_));
    }
}

void Dossier::add(std::string name, const Span& span, Unwrapped wrapping) {
    File& file = files_.emplace_back(File{std::move(name), span, std::move(wrapping)});
    file.tokens = tokensOf(file.wrapping.code, language_);
    for (Token& token : file.tokens) {
        moveOn(token.span, span);
    }
    for (auto* parts : {&file.wrapping.shaders, &file.wrapping.scripts}) {
        for (Unwrapped::Part& part : *parts) {
            moveOn(part.span, span);
        }
    }
    file.references = referencesIn(file.tokens, file.wrapping, language_);
}

std::vector<FileStart> Dossier::fileStarts() const {
    std::vector<FileStart> starts;
    for (std::size_t i = 1; i < files_.size(); ++i) {
        starts.push_back({files_[i].name, files_[i].span.line});
    }
    return starts;
}

const Dossier::File* Dossier::find(const NamedFile& reference, const File& from) const {
    if (files_.size() == 1) {
        return nullptr;
    }
    const std::string folder = from.name.substr(0, from.name.rfind('/') + 1);
    const File* best = nullptr;
    int bestFit = 0;
    for (const std::string& path : spellingsOf(reference, language_)) {
        const std::string beside = utf8Of(pathFromUtf8(folder + path).lexically_normal());
        const std::string_view tail = withoutAscent(path);
        for (const File& file : files_) {
            // A name is relative to whichever folder held the file, so either may be the longer.
            const bool alike = endsInPath(file.name, tail) || endsInPath(tail, file.name);
            const int fit = file.name == beside ? 3 : (file.name == tail ? 2 : static_cast<int>(alike));
            if (fit > bestFit && !file.name.empty() && &file != &from) {
                best = &file;
                bestFit = fit;
            }
        }
    }
    return best;
}

} // namespace frusta::code

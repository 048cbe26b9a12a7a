#pragma once

#include "code/text/references.h"

#include <deque>

namespace frusta::code {

/// The main text and the files that came with it, as one text. The main text is first, so that its places
/// and lines stay what they are.
class Dossier {
public:
    struct File {
        std::string name; ///< Empty for the main text.
        Span span;
        Unwrapped wrapping;
        std::vector<Token>
            tokens; ///< They end with an End. Their places, like all here, are in the whole text.
        std::vector<NamedFile> references;
    };

    /// Throws a Refusal for what is too large, is not text, or is in a language that cannot be read.
    explicit Dossier(const Source& source);
    Dossier(const Dossier&) = delete;
    Dossier& operator=(const Dossier&) = delete;
    ~Dossier() = default;

    [[nodiscard]] std::string_view text() const { return text_; }
    [[nodiscard]] Language language() const { return language_; }
    [[nodiscard]] const std::deque<File>& files() const { return files_; }
    [[nodiscard]] const File& main() const { return files_.front(); }
    [[nodiscard]] std::vector<FileStart> fileStarts() const;

    /// The carried file that `reference` in `from` means; null if it did not come along.
    [[nodiscard]] const File* find(const NamedFile& reference, const File& from) const;

private:
    void add(std::string name, const Span& span, Unwrapped wrapping);

    std::string text_;
    Language language_ = Language::C;
    std::deque<File> files_;
};

/// Where each carried file starts in the dossier's text.
[[nodiscard]] std::vector<std::size_t> carriedOffsets(const Source& source);

} // namespace frusta::code

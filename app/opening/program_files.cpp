#include "opening/program_files.h"

#include "base/text.h"
#include "code/refusal.h"
#include "code/text/dossier.h"
#include "code/text/glm_version.h"
#include "code/text/languages.h"
#include "code/text/linkage.h"
#include "opening/allowed_folders.h"
#include "scene/source_keys.h"

#include <algorithm>
#include <set>
#include <utility>

namespace frusta {
namespace {

using code::NamedFile;

std::vector<Path> foldersOf(const OpenRequest& request) {
    std::vector<Path> folders = request.includes;
    if (request.file && !isStandardInput(*request.file)) {
        folders.insert(folders.begin(), request.file->has_parent_path() ? request.file->parent_path() : ".");
    }
    return folders;
}

/// A scene may be handed on, so only what has the ending of code is carried, whatever the text asks for.
bool isCodeFile(const Path& file) {
    const std::string ending = endingOf(file);
    return code::languageOfEnding(ending).value_or(Language::Guessed) != Language::Guessed ||
           code::isShaderFile(ending) || ending == ".inl" || ending == ".inc";
}

bool isMinified(std::string_view text) {
    constexpr std::size_t longestAverageLine = 500;
    return text.size() > 10'000 &&
           text.size() / static_cast<std::size_t>(code::lineBreaksIn(text) + 1) > longestAverageLine;
}

class Gatherer {
public:
    Gatherer(const OpenRequest& request, Language language, Progress& progress)
        : folders_(foldersOf(request)), language_(language), progress_(progress) {}

    std::vector<CarriedFile> run(const Path& file, const code::Dossier::File& main) && {
        const Path real = isStandardInput(file) ? Path() : realPath(file);
        seen_.insert(real);
        const Path folder = real.empty() ? Path() : folders_.roots()[0];
        follow(main.references, folder);
        if (language_ == Language::JavaScript && !main.wrapping.page && !real.empty()) {
            addPageOf(real);
        }
        followCarried();
        if (language_ == Language::C && !real.empty() && code::definesMain(main.tokens)) {
            code::addLinkage(linkage_, main.tokens);
            linkSiblingsIn(real.parent_path());
        }
        const auto usesGlm = [](std::string_view text) {
            return text.find("glm.hpp") != std::string_view::npos;
        };
        if (language_ == Language::C &&
            (usesGlm(main.wrapping.code) || std::ranges::any_of(files_, usesGlm, &CarriedFile::text))) {
            addGlmVersion();
        }
        if (const std::size_t count = encodingRemarks_.size(); count > 0) {
            progress_.warn(
                encodingRemarks_[0] +
                (count == 1 ? "" : fmt::format(" The same goes for {}.", counted(count - 1, "other file"))));
        }
        return std::move(files_);
    }

private:
    /// The list grows while it is worked through, so that the nearest files are the ones within the limits.
    void followCarried() {
        for (; followed_ < files_.size(); ++followed_) {
            if (const Path path = paths_[followed_]; !code::isShaderFile(files_[followed_].name)) {
                const code::Unwrapped wrapping = code::unwrapped(files_[followed_].text, language_);
                const std::vector<code::Token> tokens = code::tokensOf(wrapping.code, language_);
                code::addLinkage(linkage_, tokens);
                follow(code::referencesIn(tokens, wrapping, language_), path.parent_path());
            }
        }
    }

    /// The compiled files without a main that lie in `folder`, by each function that one of them alone
    /// defines.
    [[nodiscard]] std::map<std::string, Path> definersIn(const Path& folder) const {
        constexpr std::size_t mostEntries = 2'000;
        std::vector<Path> candidates;
        std::error_code failure;
        std::filesystem::directory_iterator entry(folder, failure);
        for (std::size_t i = 0; !failure && entry != std::filesystem::directory_iterator() && i < mostEntries;
             entry.increment(failure), ++i) {
            const std::string name = utf8Of(entry->path().filename());
            if (const auto file = code::isCompiledFile(name) && !code::isLibraryFile(name)
                                      ? folders_.admitted(entry->path())
                                      : std::nullopt;
                file && !seen_.contains(*file)) {
                candidates.push_back(*file);
            }
        }
        std::ranges::sort(candidates);
        std::map<std::string, Path> definers;
        std::size_t room = 2 * mostCarriedBytes;
        for (const Path& file : candidates) {
            code::Linkage own;
            try {
                const std::string text = decodedText(readBytes(file, room));
                room -= std::min(room, text.size());
                const std::vector<code::Token> tokens = code::tokensOf(text, language_);
                code::addLinkage(own, code::definesMain(tokens) ? std::span<const code::Token>() : tokens);
            } catch (const Error&) {
                continue; // Nothing says that it is part of the program.
            }
            for (const std::string& function : own.defined) {
                const auto [place, isNew] = definers.try_emplace(function, file);
                place->second = isNew ? file : Path();
            }
        }
        return definers;
    }

    /// A function that no header's companion defines may be in any file that is linked with the program.
    void linkSiblingsIn(const Path& folder) {
        const std::map<std::string, Path> definers = definersIn(folder);
        for (std::size_t before = files_.size() + 1; std::exchange(before, files_.size()) != files_.size();) {
            for (const auto& [function, file] : definers) {
                if (!file.empty() && linkage_.called.contains(function) &&
                    !linkage_.defined.contains(function) && add(file, textOf(file))) {
                    followCarried();
                }
            }
        }
    }

    std::optional<Path> fileFor(const NamedFile& reference, const Path& folder) {
        const std::vector<std::string> spellings = code::spellingsOf(reference, language_);
        const bool shader = reference.kind == NamedFile::Kind::Shader;
        std::vector<Path> starts = folders_.roots();
        starts.insert(starts.begin(), folder.empty() ? 0 : 1, folder);
        for (const Path& start : starts) {
            for (const std::string& path : spellings) {
                // On a page, "/" is the top of the site.
                const bool ofSite = language_ == Language::JavaScript && path.starts_with('/');
                if (auto file =
                        folders_.admitted(start / pathFromUtf8(ofSite ? code::withoutAscent(path) : path))) {
                    return file;
                }
            }
        }
        // A build may have its own search path, and a shader's path starts wherever the program is run.
        if (shader || reference.kind == NamedFile::Kind::Header || reference.kind == NamedFile::Kind::Class) {
            for (const std::string_view path : spellings) {
                if (auto file = folders_.onlyFileAt(shader ? code::withoutAscent(path) : path)) {
                    return file;
                }
            }
        }
        return shader ? folders_.onlyFileAt(reference.path.substr(reference.path.rfind('/') + 1))
                      : std::nullopt;
    }

    void follow(const std::vector<NamedFile>& references, const Path& folder) {
        constexpr int mostSearches = 4'000;
        for (const NamedFile& reference : references) {
            const auto file = ++searches_ < mostSearches ? fileFor(reference, folder) : std::nullopt;
            if (file && add(*file, textOf(*file)) && reference.kind == NamedFile::Kind::Header) {
                addCompanionOf(*file);
            }
        }
    }

    /// Empty for a file that has been seen, or is not to be read.
    std::string textOf(const Path& file) {
        if (!isCodeFile(file) || !seen_.insert(file).second) {
            return "";
        }
        std::error_code failure;
        const std::uintmax_t size = std::filesystem::file_size(file, failure);
        if (failure || size == 0) {
            return "";
        }
        if (files_.size() == mostCarriedFiles ||
            size > mostCarriedBytes - std::min(bytes_, mostCarriedBytes)) {
            if (!std::exchange(warned_, true)) {
                progress_.warn(fmt::format("{} is not read: a program may bring {} files, of {} MB in all.",
                                           folders_.nameOf(file), mostCarriedFiles, mostCarriedBytes >> 20));
            }
            return "";
        }
        try {
            bytes_ += static_cast<std::size_t>(size);
            std::string bytes = readBytes(file, mostCarriedBytes);
            if (auto remark = remarkOnEncoding(bytes, folders_.nameOf(file))) {
                encodingRemarks_.push_back(std::move(*remark));
            }
            const std::string text = decodedText(std::move(bytes));
            return text.find('\0') != std::string::npos || isMinified(text) ? "" : text;
        } catch (const Error& error) {
            progress_.warn(error.what());
            return "";
        }
    }

    bool add(const Path& file, const std::string& text) {
        const std::string name = folders_.nameOf(file);
        if (text.empty() || !isUtf8(name) || name.starts_with(' ') || name.find('\n') != std::string::npos ||
            std::ranges::count(files_, name, &CarriedFile::name) > 0) {
            return false;
        }
        files_.push_back({name, text.ends_with('\n') ? text : text + '\n'});
        paths_.push_back(file);
        return true;
    }

    /// The file that defines what a header declares: beside it, or in a folder such as src.
    void addCompanionOf(const Path& header) {
        for (const bool beside : {true, false}) {
            for (const char* ending : {".cpp", ".c", ".cc", ".cxx"}) {
                const Path wanted = Path(header).replace_extension(ending);
                const auto file =
                    beside ? folders_.admitted(wanted) : folders_.onlyFileAt(utf8Of(wanted.filename()));
                if (file) {
                    // One with a main is another program.
                    const std::string text = textOf(*file);
                    add(*file, code::definesMain(code::tokensOf(text, language_)) ? "" : text);
                    return;
                }
            }
        }
    }

    /// A program that brings an old GLM along means that version's units.
    void addGlmVersion() {
        for (const char* tail : {"glm/core/setup.hpp", "glm/detail/setup.hpp"}) {
            if (const auto file = folders_.onlyFileAt(tail)) {
                add(*file, code::glmVersionLines(textOf(*file)));
                return;
            }
        }
    }

    /// The page that loads a script has its canvas and its shaders.
    void addPageOf(const Path& script) {
        std::vector<Path> pages{Path(script).replace_extension(".html")};
        for (const Path& root : folders_.roots()) {
            pages.push_back(root / "index.html");
        }
        for (const Path& wanted : pages) {
            const auto page = folders_.admitted(wanted);
            const std::string text = page ? textOf(*page) : "";
            const auto loads = [&](const code::Unwrapped::Part& part) {
                return folders_.admitted(page->parent_path() /
                                         pathFromUtf8(code::withoutAscent(part.name))) == script;
            };
            if (std::ranges::any_of(code::unwrapped(text, language_).scripts, loads) && add(*page, text)) {
                return;
            }
        }
    }

    AllowedFolders folders_;
    Language language_;
    Progress& progress_;
    std::vector<CarriedFile> files_;
    std::vector<Path> paths_;  ///< Of `files_`.
    std::size_t followed_ = 0; ///< How many of them have had their own references followed.
    code::Linkage linkage_;
    std::vector<std::string> encodingRemarks_;
    std::set<Path> seen_;
    std::size_t bytes_ = 0;
    int searches_ = 0;
    bool warned_ = false;
};

} // namespace

std::vector<CarriedFile> filesOfProgram(const Source& source, const OpenRequest& request,
                                        Progress& progress) {
    try {
        const code::Dossier alone(source);
        return Gatherer(request, alone.language(), progress).run(request.file.value_or("-"), alone.main());
    } catch (const code::Refusal&) {
        return {}; // Reading it will say why.
    }
}

Path pathOfCarried(const std::string& name, const OpenRequest& request) {
    const Path file = request.file.value_or("");
    if (name.empty() || isSceneFile(file) || isFigureFile(file)) {
        return name.empty() ? file : pathFromUtf8(name);
    }
    for (const Path& folder : foldersOf(request)) {
        std::error_code absent;
        if (const Path path = folder / pathFromUtf8(name); std::filesystem::exists(path, absent)) {
            return areOnOneDrive(path, path.lexically_normal()) ? path.lexically_normal() : path;
        }
    }
    return pathFromUtf8(name);
}

} // namespace frusta

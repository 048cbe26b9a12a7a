#include "code/text/modules.h"

#include <fmt/format.h>

#include <algorithm>

namespace frusta::code {
namespace {

class ModuleJoiner {
public:
    explicit ModuleJoiner(const Dossier& dossier) : dossier_(dossier) {}

    Preprocessed run() && {
        const File& main = dossier_.main();
        nameTopLevel(main, false);
        // A script may have come with its page, which loads the other scripts and then uses them all.
        const auto page =
            std::ranges::find_if(dossier_.files(), [](const File& file) { return file.wrapping.page; });
        if (page != dossier_.files().end() && &*page != &main) {
            for (const NamedFile& reference : page->references) {
                follow(reference, *page);
            }
        }
        emit(main);
        if (page != dossier_.files().end() && &*page != &main && !names_.contains(&*page)) {
            nameTopLevel(*page, false);
            emit(*page);
        }
        result_.tokens.push_back(main.tokens.back());
        return std::move(result_);
    }

private:
    using File = Dossier::File;
    using Names = std::map<std::string_view, std::string_view>;

    [[nodiscard]] bool python() const { return dossier_.language() == Language::Python; }

    /// Notes what `file` declares, and what each is called in the one scope.
    void nameTopLevel(const File& file, bool isModule) {
        Names& names = names_[&file];
        int depth = 0;
        for (std::size_t i = 0; i + 1 < file.tokens.size(); ++i) {
            const Token& token = file.tokens[i];
            const Token& next = file.tokens[i + 1];
            depth += token.isAnyOf({"(", "[", "{"}) ? 1 : (token.isAnyOf({")", "]", "}"}) ? -1 : 0);
            if (depth > 0 || (python() && token.column > 0)) {
                continue;
            }
            const bool declares =
                token.isAnyOf({"def", "class", "function", "const", "let", "var"}) && next.isName();
            const bool imports = declares && i + 3 < file.tokens.size() && file.tokens[i + 3].is("require");
            const std::string_view name = declares ? next.text : token.text;
            if (!imports && (declares || (python() && token.isName() && next.is("="))) &&
                !names.contains(name)) {
                const bool clashes = !taken_.insert(name).second && isModule;
                names[name] = clashes ? result_.keep(fmt::format("{}_{}", name, names_.size())) : name;
            }
            if (token.is("default") && next.isName()) {
                names["default"] = next.isAnyOf({"class", "function"}) ? file.tokens[i + 2].text : next.text;
            }
        }
        if (names.contains("default") && names.contains(names["default"])) {
            names["default"] = names[names["default"]];
        }
    }

    /// Gives the file that `reference` means, after emitting it if that is still to be done.
    const File* follow(const NamedFile& reference, const File& from) {
        const File* file =
            reference.kind == NamedFile::Kind::Shader ? nullptr : dossier_.find(reference, from);
        if (file != nullptr && !names_.contains(file)) {
            nameTopLevel(*file, reference.kind == NamedFile::Kind::Module);
            emit(*file);
        }
        return file;
    }

    /// What the names in one file stand for.
    struct Imports {
        Names renamed;
        std::map<std::string_view, const Names*> modules; ///< By the last word of their qualifiers.
    };

    Imports importsOf(const File& file) {
        Imports imports{.renamed = names_[&file]};
        imports.renamed.erase("default");
        std::set<const File*> starred;
        for (const NamedFile& reference : file.references) {
            const File* module =
                reference.kind == NamedFile::Kind::Script ? nullptr : follow(reference, file);
            if (module == nullptr) {
                continue;
            }
            const Names& theirs = names_[module];
            if (!reference.qualifier.empty()) {
                const std::string_view qualifier = reference.qualifier;
                imports.modules[qualifier.substr(qualifier.rfind('.') + 1)] = &theirs;
            } else if (python() && reference.names.empty() && starred.insert(module).second) {
                imports.renamed.insert(theirs.begin(), theirs.end());
            }
            for (const auto& [here, there] : reference.names) {
                imports.renamed.try_emplace(
                    here, theirs.contains(there) ? theirs.at(there) : (there == "default" ? here : there));
            }
        }
        return imports;
    }

    void emit(const File& file) {
        const Imports imports = importsOf(file);
        std::vector<Token>& out = result_.tokens;
        auto script = file.references.begin();
        for (std::size_t i = 0; i < file.tokens.size(); ++i) {
            Token token = file.tokens[i];
            for (; script != file.references.end() && script->place <= token.span.begin; ++script) {
                follow(*script, file);
            }
            if (token.kind == Token::Kind::End) {
                break;
            }
            if (python() && &file != &dossier_.main() && token.is("if") && token.column == 0 &&
                file.tokens[i + 1].is("__name__")) {
                // What a module does when it is run by itself is no part of this program.
                while (file.tokens[i + 1].kind != Token::Kind::End &&
                       !(file.tokens[i + 1].startsLine && file.tokens[i + 1].column == 0)) {
                    ++i;
                }
                continue;
            }
            const bool member = i > 0 && file.tokens[i - 1].is(".");
            const bool method = python() && token.column > 4 && i > 0 && file.tokens[i - 1].is("def");
            if (const auto module = imports.modules.find(token.text);
                token.isName() && module != imports.modules.end() && file.tokens[i + 1].is(".") &&
                module->second->contains(file.tokens[i + 2].text) &&
                !(member && i > 1 && file.tokens[i - 2].isAnyOf({"self", "this"}))) {
                for (; out.size() > 1 && out.back().is("."); out.resize(out.size() - 2)) {
                    token = out[out.size() - 2];
                }
                i += 2;
                token.text = module->second->at(file.tokens[i].text);
                token.span.end = file.tokens[i].span.end;
            } else if (token.isName() && !member && !method && imports.renamed.contains(token.text)) {
                token.text = imports.renamed.at(token.text);
            }
            out.push_back(token);
        }
    }

    const Dossier& dossier_;
    Preprocessed result_;
    std::map<const File*, Names> names_;
    std::set<std::string_view> taken_;
};

} // namespace

Preprocessed joinedModules(const Dossier& dossier) {
    return ModuleJoiner(dossier).run();
}

} // namespace frusta::code

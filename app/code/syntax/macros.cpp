#include "code/syntax/macros.h"

#include "base/limits.h"
#include "code/refusal.h"
#include "code/syntax/conditions.h"
#include "code/text/dossier.h"

#include <algorithm>
#include <span>
#include <unordered_map>
#include <utility>

namespace frusta::code {
namespace {

using Tokens = std::span<const Token>;

struct Macro {
    Tokens body;
    std::optional<std::unordered_map<std::string_view, std::size_t>> parameters;
    bool expanding = false;
    const Dossier::File* file = nullptr; ///< That defines it.
};

class Preprocessor {
public:
    Preprocessor(const Dossier& dossier, const std::set<std::string_view>& given)
        : dossier_(dossier), given_(given), whole_(definesMain(dossier.main().tokens)) {
        for (const Dossier::File& file : dossier.files()) {
            budget_ += 8 * file.tokens.size();
        }
    }

    Preprocessed run() && {
        read(dossier_.main());
        for (const Dossier::File& file : dossier_.files()) {
            if (isCompiledFile(file.name) && !read_.contains(&file)) {
                readCompiled(file);
            }
        }
        result_.tokens.push_back(dossier_.main().tokens.back());
        for (const auto& entry : macros_) {
            result_.macros.insert(entry.first);
        }
        return std::move(result_);
    }

private:
    void read(const Dossier::File& file) {
        const Dossier::File* outer = std::exchange(file_, &file);
        const std::size_t outerDepth = std::exchange(floor_, conditionals_.size());
        read_.insert(&file);
        Tokens tokens = Tokens(file.tokens).first(file.tokens.size() - 1);
        const auto isDirective = [](const Token& token) { return token.startsLine && token.is("#"); };
        while (!tokens.empty()) {
            const bool directive = isDirective(tokens[0]);
            const auto end = std::find_if(tokens.begin() + 1, tokens.end(), [&](const Token& token) {
                return directive ? token.startsLine : isDirective(token);
            });
            const Tokens part(tokens.begin(), end);
            if (directive && part.size() > 1) {
                obey(part[1], part.subspan(2));
            } else if (!directive && skipped_ == 0) {
                expand(part, result_.tokens, 0);
            }
            tokens = {end, tokens.end()};
        }
        while (conditionals_.size() > floor_) {
            obey({Token::Kind::Name, "endif", file.tokens.back().span}, {});
        }
        file_ = outer;
        floor_ = outerDepth;
    }

    /// It is compiled by itself, so its own macros end with it.
    void readCompiled(const Dossier::File& file) {
        auto before = macros_;
        read(file);
        std::erase_if(macros_, [&](const auto& entry) { return entry.second.file == &file; });
        macros_.merge(before);
    }

    /// The .c or .cpp file that has the stem of a header which has been read.
    [[nodiscard]] const Dossier::File* nextCompanion() const {
        const auto stem = [](std::string_view name) {
            name.remove_prefix(name.rfind('/') + 1);
            return name.substr(0, name.rfind('.'));
        };
        for (const Dossier::File& file : dossier_.files()) {
            if (isCompiledFile(file.name) && !read_.contains(&file) &&
                std::ranges::any_of(read_,
                                    [&](const auto* any) { return stem(any->name) == stem(file.name); })) {
                return &file;
            }
        }
        return nullptr;
    }

    void include(Tokens words) {
        const NamedFile reference{.path = includedPath(words)};
        if (reference.path.empty() || isLibraryFile(reference.path)) {
            return;
        }
        const Dossier::File* header = dossier_.find(reference, *file_);
        // A header of the program's that is missing may define any name.
        whole_ = whole_ && (header != nullptr || words[0].is("<"));
        if (header == nullptr || read_.contains(header)) {
            return;
        }
        read(*header);
        while (const Dossier::File* companion = file_ == &dossier_.main() ? nextCompanion() : nullptr) {
            readCompiled(*companion);
        }
    }

    /// `open` ones could not be decided, and have been turned into an if statement.
    struct Conditional {
        bool open;
        bool taken;
        bool skipping;
    };

    void emit(std::initializer_list<std::string_view> words, const Token& at) {
        for (const std::string_view word : words) {
            result_.tokens.push_back(
                {word.size() > 1 ? Token::Kind::Name : Token::Kind::Sign, word, at.span});
        }
    }

    /// What a name that no #define here gives is worth: 1, 0, or itself if the compiler may be given it.
    [[nodiscard]] Token undefinedName(const Token& name, bool idle) const {
        const bool builtIn =
            name.is("true") || name.text.starts_with("GL_VERSION_") || name.text.starts_with("GLU_VERSION_");
        // The names of systems and guards say nothing of cameras.
        const bool settled = builtIn || whole_ || idle || name.text.starts_with('_');
        return settled && !given_.contains(name.text)
                   ? Token{Token::Kind::Number, builtIn ? "1" : "0", name.span}
                   : name;
    }

    /// As an expression, in which only the names that are open remain.
    std::vector<Token> conditionOf(const Token& word, Tokens rest) {
        const auto defined = [&](const Token& name) {
            return macros_.contains(name.text) ? Token{Token::Kind::Number, "1", name.span}
                                               : undefinedName(name, word.is("ifndef"));
        };
        if (word.is("else") || rest.empty()) {
            return {{Token::Kind::Number, "1", word.span}};
        }
        if (word.isAnyOf({"ifdef", "ifndef"})) {
            return word.is("ifdef") ? std::vector{defined(rest[0])}
                                    : std::vector{Token{Token::Kind::Sign, "!", word.span}, defined(rest[0])};
        }
        std::vector<Token> plain;
        for (std::size_t i = 0; i < rest.size(); ++i) {
            const std::size_t bracket = i + 1 < rest.size() && rest[i + 1].is("(") ? 1 : 0;
            const bool asks = rest[i].is("defined") && i + 1 + bracket < rest.size();
            plain.push_back(asks ? defined(rest[i + 1 + bracket]) : rest[i]);
            i += asks ? 1 + 2 * bracket : 0;
        }
        std::vector<Token> expanded;
        expand(plain, expanded, 0);
        for (Token& token : expanded) {
            token = token.isName() ? undefinedName(token, false) : token;
        }
        return expanded;
    }

    void enter(const Token& word, Tokens rest, Conditional& state) {
        const bool passed = skipped_ > 0 || state.taken;
        const std::vector<Token> condition = passed ? std::vector<Token>() : conditionOf(word, rest);
        const auto decided = passed ? false : conditionHolds(condition);
        state.skipping = decided == false;
        state.taken = state.taken || decided == true;
        skipped_ += state.skipping ? 1 : 0;
        if (state.open || !decided) {
            emit({state.open ? "else" : ";", "if", "("}, word);
            if (decided) {
                result_.tokens.push_back({Token::Kind::Number, *decided ? "1" : "0", word.span});
            } else {
                result_.tokens.insert(result_.tokens.end(), condition.begin(), condition.end());
            }
            emit({")", "{"}, word);
            state.open = true;
        }
    }

    void obey(const Token& word, Tokens rest) {
        if (word.isAnyOf({"if", "ifdef", "ifndef"})) {
            enter(word, rest, conditionals_.emplace_back(Conditional{false, false, false}));
        } else if (word.isAnyOf({"elif", "else", "endif"}) && conditionals_.size() > floor_) {
            Conditional& state = conditionals_.back();
            skipped_ -= state.skipping ? 1 : 0;
            if (state.open) {
                emit({"}"}, word);
            }
            word.is("endif") ? conditionals_.pop_back() : enter(word, rest, state);
        } else if (skipped_ == 0 && word.isAnyOf({"include", "import"})) {
            include(rest);
        } else if (skipped_ == 0 && !rest.empty() && word.is("undef")) {
            macros_.erase(rest[0].text);
        } else if (skipped_ == 0 && !rest.empty() && word.is("define")) {
            Macro& macro = macros_[rest[0].text] = {.body = rest.subspan(1), .file = file_};
            if (rest.size() > 1 && rest[1].is("(") && rest[1].span.begin == rest[0].span.end) {
                auto& parameters = macro.parameters.emplace(0);
                for (; !macro.body.empty() && !macro.body[0].is(")"); macro.body = macro.body.subspan(1)) {
                    if (macro.body[0].isName() || macro.body[0].is("...")) {
                        parameters.emplace(macro.body[0].isName() ? macro.body[0].text : "__VA_ARGS__",
                                           parameters.size());
                    }
                }
                macro.body = macro.body.subspan(macro.body.empty() ? 0 : 1);
            }
        }
    }

    void spend(std::size_t work, int depth, const Token& at) {
        if (work > budget_ || depth > limits::nesting) {
            throw Refusal(
                at.span.line,
                depth > limits::nesting
                    ? fmt::format("macros are nested deeper than the limit of {} levels.", limits::nesting)
                    : "a macro here expands without end.");
        }
        budget_ -= work;
    }

    /// Reads "(a, b)" from `next` on, and leaves `next` past it.
    std::vector<Tokens> argumentsAt(Tokens tokens, std::size_t& next, const Macro& macro, int depth) {
        const std::size_t most =
            macro.parameters->contains("__VA_ARGS__") ? macro.parameters->size() : tokens.size();
        std::vector<Tokens> arguments;
        std::size_t start = ++next;
        for (int open = 1; open > 0 && next < tokens.size(); ++next) {
            spend(1, depth, tokens[next]);
            open += tokens[next].is("(") ? 1 : (tokens[next].is(")") ? -1 : 0);
            if (open == 0 || (open == 1 && tokens[next].is(",") && arguments.size() + 1 < most)) {
                arguments.push_back(tokens.subspan(start, next - start));
                start = next + 1;
            }
        }
        return arguments;
    }

    /// The body of `macro` with the arguments put in, and # and ## carried out.
    std::vector<Token> bodyOf(const Macro& macro, const std::vector<Tokens>& arguments, const Token& use,
                              int depth) {
        std::vector<Token> body;
        for (std::size_t i = 0; i < macro.body.size(); ++i) {
            const Token& part = macro.body[i];
            const bool parameter = macro.parameters && macro.parameters->contains(part.text);
            const std::size_t index = parameter ? macro.parameters->at(part.text) : arguments.size();
            Tokens piece = index < arguments.size() ? arguments[index] : Tokens(&part, parameter ? 0 : 1);
            spend(piece.size() + 1, depth, use);
            const bool joins = i > 0 && macro.body[i - 1].is("##");
            if (parameter && !body.empty() && body.back().is("#")) {
                std::string words;
                for (std::size_t k = 0; k < piece.size(); ++k) {
                    // Line breaks are kept, so that a shader's lines can be told.
                    const bool apart = k > 0 && piece[k].span.begin != piece[k - 1].span.end;
                    words.append(apart ? (piece[k].startsLine ? "\n" : " ") : "").append(piece[k].text);
                }
                spend(words.size(), depth, use);
                body.back() = {Token::Kind::Text, result_.keep('"' + words + '"')};
            } else if (joins && !piece.empty() && !body.empty() && body.back().kind != Token::Kind::Sign) {
                spend(body.back().text.size() + piece[0].text.size(), depth, use);
                body.back().text = result_.keep(std::string(body.back().text).append(piece[0].text));
                body.insert(body.end(), piece.begin() + 1, piece.end());
            } else if (parameter && !(i + 1 < macro.body.size() && macro.body[i + 1].is("##"))) {
                expand(piece, body, depth + 1);
            } else if (!part.is("##")) {
                body.insert(body.end(), piece.begin(), piece.end());
            }
        }
        return body;
    }

    void expand(Tokens tokens, std::vector<Token>& out, int depth) {
        for (std::size_t next = 0; next < tokens.size();) {
            const Token& token = tokens[next++];
            spend(1, depth, token);
            const auto found = token.isName() ? macros_.find(token.text) : macros_.end();
            if (found == macros_.end() || found->second.expanding ||
                (found->second.parameters && (next == tokens.size() || !tokens[next].is("(")))) {
                out.push_back(token);
                continue;
            }
            Macro& macro = found->second;
            const auto arguments =
                macro.parameters ? argumentsAt(tokens, next, macro, depth) : std::vector<Tokens>();
            std::vector<Token> body = bodyOf(macro, arguments, token, depth);
            for (Token& part : body) {
                part.span = {token.span.begin, tokens[next - 1].span.end, token.span.line};
                part.startsLine = token.startsLine && &part == body.data();
            }
            macro.expanding = true;
            expand(body, out, depth + 1);
            macro.expanding = false;
        }
    }

    const Dossier& dossier_;
    const std::set<std::string_view>& given_;
    bool whole_; ///< All of the program is here, so a name that it does not define is not defined.
    const Dossier::File* file_ = nullptr;
    std::set<const Dossier::File*> read_;
    std::size_t floor_ = 0; ///< How many conditionals belong to the files around this one.
    Preprocessed result_;
    std::unordered_map<std::string_view, Macro> macros_;
    std::vector<Conditional> conditionals_;
    int skipped_ = 0;
    std::size_t budget_ = 100'000;
};

} // namespace

Preprocessed preprocessed(const Dossier& dossier, const std::set<std::string_view>& given) {
    return Preprocessor(dossier, given).run();
}

} // namespace frusta::code

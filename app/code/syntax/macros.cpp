#include "code/syntax/macros.h"

#include "base/limits.h"
#include "code/refusal.h"

#include <algorithm>
#include <span>
#include <unordered_map>

namespace frusta::code {
namespace {

using Tokens = std::span<const Token>;

struct Macro {
    Tokens body;
    std::optional<std::unordered_map<std::string_view, std::size_t>> parameters;
    bool expanding = false;
};

class Preprocessor {
public:
    explicit Preprocessor(std::size_t size) : budget_(100'000 + 8 * size) {}

    Preprocessed run(Tokens tokens) {
        const auto isDirective = [](const Token& token) { return token.startsLine && token.is("#"); };
        while (!tokens.empty()) {
            const bool directive = isDirective(tokens[0]);
            const auto end = std::find_if(tokens.begin() + 1, tokens.end(), [&](const Token& token) {
                return directive ? token.startsLine : isDirective(token) || token.kind == Token::Kind::End;
            });
            const Tokens part(tokens.begin(), end);
            if (directive && part.size() > 1) {
                obey(part[1], part.subspan(2));
            } else if (!directive && (skipped_ == 0 || part[0].kind == Token::Kind::End)) {
                expand(part, result_.tokens, 0);
            }
            tokens = {end, tokens.end()};
        }
        for (const auto& entry : macros_) {
            result_.macros.insert(entry.first);
        }
        return std::move(result_);
    }

private:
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

    /// Nothing unless the text itself settles it.
    std::optional<bool> decide(const Token& word, Tokens condition) {
        if (word.isAnyOf({"ifdef", "ifndef"})) {
            const bool defined = !condition.empty() && macros_.contains(condition[0].text);
            // An undefined name may come from the compiler, but the names of systems and guards say nothing
            // of cameras.
            const bool idle = condition.empty() || word.is("ifndef") || condition[0].text.starts_with('_');
            return defined || idle ? std::optional(defined == word.is("ifdef")) : std::nullopt;
        }
        std::vector<Token> expanded;
        expand(condition, expanded, 0);
        return expanded.size() == 1 && expanded[0].kind == Token::Kind::Number
                   ? std::optional(!expanded[0].is("0"))
                   : std::nullopt;
    }

    void enter(const Token& word, Tokens condition, Conditional& state) {
        const auto decided =
            skipped_ > 0 || state.taken ? false : (word.is("else") ? true : decide(word, condition));
        state.skipping = decided == false;
        state.taken = state.taken || decided == true;
        skipped_ += state.skipping ? 1 : 0;
        if (state.open || !decided) {
            emit({state.open ? "else" : ";", "if", "("}, word);
            decided ? result_.tokens.push_back({Token::Kind::Number, *decided ? "1" : "0", word.span})
                    : expand(condition, result_.tokens, 0);
            emit({")", "{"}, word);
            state.open = true;
        }
    }

    void obey(const Token& word, Tokens rest) {
        if (word.isAnyOf({"if", "ifdef", "ifndef"})) {
            enter(word, rest, conditionals_.emplace_back(Conditional{false, false, false}));
        } else if (word.isAnyOf({"elif", "else", "endif"}) && !conditionals_.empty()) {
            Conditional& state = conditionals_.back();
            skipped_ -= state.skipping ? 1 : 0;
            if (state.open) {
                emit({"}"}, word);
            }
            word.is("endif") ? conditionals_.pop_back() : enter(word, rest, state);
        } else if (skipped_ == 0 && !rest.empty() && word.is("undef")) {
            macros_.erase(rest[0].text);
        } else if (skipped_ == 0 && !rest.empty() && word.is("define")) {
            Macro& macro = macros_[rest[0].text] = {rest.subspan(1)};
            if (rest.size() > 1 && rest[1].is("(") && rest[1].span.begin == rest[0].span.end) {
                auto& parameters = macro.parameters.emplace(0);
                for (; !macro.body.empty() && !macro.body[0].is(")"); macro.body = macro.body.subspan(1)) {
                    if (macro.body[0].isName()) {
                        parameters.emplace(macro.body[0].text, parameters.size());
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
    std::vector<std::vector<Token>> argumentsAt(Tokens tokens, std::size_t& next, int depth) {
        std::vector<std::vector<Token>> arguments;
        std::size_t start = ++next;
        for (int open = 1; open > 0 && next < tokens.size(); ++next) {
            spend(1, depth, tokens[next]);
            open += tokens[next].is("(") ? 1 : (tokens[next].is(")") ? -1 : 0);
            if (open == 0 || (open == 1 && tokens[next].is(","))) {
                expand(tokens.subspan(start, next - start), arguments.emplace_back(), depth + 1);
                start = next + 1;
            }
        }
        return arguments;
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
                macro.parameters ? argumentsAt(tokens, next, depth) : std::vector<std::vector<Token>>();
            std::vector<Token> body;
            for (const Token& part : macro.body) {
                const std::size_t index = macro.parameters && macro.parameters->contains(part.text)
                                              ? macro.parameters->at(part.text)
                                              : arguments.size();
                const Tokens replacement =
                    index < arguments.size() ? Tokens(arguments[index]) : Tokens(&part, 1);
                spend(replacement.size() + 1, depth, token);
                body.insert(body.end(), replacement.begin(), replacement.end());
            }
            for (Token& part : body) {
                part.span = {token.span.begin, tokens[next - 1].span.end, token.span.line};
                part.startsLine = token.startsLine && &part == body.data();
            }
            macro.expanding = true;
            expand(body, out, depth + 1);
            macro.expanding = false;
        }
    }

    Preprocessed result_;
    std::unordered_map<std::string_view, Macro> macros_;
    std::vector<Conditional> conditionals_;
    int skipped_ = 0;
    std::size_t budget_;
};

} // namespace

Preprocessed preprocessed(const std::vector<Token>& tokens) {
    return Preprocessor(tokens.size()).run(tokens);
}

} // namespace frusta::code

#include "code/text/linkage.h"

namespace frusta::code {

void addLinkage(Linkage& linkage, std::span<const Token> tokens) {
    int depth = 0;
    std::string_view heading; // The name before the last round bracket outside all braces.
    for (std::size_t i = 1; i + 1 < tokens.size(); ++i) {
        const Token& token = tokens[i];
        if (token.isName() && tokens[i + 1].is("(") && !tokens[i - 1].isAnyOf({".", "->", "::"})) {
            if (depth > 0) {
                linkage.called.emplace(token.text);
            } else {
                heading = token.text;
            }
        } else if (token.is("{") && depth++ == 0 && tokens[i - 1].is(")") && !heading.empty()) {
            linkage.defined.emplace(heading);
        }
        depth -= token.is("}") && depth > 0 ? 1 : 0;
        heading = token.isAnyOf({";", "{", "}"}) ? "" : heading;
    }
}

} // namespace frusta::code

#include "text/math_symbols.h"

#include "base/text.h"

#include <algorithm>
#include <array>
#include <map>

namespace frusta::math {
namespace {

struct SymbolGroup {
    Class type;
    std::string_view entries; ///< Each is a name and then its one letter.
};

constexpr std::array<SymbolGroup, 8> symbolGroups{{
    {Class::Ordinary,
     "alpha α beta β gamma γ delta δ epsilon ϵ varepsilon ε zeta ζ eta η theta θ vartheta ϑ iota ι kappa κ "
     "lambda λ mu μ nu ν xi ξ pi π varpi ϖ rho ρ varrho ϱ sigma σ varsigma ς tau τ upsilon υ phi ϕ varphi φ "
     "chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Upsilon Υ Phi Φ Psi Ψ Omega Ω "
     "infty ∞ partial ∂ nabla ∇ ell ℓ hbar ℏ imath 𝚤 jmath 𝚥 prime ′ degree ° angle ∠ triangle △ square □ "
     "top ⊤ bot ⊥ forall ∀ exists ∃ neg ¬ emptyset ∅ vert | Vert ‖ | ‖ backslash \\ vdots ⋮ "
     "% % $ $ # # & & _ _"},
    {Class::Operator, "sum ∑ prod ∏ bigcup ⋃ bigcap ⋂ int ∫ iint ∬ oint ∮"},
    {Class::Binary, "cdot ⋅ times × div ÷ pm ± mp ∓ ast ∗ star ⋆ circ ∘ bullet ∙ oplus ⊕ otimes ⊗ odot ⊙ "
                    "cap ∩ cup ∪ wedge ∧ land ∧ vee ∨ lor ∨ setminus ∖ dagger †"},
    {Class::Relation,
     "le ≤ leq ≤ ge ≥ geq ≥ ne ≠ neq ≠ lt < gt > ll ≪ gg ≫ approx ≈ sim ∼ simeq ≃ cong ≅ equiv ≡ propto ∝ "
     "in ∈ notin ∉ subset ⊂ subseteq ⊆ supset ⊃ supseteq ⊇ perp ⟂ parallel ∥ mid ∣ to → rightarrow → "
     "gets ← leftarrow ← leftrightarrow ↔ uparrow ↑ downarrow ↓ Rightarrow ⇒ Leftarrow ⇐ Leftrightarrow ⇔ "
     "mapsto ↦ longrightarrow ⟶ longleftarrow ⟵ longmapsto ⟼ implies ⟹ iff ⟺"},
    {Class::Open, "{ { lbrace { lbrack [ langle ⟨ lfloor ⌊ lceil ⌈ lvert | lVert ‖"},
    {Class::Close, "} } rbrace } rbrack ] rangle ⟩ rfloor ⌋ rceil ⌉ rvert | rVert ‖"},
    {Class::Punctuation, "colon :"},
    {Class::Inner, "ldots … dots … cdots ⋯ ddots ⋱"},
}};

constexpr std::array<std::string_view, 18> functionNames{"sin",    "cos",    "tan",    "cot",  "sec",  "csc",
                                                         "arcsin", "arccos", "arctan", "sinh", "cosh", "tanh",
                                                         "log",    "ln",     "exp",    "dim",  "ker",  "arg"};
constexpr std::array<std::string_view, 6> functionsWithLimits{"lim", "min", "max", "det", "sup", "inf"};

constexpr std::array<std::pair<std::string_view, double>, 7> spaceCommands{{{",", 3.0 / 18},
                                                                            {":", 4.0 / 18},
                                                                            {";", 5.0 / 18},
                                                                            {"!", -3.0 / 18},
                                                                            {" ", 1.0 / 3},
                                                                            {"quad", 1},
                                                                            {"qquad", 2}}};

/// In the order of Level.
constexpr std::array<std::string_view, 4> levelCommands{"displaystyle", "textstyle", "scriptstyle",
                                                        "scriptscriptstyle"};

struct NamedSymbols {
    std::map<std::string_view, std::pair<char32_t, Class>> byName;
    std::map<char32_t, Class> classes{
        {'+', Class::Binary},      {U'−', Class::Binary},    {'=', Class::Relation}, {':', Class::Relation},
        {'(', Class::Open},        {')', Class::Close},      {'!', Class::Close},    {'?', Class::Close},
        {',', Class::Punctuation}, {';', Class::Punctuation}};

    NamedSymbols() {
        for (auto [type, entries] : symbolGroups) {
            while (!entries.empty()) {
                const std::string_view name = entries.substr(0, entries.find(' '));
                const auto [letter, length] = firstCodePoint(entries.substr(name.size() + 1));
                entries.remove_prefix(std::min(name.size() + length + 2, entries.size()));
                byName.try_emplace(name, letter, type);
                classes.try_emplace(letter, type);
            }
        }
    }
};

const NamedSymbols& namedSymbols() {
    static const NamedSymbols symbols;
    return symbols;
}

/// Where A, Α and 0 are in Unicode's block of mathematical letters; 0 for those that stay as they are.
struct AlphabetStarts {
    char32_t latin;
    char32_t greek;
    char32_t digits;
};

/// In the order of Alphabet.
constexpr std::array<AlphabetStarts, 9> alphabetStarts{{{0x1D434, 0x1D6E2, 0},
                                                        {0, 0, 0},
                                                        {0x1D434, 0x1D6E2, 0},
                                                        {0x1D400, 0x1D6A8, 0x1D7CE},
                                                        {0x1D468, 0x1D71C, 0x1D7CE},
                                                        {0x1D5A0, 0, 0x1D7E2},
                                                        {0x1D670, 0, 0x1D7F6},
                                                        {0x1D49C, 0, 0},
                                                        {0x1D538, 0, 0x1D7D8}}};

/// The letters that Unicode had before that block, which has gaps in their places.
std::optional<char32_t> olderLetter(char32_t letter, Alphabet alphabet) {
    std::u32string_view pairs;
    if (alphabet == Alphabet::Usual || alphabet == Alphabet::Italic) {
        pairs = U"hℎ";
    } else if (alphabet == Alphabet::Script) {
        pairs = U"BℬEℰFℱHℋIℐLℒMℳRℛ";
    } else if (alphabet == Alphabet::Blackboard) {
        pairs = U"CℂHℍNℕPℙQℚRℝZℤ";
    }
    const std::size_t found = pairs.find(letter);
    return found != std::u32string_view::npos && found % 2 == 0 ? std::optional(pairs[found + 1])
                                                                : std::nullopt;
}

char32_t inAlphabet(char32_t letter, Alphabet alphabet) {
    const bool isSmall = letter >= 'a' && letter <= 'z';
    alphabet = isSmall && alphabet == Alphabet::Script ? Alphabet::Usual : alphabet; // It has only capitals.
    if (const auto older = olderLetter(letter, alphabet)) {
        return *older;
    }
    const auto [latin, greek, digits] = alphabetStarts[static_cast<std::size_t>(alphabet)];
    if (latin != 0 && (isSmall || (letter >= 'A' && letter <= 'Z'))) {
        return latin + (isSmall ? 26 + letter - 'a' : letter - 'A');
    }
    if (digits != 0 && letter >= '0' && letter <= '9') {
        return digits + letter - '0';
    }
    constexpr std::u32string_view greekOrder = U"ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡϴΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂ϵϑϰϕϱϖ";
    const std::size_t place = greekOrder.find(letter);
    const bool staysUpright = alphabet == Alphabet::Usual && place < greekOrder.find(U'α');
    return greek == 0 || place == std::u32string_view::npos || staysUpright
               ? letter
               : greek + static_cast<char32_t>(place);
}

Node symbolNode(char32_t letter, Class type, Alphabet alphabet) {
    const bool isIntegral = letter >= U'∫' && letter <= U'∮';
    return {.kind = type == Class::Operator ? Node::Kind::Large : Node::Kind::Symbol,
            .type = type,
            .letter = inAlphabet(letter, alphabet),
            .text = utf8Of(letter),
            .limits = type == Class::Operator && !isIntegral ? Limits::InDisplay : Limits::Never};
}

Node functionNode(std::string_view name, Limits limits) {
    Node word{.kind = Node::Kind::Word, .type = Class::Operator, .limits = limits};
    for (const char32_t letter : codePoints(name)) {
        word.parts.push_back(symbolOf(letter, Alphabet::Upright));
    }
    return word;
}

} // namespace

Node symbolOf(char32_t letter, Alphabet alphabet) {
    constexpr std::u32string_view typed = U"-*·";
    if (const std::size_t found = typed.find(letter); found != std::u32string_view::npos) {
        letter = U"−∗⋅"[found];
    }
    const auto found = namedSymbols().classes.find(letter);
    return symbolNode(letter, found != namedSymbols().classes.end() ? found->second : Class::Ordinary,
                      alphabet);
}

std::optional<Node> plainCommand(std::string_view name, Alphabet alphabet) {
    if (const auto found = namedSymbols().byName.find(name); found != namedSymbols().byName.end()) {
        return symbolNode(found->second.first, found->second.second, alphabet);
    }
    if (std::ranges::count(functionNames, name) > 0) {
        return functionNode(name, Limits::Never);
    }
    if (std::ranges::count(functionsWithLimits, name) > 0) {
        return functionNode(name, Limits::InDisplay);
    }
    for (const auto& [command, amount] : spaceCommands) {
        if (name == command) {
            return Node{.kind = Node::Kind::Space, .type = Class::None, .amount = amount};
        }
    }
    for (std::size_t i = 0; i < levelCommands.size(); ++i) {
        if (name == levelCommands[i]) {
            return Node{.kind = Node::Kind::Restyle, .type = Class::None, .level = static_cast<Level>(i)};
        }
    }
    return std::nullopt;
}

std::vector<std::string_view> plainCommandNames() {
    std::vector<std::string_view> names(functionNames.begin(), functionNames.end());
    names.insert(names.end(), functionsWithLimits.begin(), functionsWithLimits.end());
    names.insert(names.end(), levelCommands.begin(), levelCommands.end());
    for (const auto& [name, symbol] : namedSymbols().byName) {
        names.push_back(name);
    }
    for (const auto& [name, amount] : spaceCommands) {
        names.push_back(name);
    }
    return names;
}

bool isDelimiter(char32_t letter) {
    return std::u32string_view(U"()[]{}⟨⟩⌊⌋⌈⌉|‖/\\↑↓").find(letter) != std::u32string_view::npos;
}

} // namespace frusta::math

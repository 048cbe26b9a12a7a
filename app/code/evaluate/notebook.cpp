#include "code/evaluate/notebook.h"

#include "base/limits.h"
#include "base/numbers.h"
#include "base/text.h"
#include "code/refusal.h"

#include <fmt/ranges.h>

#include <algorithm>
#include <utility>

namespace frusta::code {
namespace {

std::string_view lastPartOf(std::string_view name) {
    return name.substr(name.rfind('.') + 1);
}

std::optional<dvec3> vectorFor(std::string_view name) {
    const std::string last = lowercase(lastPartOf(name));
    if (last == "xpos" || last == "ypos" || last == "zpos") {
        return std::nullopt;
    }
    if (mentions(last, {"front", "forward", "dir"})) {
        return dvec3(0, 0, -1);
    }
    if (last.ends_with("up") || last.starts_with("upv") || last == "vuv") {
        return dvec3(0, 1, 0);
    }
    if (mentions(last, {"target", "center", "centre", "vrp"}) || name == "scene.position") {
        return dvec3(0);
    }
    return mentions(last, {"pos", "eye", "obs"}) ? std::optional(dvec3(0, 0, 5)) : std::nullopt;
}

/// For such as "eyeZ", "camera.position.z", "eye.getZ()" or "eye[2]".
std::optional<double> componentFor(std::string_view name) {
    name.remove_suffix(name.ends_with("()") ? 2 : 0);
    const bool indexed = name.size() > 3 && name.ends_with(']');
    const std::size_t axis =
        name.size() < 2
            ? 3
            : std::string_view(indexed ? "012" : "xyzXYZ").find(name[name.size() - (indexed ? 2 : 1)]);
    std::string_view owner = name.substr(0, name.size() - (indexed ? 3 : 1));
    owner.remove_suffix(owner.ends_with('.') || owner.ends_with('_') ? 1 : 0);
    const auto vector = axis < 6 && name.size() > 1
                            ? vectorFor(mentions(owner, {"cam"}) && !vectorFor(owner) ? "eye" : owner)
                            : std::nullopt;
    return vector ? std::optional((*vector)[static_cast<int>(axis % 3)]) : std::nullopt;
}

double numberFor(std::string_view name) {
    const std::string_view last = lastPartOf(name);
    if (mentions(last, {"fov", "fieldofview"}) || name.ends_with("Zoom")) {
        return 45;
    }
    if (mentions(last, {"near", "far"})) {
        return mentions(last, {"near"}) ? 0.1 : 100;
    }
    if (mentions(last, {"radius", "dist"})) {
        return 5;
    }
    const bool rests = mentions(last, {"time", "angle", "rot", "theta", "phi", "yaw", "pitch", "roll", "spin",
                                       "offset", "now", "tick", "delta"});
    return componentFor(name).value_or(rests || last == "t" ? 0 : 1);
}

} // namespace

Notebook::Notebook(std::string_view code, Language written, std::optional<Trial> trial)
    : text(code), language(written), budget_(8'000'000 + 4 * code.size()), trial_(trial),
      seed_(trial.value_or(Trial()).seed) {
    assumption(0, "More values have been assumed than can be listed.", "Give the other open names values.");
}

std::string Notebook::textOf(const Span& span) const {
    constexpr std::size_t longest = 60;
    std::string shown;
    for (std::size_t i = span.begin; i < std::min(span.end, text.size()); ++i) {
        const char c = static_cast<unsigned char>(text[i]) < ' ' ? ' ' : text[i];
        if (i - span.begin >= longest && (static_cast<unsigned char>(c) & 0xC0) != 0x80) {
            return shown + "…";
        }
        shown.append(c == ' ' && shown.ends_with(' ') ? 0 : 1, c);
    }
    return shown;
}

Notebook::Step::Step(Notebook& notebook, const Span& place) : notebook_(notebook) {
    notebook.line_ = place.line;
    notebook.spend(1);
    if (++notebook.depth_ > 4 * limits::nesting) {
        throw Refusal(place.line,
                      fmt::format("calls are nested deeper than the limit of {} levels.", limits::nesting));
    }
}

Notebook::Aside::Aside(Notebook& notebook)
    : notebook_(notebook), always_(notebook.always), window_(notebook.window),
      wholeProgram_(notebook.wholeProgram), spent_(std::exchange(notebook.spent_, 0)),
      budget_(notebook.budget_) {}

Notebook::Aside::~Aside() {
    notebook_.always = std::move(always_);
    notebook_.control = {};
    notebook_.window = window_;
    notebook_.wholeProgram = wholeProgram_;
    notebook_.spentAside_ += std::exchange(notebook_.spent_, spent_);
    notebook_.budget_ = budget_;
    notebook_.mostBytes_ = std::max(notebook_.mostBytes_, notebook_.heap.bytes() + notebook_.mostBytes_ / 8);
}

void Notebook::spend(std::size_t work) {
    spent_ += work;
    if (spent_ > budget_ || heap.bytes() > mostBytes_) {
        throw Exhausted(line_,
                        "the code takes too many steps to follow. Paste the part that sets up the camera.");
    }
}

bool Notebook::runsLow() const {
    return spent_ > budget_ / 4 * 3 || heap.bytes() > mostBytes_ / 4 * 3;
}

bool Notebook::runsOut() const {
    return spent_ > budget_ / 8 * 7 || heap.bytes() > mostBytes_ / 8 * 7;
}

void Notebook::drawOnReserve() {
    budget_ = spent_ + budget_ / 4;
    mostBytes_ = heap.bytes() + mostBytes_ / 4;
}

void Notebook::allowAnotherRun() {
    spentAside_ += std::exchange(spent_, 0);
    mostBytes_ = std::max(mostBytes_, heap.bytes() + mostBytes_ / 2);
}

Value Notebook::random(int line) {
    varies_ = true;
    if (!randomRemark_ && !trial_) {
        randomRemark_ =
            assumption(line, "Random numbers differ from run to run; one series of them is taken.",
                       "Put fixed numbers in their place to judge one picture.");
    }
    seed_ = seed_ * 1'664'525U + 1'013'904'223U;
    Value value{Number{(seed_ >> 8U) / 16'777'216.0}};
    if (randomRemark_) {
        value.taint.add(*randomRemark_);
    }
    return value;
}

std::optional<Value> Notebook::clock(bool integer) {
    varies_ = true;
    return trial_ ? std::optional(Value{Number{trial_->time, integer}}) : std::nullopt;
}

std::vector<TextEdit> Notebook::swapping(const Span& a, const Span& b) const {
    static constexpr std::size_t longest = 400;
    const auto whole = [this](const Span& span) {
        return std::string(text.substr(span.begin, std::min(span.end - span.begin, longest)));
    };
    const bool fits = std::max(a.end - a.begin, b.end - b.begin) <= longest;
    return fits ? std::vector<TextEdit>{{a.begin, a.end, whole(b)}, {b.begin, b.end, whole(a)}}
                : std::vector<TextEdit>(2);
}

TextEdit Notebook::insertion(const Span& statement, const std::string& line) const {
    constexpr std::size_t deepest = 80;
    std::size_t start = statement.begin;
    while (start > 0 && statement.begin - start < deepest &&
           (text[start - 1] == ' ' || text[start - 1] == '\t')) {
        --start;
    }
    const bool startsLine = start == 0 || text[start - 1] == '\n';
    return {statement.begin, statement.begin,
            startsLine ? fmt::format("{}\n{}", line, text.substr(start, statement.begin - start))
                       : line + " "};
}

std::size_t Notebook::note(Finding finding, bool onlyAsAspect) {
    const auto [entry, isNew] = noted_.try_emplace({finding.line, finding.message}, remarks_.size());
    if (isNew) {
        heap.grow(2 * sizeof(Remark) + 2 * finding.message.size());
        remarks_.push_back({std::move(finding), std::nullopt, onlyAsAspect});
    }
    return entry->second;
}

std::size_t Notebook::fault(Finding finding) {
    if (finding.severity != Severity::Note && restsOnGuess(control)) {
        finding.severity = Severity::Note;
        finding.message = "If this line is reached: " + finding.message;
    }
    return note(std::move(finding));
}

void Notebook::assume(Value& value, Value assumed, const std::string& shown, bool defined) {
    const std::string name = value.as<Open>()->name;
    heap.grow(4 * sizeof(Remark));
    assumed.taint.add(remarks_.size());
    remarks_.push_back(
        {{.id = "assumed-value",
          .severity = Severity::Note,
          .message = fmt::format("\"{}\" has no value in the text; it is taken as {}.", name, shown),
          .fix = fmt::format("Give it one, as with --define \"{}={}\".", name, shown),
          .line = value.span.line,
          .define = fmt::format("{}={}", name, shown)},
         OpenName{name, shown, value.span.line, defined}});
    assumed_[name] = assumed;
    value.data = assumed.data;
    value.taint.add(assumed.taint);
}

Value Notebook::open(const std::string& name, const Span& span, bool integer) {
    constexpr std::size_t longestName = 100;
    Value value{Open{name.size() > longestName ? textOf(span) : name, integer}, {}, span};
    const std::string key = value.as<Open>()->name;
    if (const auto known = assumed_.find(key); known != assumed_.end()) {
        value = {known->second.data, known->second.taint, span};
    } else if (!defines.empty()) {
        const std::string_view bare =
            std::string_view(key).substr(0, key.ends_with("()") ? key.size() - 2 : key.size());
        for (const std::string_view spelling : {std::string_view(key), bare, lastPartOf(bare)}) {
            if (const auto given = defines.find(spelling);
                given != defines.end() && value.as<Open>() != nullptr) {
                std::vector<std::string> numbers;
                for (const Value& item : flattened({&given->second, 1})) {
                    numbers.push_back(shortText(item.as<Number>()->value, 9));
                }
                assume(value, given->second, fmt::format("{}", fmt::join(numbers, ",")), true);
            }
        }
    }
    if (auto* number = std::get_if<Number>(&value.data)) {
        number->integer = integer && number->value == std::trunc(number->value);
    }
    return value;
}

std::optional<double> Notebook::sizeFor(std::string_view name) const {
    const dvec2 size = window.value_or(dvec2(800, 600));
    const std::string_view last = lastPartOf(name);
    const auto endsIn = [last](char letter) {
        return lowercase(last) == std::string(1, static_cast<char>(letter + 32)) ||
               (last.size() > 1 && last.back() == letter) ||
               lowercase(last).ends_with(std::string{'_', static_cast<char>(letter + 32)});
    };
    if (mentions(last, {"aspect", "ratio"}) && !mentions(last, {"pixel"})) {
        return size.x / size.y;
    }
    if (const std::string whole = lowercase(name); whole.ends_with("size.x") || whole.ends_with("size.y")) {
        return whole.ends_with('x') ? size.x : size.y;
    }
    if (mentions(last, {"width"}) || endsIn('W')) {
        return size.x;
    }
    return mentions(last, {"height"}) || endsIn('H') ? std::optional(size.y) : std::nullopt;
}

bool Notebook::soundsLikeVector(const Value& value) {
    const auto* unknown = value.as<Open>();
    return unknown != nullptr && vectorFor(unknown->name) && !componentFor(unknown->name);
}

bool Notebook::isGuessable(const Value& value) const {
    return value.as<Open>() == nullptr || sizeFor(value.as<Open>()->name);
}

bool Notebook::hasFinding(const Taint& taint, std::string_view id) const {
    return std::ranges::any_of(taint.remarks(), [&](std::size_t i) { return remarks_[i].finding.id == id; });
}

bool Notebook::restsOnGuess(const Taint& taint) const {
    return std::ranges::any_of(taint.remarks(), [this](std::size_t i) {
        const Remark& any = remarks_[i];
        return any.open ? !any.open->defined
                        : any.finding.id == "assumed-value" || any.finding.id == "unread-call";
    });
}

std::size_t Notebook::assumption(int line, std::string message, std::string fix) {
    return note({"assumed-value", Severity::Note, std::move(message), std::move(fix), line});
}

Number Notebook::number(Value& value, std::optional<double> usual) {
    if (const auto* unknown = value.as<Open>()) {
        const Value known = open(unknown->name, value.span, unknown->integer);
        if (known.as<Open>() == nullptr) {
            value.taint.add(known.taint);
            value.data = known.data;
        } else {
            const double guess = sizeFor(unknown->name).value_or(usual.value_or(numberFor(unknown->name)));
            assume(value, {Number{guess, unknown->integer && guess == std::trunc(guess)}},
                   shortText(guess, 9));
        }
    }
    if (value.as<Number>() == nullptr) {
        // Something of another kind stands where a number is needed.
        value.data = Number{usual.value_or(0)};
        value.taint.add(assumption(value.span.line,
                                   fmt::format("\"{}\" is not known as a number; it is taken as {}.",
                                               textOf(value.span), shortText(usual.value_or(0))),
                                   "Put a number in its place."));
    }
    return *value.as<Number>();
}

dvec3 Notebook::vector(Value& value, const dvec3& usual) {
    if (const auto* unknown = value.as<Open>()) {
        const Value known = open(unknown->name, value.span);
        if (const dvec3 guess = vectorFor(unknown->name).value_or(usual); known.as<Open>() != nullptr) {
            assume(value, heap.vector(guess), fmt::format("{},{},{}", guess.x, guess.y, guess.z));
        } else {
            value.taint.add(known.taint);
            value.data = known.data;
        }
    }
    std::vector<Value> items = flattened({&value, 1});
    dvec3 result(0);
    for (int axis = 0; axis < 3 && !items.empty(); ++axis) {
        const std::size_t index = items.size() == 1 ? 0 : static_cast<std::size_t>(axis);
        if (index < items.size()) {
            result[axis] = number(items[index], usual[axis]).value;
            value.taint.add(items[index].taint);
        }
    }
    return result;
}

bool Notebook::truth(Value& value, bool usual) {
    const auto* unknown = value.as<Open>();
    if (unknown == nullptr) {
        return value.as<Number>() == nullptr || value.as<Number>()->value != 0;
    }
    const bool negated = unknown->negated;
    if (open(unknown->name, value.span).as<Open>() != nullptr && !sizeFor(unknown->name)) {
        assume(value, {Number{usual != negated ? 1.0 : 0.0}}, usual != negated ? "true" : "false");
    }
    return (number(value).value != 0) != negated;
}

} // namespace frusta::code

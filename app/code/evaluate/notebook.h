#pragma once

#include "code/evaluate/values.h"
#include "code/refusal.h"

#include <set>
#include <unordered_map>

namespace frusta::code {

/// The budget is gone. What has been followed until then still stands.
struct Exhausted : Refusal {
    using Refusal::Refusal;
};

/// One run of a program, in which its clock and its random numbers count as known.
struct Trial {
    double time = 0; ///< In whatever unit its clock has.
    std::uint32_t seed = 1;
};

/// What is noticed while the code is followed: suspected faults, and the values assumed for open names.
class Notebook {
public:
    struct Remark {
        Finding finding;
        std::optional<OpenName> open;
        bool onlyAsAspect = false; ///< It does no harm yet, but will in a window of another shape.
    };

    /// One step of following the code, and one level of depth for as long as it lives.
    class Step {
    public:
        Step(Notebook& notebook, const Span& place);
        Step(const Step&) = delete;
        Step& operator=(const Step&) = delete;
        ~Step() { --notebook_.depth_; }

    private:
        Notebook& notebook_;
    };

    /// For as long as it lives, the code is followed with a budget of its own, and apart from what was noted
    /// about the first picture.
    class Aside {
    public:
        explicit Aside(Notebook& notebook);
        Aside(const Aside&) = delete;
        Aside& operator=(const Aside&) = delete;
        ~Aside();

    private:
        Notebook& notebook_;
        Taint always_;
        std::optional<dvec2> window_;
        bool wholeProgram_;
        std::size_t spent_;
        std::size_t budget_;
    };

    Notebook(std::string_view code, Language written, std::optional<Trial> trial = {});

    std::string_view text;
    Language language;
    Heap heap;
    std::map<std::string, Value, std::less<>> defines;
    std::optional<dvec2> window; ///< The size that the code gives it.
    Taint always;                ///< Reported whatever they reach.
    /// The shaders that came with the program, by the name of their file or the id of their HTML element.
    std::map<std::string, Text, std::less<>> shaders;
    bool wholeProgram = false;    ///< It has a main or the like, so what it never sets is not set elsewhere.
    bool viewportChanges = false; ///< It has viewports of more than one shape.
    bool animates = false;        ///< It goes on to a second frame by itself.
    bool hasty = false;           ///< An earlier run used up its steps, so long loops are cut at once.
    bool resizesFirst = false;    ///< GLFW is taken to tell it the window's size before the first frame.
    /// The assumptions on which it rests that the present statement is reached at all.
    Taint control;
    /// The point that an object of an unknown class was made from, by the object's name.
    std::map<std::string, dvec3, std::less<>> madeAt;

    /// Throws a Refusal when the budget is gone, which is what keeps the time linear in the text's length.
    void spend(std::size_t work);
    [[nodiscard]] bool isHalfSpent() const { return spent_ > budget_ / 2 || heap.bytes() > mostBytes_ / 2; }
    [[nodiscard]] bool allowsSecondFrame() const { return spent_ <= budget_ / 4; }
    [[nodiscard]] bool runsLow() const;
    /// What is left is needed to get to the end of the picture.
    [[nodiscard]] bool runsOut() const;
    [[nodiscard]] std::size_t spent() const { return spent_; }
    [[nodiscard]] std::size_t spentInAll() const { return spent_ + spentAside_; }
    [[nodiscard]] std::size_t budget() const { return budget_; }
    /// Grants a little more, once the budget is gone, to finish with what there is.
    void drawOnReserve();
    /// Starts the count of steps anew.
    void allowAnotherRun();
    [[nodiscard]] int depth() const { return depth_; }

    /// Shortened, and on one line.
    [[nodiscard]] std::string textOf(const Span& span) const;
    /// The edits that exchange two pieces of the text; the first puts `b` in the place of `a`.
    [[nodiscard]] std::vector<TextEdit> swapping(const Span& a, const Span& b) const;
    /// The edit that puts a line before a statement.
    [[nodiscard]] TextEdit insertion(const Span& statement, const std::string& line) const;

    [[nodiscard]] const Remark& remark(std::size_t index) const { return remarks_[index]; }
    [[nodiscard]] std::size_t remarkCount() const { return remarks_.size(); }
    /// The same finding twice is one remark.
    std::size_t note(Finding finding, bool onlyAsAspect = false);

    /// One that is only a note, and says so, where it is not known that its line is reached.
    std::size_t fault(Finding finding);

    /// A remark that makes whatever it taints an assumption. The message says what is not known, and the fix
    /// how to supply it.
    std::size_t assumption(int line, std::string message, std::string fix);

    /// The remark on a place where a fraction is lost, for `Number::truncation`. It is made once.
    template <class Make>
    std::uint32_t truncation(const Span& place, bool onlyAsAspect, Make make) {
        const auto [entry, isNew] = truncations_.try_emplace({place.begin, place.end, onlyAsAspect}, 0);
        entry->second = isNew ? static_cast<std::uint32_t>(note(make(), onlyAsAspect)) : entry->second;
        return entry->second;
    }
    /// The next of a fixed series of numbers from 0 to 1, all of which are one assumption.
    Value random(int line);
    /// What a clock shows, which is known only in a trial.
    std::optional<Value> clock(bool integer);
    /// Whether the time or a random number has been asked for.
    [[nodiscard]] bool varies() const { return varies_; }

    /// An Open, unless that name has been defined or assumed.
    Value open(const std::string& name, const Span& span, bool integer = false);

    // These assume a value for what is open: from its name where that tells, and otherwise `usual`.
    Number number(Value& value, std::optional<double> usual = {});
    dvec3 vector(Value& value, const dvec3& usual = dvec3(0));
    bool truth(Value& value, bool usual);
    Matrix matrix(const Value& value);

    /// Whether its name says that it is a vector, or a number of known size.
    [[nodiscard]] static bool soundsLikeVector(const Value& value);
    [[nodiscard]] bool isGuessable(const Value& value) const;
    [[nodiscard]] bool restsOnGuess(const Taint& taint) const;
    [[nodiscard]] bool hasFinding(const Taint& taint, std::string_view id) const;

private:
    [[nodiscard]] std::optional<double> sizeFor(std::string_view name) const;
    Factor typedFactor(const Value& value, std::vector<Value> cells);
    const Factor& assumedFactor(const std::string& name, const Span& span);
    /// Replaces the Open in `value`.
    void assume(Value& value, Value assumed, const std::string& shown, bool defined = false);

    std::size_t budget_;
    std::size_t spent_ = 0;
    std::size_t spentAside_ = 0;
    std::size_t mostBytes_ = std::size_t{400} << 20;
    int depth_ = 0;
    int line_ = 0;
    std::vector<Remark> remarks_;
    std::map<std::pair<int, std::string>, std::size_t> noted_;
    std::unordered_map<std::string, Value> assumed_;
    std::unordered_map<std::string, Factor> assumedFactors_;
    std::map<std::tuple<std::size_t, std::size_t, bool>, std::uint32_t> truncations_;
    std::optional<std::size_t> randomRemark_;
    std::optional<Trial> trial_;
    std::uint32_t seed_;
    bool varies_ = false;
};

} // namespace frusta::code

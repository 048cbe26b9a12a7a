#include "worksheet/formats.h"

#include "export/cropping.h"
#include "export/vector_file.h"
#include "figure/card.h"
#include "figure/proofreading.h"
#include "text/letters.h"

#include <algorithm>
#include <cmath>
#include <utility>

// The sheet and the key as pages. A page is a Figure, so Cairo draws it as it draws any other.

namespace frusta {
namespace {

constexpr double pageMargin = 104;
constexpr double footRoom = 20;
constexpr double bodySize = 20;
constexpr double blockGap = 34;

/// What stays together on one page.
struct Block {
    Card card;
    std::optional<Figure> figure;
    dvec2 figureAt{0}; ///< Its top left, to the right and down.
    Card foot;         ///< Under the room to work, which takes what the page has to spare.
    double room = 0;

    [[nodiscard]] double height() const { return card.size.y + room + foot.size.y; }
};

class Compositor {
public:
    explicit Compositor(const SheetJob& job)
        : job_(job), sheet_(job.sheet), pen_{paletteOf(Theme::Print), job.typefaces, 1, {}, 0, true},
          points_(sheet_.paper == Paper::A4 ? dvec2(595.276, 841.89) : dvec2(612, 792)),
          size_(glm::round(points_ * pixelsPerPoint)), width_(size_.x - 2 * pageMargin) {}

    std::string pdf(SheetPart part) {
        const bool key = part == SheetPart::Key;
        const std::string title = key ? sheet_.say("key") : sheet_.title;
        place(head(title, key));
        for (std::size_t i = 0; i < sheet_.items.size(); ++i) {
            job_.progress.report("Laying out",
                                 static_cast<double>(i) / static_cast<double>(sheet_.items.size()));
            key ? placeSolution(i) : place(question(i));
        }
        finishPage();
        return pdfOfPages({.pages = pages_,
                           .points = points_,
                           .typefaces = job_.typefaces,
                           .rasterise = job_.rasterise,
                           .progress = job_.progress});
    }

private:
    [[nodiscard]] Card words(std::string_view text, double width, Font font = Font::Regular,
                             double size = bodySize, bool muted = false) const {
        return textCard(text, pen_.prose(font, size, muted ? pen_.palette.muted : pen_.palette.ink), width,
                        pen_);
    }

    /// With a little room between its lines, of which one that is only a formula is set in.
    [[nodiscard]] Card passage(std::string_view text, double width, bool muted = false) const {
        Card card;
        for (const std::string& line : linesOf(text)) {
            const auto runs = linesOfRuns(line)[0];
            const bool displayed = runs.size() == 1 && runs[0].formula;
            card.add(words(line, width, Font::Regular, bodySize, muted),
                     {displayed ? 24 : 0, card.size.y + (card.marks.empty() ? 0 : 7)});
        }
        return card;
    }

    [[nodiscard]] static Card rule(double width, double weight, Color color) {
        return {{BoxMark{{0, -weight}, {width, 0}, 0, color}}, {width, weight}};
    }

    [[nodiscard]] Card box(dvec2 size) const {
        Card card{.size = size};
        const std::array corners{dvec2(0), dvec2(size.x, 0), dvec2(size.x, -size.y), dvec2(0, -size.y)};
        for (std::size_t i = 0; i < corners.size(); ++i) {
            card.marks.emplace_back(LineMark{corners[i], corners[(i + 1) % 4], 1.1, pen_.palette.faint});
        }
        return card;
    }

    /// Side by side, centred on one line.
    [[nodiscard]] static Card beside(const Card& left, const Card& right, double gap) {
        const double height = std::max(left.size.y, right.size.y);
        Card both;
        both.add(left, {0, (height - left.size.y) / 2});
        both.add(right, {left.size.x + gap, (height - right.size.y) / 2});
        return both;
    }

    /// In rows from the left, as many to a row as fit in `width`.
    [[nodiscard]] static Card flowed(std::span<const Card> cards, double width, dvec2 gap) {
        Card all;
        Card row;
        for (const Card& card : cards) {
            if (row.size.x > 0 && row.size.x + gap.x + card.size.x > width) {
                all.addBelow(std::exchange(row, {}), gap.y);
            }
            row = beside(row, card, row.size.x > 0 ? gap.x : 0);
        }
        all.addBelow(row, gap.y);
        return all;
    }

    /// Its label, and a box for each number or each choice.
    [[nodiscard]] Card blank(const Answer& answer) const {
        const Card label = words(answer.label, width_ / 3);
        if (answer.isChosen()) {
            std::vector<Card> choices;
            choices.reserve(answer.choices.size());
            for (const std::string& choice : answer.choices) {
                choices.push_back(beside(box({20, 20}), words(choice, width_ / 2), 9));
            }
            return beside(label, flowed(choices, width_ - label.size.x - 24, {28, 10}), 24);
        }
        const dvec2 cell(answer.value.size() == 1 ? 84 : 76, 44);
        Card cells;
        for (int i = 0; i < std::ssize(answer.value); ++i) {
            cells.add(box(cell), dvec2(ivec2(i % answer.columns, i / answer.columns)) * cell);
        }
        return beside(label, cells, 12);
    }

    /// A matrix stands at the right, beside the others.
    [[nodiscard]] Card blanks(std::span<const Answer> answers) const {
        std::vector<Card> flat;
        Card matrices;
        for (const Answer& answer : answers) {
            answer.isMatrix() ? matrices.addBelow(blank(answer), 14) : flat.push_back(blank(answer));
        }
        const Card rest = flowed(flat, matrices.marks.empty() ? width_ : width_ / 2 - 40, {24, 16});
        return matrices.marks.empty() ? rest
                                      : beside(rest, matrices, std::max(width_ / 2 - rest.size.x, 36.0));
    }

    [[nodiscard]] Block head(const std::string& title, bool key) const {
        Card card = words(title, width_, Font::Bold, 36);
        if (!key) {
            const auto field = [this](std::string_view name, double width) {
                Card line = words(sheet_.say(name), width / 2, Font::Regular, bodySize, true);
                line.add(rule(width - line.size.x - 10, 1.1, pen_.palette.faint),
                         {line.size.x + 10, line.size.y - 4});
                return line;
            };
            card.addBelow(beside(field("name", 0.64 * width_), field("date", 0.32 * width_), 0.04 * width_),
                          26);
        }
        card.addBelow(words(sheet_.say(key ? "key_advice" : "advice"), width_, Font::Regular, 17, true),
                      key ? 8 : 18);
        return {card};
    }

    [[nodiscard]] Card heading(std::size_t index) const {
        Card card = rule(width_, 1.6, pen_.palette.ink);
        card.addBelow(words(fmt::format("{}.  {}", index + 1, sheet_.items[index].exercise.scene.title),
                            width_, Font::Bold, 23),
                      10);
        return card;
    }

    [[nodiscard]] Block question(std::size_t index) const {
        const SheetItem& item = sheet_.items[index];
        Block block{.card = heading(index),
                    .figure = figureFor(item.exercise, Theme::Print, job_.typefaces),
                    .foot = blanks(item.answers),
                    .room = roomToWork(item) * pixelsPerPoint};
        const dvec2 size(block.figure->size);
        const bool under = hasWideFigure(item.exercise);
        const double top = block.card.size.y;
        block.card.addBelow(passage(item.exercise.task().question, under ? width_ : width_ - size.x - 24), 8);
        block.figureAt =
            under ? dvec2((width_ - size.x) / 2, block.card.size.y + 10) : dvec2(width_ - size.x, top);
        // The room under a short question, beside its figure, is room to work too.
        const double figureEnd = block.figureAt.y + size.y;
        block.room =
            std::max(block.room - (under ? 0 : std::max(figureEnd - block.card.size.y, 0.0) / 2), 20.0);
        block.card.size.y = std::max(block.card.size.y, figureEnd);
        return block;
    }

    void placeSolution(std::size_t index) {
        const SheetItem& item = sheet_.items[index];
        Card card = heading(index);
        const Card lesson = words(sheet_.say("reopen", {}, &item), width_ / 2, Font::Regular, 15, true);
        if (words(item.exercise.scene.title, infinity, Font::Bold, 23).size.x + lesson.size.x + 90 < width_) {
            card.add(lesson, {width_ - lesson.size.x, 19});
        } else {
            card.addBelow(lesson, 2);
        }
        card.addBelow(passage(item.exercise.task().question, width_, true), 8);
        card.addBelow(passage(item.working, width_), 14);
        std::vector<Card> answers{words(sheet_.say("answer"), width_, Font::Bold)};
        for (const Answer& answer : item.answers) {
            answers.push_back(words(answer.line(), width_ - 32));
        }
        const Card results = flowed(answers, width_ - 32, {36, 8});
        Card framed{{BoxMark{{0, -results.size.y - 20}, {width_, 0}, 8, pen_.palette.surround}},
                    {width_, results.size.y + 20}};
        framed.add(results, {16, 10});
        card.addBelow(framed, 14);
        place({card});
    }

    [[nodiscard]] double pageHeight() const { return size_.y - 2 * pageMargin - footRoom; }

    [[nodiscard]] double heightTaken() const {
        double height = -blockGap;
        for (const Block& block : blocks_) {
            height += block.height() + blockGap;
        }
        return height;
    }

    void place(Block block) {
        if (block.height() > pageHeight()) {
            throw Error("with this wording, an exercise is longer than a page.");
        }
        if (heightTaken() + blockGap + block.height() > pageHeight()) {
            finishPage();
        }
        blocks_.push_back(std::move(block));
    }

    void finishPage() {
        const Rect whole{{0, 0}, size_};
        constexpr Color clear{0, 0, 0, 0};
        Figure page{.size = size_};
        Panel text{whole, whole, clear, clear};
        const auto rooms = static_cast<double>(
            std::ranges::count_if(blocks_, [](const Block& any) { return any.room > 0; }));
        const double spare = std::min((pageHeight() - heightTaken()) / std::max(rooms, 1.0), 360.0);
        dvec2 corner(pageMargin, size_.y - pageMargin);
        for (const Block& block : blocks_) {
            addCard(text.marks, block.card, corner);
            if (block.figure) {
                const ivec2 origin(
                    glm::round(corner + dvec2(block.figureAt.x, -block.figureAt.y - block.figure->size.y)));
                std::ranges::move(croppedTo(*block.figure, {-origin, size_}).panels,
                                  std::back_inserter(page.panels));
            }
            corner.y -= block.card.size.y + (block.room > 0 ? block.room + spare : 0);
            addCard(text.marks, block.foot, corner);
            corner.y -= block.foot.size.y + blockGap;
        }
        const Card footer =
            words(sheet_.say("footer", std::to_string(pages_.size() + 1)), width_, Font::Regular, 15, true);
        addCard(text.marks, footer, {(size_.x - footer.size.x) / 2, pageMargin - 10});
        page.panels.push_back(std::move(text));
        if (const auto missing = missingLettersOf(page, job_.typefaces)) {
            job_.progress.warn(*missing);
        }
        pages_.push_back(std::move(page));
        blocks_.clear();
    }

    const SheetJob& job_;
    const Worksheet& sheet_;
    Pen pen_;
    dvec2 points_;
    ivec2 size_;
    double width_;
    std::vector<Block> blocks_; ///< Of the page that is being filled.
    std::vector<Figure> pages_;
};

} // namespace

std::string sheetAsPdf(const SheetJob& job, SheetPart part) {
    return Compositor(job).pdf(part);
}

} // namespace frusta

#include "figure/margins.h"

#include "base/numbers.h"
#include "base/text.h"
#include "camera/formulas.h"
#include "figure/depth_plot.h"
#include "scene/call_text.h"
#include "scene/model_matrix.h"
#include "scene/trace.h"
#include <utility>

namespace frusta {
namespace {

using Cards = std::vector<Card>;

/// Rows of cards, each as full as `width` allows.
Card flowed(const Cards& cards, double width, double gap) {
    Card all;
    Card row;
    for (const Card& card : cards) {
        if (!row.marks.empty() && row.size.x + 2 * gap + card.size.x > width) {
            all.addBelow(std::exchange(row, {}), gap);
        }
        row.add(card, {row.marks.empty() ? 0 : row.size.x + 2 * gap, 0});
    }
    all.addBelow(row, gap);
    return all;
}

/// The size of the numbers in a matrix, which decides how far a card can shrink.
constexpr double cellPrint = 14;

bool fitsIn(const Card& card, dvec2 room) {
    return card.size.x <= room.x && card.size.y <= room.y;
}

/// As many of the first cards as fit with a note that there are more.
std::optional<Card> firstCards(Cards cards, dvec2 room, const Pen& pen) {
    const Card note = textCard("More in a larger view: press M",
                               pen.style(Font::Regular, 13, pen.palette.muted), room.x, pen);
    while (!cards.empty()) {
        cards.pop_back();
        Card all = flowed(cards, room.x, 4 * pen.scale);
        all.addBelow(note, 0);
        if (fitsIn(all, room)) {
            return all;
        }
    }
    return std::nullopt;
}

void fitIn(std::vector<Mark>& marks, const Rect& area, const Pen& pen,
           const std::function<Cards(const Pen&, double)>& make) {
    const dvec2 room = dvec2(area.size) - dvec2(pen.leastText > 0 ? 12 : 22, 12) * pen.scale;
    if (room.x <= 0 || room.y <= 0) {
        return;
    }
    const auto shrunk = [&pen](int shrinks) {
        return Pen{pen.palette, pen.typefaces,
                   std::max(pen.scale * 1.15 * std::pow(0.93, shrinks), pen.leastText / cellPrint),
                   pen.backing, pen.leastText};
    };
    constexpr int mostShrinks = 30;
    std::optional<Card> largest;
    // This runs in every frame, so the fewest shrinks that fit are found by halving, after trying none.
    for (int low = 0, high = mostShrinks; low < high;) {
        const int shrinks = low == 0 ? 0 : (low + high) / 2;
        const Pen smaller = shrunk(shrinks);
        Card all = flowed(make(smaller, room.x), room.x, 7 * smaller.scale);
        if (fitsIn(all, room)) {
            largest = std::move(all);
            high = shrinks;
        } else {
            low = smaller.scale == shrunk(mostShrinks).scale ? high : shrinks + 1;
        }
    }
    if (!largest && pen.leastText > 0) {
        largest = firstCards(make(shrunk(mostShrinks), room.x), room, shrunk(mostShrinks));
    }
    if (largest) {
        addCard(marks, *largest, glm::round(area.center() + dvec2(-largest->size.x, largest->size.y) / 2.0));
    }
}

Card oneMatrix(std::string_view name, const std::optional<dmat4>& matrix, const std::optional<dmat4>& other,
               const std::function<Formulas()>& formulas, double width, const Pen& pen) {
    if (!matrix) {
        return textCard(fmt::format("{} does not exist.", name),
                        pen.style(Font::Regular, 14, pen.palette.error), width, pen);
    }
    if (!formulas) {
        return matrixCard(name, numbersOf(*matrix), false, differingCells(matrix, other), pen);
    }
    const FormulaTable table = tableOf(formulas());
    Card card = matrixCard(name, table.cells, true, differingCells(matrix, other), pen);
    for (const std::string& note : table.notes) {
        if (note.find('=') != std::string::npos) {
            card.addBelow(textCard(note, pen.style(Font::Regular, 13, pen.palette.muted), width, pen),
                          pen.scale);
        }
    }
    return card;
}

Card traceCard(const TracedPoint& point, const Shot& shot, double width, const Pen& pen) {
    const TextStyle mono = pen.style(Font::Mono, 13, pen.palette.ink);
    const std::vector<TraceRow> rows = traceTable(point, shot);
    double column = 0;
    for (const TraceRow& row : rows) {
        for (const double number : row.coordinates) {
            column = std::max(column, pen.typefaces.width(" " + fixedText(number, 3), mono));
        }
    }
    Card card;
    for (const TraceRow& row : rows) {
        Card line = textCard(row.space, pen.style(Font::Bold, 13, pen.palette.ink), infinity, pen);
        line.add(textCard(row.step, pen.style(Font::Regular, 13, pen.palette.muted), infinity, pen),
                 {56 * pen.scale, 0});
        double right = 114 * pen.scale;
        for (const double number : row.coordinates) {
            const Card cell = textCard(typeset(fixedText(number, 3)), mono, infinity, pen);
            right += column;
            line.add(cell, {right - cell.size.x, 0});
        }
        card.addBelow(line, pen.scale);
    }
    if (const auto journey = journeyOf(point.inScene(), shot)) {
        card.addBelow(
            textCard(verdictOf(*journey),
                     pen.style(Font::Regular, 13, journey->inside() ? pen.palette.good : pen.palette.error),
                     width, pen),
            3 * pen.scale);
    }
    return card;
}

/// With no-break spaces, but for those before an argument's name.
std::string brokenBetweenArguments(const std::string& call) {
    std::string joined;
    for (std::size_t i = 0; i < call.size(); ++i) {
        const bool beforeName =
            i > 0 && (call[i - 1] == ',' || call[i - 1] == '*') && call[i + 1] >= 'a' && call[i + 1] <= 'z';
        joined += call[i] == ' ' && !beforeName ? "\u00A0" : call.substr(i, 1);
    }
    return typeset(joined);
}

Cards cardsOf(const Scene& scene, const Survey& survey, const Shot& shot, double width, const Pen& pen) {
    const Look& look = scene.look;
    const Convention& convention = shot.view.convention;
    Cards cards;
    if (look.calls) {
        Card& calls = cards.emplace_back();
        const std::string turn = shot.turntable == dmat4(1) ? "" : ", " + callText(shot.turntables, 4);
        for (const std::string& call : {callText(shot.view.camera, 4), callText(shot.used, 4) + turn}) {
            calls.addBelow(textCard(brokenBetweenArguments(call),
                                    pen.style(Font::Regular, 14, pen.palette.accent), width, pen),
                           0);
        }
    }
    if (look.matrices != MatrixCards::None) {
        const Shot& other =
            survey.shots[findView(scene, shot.view.compare).value_or(*findView(scene, shot.view.name))];
        const auto ifWanted = [&look](const std::function<Formulas()>& formulas) {
            return look.matrices == MatrixCards::Formulas ? formulas : nullptr;
        };
        if (look.whichMatrices != WhichMatrices::V) {
            cards.push_back(oneMatrix("P", shot.clipFromEye, other.clipFromEye,
                                      ifWanted([&] { return formulasOf(shot.used, convention); }), width,
                                      pen));
        }
        if (look.whichMatrices != WhichMatrices::P) {
            cards.push_back(oneMatrix(
                "V", shot.eyeFromWorld, other.eyeFromWorld,
                ifWanted([&] { return formulasOf(shot.view.camera, convention.leftHanded()); }), width, pen));
        }
        // Among several objects that stand still, P and V are the whole story of a point of the world.
        const Object* object = leadingObject(scene);
        const ModelMatrix model = modelMatrixOf(shot, object);
        if (look.whichMatrices == WhichMatrices::Both && model.matrix != dmat4(1) &&
            (shot.turntable != dmat4(1) || scene.objects.size() == 1)) {
            Card card = oneMatrix("M", model.matrix, modelMatrixOf(other, object).matrix,
                                  ifWanted([&] { return modelFormulasOf(shot, object); }), width, pen);
            if (object != nullptr && scene.objects.size() > 1) {
                card.addBelow(textCard("M of " + object->name,
                                       pen.style(Font::Regular, 13, pen.palette.muted), width, pen),
                              0);
            }
            cards.push_back(std::move(card));
        }
    }
    const auto point = tracedPointOf(scene);
    if (look.traceTable && point) {
        cards.push_back(traceCard(*point, shot, width, pen));
    }
    if (look.depthPlot && shot.clipFromScene()) {
        const auto marked =
            point ? std::optional(-transformed(*shot.sightFromScene(), point->inScene()).z) : std::nullopt;
        cards.push_back(depthPlot(shot, partIn(survey.world, shot.view)->bounds, marked,
                                  dvec2(300, 170) * pen.scale, pen));
    }
    return cards;
}

} // namespace

void addMargin(std::vector<Mark>& marks, const Scene& scene, const Survey& survey, std::size_t view,
               const Pen& pen) {
    fitIn(marks, survey.shots[view].margin, pen, [&](const Pen& sized, double width) {
        const auto subject = cardSubject(scene, survey.arrangement, view);
        Cards cards = subject ? cardsOf(scene, survey, survey.shots[*subject], width, sized) : Cards();
        if (const std::string& caption = scene.views[view].caption; !caption.empty()) {
            Card words = textCard(caption, sized.style(Font::Regular, 15, pen.palette.ink), width, sized);
            // Text has a row to itself.
            cards.insert(cards.begin(),
                         cards.empty()
                             ? words
                             : Card{words.marks, {std::max(words.size.x, 0.7 * width), words.size.y}});
        }
        return cards;
    });
}

void addCaption(std::vector<Mark>& marks, std::string_view caption, const Rect& strip, const Pen& pen) {
    fitIn(marks, strip, pen, [&](const Pen& sized, double width) {
        return Cards{textCard(caption, sized.style(Font::Regular, 18, pen.palette.ink), width, sized)};
    });
}

} // namespace frusta

#include "core/media/vector/svg/refit.h"

#include "core/media/vector/painting/scene.h"

#include <algorithm>

namespace ems::svg {

namespace {

constexpr std::size_t kMostPagesSampled = 16;
constexpr double kLeastScale = 0.25;
constexpr double kMostScale = 16;
/// Regions of a path with more nodes could take long to find.
constexpr std::size_t kMostNodesOfAnArea = 2000;

std::vector<drawing::Moment> momentsOf(const wvg::Drawing& drawing) {
    std::vector<drawing::Moment> moments;
    for (std::size_t page = 0; page < std::min(drawing.pages.size(), kMostPagesSampled); ++page) {
        moments.push_back({{}, page});
        if (const drawing::Time cycle = drawing::cycleOf(drawing, page); cycle.count() > 0)
            moments.insert(moments.end(), {{cycle / 2, page}, {cycle - drawing::Time(1), page}});
    }
    return moments;
}

/// A fitted loop may start elsewhere, which would move the centre of a full turn.
void pinCentres(wvg::Drawing& drawing) {
    const drawing::Scene scene(drawing);
    wvg::forEachElement(drawing, [&](wvg::Element& element) {
        for (wvg::Animation& animation : element.animations) {
            wvg::Motion& motion =
                std::visit([](auto& kind) -> wvg::Motion& { return kind.motion; }, animation);
            const auto* shape = std::get_if<wvg::Shape>(&element.content);
            const bool mayMove = !shape || std::holds_alternative<wvg::Path>(shape->geometry);
            if (mayMove && motion.fullTurn && !motion.begin.centre && !motion.end.centre)
                motion.begin.centre = motion.end.centre = drawing::toWvg(scene.referencePointOf(element));
        }
    });
}

}  // namespace

Refitter::Refitter(wvg::Drawing drawing) : m_drawing(std::move(drawing)) {
    pinCentres(m_drawing);
    std::map<const wvg::Shape*, Use> uses;
    for (const drawing::Moment moment : momentsOf(m_drawing)) {
        drawing::Scene(m_drawing, moment).forEachShape([&](const drawing::PlacedShape& placed) {
            const QTransform& to = placed.transform;
            Use& use = uses[&placed.shape];
            use.scale = std::max({use.scale, std::hypot(to.m11(), to.m12()), std::hypot(to.m21(), to.m22())});
            use.lined = use.lined || placed.style.width != wvg::LineWidth::None;
            return true;
        });
    }
    wvg::forEachElement(m_drawing, [&](const wvg::Element& element) {
        if (const auto* shape = std::get_if<wvg::Shape>(&element.content))
            m_uses.push_back(uses.contains(shape) ? uses[shape] : Use{1, true});
    });
}

Draft Refitter::draft(const Lattice& lattice) const {
    Draft draft{m_drawing};
    draft.drawing.width = lattice.picture.width();
    draft.drawing.height = lattice.picture.height();
    int lost = 0;
    auto use = m_uses.begin();
    wvg::forEachElement(draft.drawing, [&](wvg::Element& element) {
        element.envelope.reset();
        if (auto* shape = std::get_if<wvg::Shape>(&element.content))
            draft.strayCost += refit(*shape, *use++, lattice, lost);
    });
    if (lost > 0)
        draft.notes.push_back(problem::kDetailsLost(lost));
    return draft;
}

double Refitter::refit(wvg::Shape& shape, Use use, const Lattice& lattice, int& lost) const {
    drawing::FitRules rules = lattice.rules;
    rules.tolerance /= std::clamp(use.scale, kLeastScale, kMostScale);
    const QPainterPath outline = drawing::outlineOf(shape);
    const auto* path = std::get_if<wvg::Path>(&shape.geometry);
    if (!path || outline.isEmpty()) {
        // Rounding alone moves it, evenly over a step.
        const double squares = outline.length() * lattice.step.width() * lattice.step.height() / 12;
        return drawing::Stray{0, squares}.costUnder(rules);
    }

    QList<QPolygonF> lines = drawing::flatten(outline, rules.tolerance / 16);
    std::optional<FittedGeometry> fitted;
    if (m_drawing.size == wvg::DrawingSize::Character) {
        const drawing::FittedCurve fit = drawing::fitLine(lines.front(), rules);
        fitted = {drawing::toWvg(fit.curve, false), fit.strayCost};
    } else if (shape.style.filled && !use.lined && path->nodes.size() <= kMostNodesOfAnArea) {
        // Fitted as one line, the two ways over a bridge to a hole could part and show.
        const double scale = 16 / rules.tolerance;
        const QTransform enlarged = QTransform::fromScale(scale, scale);
        const QPolygonF loop = enlarged.map(lines.front());
        std::vector<Region> regions =
            regionsOf({loop}, Qt::WindingFill, loop.boundingRect().adjusted(-1, -1, 1, 1));
        for (Region& region : regions) {
            region.outside = enlarged.inverted().map(region.outside);
            for (QPolygonF& hole : region.holes)
                hole = enlarged.inverted().map(hole);
        }
        fitted = fitArea(regions, rules, lost);
    }
    if (!fitted)
        fitted = fitOutline(lines.front(), rules);
    shape.geometry = std::move(fitted->geometry);
    return fitted->strayCost;
}

}  // namespace ems::svg

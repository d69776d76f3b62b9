#include "core/media/vector/painting/scene.h"
#include "core/media/vector/svg/candidates.h"

#include <algorithm>

namespace ems::svg {

namespace {

constexpr std::size_t kMaxPagesSampled = 16;
constexpr double kMinScale = 0.25;
constexpr double kMaxScale = 16;
/// Regions of a path with more nodes could take long to find.
constexpr std::size_t kMaxNodesOfAnArea = 2000;

std::vector<drawing::PlaybackPosition> samplePositionsOf(const wvg::WvgDrawing& drawing) {
    std::vector<drawing::PlaybackPosition> positions;
    for (std::size_t page = 0; page < std::min(drawing.pages.size(), kMaxPagesSampled); ++page) {
        positions.push_back({{}, page});
        if (const drawing::DrawingTime cycle = drawing::cycleOf(drawing, page); cycle.count() > 0)
            positions.insert(positions.end(), {{cycle / 2, page}, {cycle - drawing::DrawingTime(1), page}});
    }
    return positions;
}

/// A fitted loop may start elsewhere, which would move the centre of a full turn.
void pinCenters(wvg::WvgDrawing& drawing) {
    const drawing::DrawingScene scene(drawing);
    wvg::forEachElement(drawing, [&](wvg::WvgElement& element) {
        for (wvg::ElementAnimation& animation : element.animations) {
            wvg::Motion& motion =
                std::visit([](auto& kind) -> wvg::Motion& { return kind.motion; }, animation);
            const auto* shape = std::get_if<wvg::Shape>(&element.content);
            const bool mayMove = !shape || std::holds_alternative<wvg::Path>(shape->geometry);
            if (mayMove && motion.fullTurn && !motion.begin.center && !motion.end.center)
                motion.begin.center = motion.end.center = drawing::toWvg(scene.referencePointOf(element));
        }
    });
}

/// How a shape is painted, directly and through reuse.
struct ShapeUsage {
    double scale = 0;  ///< The largest.
    bool stroked = false;
};

/// For each shape in order.
std::vector<ShapeUsage> shapeUsagesOf(const wvg::WvgDrawing& drawing) {
    std::map<const wvg::Shape*, ShapeUsage> uses;
    for (const drawing::PlaybackPosition position : samplePositionsOf(drawing)) {
        drawing::DrawingScene(drawing, position).forEachShape([&](const drawing::PlacedShape& placed) {
            const QTransform& to = placed.transform;
            ShapeUsage& use = uses[&placed.shape];
            use.scale = std::max({use.scale, std::hypot(to.m11(), to.m12()), std::hypot(to.m21(), to.m22())});
            use.stroked = use.stroked || placed.style.width != wvg::LineWidth::None;
            return true;
        });
    }
    std::vector<ShapeUsage> inOrder;
    wvg::forEachElement(drawing, [&](const wvg::WvgElement& element) {
        if (const auto* shape = std::get_if<wvg::Shape>(&element.content))
            inOrder.push_back(uses.contains(shape) ? uses[shape] : ShapeUsage{1, true});
    });
    return inOrder;
}

double refit(wvg::Shape& shape, ShapeUsage use, wvg::DrawingSize size, const FitGrid& fitGrid, int& lost) {
    drawing::FitRules rules = fitGrid.rules;
    rules.tolerance /= std::clamp(use.scale, kMinScale, kMaxScale);
    const QPainterPath outline = drawing::outlineOf(shape);
    const auto* path = std::get_if<wvg::Path>(&shape.geometry);
    if (!path || outline.isEmpty()) {
        // The only error is from rounding, which is uniform over one step.
        const double squares = outline.length() * fitGrid.step.width() * fitGrid.step.height() / 12;
        return drawing::FitError{0, squares}.costInBits(rules);
    }

    QList<QPolygonF> lines = drawing::flatten(outline, rules.tolerance / 16);
    std::optional<FittedGeometry> fitted;
    if (size == wvg::DrawingSize::Character) {
        const drawing::FittedCurve fit = drawing::fitLine(lines.front(), rules);
        fitted = {drawing::toWvg(fit.curve, false), fit.errorCost};
    } else if (shape.style.filled && !use.stroked && path->nodes.size() <= kMaxNodesOfAnArea) {
        // If fitted as one line, the two edges of a bridge to a hole could separate and become visible.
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
    return fitted->errorCost;
}

}  // namespace

CandidateBuilder refitterFor(wvg::WvgDrawing drawing) {
    pinCenters(drawing);
    std::vector<ShapeUsage> uses = shapeUsagesOf(drawing);
    return [drawing = std::move(drawing), uses = std::move(uses)](const FitGrid& fitGrid) {
        FitCandidate candidate{drawing};
        candidate.drawing.width = fitGrid.picture.width();
        candidate.drawing.height = fitGrid.picture.height();
        int lost = 0;
        auto use = uses.begin();
        wvg::forEachElement(candidate.drawing, [&](wvg::WvgElement& element) {
            element.envelope.reset();
            if (auto* shape = std::get_if<wvg::Shape>(&element.content))
                candidate.errorCost += refit(*shape, *use++, drawing.size, fitGrid, lost);
        });
        if (lost > 0)
            candidate.notes.push_back(problem::kDetailsLost(lost));
        return candidate;
    };
}

}  // namespace ems::svg

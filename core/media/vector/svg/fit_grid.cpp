#include "core/media/vector/svg/fit_grid.h"

#include "core/media/vector/painting/geometry.h"
#include "core/media/vector/svg/fit.h"

#include <algorithm>
#include <limits>
#include <set>

namespace ems::svg {

namespace {

/// As fractions of the picture's mean edge length.
constexpr double kLoosestTolerance = 0.03;
constexpr double kTightestTolerance = 0.0006;
/// Rounding to steps of this many tolerances costs about as much as a finer grid would.
constexpr double kStepInTolerances = 2;

FitGrid makeFitGrid(const wvg::Grid& grid, QSizeF step, QSizeF picture, int detail, double tolerance) {
    // A flat grid goes on beyond the picture.
    const QSizeF margin = std::holds_alternative<wvg::FlatGrid>(grid) ? picture * 1e6 : QSizeF(0, 0);
    const auto snap = [step, picture, margin](QPointF at) {
        const double x = std::clamp(at.x(), -margin.width(), picture.width() + margin.width());
        const double y = std::clamp(at.y(), -margin.height(), picture.height() + margin.height());
        return QPointF(std::round(x / step.width()) * step.width(),
                       std::round(y / step.height()) * step.height());
    };
    const double positions = (picture.width() / step.width() + 2) * (picture.height() / step.height() + 2);
    return {grid, step, picture, detail, {tolerance, snap, std::log2(positions)}};
}

std::vector<FitGrid> glyphFitGrids(QSizeF picture, int detail, double tolerance) {
    const auto bitsFor = [tolerance](double edge, double more) {
        const double bits = std::log2(edge / (kStepInTolerances * tolerance) + 2) + more;
        return static_cast<unsigned>(std::clamp(bits, 3.0, 6.0));
    };
    std::vector<FitGrid> fitGrids;
    for (const double more : {0, 1}) {
        const wvg::CompactGrid grid{{bitsFor(picture.width(), more)}, {bitsFor(picture.height(), more)}};
        const QSizeF step(picture.width() / grid.x.steps(), picture.height() / grid.y.steps());
        fitGrids.push_back(makeFitGrid(grid, step, picture, detail, tolerance));
        fitGrids.back().rules.bulgeSteps = 14;
    }
    return fitGrids;
}

/// Fits two half circles, which the general search misses because knots are seldom exactly opposite.
drawing::FittedCurve circleAround(const QPolygonF& loop, const drawing::FitRules& rules) {
    const QRectF box = loop.boundingRect();
    const QPointF left = rules.snap({box.left(), box.center().y()});
    const QPointF right = rules.snap({box.right(), box.center().y()});
    const auto distance = [&](QPointF at) {
        return std::abs(drawing::lengthOf(at - (left + right) / 2) - drawing::lengthOf(right - left) / 2);
    };
    QPolygonF closed = loop;
    closed << loop.front();
    const drawing::FitError deviation =
        drawing::measureFitError({closed.data(), closed.data() + closed.size()}, distance);
    const double bulge = signedAreaOf(loop) > 0 ? 0.5 : -0.5;
    const bool round =
        left != right && std::abs(areaOf(loop) / (box.width() * box.width() * M_PI_4) - 1) < 0.05;
    constexpr double kBulgeBits = 6;
    return {{left, {{right, bulge}, {left, bulge}}},
            3 * rules.pointBits + 2 * kBulgeBits,
            round ? deviation.costInBits(rules) : std::numeric_limits<double>::infinity()};
}

/// A thin loop could collapse within the tolerance, so it gets a tighter one.
drawing::FittedCurve fitBoundary(const QPolygonF& loop, double thickness, const drawing::FitRules& rules) {
    drawing::FitRules closer = rules;
    closer.tolerance = std::clamp(thickness / 3, rules.tolerance / 2, rules.tolerance);
    drawing::FittedCurve fit = std::ranges::min({circleAround(loop, closer), drawing::fitLoop(loop, closer)},
                                                {}, &drawing::FittedCurve::cost);
    fit.errorCost *= std::pow(closer.tolerance / rules.tolerance, 3);
    return fit;
}

bool enclosesAnything(const drawing::Curve& loop) {
    return loop.segments.size() > 2 || !std::ranges::all_of(loop.segments, &drawing::CurveSegment::straight);
}

bool mixesArcsAndBeziers(const drawing::Curve& curve) {
    return std::ranges::any_of(curve.segments,
                               [](const drawing::CurveSegment& segment) { return segment.bulge != 0; }) &&
           std::ranges::any_of(curve.segments, [](const drawing::CurveSegment& segment) {
               return !segment.controls.empty();
           });
}

double thicknessOf(const Region& region) {

    double perimeter = perimeterOf(region.outside);
    for (const QPolygonF& hole : region.holes)
        perimeter += perimeterOf(hole);
    return 2 * areaOf(std::span(&region, 1)) / perimeter;
}

FittedGeometry shorterOf(const drawing::FittedCurve& curve, const QPolygonF& loop,
                         const drawing::FitRules& rules) {
    const auto primitive = fitPrimitive(loop, rules);
    if (primitive && primitive->bits + primitive->errorCost <= curve.cost())
        return {primitive->geometry, primitive->errorCost};
    return {drawing::toWvg(curve.curve, true), curve.errorCost};
}

}  // namespace

std::vector<FitGrid> fitGridsFor(QSizeF picture, wvg::DrawingSize size, int detail, double sourceSteps) {
    const double tolerance =
        std::sqrt(picture.width() * picture.height()) * kLoosestTolerance *
        std::pow(kTightestTolerance / kLoosestTolerance, static_cast<double>(detail) / kMaxDetail);
    if (size == wvg::DrawingSize::Character)
        return glyphFitGrids(picture, detail, tolerance);

    const double longer = std::max(picture.width(), picture.height());
    const double wanted = std::min(longer / (kStepInTolerances * tolerance), wvg::kMaxGridSteps / 2.0);
    // Tries step counts just under and over the target: the largest that fit a number of bits, and those that
    // align with the source's grid.
    std::set<int> counts;
    for (const int factor : {1, 2}) {
        counts.insert(factor * static_cast<int>(std::exp2(std::floor(std::log2(wanted + 2)))) - 2);
        const double own = sourceSteps >= 1
                               ? factor * sourceSteps * std::exp2(std::floor(std::log2(wanted / sourceSteps)))
                               : 0.5;
        if (std::abs(own - std::round(own)) < 1e-6)
            counts.insert(qRound(own));
    }
    std::vector<FitGrid> fitGrids;
    for (const int count : counts) {
        const double step = longer / count;
        const wvg::FlatGrid grid{std::max(1, qRound(picture.width() / step)),
                                 std::max(1, qRound(picture.height() / step))};
        fitGrids.push_back(
            makeFitGrid(grid, {step, step}, QSizeF(grid.width, grid.height) * step, detail, tolerance));
    }
    return fitGrids;
}

double costOfDropping(const QPolygonF& loop, const drawing::FitRules& rules) {
    const double thickness = 2 * areaOf(loop) / perimeterOf(loop);
    return drawing::FitError{thickness, areaOf(loop) * (thickness + rules.tolerance)}.costInBits(rules);
}

FittedGeometry fitOutline(const QPolygonF& line, const drawing::FitRules& rules) {
    if (line.size() > 2 && line.isClosed())
        return shorterOf(drawing::fitLoop(line, rules), line, rules);
    const drawing::FittedCurve fit = drawing::fitLine(line, rules);
    return {drawing::toWvg(fit.curve, false), fit.errorCost};
}

std::optional<FittedGeometry> fitArea(std::span<const Region> regions, const drawing::FitRules& rules,
                                      int& lost) {
    std::vector<drawing::Curve> loops;
    drawing::FittedCurve total;
    const int lostBefore = lost;
    const auto add = [&](const QPolygonF& loop, double thickness) {
        drawing::FittedCurve fit =
            fitBoundary(loop, std::min(thickness, 2 * areaOf(loop) / perimeterOf(loop)), rules);
        const double loss = costOfDropping(loop, rules);
        if (!enclosesAnything(fit.curve) || loss < fit.errorCost + fit.bits / 8) {
            // Slivers left by stroking and clipping were never visible, so they are not counted.
            lost += areaOf(loop) > rules.tolerance * rules.tolerance / 16 ? 1 : 0;
            total.errorCost += loss;
            return false;
        }
        total.bits += fit.bits;
        total.errorCost += fit.errorCost;
        loops.push_back(std::move(fit.curve));
        return true;
    };
    const QPolygonF* outside = nullptr;
    for (const Region& region : regions) {
        const double thickness = thicknessOf(region);
        if (!add(region.outside, thickness))
            continue;
        outside = &region.outside;
        for (const QPolygonF& hole : region.holes)
            add(hole, thickness);
    }
    if (loops.empty())
        return std::nullopt;
    total.curve = bridgeHoles(loops.front(), {loops.begin() + 1, loops.end()});
    if (mixesArcsAndBeziers(total.curve)) {
        drawing::FitRules arcsOnly = rules;
        arcsOnly.beziers = false;
        lost = lostBefore;
        return fitArea(regions, arcsOnly, lost);
    }
    if (loops.size() == 1)
        return shorterOf(total, *outside, rules);
    return FittedGeometry{drawing::toWvg(total.curve, true), total.errorCost};
}

}  // namespace ems::svg

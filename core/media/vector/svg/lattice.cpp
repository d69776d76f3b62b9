#include "core/media/vector/svg/lattice.h"

#include "core/media/vector/painting/geometry.h"
#include "core/media/vector/svg/figure.h"
#include "core/media/vector/svg/fit.h"

#include <algorithm>
#include <limits>
#include <set>

namespace ems::svg {

namespace {

/// As shares of the picture's mean edge.
constexpr double kLoosestTolerance = 0.03;
constexpr double kTightestTolerance = 0.0006;
/// Rounding to steps of this many tolerances costs about as much as a finer grid would.
constexpr double kStepInTolerances = 2;

Lattice latticeOn(const wvg::Grid& grid, QSizeF step, QSizeF picture, int detail, double tolerance) {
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

std::vector<Lattice> glyphLattices(QSizeF picture, int detail, double tolerance) {
    const auto bitsFor = [tolerance](double edge, double more) {
        const double bits = std::log2(edge / (kStepInTolerances * tolerance) + 2) + more;
        return static_cast<unsigned>(std::clamp(bits, 3.0, 6.0));
    };
    std::vector<Lattice> lattices;
    for (const double more : {0, 1}) {
        const wvg::CompactGrid grid{{bitsFor(picture.width(), more)}, {bitsFor(picture.height(), more)}};
        const QSizeF step(picture.width() / grid.x.steps(), picture.height() / grid.y.steps());
        lattices.push_back(latticeOn(grid, step, picture, detail, tolerance));
        lattices.back().rules.bulgeSteps = 14;
    }
    return lattices;
}

/// Two half circles. The search for pieces seldom has knots exactly opposite each other.
drawing::FittedCurve circleAround(const QPolygonF& loop, const drawing::FitRules& rules) {
    const QRectF box = loop.boundingRect();
    const QPointF left = rules.snap({box.left(), box.center().y()});
    const QPointF right = rules.snap({box.right(), box.center().y()});
    const auto distance = [&](QPointF at) {
        return std::abs(drawing::lengthOf(at - (left + right) / 2) - drawing::lengthOf(right - left) / 2);
    };
    QPolygonF closed = loop;
    closed << loop.front();
    const drawing::Stray stray = drawing::strayOf({closed.data(), closed.data() + closed.size()}, distance);
    const double bulge = signedAreaOf(loop) > 0 ? 0.5 : -0.5;
    const bool round =
        left != right && std::abs(areaOf(loop) / (box.width() * box.width() * M_PI_4) - 1) < 0.05;
    constexpr double kBulgeBits = 6;
    return {{left, {{right, bulge}, {left, bulge}}},
            3 * rules.pointBits + 2 * kBulgeBits,
            round ? stray.costUnder(rules) : std::numeric_limits<double>::infinity()};
}

/// A thin loop would fold flat within the tolerance, and so is held to less.
drawing::FittedCurve fitBoundary(const QPolygonF& loop, double thickness, const drawing::FitRules& rules) {
    drawing::FitRules closer = rules;
    closer.tolerance = std::clamp(thickness / 3, rules.tolerance / 2, rules.tolerance);
    drawing::FittedCurve fit = std::ranges::min({circleAround(loop, closer), drawing::fitLoop(loop, closer)},
                                                {}, &drawing::FittedCurve::cost);
    fit.strayCost *= std::pow(closer.tolerance / rules.tolerance, 3);
    return fit;
}

bool enclosesAnything(const drawing::Curve& loop) {
    return loop.pieces.size() > 2 || !std::ranges::all_of(loop.pieces, &drawing::Piece::straight);
}

bool mixesArcsAndBeziers(const drawing::Curve& curve) {
    return std::ranges::any_of(curve.pieces, [](const drawing::Piece& piece) { return piece.bulge != 0; }) &&
           std::ranges::any_of(curve.pieces,
                               [](const drawing::Piece& piece) { return !piece.controls.empty(); });
}

double thicknessOf(const Region& region) {
    double area = areaOf(region.outside);
    double perimeter = perimeterOf(region.outside);
    for (const QPolygonF& hole : region.holes) {
        area -= areaOf(hole);
        perimeter += perimeterOf(hole);
    }
    return 2 * area / perimeter;
}

FittedGeometry shorterOf(const drawing::FittedCurve& curve, const QPolygonF& loop,
                         const drawing::FitRules& rules) {
    const auto figure = figureLike(loop, rules);
    if (figure && figure->bits + figure->strayCost <= curve.cost())
        return {figure->geometry, figure->strayCost};
    return {drawing::toWvg(curve.curve, true), curve.strayCost};
}

}  // namespace

std::vector<Lattice> latticesFor(QSizeF picture, wvg::DrawingSize size, int detail, double ownSteps) {
    const double tolerance =
        std::sqrt(picture.width() * picture.height()) * kLoosestTolerance *
        std::pow(kTightestTolerance / kLoosestTolerance, static_cast<double>(detail) / kMostDetail);
    if (size == wvg::DrawingSize::Character)
        return glyphLattices(picture, detail, tolerance);

    const double longer = std::max(picture.width(), picture.height());
    const double wanted = std::min(longer / (kStepInTolerances * tolerance), wvg::kFinest / 2.0);
    // Just under and just over what is wanted: the most that so many bits can count, and the picture's own.
    std::set<int> counts;
    for (const int factor : {1, 2}) {
        counts.insert(factor * static_cast<int>(std::exp2(std::floor(std::log2(wanted + 2)))) - 2);
        const double own =
            ownSteps >= 1 ? factor * ownSteps * std::exp2(std::floor(std::log2(wanted / ownSteps))) : 0.5;
        if (std::abs(own - std::round(own)) < 1e-6)
            counts.insert(qRound(own));
    }
    std::vector<Lattice> lattices;
    for (const int count : counts) {
        const double step = longer / count;
        const wvg::FlatGrid grid{std::max(1, qRound(picture.width() / step)),
                                 std::max(1, qRound(picture.height() / step))};
        lattices.push_back(
            latticeOn(grid, {step, step}, QSizeF(grid.width, grid.height) * step, detail, tolerance));
    }
    return lattices;
}

double costOfLosing(const QPolygonF& loop, const drawing::FitRules& rules) {
    const double thickness = 2 * areaOf(loop) / perimeterOf(loop);
    return drawing::Stray{thickness, areaOf(loop) * (thickness + rules.tolerance)}.costUnder(rules);
}

FittedGeometry fitOutline(const QPolygonF& line, const drawing::FitRules& rules) {
    if (line.size() > 2 && line.isClosed())
        return shorterOf(drawing::fitLoop(line, rules), line, rules);
    const drawing::FittedCurve fit = drawing::fitLine(line, rules);
    return {drawing::toWvg(fit.curve, false), fit.strayCost};
}

std::optional<FittedGeometry> fitArea(std::span<const Region> regions, const drawing::FitRules& rules,
                                      int& lost) {
    std::vector<drawing::Curve> loops;
    drawing::FittedCurve total;
    const int lostBefore = lost;
    const auto add = [&](const QPolygonF& loop, double thickness) {
        drawing::FittedCurve fit =
            fitBoundary(loop, std::min(thickness, 2 * areaOf(loop) / perimeterOf(loop)), rules);
        const double loss = costOfLosing(loop, rules);
        if (!enclosesAnything(fit.curve) || loss < fit.strayCost + fit.bits / 8) {
            // Slivers that stroking and clipping leave were never to be seen.
            lost += areaOf(loop) > rules.tolerance * rules.tolerance / 16 ? 1 : 0;
            total.strayCost += loss;
            return false;
        }
        total.bits += fit.bits;
        total.strayCost += fit.strayCost;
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
    total.curve = bridged(loops.front(), {loops.begin() + 1, loops.end()});
    if (mixesArcsAndBeziers(total.curve)) {
        drawing::FitRules arcsOnly = rules;
        arcsOnly.beziers = false;
        lost = lostBefore;
        return fitArea(regions, arcsOnly, lost);
    }
    if (loops.size() == 1)
        return shorterOf(total, *outside, rules);
    return FittedGeometry{drawing::toWvg(total.curve, true), total.strayCost};
}

}  // namespace ems::svg

#include "core/media/vector/painting/curve_fit.h"

#include "core/media/vector/painting/bezier_fit.h"

#include <limits>
#include <optional>
#include <utility>

namespace ems::drawing {

namespace {

/// Pieces start and end at knots: the points that are left after thinning to this share of the tolerance.
constexpr double kKnotShare = 1.0 / 6;
/// In knots. It keeps the time linear.
constexpr std::size_t kLongestPiece = 40;
constexpr double kNever = std::numeric_limits<double>::infinity();

/// The knots of one line, and the pieces that can stand for runs of them.
class Knots {
public:
    Knots(const QPolygonF& points, const FitRules& rules) : m_points(points), m_rules(rules) {
        for (const QPointF point : points)
            m_snapped.push_back(rules.snap(point));
    }

    std::size_t size() const { return m_snapped.size(); }
    QPointF snapped(std::size_t index) const { return m_snapped[index]; }
    const FitRules& rules() const { return m_rules; }

    std::span<const QPointF> run(std::size_t first, std::size_t last) const {
        return {m_points.data() + first, last - first + 1};
    }

    double allowance(std::size_t first, std::size_t last) const {
        const auto rounding = [this](std::size_t index) {
            return lengthOf(m_snapped[index] - m_points[static_cast<qsizetype>(index)]);
        };
        const double forced = std::max(rounding(first), rounding(last));
        return std::max(m_rules.tolerance, forced + m_rules.tolerance / 2);
    }

    FittedPiece line(std::size_t first, std::size_t last) const {
        const QPointF from = m_snapped[first];
        const QPointF to = m_snapped[last];
        return {{to}, strayOf(run(first, last), [&](QPointF at) { return distanceToSegment(at, from, to); })};
    }

    /// The arc that encloses as much as the run does, if that is not a line.
    std::optional<FittedPiece> arc(std::size_t first, std::size_t last) const {
        const QPointF from = m_snapped[first];
        const QPointF to = m_snapped[last];
        const double length = lengthOf(to - from);
        if (length == 0)
            return std::nullopt;
        double area = 0;
        QPointF before;
        for (const QPointF point : run(first, last))
            area += cross(std::exchange(before, point - from), point - from) / 2;
        area += cross(before, to - from) / 2;
        const double bulge = bulgeEnclosing(area / (length * length));
        if (bulge == 0)
            return std::nullopt;

        const QPointF outward = leftOf(to - from) * (bulge > 0 ? 1 : -1) / length;
        const double height = std::abs(bulge) * length;
        const double radius = height / 2 + length * length / (8 * height);
        const QPointF centre = (from + to) / 2 + outward * (height - radius);
        const auto distance = [&](QPointF at) {
            const double reach = lengthOf(at - centre);
            const bool beside =
                QPointF::dotProduct(at - centre, outward) * radius >= (radius - height) * reach;
            return beside ? std::abs(reach - radius) : std::min(lengthOf(at - from), lengthOf(at - to));
        };
        return FittedPiece{{to, bulge}, strayOf(run(first, last), distance)};
    }

private:
    /// Over a chord of 1, an arc of height h encloses very nearly 2h/3 + h^3/2.
    double bulgeEnclosing(double area) const {
        double height = std::clamp(1.5 * area, -0.5, 0.5);
        for (int round = 0; round < 3; ++round)
            height -=
                (2 * height / 3 + height * height * height / 2 - area) / (2.0 / 3 + 1.5 * height * height);
        return std::round(std::clamp(height, -0.5, 0.5) * m_rules.bulgeSteps) / m_rules.bulgeSteps;
    }

    const QPolygonF& m_points;
    const FitRules& m_rules;
    std::vector<QPointF> m_snapped;
};

/// The cheapest way found so far to each knot.
class Routes {
public:
    explicit Routes(const Knots& knots) : m_knots(knots), m_arrivals(knots.size()) {
        m_arrivals.front().bits = knots.rules().pointBits;
    }

    void offer(std::size_t first, std::size_t last, const FittedPiece& fit, double bits) {
        if (last > first + 1 && fit.stray.most > m_knots.allowance(first, last))
            return;
        const Arrival& before = m_arrivals[first];
        const bool moves = m_knots.snapped(first) != fit.piece.to;
        Arrival arrival{first, fit.piece, before.bits + (moves ? bits : 0),
                        before.strayCost + fit.stray.costUnder(m_knots.rules())};
        if (arrival.bits + arrival.strayCost < m_arrivals[last].bits + m_arrivals[last].strayCost)
            m_arrivals[last] = std::move(arrival);
    }

    FittedCurve best() const {
        FittedCurve fit{{m_knots.snapped(0)}, m_arrivals.back().bits, m_arrivals.back().strayCost};
        for (std::size_t at = m_arrivals.size() - 1; at > 0; at = m_arrivals[at].from) {
            if (m_arrivals[at].piece.to != m_knots.snapped(m_arrivals[at].from))
                fit.curve.pieces.push_back(m_arrivals[at].piece);
        }
        std::ranges::reverse(fit.curve.pieces);
        return fit;
    }

private:
    struct Arrival {
        std::size_t from = 0;
        Piece piece;
        double bits = kNever;
        double strayCost = 0;
    };

    const Knots& m_knots;
    std::vector<Arrival> m_arrivals;
};

/// The better of the cheapest polyline and the cheapest circular polyline.
FittedCurve fitLinesOrArcs(const Knots& knots) {
    const double lineBits = knots.rules().pointBits;
    const double bulgeBits = std::log2(knots.rules().bulgeSteps + 2);
    Routes straight(knots);
    Routes circular(knots);
    for (std::size_t first = 0; first + 1 < knots.size(); ++first) {
        for (std::size_t last = first + 1; last < std::min(knots.size(), first + kLongestPiece); ++last) {
            const FittedPiece line = knots.line(first, last);
            straight.offer(first, last, line, lineBits);
            circular.offer(first, last, line, lineBits + 1);
            const auto arc = last > first + 1 ? knots.arc(first, last) : std::nullopt;
            if (arc)
                circular.offer(first, last, *arc, lineBits + 1 + bulgeBits);
            if ((arc ? *arc : line).stray.most > 3 * knots.allowance(first, last))
                break;
        }
    }
    return std::ranges::min({straight.best(), circular.best()}, {}, &FittedCurve::cost);
}

/// The simplest piece that follows a run.
std::optional<FittedPiece> simplestPiece(const Knots& knots, std::size_t first, std::size_t last) {
    // Reaching as far as it can, this search would otherwise leave every piece at the very limit.
    const double allowance = knots.allowance(first, last) - knots.rules().tolerance / 4;
    if (FittedPiece line = knots.line(first, last); last == first + 1 || line.stray.most <= allowance)
        return line;
    for (const int controls : {1, 2}) {
        FittedPiece fit = fitBezier(knots.run(first, last), controls, knots.rules());
        if (fit.stray.most <= allowance)
            return fit;
    }
    return std::nullopt;
}

/// Each piece reaches as far as it can. Gives up once it costs more than `rival`.
FittedCurve fitBeziers(const Knots& knots, double rival) {
    const FitRules& rules = knots.rules();
    FittedCurve fit{{knots.snapped(0)}, rules.pointBits};
    for (std::size_t first = 0; first + 1 < knots.size() && fit.cost() <= rival;) {
        std::size_t reached = first + 1;
        FittedPiece best = knots.line(first, reached);
        for (std::size_t beyond = std::min(knots.size(), first + kLongestPiece); reached + 1 < beyond;) {
            const std::size_t last = std::min((reached + beyond) / 2, 2 * reached - first + 2);
            if (auto piece = simplestPiece(knots, first, last)) {
                best = std::move(*piece);
                reached = last;
            } else {
                beyond = last;
            }
        }
        fit.bits += (rules.pointBits + 1) * static_cast<double>(1 + best.piece.controls.size());
        fit.strayCost += best.stray.costUnder(rules);
        fit.curve.pieces.push_back(std::move(best.piece));
        first = reached;
    }
    return fit;
}

FittedCurve fitKnots(const QPolygonF& points, const FitRules& rules) {
    const Knots knots(points, rules);
    FittedCurve best = fitLinesOrArcs(knots);
    // A cubic costs more than two arcs.
    if (!rules.beziers || best.curve.pieces.size() < 3 || std::ssize(best.curve.pieces) + 1 == points.size())
        return best;
    return std::ranges::min({best, fitBeziers(knots, best.cost())}, {}, &FittedCurve::cost);
}

/// A knot that any fit would keep: a sharp corner, or the end of a long edge. The loop repeats no point.
qsizetype surestKnot(const QPolygonF& loop) {
    qsizetype surest = 0;
    double most = 0;
    for (qsizetype index = 0; index < loop.size(); ++index) {
        const QPointF in = loop[index] - loop[(index + loop.size() - 1) % loop.size()];
        const QPointF out = loop[(index + 1) % loop.size()] - loop[index];
        const double turn = std::abs(std::atan2(cross(in, out), QPointF::dotProduct(in, out)));
        if (const double score = turn * std::max(lengthOf(in), lengthOf(out)); score > most) {
            most = score;
            surest = index;
        }
    }
    return surest;
}

/// A polygon's closing edge costs nothing.
void endWithLongestLine(Curve& loop) {
    auto longest = loop.pieces.end();
    double most = 0;
    QPointF from = loop.start;
    for (auto piece = loop.pieces.begin(); piece != loop.pieces.end(); from = piece++->to) {
        if (piece->straight() && lengthOf(piece->to - from) > most) {
            most = lengthOf(piece->to - from);
            longest = piece;
        }
    }
    if (longest != loop.pieces.end()) {
        loop.start = longest->to;
        std::ranges::rotate(loop.pieces, longest + 1);
    }
}

}  // namespace

FittedCurve fitLine(const QPolygonF& points, const FitRules& rules) {
    return fitKnots(thinned(points, rules.tolerance * kKnotShare), rules);
}

FittedCurve fitLoop(const QPolygonF& points, const FitRules& rules) {
    QPolygonF knots = points;
    knots.push_back(points.front());
    knots = thinned(knots, rules.tolerance * kKnotShare);
    if (knots.size() > 1) {
        knots.pop_back();
        std::ranges::rotate(knots, knots.begin() + surestKnot(knots));
        knots.push_back(knots.front());
    }
    FittedCurve fit = fitKnots(knots, rules);
    endWithLongestLine(fit.curve);
    if (!fit.curve.pieces.empty() && fit.curve.pieces.back().straight())
        fit.bits -= rules.pointBits;
    return fit;
}

}  // namespace ems::drawing

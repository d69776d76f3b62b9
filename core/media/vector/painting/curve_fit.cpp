#include "core/media/vector/painting/curve_fit.h"

#include <limits>
#include <optional>
#include <utility>

namespace ems::drawing {

namespace {

/// Segments start and end at knots: the points left after simplifying with this fraction of the tolerance.
constexpr double kKnotToleranceRatio = 1.0 / 6;
/// This limit keeps the time linear.
constexpr std::size_t kMaxKnotsPerSegment = 40;
constexpr double kInfiniteCost = std::numeric_limits<double>::infinity();

/// The knots of one line, and the segments that can replace runs of them.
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

    double maxError(std::size_t first, std::size_t last) const {
        const auto rounding = [this](std::size_t index) {
            return lengthOf(m_snapped[index] - m_points[static_cast<qsizetype>(index)]);
        };
        const double forced = std::max(rounding(first), rounding(last));
        return std::max(m_rules.tolerance, forced + m_rules.tolerance / 2);
    }

    FittedSegment line(std::size_t first, std::size_t last) const {
        const QPointF from = m_snapped[first];
        const QPointF to = m_snapped[last];
        return {{to}, measureFitError(run(first, last), [&](QPointF at) {
                    return distanceToSegment(at, from, to);
                })};
    }

    /// The arc that encloses as much as the run does, if that is not a line.
    std::optional<FittedSegment> arc(std::size_t first, std::size_t last) const {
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
        const QPointF center = (from + to) / 2 + outward * (height - radius);
        const auto distance = [&](QPointF at) {
            const double reach = lengthOf(at - center);
            const bool beside =
                QPointF::dotProduct(at - center, outward) * radius >= (radius - height) * reach;
            return beside ? std::abs(reach - radius) : std::min(lengthOf(at - from), lengthOf(at - to));
        };
        return FittedSegment{{to, bulge}, measureFitError(run(first, last), distance)};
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
class CheapestPaths {
public:
    explicit CheapestPaths(const Knots& knots) : m_knots(knots), m_steps(knots.size()) {
        m_steps.front().bits = knots.rules().pointBits;
    }

    void relax(std::size_t first, std::size_t last, const FittedSegment& fit, double bits) {
        if (last > first + 1 && fit.deviation.maximum > m_knots.maxError(first, last))
            return;
        const BestStep& before = m_steps[first];
        const bool advances = m_knots.snapped(first) != fit.segment.to;
        BestStep step{first, fit.segment, before.bits + (advances ? bits : 0),
                      before.errorCost + fit.deviation.costInBits(m_knots.rules())};
        if (step.bits + step.errorCost < m_steps[last].bits + m_steps[last].errorCost)
            m_steps[last] = std::move(step);
    }

    FittedCurve best() const {
        FittedCurve fit{{m_knots.snapped(0)}, m_steps.back().bits, m_steps.back().errorCost};
        for (std::size_t at = m_steps.size() - 1; at > 0; at = m_steps[at].from) {
            if (m_steps[at].segment.to != m_knots.snapped(m_steps[at].from))
                fit.curve.segments.push_back(m_steps[at].segment);
        }
        std::ranges::reverse(fit.curve.segments);
        return fit;
    }

private:
    struct BestStep {
        std::size_t from = 0;
        CurveSegment segment;
        double bits = kInfiniteCost;
        double errorCost = 0;
    };

    const Knots& m_knots;
    std::vector<BestStep> m_steps;
};

/// The better of the cheapest polyline and the cheapest circular polyline.
FittedCurve fitLinesOrArcs(const Knots& knots) {
    const double lineBits = knots.rules().pointBits;
    const double bulgeBits = std::log2(knots.rules().bulgeSteps + 2);
    CheapestPaths straight(knots);
    CheapestPaths circular(knots);
    for (std::size_t first = 0; first + 1 < knots.size(); ++first) {
        for (std::size_t last = first + 1; last < std::min(knots.size(), first + kMaxKnotsPerSegment);
             ++last) {
            const FittedSegment line = knots.line(first, last);
            straight.relax(first, last, line, lineBits);
            circular.relax(first, last, line, lineBits + 1);
            const auto arc = last > first + 1 ? knots.arc(first, last) : std::nullopt;
            if (arc)
                circular.relax(first, last, *arc, lineBits + 1 + bulgeBits);
            if ((arc ? *arc : line).deviation.maximum > 3 * knots.maxError(first, last))
                break;
        }
    }
    return std::ranges::min({straight.best(), circular.best()}, {}, &FittedCurve::cost);
}

/// The simplest segment that fits a run of knots.
std::optional<FittedSegment> simplestSegment(const Knots& knots, std::size_t first, std::size_t last) {
    // The search is greedy, so without this margin every segment would be at the error limit.
    const double maxError = knots.maxError(first, last) - knots.rules().tolerance / 4;
    if (FittedSegment line = knots.line(first, last); last == first + 1 || line.deviation.maximum <= maxError)
        return line;
    for (const int controls : {1, 2}) {
        FittedSegment fit = fitBezier(knots.run(first, last), controls, knots.rules());
        if (fit.deviation.maximum <= maxError)
            return fit;
    }
    return std::nullopt;
}

/// Greedily makes each segment as long as possible. Stops once the cost exceeds `costLimit`.
FittedCurve fitBeziers(const Knots& knots, double costLimit) {
    const FitRules& rules = knots.rules();
    FittedCurve fit{{knots.snapped(0)}, rules.pointBits};
    for (std::size_t first = 0; first + 1 < knots.size() && fit.cost() <= costLimit;) {
        std::size_t reached = first + 1;
        FittedSegment best = knots.line(first, reached);
        for (std::size_t beyond = std::min(knots.size(), first + kMaxKnotsPerSegment);
             reached + 1 < beyond;) {
            const std::size_t last = std::min((reached + beyond) / 2, 2 * reached - first + 2);
            if (auto segment = simplestSegment(knots, first, last)) {
                best = std::move(*segment);
                reached = last;
            } else {
                beyond = last;
            }
        }
        fit.bits += (rules.pointBits + 1) * static_cast<double>(1 + best.segment.controls.size());
        fit.errorCost += best.deviation.costInBits(rules);
        fit.curve.segments.push_back(std::move(best.segment));
        first = reached;
    }
    return fit;
}

FittedCurve fitKnots(const QPolygonF& points, const FitRules& rules) {
    const Knots knots(points, rules);
    FittedCurve best = fitLinesOrArcs(knots);
    // A cubic costs more than two arcs.
    if (!rules.beziers || best.curve.segments.size() < 3 ||
        std::ssize(best.curve.segments) + 1 == points.size())
        return best;
    return std::ranges::min({best, fitBeziers(knots, best.cost())}, {}, &FittedCurve::cost);
}

/// A knot that any fit would keep: a sharp corner, or the end of a long edge. The loop repeats no point.
qsizetype bestStartKnot(const QPolygonF& loop) {
    qsizetype bestIndex = 0;
    double most = 0;
    for (qsizetype index = 0; index < loop.size(); ++index) {
        const QPointF in = loop[index] - loop[(index + loop.size() - 1) % loop.size()];
        const QPointF out = loop[(index + 1) % loop.size()] - loop[index];
        const double turn = std::abs(std::atan2(cross(in, out), QPointF::dotProduct(in, out)));
        if (const double score = turn * std::max(lengthOf(in), lengthOf(out)); score > most) {
            most = score;
            bestIndex = index;
        }
    }
    return bestIndex;
}

/// A polygon's closing edge costs nothing.
void endWithLongestLine(Curve& loop) {
    auto longest = loop.segments.end();
    double most = 0;
    QPointF from = loop.start;
    for (auto segment = loop.segments.begin(); segment != loop.segments.end(); from = segment++->to) {
        if (segment->straight() && lengthOf(segment->to - from) > most) {
            most = lengthOf(segment->to - from);
            longest = segment;
        }
    }
    if (longest != loop.segments.end()) {
        loop.start = longest->to;
        std::ranges::rotate(loop.segments, longest + 1);
    }
}

}  // namespace

FittedCurve fitLine(const QPolygonF& points, const FitRules& rules) {
    return fitKnots(simplifyPolyline(points, rules.tolerance * kKnotToleranceRatio), rules);
}

FittedCurve fitLoop(const QPolygonF& points, const FitRules& rules) {
    QPolygonF knots = points;
    knots.push_back(points.front());
    knots = simplifyPolyline(knots, rules.tolerance * kKnotToleranceRatio);
    if (knots.size() > 1) {
        knots.pop_back();
        std::ranges::rotate(knots, knots.begin() + bestStartKnot(knots));
        knots.push_back(knots.front());
    }
    FittedCurve fit = fitKnots(knots, rules);
    endWithLongestLine(fit.curve);
    if (!fit.curve.segments.empty() && fit.curve.segments.back().straight())
        fit.bits -= rules.pointBits;
    return fit;
}

}  // namespace ems::drawing

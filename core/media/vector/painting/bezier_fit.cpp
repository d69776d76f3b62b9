#include "core/media/vector/painting/curve_fit.h"

#include <array>

namespace ems::drawing {

namespace {

constexpr int kMinSamples = 12;
constexpr int kRefinements = 8;
/// Moving the samples further than needed makes the iteration converge faster.
constexpr double kOvershoot = 1.8;

using Cubic = std::array<QPointF, 4>;

struct CurveSample {
    QPointF point;
    double along = 0;  ///< The length of the line up to here.
    double t = 0;      ///< Where the curve is nearest.
};

std::array<double, 4> bernstein(double t) {
    const double s = 1 - t;
    return {s * s * s, 3 * s * s * t, 3 * s * t * t, t * t * t};
}

QPointF pointOn(const Cubic& cubic, double t) {
    const auto [a, b, c, d] = bernstein(t);
    return {cubic[0].x() * a + cubic[1].x() * b + cubic[2].x() * c + cubic[3].x() * d,
            cubic[0].y() * a + cubic[1].y() * b + cubic[2].y() * c + cubic[3].y() * d};
}

std::vector<CurveSample> samplesAlong(std::span<const QPointF> points) {
    double total = 0;
    for (std::size_t index = 1; index < points.size(); ++index)
        total += lengthOf(points[index] - points[index - 1]);
    std::vector<CurveSample> samples{{points.front()}};
    for (std::size_t index = 1; index < points.size(); ++index) {
        const QPointF edge = points[index] - points[index - 1];
        const int parts = 1 + static_cast<int>(kMinSamples * lengthOf(edge) / total);
        for (int part = 0; part < parts; ++part) {
            const double along = samples.back().along + lengthOf(edge) / parts;
            samples.push_back({samples.back().point + edge / parts, along, along / total});
        }
    }
    return samples;
}

/// The control points that bring the curve nearest to the samples, each at its own t.
std::vector<QPointF> solveControls(std::span<const CurveSample> samples, QPointF from, QPointF to,
                                   int controls) {
    double firsts = 0;
    double mixed = 0;
    double seconds = 0;
    QPointF pullOnFirst;
    QPointF pullOnSecond;
    for (const CurveSample& sample : samples) {
        const auto [a, b, c, d] = bernstein(sample.t);
        const QPointF rest = sample.point - from * a - to * d;
        firsts += b * b;
        mixed += b * c;
        seconds += c * c;
        pullOnFirst += rest * b;
        pullOnSecond += rest * c;
    }
    const double determinant = firsts * seconds - mixed * mixed;
    if (determinant < 1e-9)
        return {(from + to) / 2};
    if (controls == 2)
        return {(pullOnFirst * seconds - pullOnSecond * mixed) / determinant,
                (pullOnSecond * firsts - pullOnFirst * mixed) / determinant};
    const QPointF ofEnds = from * (firsts + mixed) + to * (mixed + seconds);
    return {((pullOnFirst + pullOnSecond) * 3 - ofEnds) / (2 * (firsts + 2 * mixed + seconds))};
}

Cubic cubicOf(QPointF from, const CurveSegment& segment) {
    if (segment.controls.size() == 2)
        return {from, segment.controls[0], segment.controls[1], segment.to};
    return {from, (from + segment.controls[0] * 2) / 3, (segment.to + segment.controls[0] * 2) / 3,
            segment.to};
}

/// One step of Newton's method towards the nearest point, keeping the samples in order.
void slideSamples(std::span<CurveSample> samples, const Cubic& cubic, double stepFactor) {
    constexpr double kStep = 1e-4;
    for (std::size_t index = 1; index + 1 < samples.size(); ++index) {
        CurveSample& sample = samples[index];
        const QPointF here = pointOn(cubic, sample.t);
        const QPointF speed = (pointOn(cubic, sample.t + kStep) - here) / kStep;
        const double square = QPointF::dotProduct(speed, speed);
        const double move = square > 0 ? QPointF::dotProduct(sample.point - here, speed) / square : 0;
        sample.t = std::clamp(sample.t + std::clamp(stepFactor * move, -0.1, 0.1), samples[index - 1].t, 1.0);
    }
}

}  // namespace

FittedSegment fitBezier(std::span<const QPointF> points, int controls, const FitRules& rules) {
    std::vector<CurveSample> samples = samplesAlong(points);
    const QPointF from = rules.snap(points.front());
    FittedSegment fit{{rules.snap(points.back())}, {}};
    for (int round = 1; round <= kRefinements; ++round) {
        fit.segment.controls = solveControls(samples, from, fit.segment.to, controls);
        if (round == kRefinements)
            std::ranges::transform(fit.segment.controls, fit.segment.controls.begin(), rules.snap);
        slideSamples(samples, cubicOf(from, fit.segment), round + 1 < kRefinements ? kOvershoot : 1);
    }
    const Cubic cubic = cubicOf(from, fit.segment);
    for (std::size_t index = 1; index < samples.size(); ++index) {
        const CurveSample& before = samples[index - 1];
        const CurveSample& sample = samples[index];
        const double at = lengthOf(pointOn(cubic, sample.t) - sample.point);
        const double between =
            distanceToSegment(pointOn(cubic, (before.t + sample.t) / 2), before.point, sample.point);
        fit.deviation.maximum = std::max({fit.deviation.maximum, at, between});
        fit.deviation.sumOfSquares += (at * at + 2 * between * between) / 3 * (sample.along - before.along);
    }
    return fit;
}

}  // namespace ems::drawing

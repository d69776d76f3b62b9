#include "core/media/vector/painting/curve_fit.h"
#include "core/media/vector/painting/freehand.h"
#include "tests/core/media/vector/painting/drawing_helpers.h"

#include <random>

namespace ems::drawing {
namespace {

double farthestFrom(const QPolygonF& points, const QPolygonF& line) {
    double farthest = 0;
    for (const QPointF point : points) {
        double nearest = lengthOf(point - line.front());
        for (qsizetype index = 1; index < line.size(); ++index)
            nearest = std::min(nearest, distanceToSegment(point, line[index - 1], line[index]));
        farthest = std::max(farthest, nearest);
    }
    return farthest;
}

QPolygonF pointsOn(const Curve& curve) {
    return flatten(pathOf(curve), 0.02).front();
}

TEST(CurveFit, AnArcIsATrueCircle) {
    for (const QPointF point : pointsOn({{-40, 0}, {{{40, 0}, 0.25}}}))
        EXPECT_NEAR(lengthOf(point - QPointF(0, 30)), 50, 0.02);
}

TEST(CurveFit, FindsTheLinesAndArcsThatMadeALoop) {
    const Curve made{{10, 10}, {{{70, 10}}, {{70, 50}, 0.5}, {{30, 50}}, {{10, 10}, -0.2}}};
    const Curve found = fitLoop(pointsOn(made), {0.5}).curve;
    ASSERT_EQ(found.segments.size(), 4U);
    EXPECT_DOUBLE_EQ(found.segments[0].bulge, 0.5);
    EXPECT_DOUBLE_EQ(found.segments[2].bulge, -0.2);
    EXPECT_TRUE(found.segments[3].straight());
    EXPECT_EQ(found.segments[3].to, found.start);
}

TEST(CurveFit, TakesABezierCurveWhereArcsWouldBeMany) {
    const Curve made{{0, 0}, {{{300, 0}, 0, {{100, 200}, {200, -200}}}}};
    const Curve found = fitLine(pointsOn(made), {0.5}).curve;
    EXPECT_LE(found.segments.size(), 2U);
    EXPECT_FALSE(found.segments[0].controls.empty());
}

TEST(Freehand, APointIsADot) {
    EXPECT_TRUE(fitStroke({}, 1).nodes.empty());
    EXPECT_EQ(fitStroke(QPolygonF({{3, 4}, {3, 4}, {3, 4}}), 1), (wvg::Path{{{{3, 4}}}}));
}

TEST(Freehand, RandomStrokesStayWithinTheTolerance) {
    std::mt19937 random(5);
    const auto within = [&](double most) { return (static_cast<double>(random() % 2001) / 1000 - 1) * most; };
    for (int round = 0; round < 20; ++round) {
        QPolygonF stroke{QPointF(0, 0)};
        double heading = 0;
        double bend = 0;
        while (stroke.size() < 120) {
            bend = 0.9 * bend + within(0.06);
            heading += bend + (random() % 40 == 0 ? within(3) : 0);
            stroke << stroke.back() + QPointF(std::cos(heading), std::sin(heading)) * 3;
        }
        const double tolerance = 1 + round % 4;
        const wvg::Path path = fitStroke(stroke, tolerance);
        const QPolygonF fitted = pointsOn(curveOf(path));
        EXPECT_LE(farthestFrom(stroke, fitted), tolerance) << round;
        EXPECT_LE(farthestFrom(fitted, stroke), tolerance) << round;
        EXPECT_LE(path.nodes.size(), 24U) << round;
    }
}

}  // namespace
}  // namespace ems::drawing

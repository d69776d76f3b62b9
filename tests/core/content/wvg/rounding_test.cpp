#include "tests/core/content/wvg/support.h"

#include <cmath>

namespace ems::wvg::test {
namespace {

using testing::IsSupersetOf;
using testing::UnorderedElementsAre;

const WvgElement& firstOf(const RoundedDrawing& rounded) {
    return rounded.drawing.pages.front().elements.at(0);
}

TEST(WvgRounding, SnapsMergesAndSaysSo) {
    const WvgDrawing drawing = drawingOf(100, 52, {lineThrough({{11, 19}, {13, 21}, {46, 20}})});
    const RoundedDrawing rounded = roundToGrid(drawing, evenGrid(drawing, 10));
    EXPECT_EQ(rounded.drawing.grid, Grid(FlatGrid{10, 5}));
    EXPECT_EQ(rounded.drawing.height, 50);
    EXPECT_EQ(firstOf(rounded), lineThrough({{10, 20}, {50, 20}}));
    EXPECT_EQ(rounded.largestShift, 4);
    EXPECT_THAT(idsOf(rounded.changes),
                UnorderedElementsAre("wvg-aspect", "wvg-rounded", "wvg-points-merged"));
}

TEST(WvgRounding, KeepsACircleRoundOnOblongCells) {
    const RoundedDrawing rounded =
        roundToGrid(drawingOf(14, 14, {elementOf(Ellipse{{7, 7}, 3.2, 3.2})}), CompactGrid{{4}, {5}});
    EXPECT_EQ(geometryOf<Ellipse>(firstOf(rounded)).width, 3);
    EXPECT_EQ(geometryOf<Ellipse>(firstOf(rounded)).height, 3);
}

TEST(WvgRounding, WarnsOfWhatItCuts) {
    WvgElement late = elementOf(TextShape{{-50.3, 1}, 3, 0, std::u16string(300, u'a')});
    late.animations = {StandardAnimation{.start = std::chrono::minutes(1)}};
    const RoundedDrawing rounded = roundToGrid(
        drawingOf(14, 14, {late, elementOf(RegularPolygon{{1, 1}, 2, 0, 12})}), CompactGrid{{4}, {4}});
    EXPECT_THAT(idsOf(rounded.changes), UnorderedElementsAre("wvg-text-cut", "wvg-time-limited",
                                                             "wvg-count-limited", "wvg-out-of-reach"));
    EXPECT_THAT(rounded.changes, testing::Each(testing::Field(&Problem::severity, Severity::Warning)));
    EXPECT_EQ(geometryOf<TextShape>(firstOf(rounded)), (TextShape{{0, 1}, 3, 0, std::u16string(255, u'a')}));
}

TEST(WvgRounding, TurnsArcsBesideCurvesIntoCubics) {
    const Path mixed{{{{0, 100}}, {{200, 100}, true, 0.5}, {{200, 200}, false}, {{0, 200}}}};
    const RoundedDrawing rounded = roundToGrid(drawingOf(200, 200, {elementOf(mixed)}), FlatGrid{200, 200});
    // Two quarters of a circle of radius 100, whose handles are 55 long.
    const Path curves{{{{0, 100}},
                       {{0, 45}, false},
                       {{45, 0}, false},
                       {{100, 0}},
                       {{155, 0}, false},
                       {{200, 45}, false},
                       {{200, 100}},
                       {{200, 200}, false},
                       {{0, 200}}}};
    EXPECT_EQ(geometryOf<Path>(firstOf(rounded)), curves);
}

TEST(WvgRounding, KeepsTheWholeTurnsOfAnAnimationOnly) {
    WvgElement spinning = elementOf(Rectangle{{5, 5}, 4, 2, 450});
    spinning.animations = {SimpleAnimation{{.end = {.angle = 720}}}};
    const RoundedDrawing rounded = roundToGrid(drawingOf(10, 10, {spinning}), FlatGrid{10, 10});
    EXPECT_EQ(geometryOf<Rectangle>(firstOf(rounded)).angle, 90);
    EXPECT_EQ(firstOf(rounded).animations, spinning.animations);
    EXPECT_TRUE(survivesWriting(rounded.drawing));
}

TEST(WvgRounding, MakesAGlyphOfLinesAlone) {
    const WvgElement triangle = elementOf(Path{{{{0, 0}}, {{2, 0}}, {{0, 2}}}, true}, {.line = {255, 0, 0}});
    WvgDrawing drawing = drawingOf(5, 6, {{Group{{triangle}, {{3, 1}, 90}}}, elementOf(TextShape{})});
    drawing.size = DrawingSize::Character;
    const RoundedDrawing rounded = roundToGrid(drawing, evenGrid(drawing, 6));
    EXPECT_EQ(rounded.drawing.width, 6);
    EXPECT_EQ(rounded.drawing.pages.front().elements,
              std::vector{lineThrough({{3, 1}, {3, 3}, {1, 1}, {3, 1}})});
    EXPECT_THAT(idsOf(rounded.changes), IsSupersetOf({"wvg-glyph-element", "wvg-glyph-style", "wvg-aspect"}));
    EXPECT_TRUE(hasError(roundToGrid(drawing, FlatGrid{6, 6}).changes));
}

TEST(WvgRounding, FindsTheNearestColour) {
    constexpr Color kGiven{200, 30, 100};
    EXPECT_EQ(nearestColor(kGiven, ColorDepth::BlackAndWhite), kBlack);
    EXPECT_EQ(nearestColor(kGiven, ColorDepth::Gray), (Color{85, 85, 85}));
    EXPECT_EQ(nearestColor(kGiven, ColorDepth::Rgb6), (Color{170, 0, 85}));
    EXPECT_EQ(nearestColor(kGiven, ColorDepth::WebSafe), (Color{204, 51, 102}));
    EXPECT_EQ(nearestColor(kGiven, ColorDepth::Rgb12), (Color{204, 34, 102}));
    EXPECT_EQ(nearestColor(kGiven, ColorDepth::Rgb24), kGiven);
}

TEST(WvgEncode, TakesAnUnevenGridForDetailInOnePlace) {
    Path scribble;
    for (int index = 0; index < 60; ++index)
        scribble.nodes.push_back({{50 + 18 * std::sin(index * 2.1), 50 + 18 * std::cos(index * 2.9)}});
    const WvgDrawing drawing = drawingOf(100, 100, {elementOf(scribble)});
    const EncodedDrawing encoded = encode(drawing, {.gridSteps = 70}).value();
    const auto& grid = std::get<CompactGrid>(*encoded.rounded.drawing.grid);
    EXPECT_TRUE(grid.x.bits == 5 && grid.x.peak > 0 && grid.y.bits == 5 && grid.y.peak > 0);
    EXPECT_LE(encoded.rounded.largestShift, 100.0 / 70 / 2);
    EXPECT_LT(encoded.stream.size(),
              writeDrawing(roundToGrid(drawing, evenGrid(drawing, 70)).drawing)->size());
}

TEST(WvgEncode, RefusesNumbersThatAreNotFinite) {
    for (const double bad : {std::nan(""), HUGE_VAL}) {
        EXPECT_EQ(encode(drawingOf(bad, 9, {})).error().id, "wvg-not-a-number");
        EXPECT_EQ(encode(drawingOf(9, 9, {elementOf(Ellipse{{}, 1, 1, bad})})).error().id,
                  "wvg-not-a-number");
    }
}

}  // namespace
}  // namespace ems::wvg::test

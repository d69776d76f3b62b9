#include "tests/core/media/vector/painting/drawing_helpers.h"

#include <QPainter>

namespace ems::drawing {
namespace {

using namespace test;
using namespace wvg;
using namespace std::chrono_literals;

QImage imageOf(std::vector<WvgElement> elements, DrawingTime time = 0ms) {
    return render(makeDrawing(std::move(elements)), 100, {time}).image;
}

TEST(DrawingPaint, ShapesHaveTheirExtents) {
    const std::vector<std::pair<Geometry, QRect>> cases{
        {Rectangle{{50, 40}, 60, 20}, {20, 30, 60, 20}},
        {Rectangle{{50, 40}, 60, 20, 90}, {40, 10, 20, 60}},
        {Ellipse{{50, 40}, 60, 20}, {20, 30, 60, 20}},
        {RegularPolygon{{50, 50}, 40 * M_SQRT2, 0, 4}, {30, 30, 40, 40}},
        {GridShape{{50, 50}, 40, 20, 0, 2, 2}, {30, 40, 40, 20}},
        {Path{{{{20, 50}}, {{80, 50}, true, 0.5}}}, {20, 20, 60, 30}},
        {Path{{{{20, 50}}, {{80, 50}, true, -0.5}}}, {20, 50, 60, 30}},
        {Path{{{{20, 60}}, {{20, 20}, false}, {{80, 20}, false}, {{80, 60}}}}, {20, 30, 60, 30}},
    };
    for (const auto& [geometry, bounds] : cases)
        EXPECT_EQ(paintedBounds(imageOf({filled(geometry)})), bounds) << geometry.index();
}

TEST(DrawingPaint, AStarHasItsInnerCornersWhereItsTipsPutThem) {
    // A pentagram's are at 0.382 of the radius.
    EXPECT_EQ(colorsAt(imageOf({filled(Star{{50, 50}, 100})}), {{50, 15}, {50, 66}, {50, 71}}), "kkw");
    EXPECT_EQ(colorsAt(imageOf({stroked(Star{{50, 50}, 80, 0, 3, 0})}), {{50, 15}, {50, 50}, {50, 60}}),
              "kkw");
}

TEST(DrawingPaint, LineWidthsFollowThePictureAndNotTransforms) {
    const Path level{{{{10, 25}}, {{40, 25}}}};
    EXPECT_EQ(paintedBounds(imageOf({stroked(level, LineWidth::Medium)})), QRect(9, 24, 32, 2));
    EXPECT_EQ(paintedBounds(imageOf({{Group{{stroked(level)}, {.scaleX = 2, .scaleY = 2}}}})),
              QRect(18, 48, 64, 4));
    EXPECT_EQ(paintedBounds(imageOf({stroked(Path{{{{50, 50}}}})})), QRect(48, 48, 4, 4));
}

TEST(DrawingPaint, DashesAndDotsHaveTheirLengths) {
    const auto along = [](LineType type) {
        return colorsAt(imageOf({stroked(Path{{{{10, 50}}, {{90, 50}}}}, LineWidth::Thick, type)}),
                        {{10, 50}, {15, 50}, {20, 50}, {25, 50}, {35, 50}, {50, 50}});
    };
    EXPECT_EQ(along(LineType::Dashed), "kkkkwk");
    EXPECT_EQ(along(LineType::Dotted), "kwkwwk");
}

TEST(DrawingPaint, AFilledLineIsClosedAndFilledNonZero) {
    const Path twice{{{{20, 20}}, {{80, 20}}, {{80, 80}}, {{20, 80}}, {{20, 20}}, {{80, 20}}, {{80, 80}}}};
    const WvgElement element{Shape{twice, {.width = LineWidth::Thick, .filled = true, .fill = kRed}}};
    EXPECT_EQ(colorsAt(imageOf({element}), {{70, 30}, {50, 50}, {30, 70}}), "rkr");
}

TEST(DrawingPaint, TheOutermostOverrideWinsAndAHiddenGroupShowsWhereReused) {
    const QImage image = imageOf({{Group{{filled(square(10, 10), kRed)}, {}, false}, 1},
                                  {Reuse{1, {{20, 0}}, {}, {.fill = kGreen}}, 2},
                                  {Reuse{2, {{20, 0}}, {2, 2, 40, 60}, {.fill = kBlue}}}});
    EXPECT_EQ(colorsAt(image, {{10, 10}, {30, 10}, {50, 10}, {70, 10}, {70, 40}, {90, 10}}), "wgbbbw");
}

TEST(DrawingPaint, StandardAnimationsEndAsTheySay) {
    const auto leftAt = [](AnimationEndMode ending, DrawingTime time) {
        const StandardAnimation slide{{.end = {{80, 0}}}, {}, 500ms, 1000ms, ending};
        const QRect bounds = paintedBounds(imageOf({animated(filled(square(10, 10)), slide)}, time));
        return bounds.isNull() ? -1 : bounds.left();
    };
    EXPECT_EQ(leftAt(AnimationEndMode::Stay, 400ms), 5);
    EXPECT_EQ(leftAt(AnimationEndMode::Disappear, 1000ms), 45);
    EXPECT_EQ(leftAt(AnimationEndMode::Disappear, 1750ms), -1);
    EXPECT_EQ(leftAt(AnimationEndMode::Stay, 1750ms), 85);
    EXPECT_EQ(leftAt(AnimationEndMode::Repeat, 1750ms), 25);
    EXPECT_EQ(leftAt(AnimationEndMode::Bounce, 1750ms), 65);
}

TEST(DrawingPaint, AFullTurnGoesAboutTheReferencePoint) {
    const WvgElement hand = filled(Path{{{{50, 50}}, {{50, 10}}, {{60, 10}}, {{60, 50}}}});
    const auto quarter = [&](bool clockwise) {
        const SimpleAnimation turn{{.fullTurn = true, .clockwise = clockwise}};
        return paintedBounds(imageOf({animated({Group{{hand}}}, turn)}, 250ms));
    };
    EXPECT_EQ(quarter(true), QRect(50, 50, 40, 10));
    EXPECT_EQ(quarter(false), QRect(10, 40, 40, 10));
}

TEST(DrawingPaint, ThePictureKeepsItsShapeAndIsClipped) {
    QImage image(200, 100, QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    EXPECT_TRUE(paint(painter, makeDrawing({filled(square(50, 50, 500))}), image.rect()));
    EXPECT_EQ(paintedBounds(image), QRect(50, 0, 100, 100));
}

TEST(DrawingPaint, AGlyphTakesTheColourAndHeightOfTheText) {
    const WvgDrawing glyph{.size = DrawingSize::Character,
                           .width = 40,
                           .height = 30,
                           .pages = {{{stroked(Path{{{{0, 0}}, {{40, 0}}, {{40, 30}}}}, LineWidth::Fine)}}}};
    QImage image(100, 100, QImage::Format_RGB32);
    image.fill(Qt::green);
    QPainter painter(&image);
    paintGlyph(painter, glyph, {10, 10}, 42, Qt::red);
    EXPECT_EQ(glyphWidth(glyph, 42), 56);
    EXPECT_EQ(colorsAt(image, {{30, 9}, {30, 10}, {30, 12}, {30, 13}, {65, 30}, {66, 30}}), "grrgrg");
}

TEST(DrawingPaint, WorkIsBounded) {
    const ReuseArray full{16, 16, 1, 1};
    const WvgDrawing million = makeDrawing({filled(square(50, 50, 90), kRed, 1),
                                            {Reuse{1, {}, full}, 2},
                                            {Reuse{2, {}, full}, 3},
                                            {Reuse{3, {}, {14, 1, 1, 0}}}});
    const RenderedDrawing rendered = render(million, 400);
    EXPECT_FALSE(rendered.complete);
    EXPECT_EQ(colorsAt(rendered.image, {{200, 200}}), "r");
    EXPECT_FALSE(render(makeDrawing({{Reuse{1}, 1}}), 10).complete) << "a reuse of itself";
}

TEST(DrawingTiming, ACycleShowsEverythingOnce) {
    const auto repeating = [](DrawingTime duration, AnimationEndMode ending) {
        return animated(filled(square(10, 10)), StandardAnimation{{}, {}, 0ms, duration, ending});
    };
    EXPECT_FALSE(changesOverTime(makeDrawing({filled(square(10, 10))})));
    EXPECT_EQ(cycleOf(makeDrawing({filled(square(10, 10))})), 0ms);
    EXPECT_EQ(cycleOf(makeDrawing(
                  {repeating(300ms, AnimationEndMode::Repeat), repeating(200ms, AnimationEndMode::Bounce)})),
              1200ms);
    EXPECT_EQ(cycleOf(makeDrawing(
                  {repeating(300ms, AnimationEndMode::Repeat), repeating(500ms, AnimationEndMode::Stay)})),
              600ms);
    EXPECT_FALSE(repeats(makeDrawing({repeating(500ms, AnimationEndMode::Stay)})));

    WvgDrawing paged = makeDrawing({repeating(3000ms, AnimationEndMode::Stay)});
    paged.pages.emplace_back();
    EXPECT_EQ(cycleOf(paged), 5000ms);
    EXPECT_EQ(playbackPositionAt(paged, 2999ms).page, 0U);
    EXPECT_EQ(playbackPositionAt(paged, 8100ms).page, 1U);
    EXPECT_EQ(playbackPositionAt(paged, 8100ms).time, 100ms);
}

TEST(DrawingTiming, AnAnimationOfALaterPageIsIdleBeforeAndOverAfter) {
    const StandardAnimation slide{.motion = {{{20, 0}}, {{80, 0}}}, .pagesLater = 1};
    WvgDrawing drawing = makeDrawing({animated(filled(square(10, 10)), slide)});
    drawing.pages.resize(3, {.keepsPrevious = true});
    EXPECT_EQ(paintedBounds(render(drawing, 100, {500ms, 0}).image).left(), 5);
    EXPECT_EQ(paintedBounds(render(drawing, 100, {500ms, 1}).image).left(), 55);
    EXPECT_EQ(paintedBounds(render(drawing, 100, {500ms, 2}).image).left(), 85);
}

}  // namespace
}  // namespace ems::drawing

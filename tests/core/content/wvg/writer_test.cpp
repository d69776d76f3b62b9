#include "tests/core/content/wvg/support.h"

#include <cmath>

namespace ems::wvg::test {
namespace {

WvgDrawing readBack(const WvgDrawing& drawing, RepeatHandling repeats = RepeatHandling::Reuse) {
    EXPECT_TRUE(survivesWriting(drawing));
    return readDrawing(writeDrawing(drawing, repeats).value()).drawing.value();
}

/// The meaning of the first field of that name in the drawing's stream.
std::string headerField(const WvgDrawing& drawing, std::string_view name) {
    EXPECT_TRUE(survivesWriting(drawing));
    FieldTree tree;
    readDrawing(writeDrawing(drawing, RepeatHandling::Keep).value(), &tree);
    std::string meaning;
    forEachLeaf(tree, [&](const Field& leaf) {
        if (meaning.empty() && leaf.spec->name == name)
            meaning = toEnglish(leaf.meaning);
    });
    return meaning;
}

TEST(WvgWriter, WritesAGlyphAsAnnexGHasIt) {
    WvgDrawing glyph = drawingOf(6, 6, {lineThrough({{0, 5}, {6, 1}})});
    glyph.size = DrawingSize::Character;
    EXPECT_EQ(writeDrawing(glyph).value(), bits("0 1 100 0 00 0000001  000 101 110 001 111"));
}

TEST(WvgWriter, WritesACompactDrawingAsAnnexGHasIt) {
    const WvgDrawing disc =
        drawingOf(14, 14, {elementOf(Ellipse{{7, 5}, 9, 9}, {.filled = true, .fill = {0, 0, 255}})});
    EXPECT_EQ(writeDrawing(disc).value(),
              bits("1 0000 0  011 000  00001000 0 0001 000  1 00 00 0000 0000 0  0 0000001"
                   "0  1 1 1 11  1 0111 0101 1001 0 0"));
}

TEST(WvgWriter, WritesAFlatDrawingAsAnnexGHasIt) {
    const WvgDrawing line = drawingOf(11, 5, {lineThrough({{1, 2}, {10, 2}, {10, 1}})});
    EXPECT_EQ(writeDrawing(line).value(),
              bits("1 0000 0  00 000  01000000 0 0000 000  0" + binary(11, 16) + "1" + binary(5, 16) +
                   "0001 0010 1 0000 0010  0101 0001 0101 0001  0 0000001"
                   "00 10  1 10  01001 0  00000 1"));
}

TEST(WvgWriter, FindsACoarserOrCompactGrid) {
    EXPECT_EQ(readBack(drawingOf(1100, 500, {lineThrough({{100, 200}, {1000, 300}})})).grid,
              Grid(FlatGrid{11, 5}));
    EXPECT_EQ(readBack(drawingOf(300, 300, {lineThrough({{10, 150}, {290, 300}})})).grid,
              Grid(CompactGrid{{5}, {4}}));
}

TEST(WvgWriter, TakesTheCheapestColourScheme) {
    const auto schemeFor = [](std::initializer_list<Color> colors, int times) {
        std::vector<WvgElement> dots;
        for (int round = 0; round < times; ++round)
            for (const Color color : colors)
                dots.push_back(lineThrough({{1, 1}}, {.line = color}));
        return headerField(drawingOf(9, 9, dots), "colour-scheme");
    };
    EXPECT_EQ(schemeFor({kBlack, kWhite}, 1), "Black and white");
    EXPECT_EQ(schemeFor({kBlack, {85, 85, 85}}, 1), "2-bit grey");
    EXPECT_EQ(schemeFor({kBlack, {255, 0, 0}, {0, 255, 0}}, 9), "2-bit predefined");
    EXPECT_EQ(schemeFor({{85, 0, 170}, {0, 85, 0}}, 1), "6-bit RGB");
    EXPECT_EQ(schemeFor({{85, 0, 170}, {0, 85, 0}}, 9), "6-bit RGB palette");
    EXPECT_EQ(schemeFor({{51, 0, 153}, {128, 0, 0}}, 1), "Web-safe");
    EXPECT_EQ(schemeFor({{51, 0, 153}, {128, 0, 0}}, 9), "Web-safe palette");
    EXPECT_EQ(schemeFor({{17, 34, 51}}, 1), "12-bit RGB");
    EXPECT_EQ(schemeFor({{1, 2, 3}}, 1), "24-bit RGB");
}

TEST(WvgWriter, MakesTheOnlyLineColourTheDefault) {
    const ShapeStyle pen{.line = {1, 2, 3}};
    const WvgDrawing drawing = drawingOf(9, 9, {lineThrough({{1, 1}}, pen), lineThrough({{2, 1}}, pen)});
    EXPECT_EQ(headerField(drawing, "default-line-colour"), "#010203");
    EXPECT_EQ(headerField(drawing, "attribute-mask"), "None");
}

TEST(WvgWriter, ReusesAShapeOnlyWhereThatIsShorter) {
    const auto zigzag = [](double x, ShapeStyle style) {
        return lineThrough({{x, 3}, {x + 20, 40}, {x + 1, 9}, {x + 25, 70}, {x + 2, 11}, {x + 19, 50}},
                           style);
    };
    const WvgDrawing drawing = drawingOf(
        101, 101,
        {zigzag(0, {}), lineThrough({{90, 90}}), zigzag(31, {.filled = true}), lineThrough({{5, 9}})});
    const auto elements = readBack(drawing).pages.front().elements;
    EXPECT_EQ(std::get<Reuse>(elements.at(2).content),
              (Reuse{1, {{31, 0}}, {}, {.filled = true, .fill = kBlack}}));
    EXPECT_TRUE(std::holds_alternative<Shape>(elements.at(3).content));
    EXPECT_TRUE(std::holds_alternative<Shape>(
        readBack(drawing, RepeatHandling::Keep).pages.front().elements.at(2).content));
    EXPECT_LT(writeDrawing(drawing)->size(), writeDrawing(drawing, RepeatHandling::Keep)->size());
}

TEST(WvgWriter, KeepsAnOffsetFromLookingLikeATerminator) {
    for (const double step : {4, 8}) {
        WvgDrawing glyph = drawingOf(
            62, 62, {lineThrough({{61, 31}, {61 - step, 27}, {61 - 2 * step, 23}, {61 - 3 * step, 19}})});
        glyph.size = DrawingSize::Character;
        EXPECT_EQ(geometryOf<Path>(readBack(glyph).pages.front().elements.at(0)).nodes.size(), 4);
    }
}

TEST(WvgWriter, KeepsTheFillThatAnOverrideUncovers) {
    constexpr Color kRed{255, 0, 0};
    const ShapeStyle green{.filled = true, .fill = {0, 255, 0}};
    const WvgDrawing drawing = drawingOf(9, 9,
                                         {elementOf(Ellipse{{3, 3}, 2, 2}, {.fill = kRed}, 5),
                                          lineThrough({{1, 1}}, green),
                                          lineThrough({{2, 1}}, green),
                                          {Reuse{.target = 5, .style = {.filled = true}}}});
    EXPECT_EQ(headerField(drawing, "default-fill-colour"), "#FF0000");
}

TEST(WvgWriter, RefusesWhatItWouldHaveToChange) {
    WvgElement blinking = lineThrough({{1, 1}});
    blinking.animations = {SimpleAnimation{}, StandardAnimation{}};
    const WvgElement dot = lineThrough({{1, 1}}, {}, 1);
    const auto grid = [](ElementId target) {
        return WvgElement{Reuse{target, {}, {16, 16, 4, 4}}, target + 1};
    };
    const std::vector<std::pair<std::vector<WvgElement>, std::string_view>> cases{
        {{lineThrough({{1.2345, 1}})}, "wvg-not-rounded"},
        {{lineThrough({{40'000, 1}})}, "wvg-not-rounded"},
        {{elementOf(Ellipse{{1, 1}, 2, 3, 10})}, "wvg-not-rounded"},
        {{elementOf(Star{{1, 1}, 2, 0, 11})}, "wvg-not-rounded"},
        {{elementOf(Path{{{{0, 0}}, {{4, 0}, true, 0.123}}})}, "wvg-not-rounded"},
        {{lineThrough({{std::nan(""), 1}})}, "wvg-not-a-number"},
        {{blinking}, "wvg-mixed-animations"},
        {{{Reuse{1}}, dot}, "wvg-bad-reference"},
        {{{Group{{{Reuse{2}}}}, 2}}, "wvg-bad-reference"},
        {{{ExtendedElement{}, 1}, {Reuse{1}}}, "wvg-bad-reference"},
        {{dot, grid(1), grid(2), grid(3)}, "wvg-limit"},
        {std::vector<WvgElement>(32'768, {ExtendedElement{}}), "wvg-limit"},
    };
    for (const auto& each : cases) {
        const Result<Bytes> stream = writeDrawing(drawingOf(9, 9, each.first));
        EXPECT_EQ(stream ? "written" : stream.error().id, each.second) << &each - cases.data();
    }
}

}  // namespace
}  // namespace ems::wvg::test

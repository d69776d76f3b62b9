#include "tests/widgets/editors/drawing/drawing_editor_fixture.h"

namespace ems::ui::drawing_editor {
namespace {

MATCHER_P4(hasBounds, left, top, width, height, "") {
    return std::max({std::abs(arg.left() - left), std::abs(arg.top() - top), std::abs(arg.width() - width),
                     std::abs(arg.height() - height)}) < 0.01;
}

class DrawingLayout : public DrawingEditing {
protected:
    /// Opens a drawing of 100 units square, so that units are per cent.
    void openWith(DrawingElements elements) {
        open(svg::FittedDrawing{.drawing = {.pages = {{std::move(elements)}}}});
    }

    static wvg::WvgElement box(double left, double top, double width, double height) {
        return {wvg::Shape{wvg::Rectangle{{left + width / 2, top + height / 2}, width, height},
                           {.width = wvg::LineWidth::None, .filled = true}}};
    }

    double differenceFrom(DrawingElements elements) const {
        return pixelDifference(drawingState().drawing, {.pages = {{std::move(elements)}}});
    }
};

TEST_F(DrawingLayout, OneElementAlignsInThePicture) {
    openWith({box(10, 30, 20, 10)});
    const std::vector<std::pair<const char*, QPointF>> places{
        {"1", {0, 30}},  {"2", {40, 30}}, {"3", {80, 30}}, {"4", {10, 0}},
        {"5", {10, 45}}, {"6", {10, 90}}, {"9", {40, 45}}};
    type("Tab");
    for (const auto& [key, place] : places) {
        type(key);
        type(key);
        EXPECT_THAT(selectionBounds(), hasBounds(place.x(), place.y(), 20, 10)) << key;
        EXPECT_EQ(dialog->history().count(), 1);
        type("Ctrl+Z");
    }
}

TEST_F(DrawingLayout, SeveralAlignWithEachOtherAndCentreAsAWhole) {
    openWith({box(70, 50, 10, 10), box(0, 10, 10, 20), box(12, 20, 20, 10)});
    type("Ctrl+A 6 7");
    EXPECT_EQ(differenceFrom({box(70, 50, 10, 10), box(0, 40, 10, 20), box(30, 50, 20, 10)}), 0);
    type("9");
    EXPECT_EQ(differenceFrom({box(80, 50, 10, 10), box(10, 40, 10, 20), box(40, 50, 20, 10)}), 0);
}

TEST_F(DrawingLayout, PositionAndSizeAreTyped) {
    openWith({box(10, 30, 20, 10)});
    type("Tab Ctrl+L 2 5 Return");
    enter("Top", "-5");
    enter("Width", "50");
    EXPECT_THAT(selectionBounds(), hasBounds(25, -5, 50, 25));
    push("Keep the proportions");
    enter("Height", "60");
    EXPECT_THAT(selectionBounds(), hasBounds(25, -5, 50, 60));
    EXPECT_EQ(dialog->history().count(), 4);
    type("Ctrl+Z");
    EXPECT_EQ(control<QDoubleSpinBox>("Height").value(), 25);
}

TEST_F(DrawingLayout, ALevelLineHasNoHeightToChange) {
    openWith({{wvg::Shape{wvg::Path{{{{10, 20}}, {{30, 20}}}}}}});
    type("Tab");
    EXPECT_FALSE(control<QDoubleSpinBox>("Height").isEnabled());
    enter("Width", "60");
    EXPECT_THAT(selectionBounds(), hasBounds(10, 20, 60, 0));
}

TEST_F(DrawingLayout, AnArrayIsSentAsOneReuseAndDissolvesAgain) {
    openWith({box(0, 0, 10, 10), box(10, 10, 5, 5)});
    const std::size_t plainOctets = std::get<Drawing>(encodedMedia()).stream.size();
    type("Ctrl+A Ctrl+R 4 Return");
    EXPECT_EQ(dialog->history().count(), 1);
    enter("From one column to the next", "28");
    enter("Rows", "5");
    enter("From one row to the next", "20");
    DrawingElements copies;
    for (int cell = 0; cell < 20; ++cell) {
        const auto [row, column] = std::div(cell, 4);
        copies.push_back(box(28 * column, 20 * row, 10, 10));
        copies.push_back(box(28 * column + 10, 20 * row + 10, 5, 5));
    }
    EXPECT_EQ(differenceFrom(copies), 0);
    const wvg::WvgDrawing sent = decoded(encodedMedia());
    EXPECT_LT(pixelDifference(sent, drawingState().drawing), 0.05);
    const wvg::ReuseArray& array = std::get<wvg::Reuse>(sent.pages[0].elements.back().content).array;
    EXPECT_EQ(std::pair(array.columns, array.rows), std::pair(4, 5));
    EXPECT_LE(std::get<Drawing>(encodedMedia()).stream.size(), plainOctets + 12);

    enter("Rows", "1");
    enter("Columns", "1");
    EXPECT_EQ(drawingState().elements().size(), 2U);
    EXPECT_EQ(drawingState().selection.size(), 2U);
    EXPECT_EQ(differenceFrom({copies[0], copies[1]}), 0);
}

TEST_F(DrawingLayout, AMemberIsEditedInsideItsGroup) {
    openWith({{wvg::Group{{box(10, 10, 10, 10), box(30, 10, 10, 10)}}}, box(10, 60, 10, 10)});
    type("Tab Return");
    EXPECT_EQ(dialog->history().count(), 0);
    click({15, 65});
    EXPECT_TRUE(drawingState().selection.empty());
    type("Tab Tab 3 Esc Esc");
    EXPECT_THAT(selectionBounds(), hasBounds(10, 10, 90, 10));
    EXPECT_EQ(drawingState().elements().size(), 2U);

    type("Ctrl+Z");
    EXPECT_THAT(selectionBounds(), hasBounds(30, 10, 10, 10));
    drawBox({50, 50}, {70, 70});
    EXPECT_EQ(drawingState().elements().size(), 3U);
    type("Ctrl+A Delete");
    EXPECT_EQ(drawingState().drawing.pages[0].elements.size(), 1U);
    EXPECT_TRUE(drawingState().openGroups.empty());
}

TEST_F(DrawingLayout, ADoubleClickEntersAScaledGroupAndOneOutsideLeavesIt) {
    openWith({{wvg::Group{{box(5, 5, 5, 5), box(15, 5, 5, 5)}, {{10, 0}, 0, 2, 2}}}});
    const auto doubleClick = [this](QPointF point) {
        click(point);
        QTest::mouseDClick(surface, Qt::LeftButton, {}, at(point));
    };
    doubleClick({45, 15});
    EXPECT_THAT(selectionBounds(), hasBounds(40, 10, 10, 10));
    doubleClick({80, 80});
    EXPECT_TRUE(drawingState().openGroups.empty());
    EXPECT_EQ(differenceFrom({box(20, 10, 10, 10), box(40, 10, 10, 10)}), 0);
}

TEST_F(DrawingLayout, TheCopiesOfAnArrayFollowItsOriginalButADuplicateDoesNot) {
    openWith({box(0, 0, 10, 10)});
    type("Tab");
    enter("Columns", "2");
    enter("From one column to the next", "50");
    type("Ctrl+D 1 6 E Tab");
    enter("Width", "5");
    EXPECT_EQ(differenceFrom({box(0, 0, 10, 10), box(50, 0, 10, 10), box(0, 90, 5, 5), box(50, 90, 5, 5)}),
              0);
    type("Shift+E");
    EXPECT_THAT(selectionBounds(), hasBounds(0, 90, 55, 5));
}

TEST_F(DrawingLayout, AMirroredTextSaysThatItHasNoInside) {
    openWith({{wvg::Shape{wvg::TextShape{{10, 10}, 20, 0, u"Hi"}}}});
    type("Tab H E");
    EXPECT_THAT(remark(), testing::HasSubstr("mirrored"));
    EXPECT_EQ(dialog->history().count(), 1);
}

TEST_F(DrawingLayout, AnotherFrameLeavesTheGroup) {
    openWith({{wvg::Group{{box(10, 10, 10, 10), box(30, 10, 10, 10)}}}});
    type("Tab E D");
    EXPECT_TRUE(drawingState().openGroups.empty());
    EXPECT_EQ(drawingState().elements().size(), 1U);
    type("Tab E PgUp");
    EXPECT_TRUE(drawingState().openGroups.empty());
}

}  // namespace
}  // namespace ems::ui::drawing_editor

#include "tests/widgets/editors/drawing/drawing_editor_fixture.h"

#include <QPlainTextEdit>

namespace ems::ui::drawing_editor {
namespace {

using testing::ElementsAre;
using testing::Field;

auto nodeAt(double x, double y, bool onCurve = true) {
    return AllOf(Field(&wvg::PathNode::at, isAt(x, y)), Field(&wvg::PathNode::onCurve, onCurve));
}

TEST_F(DrawingEditing, ThePenGivesFewCurves) {
    QPolygonF wave;
    for (int x = 8; x <= 88; ++x)
        wave << QPointF(x, 48 + 20 * std::sin((x - 8) * M_PI / 40));
    drag(wave);
    EXPECT_LE(shape<wvg::Path>().nodes.size(), 10U);
    const wvg::WvgDrawing arrived = decoded(accepted());
    const QImage image = drawing::render(arrived, 96).image;
    for (const QPointF point : wave)
        EXPECT_LT(qGray(image.pixel(qFloor(point.x()), qFloor(point.y()))), 250) << point.x();
}

TEST_F(DrawingEditing, DragsMakeTheShapesOfTheStandard) {
    drawBox({10, 10}, {40, 30});
    type("O");
    drag({90, 10}, {60, 20}, Qt::ShiftModifier);
    type("Shift+S");
    enter("Corners", "7");
    choose("Tips", "Blunt, 90°");
    drag({30, 70}, {30, 50});
    type("Shift+Y");
    drag({70, 70}, {80, 70});

    EXPECT_THAT(shape<wvg::Rectangle>(0).center, isAt(25, 20));
    EXPECT_NEAR(shape<wvg::Rectangle>(0).width, 30, 0.4);
    EXPECT_THAT(shape<wvg::Ellipse>(1).center, isAt(75, 25));
    EXPECT_DOUBLE_EQ(shape<wvg::Ellipse>(1).width, shape<wvg::Ellipse>(1).height);
    EXPECT_NEAR(shape<wvg::Star>(2).diameter, 40, 0.6);
    EXPECT_EQ(shape<wvg::Star>(2).vertexAngle, 90);
    EXPECT_EQ(shape<wvg::RegularPolygon>(3).vertices, 7);
    EXPECT_LT(pixelDifference(decoded(accepted()), drawingState().drawing), 0.03);
}

TEST_F(DrawingEditing, AnArcIsBentByAThirdPoint) {
    type("A");
    drag({20, 50}, {60, 50});
    click({40, 62});
    EXPECT_NEAR(shape<wvg::Path>().nodes.at(1).bulge, -0.3, 0.01);
}

TEST_F(DrawingEditing, CurvesAndPolygonsGoPointByPoint) {
    type("B");
    click({10, 50});
    drag({40, 20}, {50, 20});
    click({70, 50});
    type("Return Y");
    for (const QPointF corner : {QPointF(10, 60), QPointF(50, 60), QPointF(90, 90)})
        click(corner);
    type("Backspace");
    click({30, 90});
    click({10, 60});

    EXPECT_THAT(shape<wvg::Path>(0).nodes, ElementsAre(nodeAt(10, 50), nodeAt(30, 20, false), nodeAt(40, 20),
                                                       nodeAt(50, 20, false), nodeAt(70, 50)));
    EXPECT_FALSE(shape<wvg::Path>(0).closed);
    EXPECT_THAT(shape<wvg::Path>(1).nodes, ElementsAre(nodeAt(10, 60), nodeAt(50, 60), nodeAt(30, 90)));
    EXPECT_TRUE(shape<wvg::Path>(1).closed);
}

TEST_F(DrawingEditing, TextIsTypedWithoutSettingOffTheToolKeys) {
    type("T");
    click({10, 20});
    QTest::keyClicks(dialog->focusWidget(), "so far");
    type("Return");
    QTest::keyClicks(dialog->focusWidget(), "ok");
    EXPECT_EQ(shape<wvg::TextShape>().characters, u"so far\rok");
    control<QPlainTextEdit>("Text").insertPlainText(QString(250, u'x'));
    EXPECT_EQ(shape<wvg::TextShape>().characters, u"so far\rok");
    EXPECT_EQ(remark(), "A text can have at most 255 characters.");
    type("Esc Ctrl+Z");
    EXPECT_EQ(shape<wvg::TextShape>().characters, u"Text");
    type("S Return Backspace Esc");
    EXPECT_TRUE(drawingState().elements().empty());
}

TEST_F(DrawingEditing, TheKeysAloneDraw) {
    type(
        "( Right*10 Down*5 ) R Space Ctrl+Right Ctrl+Down*2 Space Y Space Left*20 Space Down*9 Space Return");
    EXPECT_THAT(shape<wvg::Path>(0).nodes.front().at, isAt(48, 48));
    EXPECT_THAT(shape<wvg::Path>(0).nodes.back().at, isAt(58, 53));
    EXPECT_EQ(shape<wvg::Rectangle>(1), (wvg::Rectangle{{62, 61}, 8, 16}));
    EXPECT_THAT(shape<wvg::Path>(2).nodes, ElementsAre(nodeAt(66, 69), nodeAt(46, 69), nodeAt(46, 78)));
}

TEST_F(DrawingEditing, SnappingTakesTheGridOrAPointNearby) {
    type("L");
    drag({10, 10}, {42, 42});
    type("G");
    drag({42.5, 42.3}, {71, 13});
    EXPECT_EQ(shape<wvg::Path>(1).nodes.front().at, shape<wvg::Path>(0).nodes.back().at);
    EXPECT_EQ(shape<wvg::Path>(1).nodes.back().at, (wvg::Point{72, 12}));
}

TEST_F(DrawingEditing, EscapeAndUndoGiveUpAGesture) {
    drawBox({10, 10}, {40, 30});
    for (const char* keys : {"Esc", "Ctrl+Z"}) {
        type("Y");
        click({50, 50});
        click({70, 50});
        type(keys);
        click({70, 70});
        type("Return");
        EXPECT_EQ(drawingState().elements().size(), 1U) << keys;
        EXPECT_TRUE(dialog->isVisible());
    }
}

TEST_F(DrawingEditing, SelectsByClickBandAndTab) {
    for (const double left : {10, 40, 70})
        drawBox({left, 40}, {left + 16, 60});
    type("S Esc");
    click({10, 45});
    EXPECT_THAT(drawingState().selection, ElementsAre(1));
    click({70, 45}, Qt::ShiftModifier);
    EXPECT_THAT(drawingState().selection, ElementsAre(1, 3));
    drag({95, 10}, {35, 70});
    EXPECT_THAT(drawingState().selection, ElementsAre(2, 3));
    type("Esc Tab Tab Shift+Tab X");
    EXPECT_THAT(drawingState().selection, ElementsAre(1, 2));
    type("Tab Tab");
    EXPECT_FALSE(surface->hasFocus());
}

TEST_F(DrawingEditing, HandlesMoveScaleAndRotate) {
    drawBox({20, 40}, {40, 50});
    type("S");
    drag({25, 45}, {35, 55});
    EXPECT_THAT(shape<wvg::Rectangle>().center, isAt(40, 55));

    const QPointF corner = selectionBounds().bottomRight() + QPointF(9, 9) * surface->pixelSize();
    drag(corner, corner + QPointF(20, 10));
    EXPECT_NEAR(shape<wvg::Rectangle>().width, 40, 0.6);
    EXPECT_NEAR(shape<wvg::Rectangle>().height, 20, 0.6);

    const QRectF box = selectionBounds();
    drag({box.center().x(), box.top() - 30 * surface->pixelSize()}, box.center() + QPointF(20, -20));
    EXPECT_NEAR(shape<wvg::Rectangle>().angle, 45, 1);
}

TEST_F(DrawingEditing, KeysMoveScaleAndRotate) {
    type("G");
    drawBox({20, 40}, {40, 52});
    type("G S Right*3 Shift+Down*4 ] ]");
    EXPECT_THAT(shape<wvg::Rectangle>().center, isAt(33, 48));
    EXPECT_NEAR(shape<wvg::Rectangle>().height, 16, 1e-6);
    EXPECT_EQ(shape<wvg::Rectangle>().angle, 30);
    type("H");
    EXPECT_EQ(shape<wvg::Rectangle>().angle, -30);
    type("Ctrl+Z*5");
    EXPECT_EQ(shape<wvg::Rectangle>(), (wvg::Rectangle{{30, 46}, 20, 12}));
}

TEST_F(DrawingEditing, PointsAreMovedAddedBentAndDeleted) {
    type("L");
    drag({10, 50}, {90, 50});
    type("N");
    drag({90, 50}, {70, 50});
    hover({25, 50});
    QTest::mouseDClick(surface, Qt::LeftButton, {}, at({25, 50}));
    type("Ctrl+Up");
    EXPECT_THAT(shape<wvg::Path>().nodes, ElementsAre(nodeAt(10, 50), nodeAt(40, 42), nodeAt(70, 50)));
    type("Delete");
    drag({40, 50}, {40, 35});
    EXPECT_NEAR(shape<wvg::Path>().nodes.at(1).bulge, 0.25, 0.01);
    type("C");
    EXPECT_THAT(shape<wvg::Path>().nodes,
                ElementsAre(nodeAt(10, 50), nodeAt(30, 30, false), nodeAt(50, 30, false), nodeAt(70, 50)));
}

TEST_F(DrawingEditing, ARectangleBecomesAPathWhenACornerMoves) {
    drawBox({20, 20}, {60, 60});
    type("N Tab Left*5");
    EXPECT_THAT(shape<wvg::Path>().nodes,
                ElementsAre(nodeAt(15, 20), nodeAt(60, 20), nodeAt(60, 60), nodeAt(20, 60)));
    EXPECT_TRUE(shape<wvg::Path>().closed);
}

TEST_F(DrawingEditing, DrawsInTheRightPlaceWhenZoomed) {
    const double before = surface->pixelSize();
    type("= =");
    EXPECT_NEAR(surface->pixelSize(), before / 2, 1e-9);
    drawBox({40, 40}, {50, 60});
    EXPECT_THAT(shape<wvg::Rectangle>().center, isAt(45, 50));
    type("0");
    EXPECT_EQ(surface->pixelSize(), before);
}

}  // namespace
}  // namespace ems::ui::drawing_editor

#include "tests/support/files.h"
#include "tests/widgets/editors/drawing/drawing_editor_fixture.h"
#include "widgets/panes/problems/problem_list.h"

#include <QLineEdit>
#include <QMessageBox>
#include <QSlider>
#include <QTimer>

#include <random>

namespace ems::ui::drawing_editor {
namespace {

using namespace std::chrono_literals;
using testing::HasSubstr;

Drawing corpusDrawing(const std::filesystem::path& file) {
    return {toBytes(asBytes(test::contentsOf(test::sharedPath("corpus/wvg") / file)))};
}

std::string notesIn(const QDialog& dialog) {
    QString all;
    for (const QLabel* label : dialog.findChild<ProblemList*>()->widget()->findChildren<QLabel*>())
        all += label->text() + u'\n';
    return all.toStdString();
}

wvg::WvgDrawing scribbles(int count) {
    std::mt19937 random(7);
    std::uniform_real_distribution<double> anywhere(5, 95);
    wvg::WvgDrawing made;
    for (int line = 0; line < count; ++line) {
        wvg::Path path;
        for (int node = 0; node < 4; ++node)
            path.nodes.push_back({{anywhere(random), anywhere(random)}});
        made.pages[0].elements.push_back({wvg::Shape{path}});
    }
    return made;
}

std::vector<wvg::ElementId> idsOf(const DrawingElements& elements) {
    std::vector<wvg::ElementId> ids;
    std::ranges::transform(elements, std::back_inserter(ids), &wvg::WvgElement::id);
    return ids;
}

TEST_F(DrawingEditing, ABlankDrawingCannotBeAccepted) {
    EXPECT_FALSE(control<QAbstractButton>("OK").isEnabled());
    click({10, 10});
    EXPECT_TRUE(control<QAbstractButton>("OK").isEnabled());
    type("Ctrl+Z");
    EXPECT_FALSE(control<QAbstractButton>("OK").isEnabled());
}

TEST_F(DrawingEditing, StyleBackgroundAndTitleArrive) {
    drawBox({20, 20}, {70, 70});
    choose("Line width", "Thick");
    choose("Line type", "Dashed");
    choose("Line colour", "Red");
    choose("Fill colour", "Blue");
    choose("Background", "Pink");
    choose("Aspect", "Wide, 4:3");
    QTest::keyClicks(&control<QLineEdit>("Title"), "Box");
    QTest::keyClicks(&control<QLineEdit>("Author"), "Me");

    const wvg::WvgDrawing arrived = decoded(accepted());
    EXPECT_EQ(
        std::get<wvg::Shape>(arrived.pages[0].elements.at(0).content).style,
        (wvg::ShapeStyle{wvg::LineType::Dashed, wvg::LineWidth::Thick, {255, 0, 0}, true, {0, 0x33, 0xCC}}));
    EXPECT_EQ(arrived.background, (wvg::Color{0xFF, 0x99, 0xCC}));
    EXPECT_NEAR(arrived.width / arrived.height, 4.0 / 3, 0.02);
    EXPECT_EQ(arrived.info, (wvg::GeneralInfo{u"Me", u"Box"}));
}

TEST_F(DrawingEditing, OrdersGroupsCopiesAndUndoesItAll) {
    for (const double left : {10, 40, 70})
        drawBox({left, 40}, {left + 16, 60});
    const wvg::WvgDrawing before = drawingState().drawing;
    type("S Ctrl+End");
    EXPECT_EQ(idsOf(drawingState().elements()), (std::vector<wvg::ElementId>{3, 1, 2}));
    type("X Ctrl+PgUp");
    EXPECT_EQ(idsOf(drawingState().elements()), (std::vector<wvg::ElementId>{2, 3, 1}));
    type("Ctrl+G Ctrl+D");
    EXPECT_EQ(drawingState().elements().size(), 3U);
    type("Ctrl+Shift+G Ctrl+X Ctrl+V Ctrl+V");
    ASSERT_EQ(drawingState().elements().size(), 6U);
    EXPECT_THAT(shape<wvg::Rectangle>(3).center, isAt(22, 54));
    EXPECT_THAT(shape<wvg::Rectangle>(5).center, isAt(26, 58));
    type("Delete");
    const wvg::WvgDrawing after = drawingState().drawing;
    EXPECT_EQ(after.pages[0].elements.size(), 4U);
    type("Ctrl+Z*9");
    EXPECT_EQ(drawingState().drawing, before);
    type("Ctrl+Y*9");
    EXPECT_EQ(drawingState().drawing, after);
}

TEST_F(DrawingEditing, ASimpleAnimationArrivesAndPlays) {
    drawBox({10, 40}, {30, 60});
    push("Filled");
    push("Slide");
    enter("Right To", "50");
    push("Shows in quarter second 8");
    const auto simple =
        std::get<wvg::SimpleAnimation>(decoded(encodedMedia()).pages[0].elements.at(0).animations.at(0));
    EXPECT_TRUE(simple.longCycle && simple.bounce);
    EXPECT_EQ(simple.visibility, 0xFE);

    const auto shownAt = [&](QPointF point) { return surface->grab().toImage().pixelColor(at(point)); };
    EXPECT_TRUE(QTest::qWaitFor([&] { return shownAt({20, 45}) == Qt::white; }));
    type("K");
    EXPECT_EQ(shownAt({20, 45}), QColor(255, 204, 0));
    QTest::keyClick(&control<QSlider>("Time"), Qt::Key_PageUp);
    QTest::keyClick(&control<QSlider>("Time"), Qt::Key_PageUp);
    EXPECT_EQ(shownAt({68, 45}), QColor(255, 204, 0));
    EXPECT_EQ(shownAt({20, 45}), QColor(Qt::white));
}

TEST_F(DrawingEditing, AllAnimationsAreOfOneKind) {
    drawBox({10, 10}, {30, 30});
    push("Spin");
    drawBox({50, 50}, {70, 70});
    choose("Kind", "Standard");
    EXPECT_THAT(remark(), HasSubstr("now standard"));
    enter("Width To", "200");
    enter("Start", "0.5");
    choose("Then it", "Vanishes");
    push("Change colour");
    choose("Line To", "Red");

    const wvg::WvgDrawing arrived = decoded(accepted());
    const auto first = std::get<wvg::StandardAnimation>(arrived.pages[0].elements.at(0).animations.at(0));
    const auto second = std::get<wvg::StandardAnimation>(arrived.pages[0].elements.at(1).animations.at(0));
    EXPECT_TRUE(first.motion.fullTurn && first.duration == 2s &&
                first.endMode == wvg::AnimationEndMode::Repeat);
    EXPECT_TRUE(second.start == 500ms && second.endMode == wvg::AnimationEndMode::Disappear);
    EXPECT_EQ(second.motion.end.scaleX, 2);
    EXPECT_NEAR(second.motion.end.center.value().x / arrived.width, 60.0 / 96, 0.02);
    EXPECT_EQ(second.colors.value().endLine, (wvg::Color{255, 0, 0}));
}

TEST_F(DrawingEditing, FramesKeepTheirShapesAndBackgrounds) {
    drawBox({10, 10}, {30, 30});
    type("D");
    drawBox({50, 50}, {70, 70});
    choose("Background", "Red");
    type("F");
    push("Keep the frame before under this one");
    type(", Shift+PgUp");

    const wvg::WvgDrawing arrived = decoded(encodedMedia());
    ASSERT_EQ(arrived.pages.size(), 3U);
    EXPECT_EQ(arrived.pages[0].elements.size(), 2U);
    EXPECT_EQ(arrived.pages[1].elements.size(), 1U);
    EXPECT_TRUE(arrived.pages[2].keepsPrevious);
    for (const std::size_t page : {0, 1, 2})
        EXPECT_EQ(drawing::backgroundOf(arrived, page), (page == 1 ? wvg::kWhite : wvg::Color{255, 0, 0}));
    type("Shift+D*3");
    EXPECT_EQ(drawingState().drawing.pages.size(), 1U);
}

TEST_F(DrawingEditing, TheSliderLosesNothingAndTheCanvasShowsWhatArrives) {
    open(svg::FittedDrawing{scribbles(12)});
    const Media middling = encodedMedia();
    const QImage before = surface->grab().toImage();
    auto& slider = control<QSlider>("Detail");
    QTest::keyClick(&slider, Qt::Key_Home);
    const Media least = encodedMedia();
    EXPECT_LT(std::get<Drawing>(least).stream.size(), std::get<Drawing>(middling).stream.size());
    EXPECT_NE(surface->grab().toImage(), before);
    const std::string cost = std::to_string(realCost(least)->octets) + " octets · 1 segment";
    EXPECT_TRUE(QTest::qWaitFor([&] { return label("Cost") == cost; })) << label("Cost");

    for (int page = 0; page < 5; ++page)
        QTest::keyClick(&slider, Qt::Key_PageUp);
    EXPECT_EQ(encodedMedia(), middling);
    EXPECT_EQ(surface->grab().toImage(), before);
}

TEST_F(DrawingEditing, FitsToSegments) {
    open(svg::FittedDrawing{scribbles(40)});
    EXPECT_GT(realCost(encodedMedia())->segments, 2);
    enter("Segments to fit to", "2");
    EXPECT_EQ(realCost(encodedMedia())->segments, 2);
    EXPECT_EQ(decoded(encodedMedia()).pages[0].elements.size(), 40U);

    enter("Segments to fit to", "1");
    EXPECT_EQ(realCost(encodedMedia())->segments, 1);
    EXPECT_THAT(remark(), HasSubstr("left out"));
    EXPECT_THAT(notesIn(*dialog), HasSubstr("smallest element"));
    type("Ctrl+Z");
    EXPECT_EQ(realCost(encodedMedia())->segments, 2);
}

TEST_F(DrawingEditing, ShowsTheNotesOfAnImport) {
    constexpr ProblemKind kLost{"lost", Severity::Warning, "", say("Test", "<b>Gradients</b> are flat.")};
    open(svg::FittedDrawing{.drawing = scribbles(1), .notes = {kLost()}});
    EXPECT_TRUE(dialog->findChild<ProblemList*>()->isVisible());
    EXPECT_THAT(notesIn(*dialog), HasSubstr("<b>Gradients</b> are flat."));
    EXPECT_EQ(decoded(accepted()).pages[0].elements.size(), 1U);
}

TEST_F(DrawingEditing, EveryVectorComesBackTheSameAndSurvivesAnEdit) {
    SKIP_WITHOUT_CORPUS();
    for (const auto& file : test::filesIn(test::sharedPath("corpus/wvg"), ".wvg")) {
        SCOPED_TRACE(file);
        const Drawing given = corpusDrawing(file);
        open(given);
        type("Ctrl+A Delete Ctrl+Z");
        EXPECT_EQ(encodedMedia(), Media(given));

        const auto kinds = [](const wvg::WvgDrawing& whole) {
            std::vector<std::pair<std::size_t, std::size_t>> found;
            wvg::forEachElement(whole, [&](const wvg::WvgElement& element) {
                // The writer may send a shape as a plain reuse, or the other way round.
                const auto* reuse = std::get_if<wvg::Reuse>(&element.content);
                found.emplace_back(reuse && reuse->array == wvg::ReuseArray{} ? 0 : element.content.index(),
                                   element.animations.size());
            });
            return found;
        };
        type("P");
        click({drawingState().drawing.width / 2, drawingState().drawing.height / 2});
        wvg::WvgDrawing edited = decoded(accepted());
        edited.pages[0].elements.pop_back();
        EXPECT_EQ(kinds(edited), kinds(decoded(given)));
        for (std::size_t page = 0; page < edited.pages.size(); ++page)
            EXPECT_LT(pixelDifference(edited, decoded(given), {700ms, page}), 0.001);
    }
}

TEST_F(DrawingEditing, AFaultyStreamShowsItsFaultsAndIsKept) {
    drawBox({10, 10}, {30, 30});
    drag({50, 50}, {90, 70});
    const Bytes whole = std::get<Drawing>(encodedMedia()).stream;
    for (const std::size_t length : {whole.size() - 2, std::size_t{1}}) {
        const Drawing cut{toBytes(std::span(whole).first(length))};
        open(cut);
        EXPECT_TRUE(dialog->findChild<ProblemList*>()->isVisible());
        EXPECT_THAT(notesIn(*dialog), HasSubstr("with its faults"));
        EXPECT_EQ(drawingState().elements().size(), length > 1 ? 1U : 0U);
        EXPECT_EQ(accepted(), Media(cut));
    }
}

TEST_F(DrawingEditing, AsksBeforeDiscarding) {
    click({10, 10});
    bool asked = false;
    QTimer::singleShot(0, dialog.get(), [&] {
        if (auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget())) {
            asked = true;
            QTest::keyClick(box, Qt::Key_Return);
        }
    });
    type("Esc");
    EXPECT_TRUE(asked);
    EXPECT_TRUE(dialog->isVisible());
}

}  // namespace
}  // namespace ems::ui::drawing_editor

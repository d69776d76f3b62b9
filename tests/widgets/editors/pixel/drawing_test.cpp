#include "tests/widgets/editors/pixel/editor_fixture.h"
#include "widgets/editors/pixel/palette_view.h"

#include <QClipboard>

namespace ems::ui::pixel {
namespace {

TEST_F(PixelEditing, AStrokeHasNoGapsAndIsOneUndoStep) {
    openBlank(4, 2);
    drag({0, 0}, {3, 0});
    type("E");
    click({1, 0});
    EXPECT_THAT(rows(), ElementsAre("#.##", "...."));
    type("Ctrl+Z");
    EXPECT_THAT(rows(), ElementsAre("####", "...."));
    type("Ctrl+Z");
    EXPECT_THAT(rows(), ElementsAre("....", "...."));
    type("Ctrl+Y Ctrl+Shift+Z");
    EXPECT_THAT(rows(), ElementsAre("#.##", "...."));
}

TEST_F(PixelEditing, EachShapeHasItsKey) {
    const std::vector<std::pair<const char*, Rows>> shapes{{"L", {"#...", ".#..", "..#.", "...#"}},
                                                           {"R", {"####", "#..#", "#..#", "####"}},
                                                           {"Shift+R", {"####", "####", "####", "####"}},
                                                           {"O", {".##.", "#..#", "#..#", ".##."}},
                                                           {"Shift+O", {".##.", "####", "####", ".##."}}};
    openBlank(4, 4);
    for (const auto& [key, expected] : shapes) {
        type(key);
        drag({0, 0}, {3, 2}, Qt::ShiftModifier);
        EXPECT_EQ(rows(), expected) << key;
        type("Ctrl+Z");
    }
}

TEST_F(PixelEditing, MirrorsApplyToBrushesAndFills) {
    open(Rows{".#..#..", ".#..#.."});
    type("M F");
    click({0, 0});
    EXPECT_THAT(rows(), ElementsAre("##..###", "##..###"));
    type("E ]");
    click({0, 0});
    EXPECT_THAT(rows(), ElementsAre("....#..", "....#.."));
}

TEST_F(PixelEditing, PaletteAndPickerSetTheColoursOfBothButtons) {
    openBlank(4, 1, Depth::Color);
    auto* palette = editor->findChild<PaletteView*>();
    QTest::mouseClick(palette, Qt::LeftButton, {}, palette->swatchOf(0b11'00'01).center());
    QTest::mouseClick(palette, Qt::RightButton, {}, palette->swatchOf(0b00'10'00).center());
    click({0, 0});
    drag({1, 0}, {1, 0}, {}, Qt::RightButton);
    QTest::keyClick(palette, Qt::Key_Left);
    click({2, 0});
    type("I");
    click({1, 0});
    type("P");
    click({3, 0});
    EXPECT_THAT(rows(), ElementsAre("301 020 312 020"));
}

TEST_F(PixelEditing, TheKeyboardAloneDraws) {
    openBlank(5, 4);
    type("Left Space Right Right");
    QTest::keyPress(canvas, Qt::Key_Space);
    type("Right Right Right");
    QTest::keyRelease(canvas, Qt::Key_Space);
    type("Down R Space Down Down Left Left Space");
    EXPECT_THAT(rows(), ElementsAre("#.###", "..###", "..#.#", "..###"));
    type("Ctrl+Left Ctrl+Up S Space Space Shift+Down Shift+Down");
    EXPECT_THAT(rows(), ElementsAre("..###", "..###", "#.#.#", "..###"));
    type("Ctrl+Z");
    EXPECT_EQ(rows().front(), "#.###");
}

TEST_F(PixelEditing, EscapeGivesUpAShapeBeforeItClosesAnything) {
    openBlank(3, 1);
    type("L Space Right Esc");
    EXPECT_TRUE(editor->isVisible());
    EXPECT_THAT(rows(), ElementsAre("..."));
    type("Esc");
    EXPECT_FALSE(editor->isVisible());
}

TEST_F(PixelEditing, AMovedSelectionDoesNotHarmWhatItPassesOver) {
    open(Rows{"#.#...", ".#.#.."});
    type("S");
    drag({1, 1}, {0, 0});
    drag({0, 0}, {1, 0});
    EXPECT_THAT(rows(), ElementsAre(".#....", "..##.."));
    drag({1, 0}, {4, 0});
    EXPECT_THAT(rows(), ElementsAre("..#.#.", "...#.#"));
    drag({4, 0}, {0, 0}, Qt::ControlModifier);
    type("H");
    EXPECT_THAT(rows(), ElementsAre(".##.#.", "#..#.#"));
    type("Del");
    EXPECT_THAT(rows(), ElementsAre("..#.#.", "...#.#"));
}

TEST_F(PixelEditing, CutAndPasteCarryPixelsToAnotherFrame) {
    open(Rows{"#.#."});
    type("S");
    drag({0, 0}, {1, 0});
    type("Ctrl+X N Ctrl+V Shift+Right");
    EXPECT_THAT(rows(0), ElementsAre("..#."));
    EXPECT_THAT(rows(1), ElementsAre(".#.."));
}

TEST_F(PixelEditing, PastingSaysWhatItChangesAndAsksAboutALargerImage) {
    openBlank(2, 2, Depth::Gray);
    QGuiApplication::clipboard()->setText("words");
    type("Ctrl+V");
    EXPECT_EQ(remark(), "The clipboard holds no image.");

    QImage image(4, 2, QImage::Format_RGB32);
    image.fill(qRgb(90, 80, 85));
    QGuiApplication::clipboard()->setImage(image);
    answerDialog("Ctrl+V", "Cancel");
    EXPECT_THAT(rows(), ElementsAre("33", "33"));
    answerDialog("Ctrl+V", "Scale to Fit");
    EXPECT_THAT(rows(), ElementsAre("11", "33"));
    EXPECT_THAT(remark(), testing::HasSubstr("reduced to 4 greys"));
    answerDialog("Ctrl+V", "Keep Its Size");
    EXPECT_THAT(rows(), ElementsAre("11", "11"));
}

TEST_F(PixelEditing, ZoomKeepsClicksOnTheirPixelsAndTheCursorInView) {
    openBlank(255, 255);
    const int fitting = canvas->zoom();
    type("= = = = =");
    EXPECT_GE(canvas->zoom(), 8);
    click({127, 128});
    EXPECT_EQ(rows()[128].find('#'), 127U);
    EXPECT_EQ(shownAt({127, 128}), qRgb(0, 0, 0));
    for (int step = 0; step < 20; ++step)
        type("Ctrl+Right");
    EXPECT_TRUE(canvas->viewport()->rect().contains(at({254, 128})));
    type("0");
    EXPECT_EQ(canvas->zoom(), fitting);
}

}  // namespace
}  // namespace ems::ui::pixel

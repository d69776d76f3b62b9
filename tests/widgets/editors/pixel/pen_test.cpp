#include "tests/widgets/editors/pixel/editor_fixture.h"
#include "widgets/editors/pixel/palette_view.h"
#include "widgets/editors/pixel/pixel_text_bar.h"

namespace ems::ui::pixel {
namespace {

QLineEdit& textFieldOf(const PixelEditor& editor) {
    return *editor.findChild<PixelTextBar*>()->findChild<QLineEdit*>();
}

TEST_F(PixelEditing, ShiftJoinsAClickToTheLastStroke) {
    openBlank(4, 4);
    drag({0, 0}, {0, 0}, Qt::ShiftModifier);
    drag({3, 3}, {3, 3}, Qt::ShiftModifier);
    drag({3, 0}, {3, 0}, Qt::ShiftModifier);
    EXPECT_THAT(rows(), ElementsAre("#..#", ".#.#", "..##", "...#"));
    type("Ctrl+Z Ctrl+Left Ctrl+Down Shift+Space");
    EXPECT_THAT(rows(), ElementsAre("#...", ".#..", "..#.", "####"));
    type("E Right Right Shift+Space");
    EXPECT_EQ(rows().back(), "...#");
}

TEST_F(PixelEditing, AColourIsReplacedWhereverItIs) {
    open(Picture{generateBitmap(5, 1, Depth::Gray, [](int x, int) { return octet(1 + x % 2); })});
    type("Shift+F");
    click({0, 0});
    EXPECT_THAT(rows(), ElementsAre("02020"));
    type("C Right Space");
    EXPECT_THAT(rows(), ElementsAre("01010"));
    EXPECT_EQ(editor->history().count(), 2);
}

TEST_F(PixelEditing, DrawingOnAllFramesIsOneStep) {
    const Media given = Animation{.frames = {monoBitmap({"..#..", "....."}), monoBitmap({"#..#.", "....."})}};
    open(given);
    type("A");
    drag({0, 1}, {1, 1});
    drag({4, 1}, {4, 1}, Qt::ShiftModifier);
    EXPECT_THAT(rows(0), ElementsAre("..#..", "#####"));
    EXPECT_THAT(rows(1), ElementsAre("#..#.", "#####"));
    type("F");
    click({1, 0});
    EXPECT_THAT((std::array{rows(0)[0], rows(1)[0]}), ElementsAre("###..", "####."));
    type("Ctrl+Z");
    click({3, 0});
    EXPECT_THAT((std::array{rows(0)[0], rows(1)[0]}), ElementsAre("..###", "#..#."));
    type("Shift+F X");
    click({0, 1});
    EXPECT_THAT(rows(1), ElementsAre(".....", "....."));
    type("Ctrl+Z Ctrl+Z Ctrl+Z Ctrl+Z");
    EXPECT_EQ(editor->media(), given);
}

TEST_F(PixelEditing, TextIsTypedAndPlacedByKeyboard) {
    openBlank(7, 5);
    type("W");
    QTest::keyClicks(editor->focusWidget(), "hi");
    choose("Capitals, 5 px");
    EXPECT_EQ(editor->history().count(), 0);
    EXPECT_NE(shownAt({1, 1}), qRgb(255, 255, 255));
    QTest::keyClick(editor->focusWidget(), Qt::Key_Return);
    ASSERT_TRUE(canvas->hasFocus());
    type("Left Return");
    EXPECT_THAT(rows(), ElementsAre("#.#.#..", "#.#.#..", "###.#..", "#.#.#..", "#.#.#.."));
    EXPECT_EQ(editor->history().count(), 1);
    type("Return");
    EXPECT_EQ(editor->result(), QDialog::Accepted);
}

TEST_F(PixelEditing, TheTextToolSaysWhatItCannotWrite) {
    openBlank(8, 8);
    type("W");
    const auto warning = [this] { return editor->findChild<QLabel*>("textWarning")->text().toStdString(); };
    textFieldOf(*editor).setText(QStringLiteral("e\u0301"));
    EXPECT_EQ(warning(), "");
    textFieldOf(*editor).setText(QStringLiteral("aж\u200D"));
    EXPECT_EQ(warning(), "Not in the font, and left out: ж U+200D");
    textFieldOf(*editor).setText("HH");
    EXPECT_EQ(warning(), "The text is 11×7, but the picture is only 8×8.");
}

TEST_F(PixelEditing, OkAsksAboutATextThatWasNotPlaced) {
    openBlank(8, 8);
    type("W");
    textFieldOf(*editor).setText("A");
    canvas->setFocus();
    auto* ok = new QAction(editor.get());
    ok->setShortcut(Qt::Key_F12);
    QObject::connect(ok, &QAction::triggered, editor.get(), &QDialog::accept);
    editor->addAction(ok);
    answerDialog("F12", "Keep Editing");
    EXPECT_TRUE(editor->isVisible());
    click({4, 4});
    editor->accept();
    EXPECT_FALSE(editor->isVisible());
}

TEST_F(PixelEditing, TheNextColourIsTheNextSwatchAndNoneOverlap) {
    openBlank(1, 1, Depth::Color);
    const auto* palette = editor->findChild<PaletteView*>();
    QRegion covered;
    QRect last;
    for (int step = 0; step < 64; ++step) {
        const QRect swatch = palette->swatchOf(palette->color(ColorSlot::First));
        EXPECT_TRUE(palette->rect().contains(swatch) && !covered.intersects(swatch)) << step;
        EXPECT_TRUE(swatch.left() == 0 || swatch.topLeft() == last.topRight() + QPoint(1, 0)) << step;
        covered += swatch;
        last = swatch;
        type("C");
    }
}

}  // namespace
}  // namespace ems::ui::pixel

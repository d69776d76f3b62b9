#include "tests/widgets/editors/pixel/editor_fixture.h"
#include "widgets/editors/pixel/animation_preview.h"
#include "widgets/editors/pixel/frame_strip.h"

#include <QRadioButton>
#include <QSpinBox>

#include <random>

namespace ems::ui::pixel {
namespace {

Animation walkingDot() {
    return {.frames = {monoBitmap({"#.."}), monoBitmap({".#."}), monoBitmap({"..#"})}};
}

TEST_F(PixelEditing, WhatIsNotEditedComesBackAsItWas) {
    const Media odd = Animation{.frames = {monoBitmap({"#."})}, .delayMs = 250, .repeat = 40};
    open(odd);
    EXPECT_EQ(editor->media(), odd);
    click({1, 0});
    EXPECT_EQ(editor->media(), Media(Picture{monoBitmap({"##"})}));
    type("D");
    EXPECT_EQ(std::get<Animation>(editor->media()).delayMs, 250);
    type("Ctrl+Z Ctrl+Z");
    EXPECT_EQ(editor->media(), odd);
}

TEST_F(PixelEditing, ClosingWithEditsAsksFirst) {
    openBlank(2, 1);
    click({0, 0});
    answerDialog("Esc", "Keep Editing");
    EXPECT_TRUE(editor->isVisible());
    answerDialog("Esc", "Discard");
    EXPECT_FALSE(editor->isVisible());
    EXPECT_EQ(editor->result(), QDialog::Rejected);
}

TEST_F(PixelEditing, TransformationsTakeOneFrameOrAll) {
    open(walkingDot());
    type("H");
    EXPECT_THAT((std::array{rows(0)[0], rows(2)[0]}), ElementsAre("..#", "..#"));
    type("A Ctrl+I A");
    EXPECT_THAT((std::array{rows(0)[0], rows(1)[0]}), ElementsAre("##.", "#.#"));
    type("T");
    EXPECT_THAT(rows(2), ElementsAre("#", "#", "."));
    EXPECT_THAT(remark(), testing::HasSubstr("All frames"));
}

TEST_F(PixelEditing, ResizingScalesToAPresetOrChangesTheCanvas) {
    open(Rows{"#.", ".."});
    inDialog("Ctrl+R", [](QWidget& dialog) {
        QTest::keyClick(dialog.findChild<QComboBox*>(), Qt::Key_Down);
        QTest::keyClick(&dialog, Qt::Key_Return);
    });
    ASSERT_EQ(rows().size(), 8U);
    EXPECT_EQ(rows()[3], "####....");
    type("Ctrl+Z");
    inDialog("Ctrl+R", [](QWidget& dialog) {
        dialog.findChild<QSpinBox*>()->setValue(4);
        dialog.findChildren<QRadioButton*>().back()->click();
        QTest::keyClick(&dialog, Qt::Key_Return);
    });
    EXPECT_THAT(rows(), ElementsAre(".#..", "...."));
}

TEST_F(PixelEditing, AChangeOfDepthKeepsThePictureAndTheInk) {
    open(Rows{"#.."});
    choose("64 colours");
    click({2, 0});
    EXPECT_THAT(rows(), ElementsAre("000 333 000"));
    choose("Black and white");
    EXPECT_THAT(rows(), ElementsAre("#.#"));
}

TEST_F(PixelEditing, FramesAreAddedDuplicatedMovedAndDeleted) {
    open(Rows{"#."});
    type("Shift+D D");
    click({1, 0});
    type("N Shift+PgUp");
    choose("1600 ms");
    choose("15 times");
    EXPECT_EQ(editor->media(),
              Media(Animation{{monoBitmap({"#."}), monoBitmap({".."}), monoBitmap({"##"})}, 1600, 15}));
    choose("Handset's pace");
    EXPECT_EQ(std::get<Animation>(editor->media()).delayMs, std::nullopt);
    type("PgUp Shift+D Shift+D");
    EXPECT_EQ(editor->media(), Media(Picture{monoBitmap({"##"})}));
}

TEST_F(PixelEditing, AFrameIsDraggedToItsPlace) {
    open(walkingDot());
    auto* strip = editor->findChild<FrameStrip*>();
    const auto cell = [strip](int index) { return strip->visualItemRect(strip->item(index)).center(); };
    QTest::mousePress(strip->viewport(), Qt::LeftButton, {}, cell(2));
    QTest::mouseMove(strip->viewport(), cell(0));
    QTest::mouseRelease(strip->viewport(), Qt::LeftButton, {}, cell(0));
    EXPECT_THAT((std::array{rows(0)[0], rows(1)[0], rows(2)[0]}), ElementsAre("..#", "#..", ".#."));
    EXPECT_EQ(strip->currentRow(), 0);
}

TEST_F(PixelEditing, ThereAreAtMost255Frames) {
    open(Animation{.frames = std::vector(254, Bitmap(8, 8, Depth::Mono))});
    type("N N D");
    EXPECT_EQ(framesOf(editor->media()).size(), 255U);
}

TEST_F(PixelEditing, WorkOnManyPixelsIsOneUndoStepToo) {
    const Media large = Animation{.frames = std::vector(16, Bitmap(255, 255, Depth::Mono))};
    open(large);
    type("A Ctrl+I");
    EXPECT_EQ(rows(15).back(), std::string(255, '#'));
    activate();
    type("Ctrl+Z");
    EXPECT_TRUE(editor->media() == large);
}

TEST_F(PixelEditing, TheOnionSkinShowsBothNeighboursAndChangesNothing) {
    open(walkingDot());
    EXPECT_EQ(shownAt({2, 0}), qRgb(255, 255, 255));
    type("U");
    EXPECT_GT(qRed(shownAt({2, 0})), qBlue(shownAt({2, 0})));
    EXPECT_GT(qBlue(shownAt({1, 0})), qRed(shownAt({1, 0})));
    EXPECT_EQ(editor->media(), Media(walkingDot()));
}

TEST_F(PixelEditing, PlaybackStopsAfterTheLastRepeat) {
    Animation twice = walkingDot();
    twice.delayMs = 100;
    twice.repeat = 2;
    open(twice);
    type("K K");
    auto* playback = editor->findChild<AnimationPreview*>();
    std::vector<int> seen;
    bool over = false;
    QObject::connect(playback->findChild<QTimer*>(), &QTimer::timeout, playback,
                     [&] { seen.push_back(playback->shownFrame()); });
    QObject::connect(playback, &AnimationPreview::finished, playback, [&] { over = true; });
    ASSERT_TRUE(QTest::qWaitFor([&] { return over; }, 20'000));
    EXPECT_THAT(seen, ElementsAre(1, 2, 0, 1, 2, 0));
}

TEST_F(PixelEditing, TheCostFollowsEditsAndUndo) {
    openBlank(4, 1);
    const auto shows = [this](const char* text) {
        return QTest::qWaitFor([&] { return editor->findChild<CostLabel*>()->text() == text; }, 20'000);
    };
    drag({0, 0}, {2, 0});
    type("N");
    EXPECT_TRUE(shows("3 octets · 2 segments"));
    type("Ctrl+Z Ctrl+Z");
    EXPECT_TRUE(shows("0 octets · 1 segment"));
}

TEST_F(PixelEditing, AnyRunOfKeysIsUndoneAndRedone) {
    const std::array keys{
        "P",      "E",      "L",     "F",     "O",    "S",       "M",           "Space",        "Space",
        "Space",  "Left",   "Right", "Right", "Down", "Up",      "Shift+Right", "Shift+Up",     "H",
        "T",      "Ctrl+I", "A",     "N",     "D",    "Shift+D", "PgUp",        "Shift+PgDown", "Del",
        "Ctrl+A", "X",      "U"};
    const Media given = Animation{.frames = {monoBitmap({"#...#", ".#...", "..##."}), {5, 3, Depth::Mono}}};
    open(given);
    std::mt19937 random(3);
    for (int step = 0; step < 400; ++step)
        type(keys[random() % keys.size()]);
    const Media edited = editor->media();
    ASSERT_NE(edited, given);
    QUndoStack& history = editor->history();
    history.setIndex(0);
    EXPECT_EQ(editor->media(), given);
    history.setIndex(history.count());
    EXPECT_EQ(editor->media(), edited);
}

TEST(PixelDocument, AnEditSharesTheFramesItLeavesAlone) {
    EditHistory history;
    PixelDocument document(PixelState::from(walkingDot()), history);
    const std::vector<PixelFramePtr> before = document.state().frames;
    document.edit("Clear", &PixelState::clearSelected);
    EXPECT_THAT(document.state().frames, ElementsAre(testing::Ne(before[0]), before[1], before[2]));
}

TEST_F(PixelEditing, ItFitsASmallScreenAndNoKeyIsTakenTwice) {
    openBlank(255, 255, Depth::Color);
    EXPECT_LE(editor->width(), 1100);
    EXPECT_LE(editor->height(), 660);
    QStringList keys;
    for (const QAction* action : editor->findChildren<QAction*>())
        for (const QKeySequence& key : action->shortcuts())
            keys << key.toString();
    EXPECT_GT(keys.size(), 40);
    EXPECT_EQ(keys.removeDuplicates(), 0);
}

}  // namespace
}  // namespace ems::ui::pixel

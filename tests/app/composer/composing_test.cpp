#include "tests/app/composer/composer_fixture.h"
#include "widgets/panes/preview/preview_panel.h"
#include "widgets/panes/problems/notice_bar.h"

#include <QListWidget>
#include <QScreen>
#include <QSignalSpy>

namespace ems::ui {
namespace {

TEST_F(Composer, CopiesWhatWasJustTypedAsPdus) {
    press(Qt::Key_B, Qt::ControlModifier);
    QTest::keyClicks(window.focusWidget(), "Hi");
    QTest::keyClicks(&address(), "12 34");
    EXPECT_EQ(copiedPdus(), QStringList{"00410004812143000009050A030002139069"});
}

TEST_F(Composer, CountsSegmentsAndRoom) {
    EXPECT_EQ(counter(), u"1 segment · GSM 7-bit · 160 characters left");
    editor().insertPlainText(QString(161, u'a'));
    EXPECT_EQ(counter(), u"2 segments · GSM 7-bit · 145 characters left");
    editor().insertPlainText("ê");
    EXPECT_EQ(counter(), u"3 segments · UCS-2 · 39 characters left");
}

TEST_F(Composer, TextAndEnvelopeShareOneUndoHistory) {
    QTest::keyClicks(&editor(), "a");
    QTest::keyClicks(&address(), "+155");
    QTest::keyClicks(&editor(), "b");
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(toString(shownMessage().message.envelope.head.address), "+155");
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(address().text(), u"");
    EXPECT_EQ(plainText(shownMessage().message.content), u"a");
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_FALSE(window.isWindowModified());
    editor().redo();
    editor().redo();
    EXPECT_EQ(toString(shownMessage().message.envelope.head.address), "+155");
}

TEST_F(Composer, UndoAndRedoInTheAddressWalkThatHistoryToo) {
    QTest::keyClicks(&editor(), "a");
    address().setFocus();
    QTest::keyClicks(&address(), "+155");
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(address().text(), u"");
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_FALSE(window.isWindowModified());
    press(Qt::Key_Z, Qt::ControlModifier | Qt::ShiftModifier);
    EXPECT_EQ(plainText(shownMessage().message.content), u"a");
}

TEST_F(Composer, InsertsAPredefinedAnimationByKeyboard) {
    onDialog([](QWidget& dialog) {
        QTest::keyClick(dialog.findChild<QListWidget*>(), Qt::Key_End);
        QTest::keyClick(&dialog, Qt::Key_Return);
    });
    press(Qt::Key_A, Qt::ControlModifier | Qt::ShiftModifier);
    EXPECT_EQ(copiedPdus(), QStringList{"0041000081000006040D02000E00"});
}

TEST_F(Composer, WhatCannotBeSentIsNotCopiedAndHasAnUndoableFix) {
    const Message gray{.options = {.profile = findProfile("basic")},
                       .content = {Object{Picture{Bitmap(16, 16, Depth::Gray)}}}};
    load(gray);
    EXPECT_EQ(counter(), u"Cannot be sent");
    EXPECT_TRUE(copiedPdus().isEmpty());
    ASSERT_TRUE(eventually([this] { return buttonIn(window, "Adapt to the target") != nullptr; }));
    buttonIn(window, "Adapt to the target")->click();
    EXPECT_TRUE(eventually([this] { return shownMessage().parts.size() == 1; }));
    editor().undo();
    EXPECT_TRUE(messageDocument().message() == gray);
}

TEST_F(Composer, PlayWalksToEachSoundAndSaysThatThereIsNoDevice) {
    load({.content = {TextRun{u"abc", {}}, Object{Melody{"BEGIN:IMELODY\r\nMELODY:c5\r\nEND:IMELODY\r\n"}},
                      TextRun{u"d", {}}, Object{PredefinedSound{2}}}});
    audio::AudioPlayer& player = window.workspace().player();
    const QSignalSpy finished(&player, &audio::AudioPlayer::finished);
    press(Qt::Key_F5);
    EXPECT_EQ(player.state(), audio::AudioPlayer::State::Stopped)
        << "the text before the first sound comes first";
    EXPECT_TRUE(eventually([&] { return finished.size() == 2; }));
    EXPECT_TRUE(pane<NoticeBar>().text().contains("audio")) << pane<NoticeBar>().text().toStdString();
}

TEST_F(Composer, AnEndlessMelodyEndsOnStop) {
    load({.content = {Object{Melody{"MELODY:(c5@0)"}}}});
    press(Qt::Key_F5);
    EXPECT_EQ(window.workspace().player().state(), audio::AudioPlayer::State::Playing);
    press(Qt::Key_F5, Qt::ShiftModifier);
    EXPECT_EQ(window.workspace().player().state(), audio::AudioPlayer::State::Stopped);
}

TEST_F(Composer, ThePreviewMovesByItself) {
    load({.content = {Object{PredefinedAnimation{7}}}});
    // From the window's backing store, since grabbing the widget would itself repaint it.
    const QPoint corner =
        pane<HandsetView>().viewport()->mapTo(&window, pane<HandsetView>().rectOf(0).topLeft().toPoint());
    const auto onScreen = [&] {
        return window.screen()->grabWindow(window.winId(), corner.x(), corner.y(), 36, 36).toImage();
    };
    std::vector<QImage> seen;
    EXPECT_TRUE(eventually([&] {
        if (const QImage now = onScreen(); std::ranges::find(seen, now) == seen.end())
            seen.push_back(now);
        return seen.size() >= 4;
    }));
}

}  // namespace
}  // namespace ems::ui

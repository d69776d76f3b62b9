// Seeing and steering the split in the window.
#include "app/composer/shared_selection.h"
#include "tests/app/composer/composer_fixture.h"
#include "tests/support/content.h"
#include "widgets/panes/preview/preview_panel.h"
#include "widgets/panes/segments/overview_panel.h"
#include "widgets/panes/segments/segments_panel.h"

#include <QToolButton>

namespace ems::ui {
namespace {

using test::text;
using Texts = std::vector<std::u16string>;

class Splitting : public Composer {
protected:
    Texts segmentTexts() {
        Texts texts;
        for (const SegmentOverview& segment : messageDocument().upToDateSnapshot()->overview) {
            texts.emplace_back();
            for (const SegmentBlock& block : segment.blocks)
                texts.back() += block.text;
        }
        return texts;
    }

    void typeWithCut() {
        QTest::keyClicks(&editor(), "one");
        press(Qt::Key_Return, Qt::ControlModifier);
        QTest::keyClicks(&editor(), "two");
    }
};

TEST_F(Splitting, CutHereIsAMarkThatCanBeDeletedAndUndone) {
    typeWithCut();
    EXPECT_EQ(segmentTexts(), (Texts{u"one", u"two"}));
    editor().select({4, 4});
    press(Qt::Key_Backspace);
    EXPECT_EQ(segmentTexts(), Texts{u"onetwo"});
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(segmentTexts(), (Texts{u"one", u"two"}));
}

TEST_F(Splitting, TheSelectionStepsOverACutInBothDirections) {
    typeWithCut();
    shownMessage();
    editor().select({4, 5});
    EXPECT_EQ(window.workspace().selection().current().content, (ContentRange{3, 4}));
    EXPECT_EQ(window.workspace().selection().current().part, 1U);
    OverviewView& view = window.workspace().overview().view();
    QTest::mouseClick(view.viewport(), Qt::LeftButton, {}, view.blockRect(1, 1).center());
    EXPECT_EQ(editor().selectedRange(), (ContentRange{4, 7}));
}

TEST_F(Splitting, AnObjectOverSeveralSegmentsIsOneThing) {
    load({.options = {.compress = false}, .content = {Object{Picture{Bitmap(64, 40, Depth::Mono)}}}});
    const auto& overview = messageDocument().snapshot()->overview;
    ASSERT_EQ(overview.size(), 3U);
    EXPECT_EQ(overview[1].blocks.back().piece, 1U);
    EXPECT_EQ(overview[1].blocks.back().pieces, 3U);
    OverviewView& view = window.workspace().overview().view();
    QTest::mouseClick(view.viewport(), Qt::LeftButton, {}, view.blockRect(1, 1).center());
    EXPECT_EQ(editor().selectedRange(), (ContentRange{0, 1}));
    EXPECT_EQ(window.workspace().selection().current().part, 1U);
}

TEST_F(Splitting, ACompressedStreamCountsAsItsObjectAndNotAsHeader) {
    load({.content = {Object{Picture{Bitmap(128, 128, Depth::Color)}}}});
    // The header's length, and six octets of concatenation.
    EXPECT_EQ(messageDocument().snapshot()->overview.at(1).blocks.front().bits, 7U * 8);
}

TEST_F(Splitting, OpenedPdusKeepTheirSendersCutsWhenEdited) {
    typeWithCut();
    const QStringList pdus = copiedPdus();
    load({});
    pastePdus(pdus);
    for (QToolButton* button : window.findChildren<QToolButton*>())
        if (button->isVisible() && button->text().startsWith("Keep the Sender"))
            button->click();
    editor().select({0, 0});
    QTest::keyClicks(&editor(), "n");
    EXPECT_EQ(segmentTexts(), (Texts{u"none", u"two"}));
}

TEST_F(Splitting, OctetsAndOneSegmentCanBeCopied) {
    typeWithCut();
    const QStringList pdus = copiedPdus();
    press(Qt::Key_C, Qt::ControlModifier | Qt::AltModifier);
    EXPECT_EQ(QGuiApplication::clipboard()->text(), pdus[1]);
    window.workspace().selection().pickBits({0, BitRange::ofOctets(1, 1)});
    window.workspace().segments().setFocus();
    press(Qt::Key_C, Qt::ControlModifier);
    EXPECT_EQ(QGuiApplication::clipboard()->text(), "41");
}

TEST_F(Splitting, OctetsTypedFasterThanALongMessageIsDecodedAllArrive) {
    load({.content = {text(std::u16string(40UZ * 153, u'a'))}});
    window.workspace().selection().pickBits({30, BitRange::ofOctets(40, 1)});
    QTest::keyClicks(&window.workspace().segments().view(), "A1B2C3");
    EXPECT_EQ(copiedPdus()[30].mid(80, 6), "A1B2C3");
    EXPECT_EQ(window.workspace().selection().pickedBits().bits, BitRange::ofOctets(43, 1));
}

TEST_F(Splitting, TheHandsetIsTheTargets) {
    load({.options = test::optionsFor("t68i"), .content = {text(u"red", {.color = TextColor::DarkRed})}});
    const MessageSnapshot& snapshot = *messageDocument().snapshot();
    EXPECT_EQ(snapshot.screen.width(), 101);
    EXPECT_EQ(snapshot.shown->message.content, Content{text(u"red")});
    EXPECT_TRUE(window.findChild<QLabel*>("handsetLosses")->isVisible());
}

TEST_F(Splitting, TheHandsetOffersToKeepAPromptedObject) {
    load({.content = {
              Object{.media = Picture{Bitmap(16, 16, Depth::Mono)}, .prompt = true, .forward = false}}});
    HandsetView& handset = window.workspace().preview().handset();
    EXPECT_EQ(handset.softKeys().offer().value().text, "Keep this picture?");
    EXPECT_EQ(handset.softKeys().forwardingNotices(), QStringList{"Cannot be forwarded: picture"});
    press(Qt::Key_F2, Qt::ControlModifier);
    EXPECT_EQ(handset.softKeys().discardedPositions(), std::vector{0UZ});
}

}  // namespace
}  // namespace ems::ui

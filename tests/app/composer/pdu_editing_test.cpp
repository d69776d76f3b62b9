#include "app/composer/manual_edit_bar.h"
#include "app/composer/shared_selection.h"
#include "tests/app/composer/files_fixture.h"
#include "widgets/panes/fields/fields_panel.h"
#include "widgets/panes/problems/notice_bar.h"
#include "widgets/panes/segments/segments_view.h"
#include "widgets/tools/compare/compare_dialog.h"

#include <QCheckBox>
#include <QTreeWidget>

namespace ems::ui {
namespace {

class Experiment : public ComposerWithFiles {
protected:
    SegmentsView& view() { return pane<SegmentsView>(); }
    const MessageSnapshot& presented() { return *messageDocument().upToDateSnapshot(); }
    QString read() { return QString::fromStdU16String(plainText(shownMessage().message.content)); }

    void clickOctetOf(std::size_t part, std::size_t index) {
        QTest::mouseClick(view().viewport(), Qt::LeftButton, {}, view().octetRect(part, index).center());
    }

    void typeValue(const char* text) {
        press(Qt::Key_H, Qt::ControlModifier | Qt::ShiftModifier);
        QTest::keyClicks(window.focusWidget(), text);
        press(Qt::Key_Return);
    }

    void loadHello() { load({.content = {TextRun{u"hello", {}}}}); }

    QString barText() {
        shownMessage();
        return pane<ManualEditBar>().isVisible() ? pane<ManualEditBar>().findChild<QLabel*>()->text()
                                                 : QString();
    }

    /// The innermost rows of the comparison that opens, with only the differences shown.
    QStringList differences() {
        EXPECT_TRUE(eventually([this] { return window.findChild<CompareDialog*>() != nullptr; }));
        const std::unique_ptr<CompareDialog> dialog(&pane<CompareDialog>());
        QStringList rows;
        for (QTreeWidgetItemIterator row(dialog->findChild<QTreeWidget*>(),
                                         QTreeWidgetItemIterator::NoChildren);
             *row; ++row)
            rows << QStringList{(*row)->text(0), (*row)->text(1), (*row)->text(2), (*row)->text(3)}.join(
                u'|');
        return rows;
    }

    const QStringList hello{"0001000081000005E8329BFD06"};
};

TEST_F(Experiment, EachTypedOctetIsOneStepOfTheSameHistory) {
    QTest::keyClicks(&editor(), "hello");
    shownMessage();
    clickOctetOf(0, 8);
    QTest::keyClicks(&view(), "ea30");
    EXPECT_EQ(copiedPdus(), QStringList{"0001000081000005EA309BFD06"});
    EXPECT_EQ(read(), u"jallo");
    EXPECT_EQ(editor().toPlainText(), u"hello");
    EXPECT_TRUE(barText().contains("Hand-made"));
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(read(), u"jello");
    EXPECT_EQ(window.workspace().selection().current().focus, (PartBits{0, BitRange::ofOctets(10, 1)}));
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(copiedPdus(), hello);
    EXPECT_EQ(barText(), u"");
    editor().redo();
    EXPECT_EQ(read(), u"jello");
}

TEST_F(Experiment, HalfAnOctetChangesNothing) {
    loadHello();
    clickOctetOf(0, 8);
    QTest::keyClicks(&view(), "1");
    press(Qt::Key_Escape);
    QTest::keyClicks(&view(), "E8");
    EXPECT_FALSE(editor().document()->isUndoAvailable());
    EXPECT_EQ(copiedPdus(), hello);
}

TEST_F(Experiment, AnEditOfTheContentPlansAnewAndUndoBringsTheBytesBack) {
    loadHello();
    clickOctetOf(0, 8);
    QTest::keyClicks(&view(), "EA");
    QTest::keyClick(&editor(), Qt::Key_End);
    QTest::keyClicks(&editor(), "!");
    EXPECT_EQ(read(), u"hello!");
    EXPECT_TRUE(barText().contains("Encoded again"));
    editor().undo();
    EXPECT_EQ(read(), u"jello");
    barText();
    buttonIn(window, "Go Back")->click();
    EXPECT_EQ(copiedPdus(), hello);
    editor().undo();
    shownMessage();
    choose("Take What the Handset Shows into the Editor");
    EXPECT_EQ(editor().toPlainText(), u"jello");
}

TEST_F(Experiment, InsertsAndDeletesOctetsAndFlipsBits) {
    loadHello();
    clickOctetOf(0, 12);
    press(Qt::Key_Plus);
    QTest::keyClicks(&view(), "FF");
    press(Qt::Key_Insert);
    EXPECT_EQ(copiedPdus(), QStringList{"0001000081000005E8329BFD0600FF"});
    press(Qt::Key_Delete);
    press(Qt::Key_Delete);
    EXPECT_EQ(copiedPdus(), hello);
    clickOctetOf(0, 1);
    BitStrip& bits = pane<FieldsPanel>().bits();
    QTest::mouseDClick(&bits, Qt::LeftButton, {}, bits.bitRect(10).center());
    press(Qt::Key_Left);
    press(Qt::Key_Left);
    press(Qt::Key_Space);
    EXPECT_EQ(copiedPdus(), QStringList{"00A1000081000005E8329BFD06"});
}

TEST_F(Experiment, ALengthBrokenInTheTreeNamesItsClause) {
    loadHello();
    clickOctetOf(0, 7);
    typeValue("300");
    EXPECT_TRUE(eventually([this] { return pane<NoticeBar>().text().contains("cannot hold 300"); }));
    typeValue("20");
    ASSERT_TRUE(eventually([this] { return !presented().problems.empty(); }));
    EXPECT_EQ(presented().problems.front().clause, "9.2.3.16");
    EXPECT_EQ(toString(pane<FieldsPanel>().currentField()->value), "20");
    EXPECT_EQ(copiedPdus(), QStringList{"0001000081000014E8329BFD06"});
}

TEST_F(Experiment, DropsDuplicatesAndReordersSegments) {
    pastePdus(abc);
    clickOctetOf(0, 0);
    press(Qt::Key_Right, Qt::ControlModifier);
    press(Qt::Key_D, Qt::ControlModifier);
    EXPECT_EQ(copiedPdus(), (QStringList{abc[1], abc[0], abc[0], abc[2]}));
    EXPECT_EQ(read(), u"abc");
    EXPECT_EQ(toEnglish(partTitle(presented(), window.workspace().selection().current().part)),
              "PDU 3: duplicate");
    press(Qt::Key_Home);
    press(Qt::Key_Delete, Qt::ControlModifier);
    EXPECT_EQ(copiedPdus(), (QStringList{abc[0], abc[0], abc[2]}));
    EXPECT_EQ(read(), u"ac");
    EXPECT_FALSE(presented().segmentSlots.at(2).part);
    editor().select({2, 3});
    EXPECT_EQ(toString(pane<FieldsPanel>().currentField()->value), "c");
}

TEST_F(Experiment, ACardIsDraggedByItsTitle) {
    pastePdus(abc);
    const auto titleOfCard = [this](std::size_t part) { return QPoint(view().octetRect(part, 1).x(), 12); };
    QTest::mousePress(view().viewport(), Qt::LeftButton, {}, titleOfCard(0));
    QTest::mouseMove(view().viewport(), titleOfCard(1));
    QTest::mouseRelease(view().viewport(), Qt::LeftButton, {}, titleOfCard(1));
    EXPECT_EQ(copiedPdus(), (QStringList{abc[1], abc[0], abc[2]}));
}

TEST_F(Experiment, APduMadeUnreadableCanBeMendedInPlace) {
    pastePdus(abc);
    clickOctetOf(0, 3);
    QTest::keyClicks(&view(), "40");
    EXPECT_EQ(read(), u"bc");
    EXPECT_EQ(toEnglish(partTitle(presented(), presented().arrivalOrder[0])), "PDU 1: unreadable");
    EXPECT_FALSE(window.grab().isNull());
    choose("The PDUs before the Hand Edits");
    EXPECT_EQ(differences().value(0), u"Length|≠|4 · 4 semi-octets|64 · 64 semi-octets");
    view().setFocus();
    press(Qt::Key_Left);
    QTest::keyClicks(&view(), "04");
    EXPECT_EQ(read(), u"abc");
}

TEST_F(Experiment, OpenedPdusKeepTheirOrderAndDuplicates) {
    pastePdus({abc[2], abc[0], abc[0], abc[1]});
    EXPECT_EQ(copiedPdus(), (QStringList{abc[2], abc[0], abc[0], abc[1]}));
    EXPECT_FALSE(window.isWindowModified());
}

TEST_F(Experiment, HandEditsAreNotLostOnSaveOrClose) {
    const QString document = write("a.ems.json", R"({"content": [{"type": "text", "text": "hello"}]})");
    open(document);
    shownMessage();
    clickOctetOf(0, 8);
    QTest::keyClicks(&view(), "EA");
    answer("Save the Message");
    press(Qt::Key_S, Qt::ControlModifier);
    EXPECT_TRUE(readFile(document)->contains("hello"));
    EXPECT_TRUE(window.isWindowModified());
    answer("Cancel");
    EXPECT_FALSE(window.close());

    QString saved;
    onDialog([&](QWidget& dialog) {
        saved = answerWithFile("a.txt");
        buttonIn(dialog, "Save PDUs…")->click();
    });
    EXPECT_TRUE(window.close());
    EXPECT_EQ(readFile(saved).value_or(""), "0001000081000005EA329BFD06\n");
    EXPECT_FALSE(window.isWindowModified());
}

TEST_F(Experiment, ComparesWithAKeptMessageAFileAndTheClipboard) {
    loadHello();
    choose("Keep for Comparing");
    clickOctetOf(0, 2);
    QTest::keyClicks(&view(), "07");
    const QStringList expected{"TP-MR: Message reference|≠|0|7"};
    choose("The Kept Message");
    EXPECT_EQ(differences(), expected);
    choose("The PDUs before the Hand Edits");
    EXPECT_EQ(differences(), expected);
    write("b.ems.json", R"({"content": [{"type": "text", "text": "hello"}]})");
    answerWithFile("b.ems.json");
    choose("A File…");
    EXPECT_EQ(differences(), expected);
    QGuiApplication::clipboard()->setText(hello[0]);
    choose("The PDUs on the Clipboard");
    EXPECT_EQ(differences(), expected);
    QGuiApplication::clipboard()->setText(hello[0] + u'\n' + abc[0]);
    choose("The PDUs on the Clipboard");
    EXPECT_TRUE(eventually([this] { return pane<NoticeBar>().text().contains("holds 2 messages"); }));
}

}  // namespace
}  // namespace ems::ui

#include "core/document/model/message_document.h"
#include "widgets/panes/editor/format_actions.h"
#include "widgets/panes/editor/message_editor.h"

#include <QClipboard>
#include <QMenu>
#include <QMimeData>
#include <QSignalSpy>
#include <QTest>
#include <QToolBar>

#include <gtest/gtest.h>

#include <random>

namespace ems::ui {
namespace {

const Object kBell{PredefinedSound{2}};

TextRun run(std::u16string text, TextStyle style = {}) {
    return {std::move(text), style};
}

Content randomContent(std::mt19937& random) {
    const auto below = [&](unsigned count) { return static_cast<unsigned>(random() % count); };
    const std::array<std::u16string_view, 11> pieces{
        u"a", u"word ", u"\n", u"\n\n", u"\r\n", u"😋", u"\u00A0", u"\u2029", u"\uFFFC", u"␍", u"\t\u2028"};
    Content content;
    for (unsigned count = below(12); count > 0; --count) {
        if (below(4) == 0) {
            content.emplace_back(Object{PredefinedAnimation{octet(below(2))}, below(2) == 0});
            continue;
        }
        const TextStyle style{below(2) == 0,
                              below(2) == 0,
                              below(2) == 0,
                              below(2) == 0,
                              static_cast<FontSize>(below(3)),
                              static_cast<TextAlignment>(below(4)),
                              static_cast<TextColor>(below(16)),
                              static_cast<TextColor>(below(16))};
        const TextStyle used = below(3) == 0 ? TextStyle{} : style;
        for (unsigned length = 1 + below(3); length > 0; --length)
            appendText(content, pieces[below(pieces.size())], used);
    }
    return content;
}

class Editing : public testing::Test {
protected:
    void SetUp() override {
        (new FormatActions(editor))->addTo(menu, bar);
        editor.addActions(menu.actions());
        editor.show();
        ASSERT_TRUE(QTest::qWaitForWindowActive(&editor));
    }

    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        QTest::keyClick(&editor, key, modifiers);
    }

    void load(const Content& content) {
        document.text().setModified(false);
        document.load({.content = content});
    }

    void paste(const QString& text) {
        QGuiApplication::clipboard()->setText(text);
        press(Qt::Key_V, Qt::ControlModifier);
    }

    MessageDocument document;
    MessageEditor editor{document};
    QMenu menu;
    QToolBar bar;
};

TEST_F(Editing, AnyContentComesBackWholeAndPositionForPosition) {
    std::mt19937 random(7);
    for (int round = 0; round < 300; ++round) {
        const Content content = randomContent(random);
        load(content);
        ASSERT_TRUE(editor.content() == content) << "round " << round;
        ASSERT_EQ(editor.document()->characterCount() - 1, lengthOf(content));
    }
}

TEST_F(Editing, AStyleHoldsOverObjectsAndEmptyLines) {
    press(Qt::Key_E, Qt::ControlModifier);
    press(Qt::Key_B, Qt::ControlModifier);
    QTest::keyClicks(&editor, "a");
    editor.insert({kBell});
    press(Qt::Key_Return);
    press(Qt::Key_Return, Qt::ShiftModifier);
    QTest::keyClicks(&editor, "b");
    const TextStyle style{.bold = true, .align = TextAlignment::Center};
    EXPECT_TRUE(editor.content() == (Content{run(u"a", style), kBell, run(u"\n\nb", style)}));
}

TEST_F(Editing, RestylingASelectionKeepsItsOtherStylesAndIsOneStep) {
    const Content before{run(u"ab\n", {.italic = true}), kBell, run(u"cd")};
    load(before);
    editor.select({1, 5});
    press(Qt::Key_B, Qt::ControlModifier);
    EXPECT_TRUE(editor.content() ==
                (Content{run(u"a", {.italic = true}), run(u"b\n", {.bold = true, .italic = true}), kBell,
                         run(u"c", {.bold = true}), run(u"d")}));
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_TRUE(editor.content() == before);
}

TEST_F(Editing, AligningAParagraphOverridesTheAlignmentsWithinIt) {
    load({run(u"a"), run(u"b\n", {.align = TextAlignment::Right}), run(u"c")});
    editor.select({0, 0});
    editor.setParagraphAlignment(TextAlignment::Left);
    EXPECT_TRUE(editor.content() == (Content{run(u"ab\n", {.align = TextAlignment::Left}), run(u"c")}));
}

TEST_F(Editing, ObjectsAreCopiedMovedDeletedAndBroughtBack) {
    load({run(u"a😋"), kBell});
    editor.select({3, 4});
    press(Qt::Key_C, Qt::ControlModifier);
    editor.moveObject(-1);
    EXPECT_TRUE(editor.content() == (Content{run(u"a"), kBell, run(u"😋")}));
    press(Qt::Key_Delete);
    EXPECT_TRUE(editor.content() == Content{run(u"a😋")});
    press(Qt::Key_Home);
    press(Qt::Key_V, Qt::ControlModifier);
    EXPECT_TRUE(editor.content() == (Content{kBell, run(u"a😋")}));
    for (int step = 0; step < 3; ++step)
        press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_TRUE(editor.content() == (Content{run(u"a😋"), kBell}));
}

TEST_F(Editing, ForeignTextIsPastedAsTextWithPlainLineEnds) {
    auto* mime = new QMimeData;
    mime->setText("<b>x</b>\r\ny");

    QGuiApplication::clipboard()->setMimeData(mime);
    editor.paste();
    EXPECT_TRUE(editor.content() == Content{run(u"<b>x</b>\ny")});
}

TEST_F(Editing, AnEmptyClipboardPastesNothing) {
    load({run(u"ab")});
    editor.selectAll();
    QGuiApplication::clipboard()->clear();
    press(Qt::Key_V, Qt::ControlModifier);
    QGuiApplication::clipboard()->setMimeData(new QMimeData);
    press(Qt::Key_V, Qt::ControlModifier);
    QTest::mouseClick(editor.viewport(), Qt::MiddleButton);
    EXPECT_TRUE(editor.content() == Content{run(u"ab")});
    EXPECT_FALSE(document.canUndo());
}

TEST_F(Editing, APasteOrDropFarPastTheLimitIsRefused) {
    const QSignalSpy reports(&document, &MessageDocument::problemsReported);
    load({run(u"ab")});
    const qsizetype before = reports.size();
    QMimeData mime;
    mime.setText(QString(1'000'000, u'x'));
    paste(mime.text());
    QDragEnterEvent enter({5, 5}, Qt::CopyAction, &mime, Qt::LeftButton, {});
    QDropEvent drop({5, 5}, Qt::CopyAction, &mime, Qt::LeftButton, {});
    QCoreApplication::sendEvent(editor.viewport(), &enter);
    QCoreApplication::sendEvent(editor.viewport(), &drop);
    EXPECT_TRUE(editor.content() == Content{run(u"ab")});
    ASSERT_EQ(reports.size(), before + 2);
    EXPECT_TRUE(toEnglish(reports.back()[0].value<Problems>().at(0).cause).contains("255 segments"));
}

TEST_F(Editing, OnlyValidPdusAreHeldBackFromAPaste) {
    const QSignalSpy offers(&editor, &MessageEditor::pdusPasted);
    const QStringList plain{"004917012345678", "1234567890123456", "DEADBEEF", "00D300", "Hello"};
    for (const QString& text : plain)
        paste(text);
    EXPECT_EQ(offers.size(), 0);
    paste("+CMGR: 0,,13\n00010004812143000005E8329BFD06\n");
    EXPECT_EQ(offers.size(), 1);
    EXPECT_EQ(editor.toPlainText(), plain.join(""));
}

TEST_F(Editing, RecoveredWorkPastTheLimitIsShownWhole) {
    const Content content{run(std::u16string(1'000'000, u'x'))};
    ASSERT_TRUE(document.restore({.message = {.content = content}, .messageEdited = true}));
    EXPECT_TRUE(editor.content() == content);
    EXPECT_EQ(editor.wordWrapMode(), QTextOption::WrapAnywhere);
}

TEST_F(Editing, PicturesAndFilesAreHandedOnForImport) {
    const QSignalSpy images(&editor, &MessageEditor::imageInserted);
    const QSignalSpy files(&editor, &MessageEditor::filesInserted);
    QGuiApplication::clipboard()->setImage(QImage(4, 4, QImage::Format_RGB32));
    editor.paste();
    auto* mime = new QMimeData;
    mime->setUrls({QUrl::fromLocalFile("/pictures/a.png"), QUrl("https://example.org/b.png")});
    QGuiApplication::clipboard()->setMimeData(mime);
    editor.paste();
    EXPECT_EQ(images.size(), 1);
    ASSERT_EQ(files.size(), 1);
    EXPECT_EQ(files[0][0].toStringList(), QStringList{"/pictures/a.png"});
}

TEST_F(Editing, CharactersThatCostExtraAreMarked) {
    using Mark = EditorMarks::CharacterCost;
    const auto marks = [this](const std::u16string& text) {
        load({run(text)});
        editor.setSnapshot(makeSnapshot(Message{.content = editor.content()}));
        return std::vector{editor.marks().costAt(0), editor.marks().costAt(1), editor.marks().costAt(2)};
    };
    EXPECT_EQ(marks(u"a€é"), (std::vector{Mark::Normal, Mark::TwoSeptets, Mark::Normal}));
    EXPECT_EQ(marks(u"a€ê"), (std::vector{Mark::Normal, Mark::Normal, Mark::OutsideGsm}));
    EXPECT_TRUE(editor.marks().toolTipAt(2).contains("U+00EA"));
}

TEST_F(Editing, MarksArePaintedAgainOnlyWhenTheyChange) {
    const std::u16string words(200, u'a');
    editor.setSnapshot(makeSnapshot(Message{.content = {run(words)}}));
    const auto same = [this](const Message& message) {
        return editor.marks().hasSameMarks(*makeSnapshot(message));
    };
    EXPECT_TRUE(same({.content = {run(words + u"b")}}));
    EXPECT_FALSE(same({.content = {run(u"€" + words)}})) << "the cut moves";

    editor.setSnapshot(makeSnapshot(Message{.content = {run(u"a€")}}));
    EXPECT_FALSE(same({.content = {run(u"a€ê")}})) << "the euro no longer costs extra";

    const EncodingOptions gsm{.alphabet = AlphabetChoice::Gsm7};
    editor.setSnapshot(makeSnapshot(Message{.options = gsm, .content = {run(u"aê")}}));
    EXPECT_FALSE(same({.options = gsm, .content = {run(u"aaê")}})) << "the error moves";
}

}  // namespace
}  // namespace ems::ui

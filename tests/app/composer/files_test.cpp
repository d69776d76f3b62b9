#include "app/composer/preferences.h"
#include "tests/app/composer/files_fixture.h"
#include "tests/support/files.h"
#include "widgets/panes/problems/notice_bar.h"

namespace ems::ui {
namespace {

using Files = ComposerWithFiles;

TEST_F(Files, OpensEditsAndSavesADocument) {
    const QString path =
        write("a.ems.json", R"({"content": [{"type": "text", "text": "Hi", "bold": true}], "extra": 1})");
    open(path);
    EXPECT_TRUE(pane<NoticeBar>().text().contains("“extra”"));
    QTest::keyClicks(&editor(), "!");
    EXPECT_TRUE(window.isWindowModified());
    press(Qt::Key_S, Qt::ControlModifier);
    EXPECT_TRUE(eventually([this] { return !window.isWindowModified(); }));
    EXPECT_TRUE(readFile(path)->contains(R"({"type": "text", "text": "Hi!", "bold": true})"));
    EXPECT_EQ(preferences::kRecentFiles.value().value(0), path);
}

TEST_F(Files, AsksBeforeUnsavedWorkIsDiscarded) {
    QTest::keyClicks(&editor(), "work");
    answer("Cancel");
    press(Qt::Key_N, Qt::ControlModifier);
    answer("Cancel");
    EXPECT_FALSE(window.close());
    EXPECT_EQ(editor().toPlainText(), u"work");
    answer("Discard");
    press(Qt::Key_N, Qt::ControlModifier);
    EXPECT_EQ(editor().toPlainText(), u"");
}

TEST_F(Files, AFileThatCannotBeOpenedLeavesTheWorkAlone) {
    QTest::keyClicks(&editor(), "work");
    window.open(write("new.ems.json", R"({"format": 2, "content": []})"));
    EXPECT_TRUE(eventually([this] { return pane<NoticeBar>().text().contains("newer"); }));
    EXPECT_EQ(editor().toPlainText(), u"work");
}

TEST_F(Files, PastedPdusStayAsTheyCameUntilEdited) {
    // Parts 1 and 3 of 3, with "a" and "c".
    const QStringList pdus{"0041000081000008050003070301C2", "0041020081000008050003070303C6"};
    pastePdus(pdus);
    EXPECT_EQ(editor().toPlainText(), u"ac");
    EXPECT_EQ(shownMessage().gaps, (std::vector<MissingParts>{{1, 2, 2}}));
    EXPECT_EQ(counter(), u"2 of 3 segments · GSM 7-bit · shown as received");
    EXPECT_EQ(copiedPdus(), pdus);
    press(Qt::Key_End);
    QTest::keyClicks(&editor(), "d");
    EXPECT_EQ(copiedPdus(), QStringList{"0001000081000003E13119"});
    editor().undo();
    EXPECT_EQ(copiedPdus(), pdus);
}

TEST_F(Files, AnUnreadablePduStillShowsItsFields) {
    pastePdus({"0011000B912120"});
    ASSERT_EQ(shownMessage().parts.size(), 1U);
    EXPECT_FALSE(shownMessage().parts[0].fields.empty());
    EXPECT_TRUE(pane<NoticeBar>().text().contains("ends too soon"));
    EXPECT_FALSE(window.grab().isNull());
}

TEST_F(Files, EveryCaseOfTheCorpusBecomesTheSameEditableMessage) {
    SKIP_WITHOUT_CORPUS();
    for (const auto& file : test::filesIn(test::sharedPath("corpus/pdus"), ".txt")) {
        open(QString::fromStdString(file.string()));
        EXPECT_TRUE(messageDocument().message() == shownMessage().message) << file;
        editor().selectAll();
        EXPECT_FALSE(window.grab().isNull());
    }
}

}  // namespace
}  // namespace ems::ui

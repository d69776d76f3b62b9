#include "tests/app/composer/files_fixture.h"
#include "tests/support/file_size_limit.h"
#include "widgets/panes/problems/notice_bar.h"

#include <QDir>
#include <QFile>
#include <QSignalSpy>

#include <gmock/gmock.h>
#include <unistd.h>

namespace ems::ui {
namespace {

class SavingAFile : public ComposerWithFiles {
protected:
    void SetUp() override {
        ComposerWithFiles::SetUp();
        open(path);
        QTest::keyClicks(&editor(), "!");
    }

    /// Gives the last word of the status line, once there is one.
    QString save() {
        const QSignalSpy told(&window.workspace(), &Workspace::statusMessage);
        press(Qt::Key_S, Qt::ControlModifier);
        EXPECT_TRUE(eventually([&] { return !told.empty() && told.back()[0] != "Saving…"; }));
        return told.back()[0].toString();
    }

    std::string onDisk() const { return readFile(path).value_or("").toStdString(); }
    std::string notice() { return pane<NoticeBar>().text().toStdString(); }

    const std::string original = R"({"content": [{"type": "text", "text": "Hi"}]})";
    const QString path = write("a.ems.json", original);
};

TEST_F(SavingAFile, OnAFullDiskLeavesItWholeSaysWhyAndKeepsTheWindowOpen) {
    {
        const test::FileSizeLimit limit(20);
        EXPECT_EQ(save(), u"Nothing was saved.");
        answer("Save");
        EXPECT_FALSE(window.close());
    }
    EXPECT_EQ(notice(), "a.ems.json: Cannot write the file: File too large.");
    EXPECT_EQ(onDisk(), original);
    EXPECT_EQ(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden), QStringList{"a.ems.json"});
    EXPECT_TRUE(window.isWindowModified());
    EXPECT_EQ(save(), u"Saved.");
    EXPECT_EQ(notice(), "");
}

TEST_F(SavingAFile, InAReadOnlyFolderLeavesItWholeAndSaysWhy) {
    constexpr uid_t kNobody = 65534;
    const auto anyone = QFile::ReadOwner | QFile::ExeOwner | QFile::ReadOther | QFile::ExeOther;
    ASSERT_TRUE(QFile::setPermissions(path, anyone | QFile::WriteOwner | QFile::WriteOther));
    ASSERT_TRUE(QFile::setPermissions(folder.path(), anyone));
    // Permissions do not hold for root.
    const uid_t user = geteuid();
    if (user == 0 && seteuid(kNobody) != 0)
        GTEST_SKIP() << "root cannot become another user here";
    EXPECT_EQ(save(), u"Nothing was saved.");
    ASSERT_EQ(seteuid(user), 0);
    QFile::setPermissions(folder.path(), anyone | QFile::WriteOwner);
    EXPECT_EQ(notice(), "a.ems.json: Cannot write the file: Permission denied.");
    EXPECT_EQ(onDisk(), original);
}

TEST_F(SavingAFile, ByAnyExportOnAFullDiskLeavesItWholeAndSaysWhy) {
    editor().insert({Object{Picture{Bitmap(16, 16, Depth::Mono)}}});
    for (const auto& [command, name] :
         std::vector<std::pair<QString, QString>>{{"Export…", "out.png"},
                                                  {"Export Preview as Picture, Sound or Report…", "out.html"},
                                                  {"PDUs in hex…", "out.txt"}}) {
        const QString out = write(name, "old");
        const test::FileSizeLimit limit(8);
        onDialog([&out](QWidget& dialog) {
            auto& files = static_cast<QFileDialog&>(dialog);
            files.setOption(QFileDialog::DontConfirmOverwrite);
            files.findChild<QLineEdit*>("fileNameEdit")->setText(out);
            static_cast<QDialog&>(files).accept();
        });
        choose(command);
        const QString expected = name + ": Cannot write the file: File too large.";
        ASSERT_TRUE(eventually([&] { return pane<NoticeBar>().text().contains(expected); })) << notice();
        EXPECT_EQ(readFile(out).value(), "old");
    }
}

TEST_F(SavingAFile, ThatSomeoneElseChangedAsksFirst) {
    // The same size and date: only the contents tell.
    const std::string theirs = R"({"content": [{"type": "text", "text": "Ho"}]})";
    const QDateTime date = QFileInfo(path).lastModified();
    QFile file(write("a.ems.json", theirs));
    ASSERT_TRUE(file.open(QIODevice::Append) && file.setFileTime(date, QFile::FileModificationTime));
    answer("Cancel");
    EXPECT_EQ(save(), u"Nothing was saved.");
    EXPECT_EQ(onDisk(), theirs);
    EXPECT_TRUE(window.isWindowModified());

    answer("Overwrite");
    EXPECT_EQ(save(), u"Saved.");
    EXPECT_THAT(onDisk(), testing::HasSubstr("Hi!"));
    QTest::keyClicks(&editor(), "?");
    EXPECT_EQ(save(), u"Saved.");
    EXPECT_THAT(onDisk(), testing::HasSubstr("Hi!?"));
}

TEST_F(SavingAFile, ThatSomeoneElseChangedCanGoElsewhereOnClosing) {
    write("a.ems.json", "theirs");
    QString mine;
    onDialog([&](QWidget& closing) {
        onDialog([&](QWidget& conflict) {
            mine = answerWithFile("b.ems.json");
            buttonIn(conflict, "Save As…")->click();
        });
        buttonIn(closing, "Save")->click();
    });
    EXPECT_TRUE(window.close());
    EXPECT_EQ(onDisk(), "theirs");
    EXPECT_TRUE(readFile(mine).value_or("").contains("Hi!"));
}

TEST_F(SavingAFile, ThatIsGoneMakesItAgain) {
    ASSERT_TRUE(QFile::remove(path));
    EXPECT_EQ(save(), u"Saved.");
    EXPECT_THAT(onDisk(), testing::HasSubstr("Hi!"));
}

TEST_F(SavingAFile, LeavesWhatIsTypedMeanwhileUnsaved) {
    const QSignalSpy told(&window.workspace(), &Workspace::statusMessage);
    choose("Save");
    editor().insertPlainText("?");
    ASSERT_TRUE(eventually([&told] { return told.back()[0] == "Saved."; }));
    EXPECT_THAT(onDisk(), testing::HasSubstr(R"("Hi!")"));
    EXPECT_TRUE(window.isWindowModified());
    while (editor().document()->isUndoAvailable())
        editor().undo();
    EXPECT_TRUE(window.isWindowModified());
}

}  // namespace
}  // namespace ems::ui

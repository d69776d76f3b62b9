#include "tests/core/document/model/document_fixture.h"

#include <QSignalSpy>

namespace ems::ui {
namespace {

class DocumentFiles : public WithDocument {
protected:
    void saveUnder(const QString& name) {
        document.prompts().askPath = [this, name](SavedPart) { return folder.filePath(name); };
    }

    QByteArray contents(const QString& name) const { return readFile(folder.filePath(name)).value_or(""); }

    /// Returns once every job has ended and its result has reached the document.
    static void finishJobs() {
        workerPool()->waitForDone();
        QCoreApplication::sendPostedEvents();
    }

    const QString path = write("a.ems.json", R"({"content": [{"type": "text", "text": "Hi"}]})");
    const LoadSource twoMessages{
        .loader = textLoader("0001000081000005E8329BFD06\n0001000081000005EA329BFD06"), .title = "log"};
};

TEST_F(DocumentFiles, OpensEditsAndSaves) {
    open(fileSource(path));
    EXPECT_EQ(document.title(), u"a.ems.json");
    EXPECT_FALSE(document.isModified() || document.canUndo());
    type("!");
    document.save();
    ASSERT_TRUE(eventually([this] { return !document.isModified(); }));
    EXPECT_TRUE(contents("a.ems.json").contains("Hi!"));
    EXPECT_EQ(document.file().fingerprint, fingerprintOf(asBytes(contents("a.ems.json"))));
    document.undo();
    EXPECT_TRUE(document.isModified());
}

TEST_F(DocumentFiles, EveryWayOfReplacingTheMessageAsksFirst) {
    open(twoMessages);
    type("oh");
    EXPECT_FALSE(document.load({}));
    document.openFromLog(1);
    ASSERT_TRUE(eventually([this] { return questions.size() == 2; }));
    document.open(fileSource(path));
    ASSERT_TRUE(eventually([this] { return questions.size() == 3; }));
    EXPECT_FALSE(document.restore({}));
    EXPECT_EQ(plain(), u"hellooh");
    EXPECT_EQ(document.indexInLog(), 0U);

    saveAnswer = SaveAnswer::Discard;
    document.openFromLog(1);
    EXPECT_TRUE(eventually([this] { return plain() == u"jello"; }));
}

TEST_F(DocumentFiles, WithNobodyToAskNothingIsDiscarded) {
    MessageDocument alone;
    endOf(alone).insertText("work");
    EXPECT_FALSE(alone.load({}));
    EXPECT_EQ(alone.text().toPlainText(), u"work");
}

TEST_F(DocumentFiles, HandEditsAndTheMessageAreBothSavedBeforeTheyAreReplaced) {
    open(fileSource(path));
    type("!");
    setOctet(2, 7);
    const QString edited = hexOf(document);
    saveAnswer = SaveAnswer::Save;
    EXPECT_FALSE(document.load({})) << "no file was named for the PDUs";
    saveUnder("pdus.txt");
    EXPECT_TRUE(document.load({}));
    EXPECT_EQ(questions, (std::vector{SavedPart::Pdus, SavedPart::Pdus, SavedPart::Message}));
    EXPECT_EQ(contents("pdus.txt").trimmed(), edited.toLatin1());
    EXPECT_TRUE(contents("a.ems.json").contains("Hi!"));
    EXPECT_TRUE(document.isEmpty() && document.file().path.isEmpty());
}

TEST_F(DocumentFiles, AFileThatSomeoneElseChangedIsOverwrittenOnlyOnRequest) {
    open(fileSource(path));
    type("!");
    write("a.ems.json", "theirs");
    saveAnswer = SaveAnswer::Save;
    EXPECT_FALSE(document.maybeSave());
    EXPECT_EQ(contents("a.ems.json"), "theirs");
    document.prompts().askAboutConflict = [](const QString&) { return ConflictAnswer::Overwrite; };
    EXPECT_TRUE(document.maybeSave());
    EXPECT_TRUE(contents("a.ems.json").contains("Hi!"));
}

TEST_F(DocumentFiles, SuspendedBackgroundEditsWaitAndThenAskAboutWhatWasDoneMeanwhile) {
    open(twoMessages);
    document.suspendBackgroundEdits();
    bool edited = false;
    document.editInBackground([] { return true; }, [&edited](bool value) { edited = value; });
    document.openFromLog(1);
    document.open(fileSource(path));
    finishJobs();
    EXPECT_FALSE(edited || document.restore({}));
    document.resumeBackgroundEdits();
    type("!");
    ASSERT_TRUE(eventually([&] { return edited && questions.size() == 2; }));
    EXPECT_EQ(plain(), u"hello!");
}

TEST_F(DocumentFiles, AnExceptionWhileReadingEndsTheProgressAndIsReported) {
    type("work");
    const QSignalSpy ended(&document, &MessageDocument::readingEnded);
    open({.loader = [](const auto&...) -> LoadResult { throw std::bad_alloc(); }});
    EXPECT_EQ(reported.at(0).id, "out-of-memory");
    EXPECT_EQ(ended.size(), 1);
    EXPECT_EQ(plain(), u"work");
}

TEST_F(DocumentFiles, ADocumentFarPastTheLimitOpensWholeAndCanOnlyShrink) {
    open(fileSource(write("long.ems.json", R"({"content": [{"type": "text", "text": ")" +
                                               std::string(1'000'000, 'x') + R"("}]})")));
    EXPECT_EQ(plain().size(), 1'000'000);
    EXPECT_EQ(document.upToDateSnapshot()->problems.at(0).id, "too-many-segments");
    QTextCursor cursor = endOf(document);
    document.insert(cursor, {test::text(u"y")});
    EXPECT_EQ(reported.at(0).id, "too-many-segments");
    cursor = cursorOver(document.text(), {0, 2});
    document.insert(cursor, {test::text(u"y")});
    EXPECT_EQ(plain().size(), 999'999);
}

}  // namespace
}  // namespace ems::ui

#include "app/composer/session.h"
#include "core/document/recovery/recovery.h"
#include "tests/app/composer/files_fixture.h"
#include "tests/support/content.h"
#include "tests/support/file_size_limit.h"
#include "tests/support/files.h"
#include "widgets/editors/kit/object_dialog.h"
#include "widgets/editors/midi/channel_list.h"
#include "widgets/panes/problems/notice_bar.h"

#include <QDir>
#include <QProcess>

namespace ems::ui {
namespace {

using test::text;

class Recovering : public ComposerWithFiles {
protected:
    void SetUp() override {
        ComposerWithFiles::SetUp();
        window.recovery().setFolder(store);
    }

    void TearDown() override {
        for (MainWindow* other : otherWindows()) {
            other->recovery().shutDown();
            delete other;
        }
        window.recovery().shutDown();
    }

    QList<MainWindow*> otherWindows() const {
        QList<MainWindow*> others;
        for (QWidget* widget : QApplication::topLevelWidgets())
            if (auto* other = qobject_cast<MainWindow*>(widget); other && other != &window)
                others << other;
        return others;
    }

    QStringList stored(const QString& pattern = "*") const {
        return QDir(store).entryList({pattern}, QDir::Files);
    }

    /// The work on disk, once it is as the test wants it.
    UnsavedWork kept(const std::function<bool(const UnsavedWork&)>& wanted) const {
        Result<UnsavedWork> work;
        EXPECT_TRUE(eventually([&] {
            work = readUnsavedWork(readFile(store + u'/' + stored("*.json").value(0)).value_or(""));
            return work && wanted(*work);
        }));
        return work.value_or(UnsavedWork{});
    }

    UnsavedWork keptWith(const Content& content) const {
        return kept([&content](const UnsavedWork& work) { return work.message.content == content; });
    }

    static void leaveOrphan(const QString& where, const UnsavedWork& work) {
        ASSERT_TRUE(RecoveryFile::createIn(where)->write(work));
    }

    static UnsavedWork typed(std::u16string words) {
        return {.title = "Untitled", .message = {.content = {text(std::move(words))}}, .messageEdited = true};
    }

    void start(const QString& path = {}) {
        startSession(window, store, path);
        ASSERT_TRUE(eventually([this] { return !pane<NoticeBar>().text().isEmpty(); }));
        EXPECT_EQ(QApplication::activeModalWidget(), nullptr);
    }

    /// The window of the next start, had this one been killed with `work` on disk.
    Workspace& restarted(const UnsavedWork& work) {
        const QString where = folder.filePath(QString::number(otherWindows().size()));
        leaveOrphan(where, work);
        auto* next = new MainWindow;
        startSession(*next, where, {});
        EXPECT_TRUE(eventually([next] { return next->workspace().notices().text().contains("recovered"); }));
        EXPECT_TRUE(eventually([next] { return next->isWindowModified(); }));
        return next->workspace();
    }

    /// Opens an editor by `keys`, works in it, and gives what is on disk while it is still open.
    UnsavedWork keptFromEditor(QKeyCombination keys, const std::function<void(QWidget&)>& work) {
        UnsavedWork onDisk;
        onDialog([&](QWidget& widget) {
            auto& dialog = static_cast<ObjectDialog&>(widget);
            EXPECT_TRUE(QTest::qWaitForWindowActive(&dialog));
            work(*dialog.focusWidget());
            onDisk = kept([&dialog](const UnsavedWork& each) {
                return each.pending && std::get<Object>(each.pending->content.at(0)).media == dialog.media();
            });
            dialog.QDialog::done(QDialog::Rejected);
        });
        press(keys.key(), keys.keyboardModifiers());
        EXPECT_TRUE(eventually([this] { return stored().isEmpty(); }));
        return onDisk;
    }

    Media recoveredFromEditor(QKeyCombination keys, const std::function<void(QWidget&)>& work) {
        const Content content = restarted(keptFromEditor(keys, work)).editor().content();
        EXPECT_EQ(content.size(), 1U);
        return std::get<Object>(content.at(0)).media;
    }

    const QString store = folder.filePath("ems-composer/recovery");
};

TEST_F(Recovering, TouchesNothingWhileThereIsNothingToLose) {
    open(write("a.ems.json", R"({"content": [{"type": "text", "text": "Hi"}]})"));
    pastePdus(abc);
    EXPECT_TRUE(window.close());
    EXPECT_FALSE(QFileInfo::exists(store));
}

TEST_F(Recovering, KeepsWorkWhileTheTypingGoesOnAndForTheUserAlone) {
    EXPECT_TRUE(eventually([this] {
        QTest::keyClicks(&editor(), "a");
        return !stored("*.json").isEmpty();
    }));
    keptWith(editor().content());
    const auto others = QFile::ReadGroup | QFile::WriteGroup | QFile::ExeGroup | QFile::ReadOther |
                        QFile::WriteOther | QFile::ExeOther;
    EXPECT_FALSE(QFile::permissions(store) & others);
    EXPECT_FALSE(QFile::permissions(store + u'/' + stored("*.json").value(0)) & others);
}

TEST_F(Recovering, BringsBackAMessageThatCannotBeSentAsItIs) {
    QTest::keyClicks(&address(), "a name that is far too long {}");
    editor().insert(
        {text(u"Grüße 😀", test::kBold), Object{Link{u"no URL yet", {}}}, Object{Melody{"MELODY:?"}}});
    EXPECT_TRUE(restarted(keptWith(editor().content())).document().message() == messageDocument().message());
}

TEST_F(Recovering, EndsWithASaveADiscardOrAClose) {
    open(write("a.ems.json", R"({"content": []})"));
    QTest::keyClicks(&editor(), "a");
    keptWith({text(u"a")});
    press(Qt::Key_S, Qt::ControlModifier);
    EXPECT_TRUE(eventually([this] { return stored().isEmpty(); }));

    QTest::keyClicks(&editor(), "b");
    keptWith({text(u"ab")});
    answer("Discard");
    press(Qt::Key_N, Qt::ControlModifier);
    EXPECT_TRUE(eventually([this] { return stored().isEmpty(); }));

    QTest::keyClicks(&editor(), "c");
    keptWith({text(u"c")});
    answer("Cancel");
    EXPECT_FALSE(window.close());
    EXPECT_EQ(stored("*.json").size(), 1);
    answer("Discard");
    EXPECT_TRUE(window.close());
    EXPECT_EQ(stored(), QStringList());
}

TEST_F(Recovering, PutsAnOpenEditInPlaceOfItsObjectAsOneStepOfUndo) {
    const Content before{text(u"a"), Object{Picture{Bitmap(2, 1, Depth::Mono)}, true}, text(u"b")};
    load({.content = before});
    editor().select({2, 2});
    MessageEditor& next = restarted(keptFromEditor(Qt::Key_F2, [](QWidget& canvas) {
                              QTest::keyClick(&canvas, Qt::Key_Space);
                          })).editor();
    EXPECT_EQ(
        next.content(),
        (Content{text(u"a"), Object{Picture{test::bitmapOf(2, Depth::Mono, {1, 0})}, true}, text(u"b")}));
    EXPECT_EQ(next.currentObjectPosition(), 1);
    next.undo();
    EXPECT_EQ(next.content(), before);
}

TEST_F(Recovering, KeepsNewObjectsFromTheirOpenEditors) {
    const auto both = Qt::ControlModifier | Qt::ShiftModifier;
    const auto typing = [](const char* keys) { return [keys](QWidget& in) { QTest::keyClicks(&in, keys); }; };
    const auto stroke = [](QWidget& pad) {
        const QPoint from = pad.rect().center();
        QTest::mousePress(&pad, Qt::LeftButton, {}, from);
        QTest::mouseMove(&pad, from + QPoint(40, 20));
        QTest::mouseRelease(&pad, Qt::LeftButton, {}, from + QPoint(40, 20));
    };
    EXPECT_THAT(std::get<Melody>(recoveredFromEditor(both | Qt::Key_M, typing("ceg"))).imelody,
                testing::HasSubstr("MELODY:c2e2g2"));
    EXPECT_EQ(recoveredFromEditor(Qt::ControlModifier | Qt::Key_K, typing("Menu")), Media(Link{u"Menu", {}}));
    EXPECT_FALSE(std::get<Drawing>(recoveredFromEditor(both | Qt::Key_G, stroke)).isCharacterSize());
    EXPECT_TRUE(std::get<Drawing>(recoveredFromEditor(both | Qt::Key_W, stroke)).isCharacterSize());
}

TEST_F(Recovering, KeepsTheEditsOfACardAndOfMidi) {
    load({.content = {Object{VCard{"BEGIN:VCARD\r\nVERSION:2.1\r\nN:A\r\nEND:VCARD\r\n"}}}});
    const Media card =
        recoveredFromEditor(Qt::Key_F2, [](QWidget& field) { QTest::keyClicks(&field, "Bakery"); });
    EXPECT_THAT(std::get<VCard>(card).text, testing::HasSubstr("Bakery"));

    const Midi two{test::hex("4D546864 00000006 0000 0001 0060 4D54726B 00000014"
                             "00903C40 00914040 60903C00 00914000 00FF2F00")};
    load({.content = {Object{two}}});
    const Media one = recoveredFromEditor(Qt::Key_F2, [](QWidget& focused) {
        auto* list = focused.window()->findChild<ChannelList*>();
        EXPECT_TRUE(eventually([list] { return list->currentChannel().has_value(); }));
        QTest::keyClick(list, Qt::Key_Space);
    });
    EXPECT_LT(std::get<Midi>(one).file.size(), two.file.size());
}

TEST_F(Recovering, KeepsPdusEditedByHandAndThoseBefore) {
    pastePdus({abc[2], abc[0]});
    PduSequence wire = toPduSequence(*messageDocument().upToDateSnapshot());
    wire[1].splice(16, 1, Bytes{0xC8});
    messageDocument().applyManualEdit(wire);
    MessageDocument& next =
        restarted(kept([](const UnsavedWork& work) { return work.editedPdus != nullptr; })).document();
    const SnapshotPtr shownNext = next.upToDateSnapshot();
    EXPECT_TRUE(next.hasUnsavedManualEdits());
    EXPECT_EQ(plainText(shownNext->decoded->message.content), u"dc");
    EXPECT_EQ(shownNext->pdus->at(1).edited, wire[1].edited);
    EXPECT_EQ(shownNext->pdus->at(1).decodeOptions.type, PduType::Submit);
    next.discardManualEdits();
    EXPECT_EQ(toHex(next.upToDateSnapshot()->pdus->at(1).raw.octets), abc[0].toStdString());
}

TEST_F(Recovering, KeepsHandEditsTogetherWithTheMessageUnderThem) {
    QTest::keyClicks(&editor(), "hello");
    PduSequence wire = toPduSequence(*messageDocument().upToDateSnapshot());
    wire[0].splice(8, 1, Bytes{0xEA});
    messageDocument().applyManualEdit(wire);
    Workspace& next = restarted(kept([](const UnsavedWork& work) { return work.editedPdus != nullptr; }));
    EXPECT_EQ(plainText(next.document().upToDateSnapshot()->decoded->message.content), u"jello");
    next.editor().undo();
    EXPECT_EQ(plainText(next.document().upToDateSnapshot()->decoded->message.content), u"hello");
    EXPECT_TRUE(next.editor().document()->isModified());
}

TEST_F(Recovering, GivesEachOrphanAWindowAndKeepsItsFile) {
    leaveOrphan(store, typed(u"one"));
    leaveOrphan(store, typed(u"two"));
    const QStringList files = stored("*.json");
    start();
    ASSERT_EQ(otherWindows().size(), 1);
    EXPECT_THAT((std::array{editor().toPlainText(), otherWindows()[0]->workspace().editor().toPlainText()}),
                testing::UnorderedElementsAre("one", "two"));
    EXPECT_TRUE(pane<NoticeBar>().text().contains("1 other window"));
    EXPECT_EQ(stored("*.json"), files);
    EXPECT_TRUE(claimOrphans(store).found.empty());
}

TEST_F(Recovering, OpensTheFileThatWasAskedForBesideIt) {
    leaveOrphan(store, typed(u"lost"));
    start(write("a.ems.json", R"({"content": [{"type": "text", "text": "Hi"}]})"));
    EXPECT_EQ(editor().toPlainText(), u"Hi");
    EXPECT_TRUE(pane<NoticeBar>().text().contains("1 other window"));
    ASSERT_EQ(otherWindows().size(), 1);
    EXPECT_EQ(otherWindows()[0]->workspace().editor().toPlainText(), u"lost");
}

TEST_F(Recovering, TakesThePlaceOfItsOwnFileAndStillMindsChangesToIt) {
    const QString path = write("a.ems.json", "changed since");
    UnsavedWork work = typed(u"mine");
    work.file = {path, fingerprintOf(asBytes(std::string_view("as it was opened")))};
    leaveOrphan(store, work);
    start(path);
    EXPECT_EQ(editor().toPlainText(), u"mine");
    EXPECT_TRUE(otherWindows().isEmpty());
    answer("Overwrite");
    press(Qt::Key_S, Qt::ControlModifier);
    EXPECT_EQ(readFile(path).value(), "changed since");
    EXPECT_TRUE(eventually([this] { return stored().isEmpty(); }));
    EXPECT_TRUE(readFile(path)->contains("mine"));
}

TEST_F(Recovering, LeavesAloneWhatWasTypedBeforeItCame) {
    leaveOrphan(store, typed(u"old"));
    QTest::keyClicks(&editor(), "new");
    start();
    EXPECT_EQ(editor().toPlainText(), u"new");
    EXPECT_EQ(otherWindows().size(), 1);
}

TEST_F(Recovering, KeepsAndReportsWhatItCannotRead) {
    const QByteArray cut = writeUnsavedWork(typed(u"half")).chopped(9);
    ASSERT_TRUE(QDir().mkpath(store));
    write("ems-composer/recovery/a.json", cut.toStdString());
    start();
    EXPECT_TRUE(pane<NoticeBar>().text().contains(store + "/a.unreadable"));
    EXPECT_EQ(readFile(store + "/a.unreadable").value_or(""), cut);
    EXPECT_TRUE(claimOrphans(store).unreadable.empty());
}

TEST_F(Recovering, SaysSoWhenTheDiskIsFullAndKeepsTheLastState) {
    QTest::keyClicks(&editor(), "a");
    keptWith({text(u"a")});
    {
        const test::FileSizeLimit limit(20);
        QTest::keyClicks(&editor(), "b");
        EXPECT_TRUE(eventually([this] { return pane<NoticeBar>().text().contains("File too large"); }));
    }
    keptWith({text(u"a")});
    QTest::keyClicks(&editor(), "c");
    keptWith({text(u"abc")});
}

TEST_F(Recovering, NeverTakesFromALiveProcessAndDoesOnceItIsKilled) {
    leaveOrphan(store, typed(u"theirs"));
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("XDG_DATA_HOME", folder.path());
    QProcess other;
    other.setProcessEnvironment(environment);
    other.start(EMS_COMPOSER_PATH, QStringList());
    ASSERT_TRUE(
        eventually([this] { return QFileInfo(store + u'/' + stored("*.lock").value(0, "-")).size() > 0; }));
    QFile lock(store + u'/' + stored("*.lock")[0]);
    ASSERT_TRUE(lock.open(QIODevice::Append) &&
                lock.setFileTime(QDateTime::currentDateTime().addDays(-1), QFile::FileModificationTime));
    EXPECT_TRUE(claimOrphans(store).found.empty());
    other.kill();
    other.waitForFinished();
    start();
    EXPECT_EQ(editor().toPlainText(), u"theirs");
}

}  // namespace
}  // namespace ems::ui

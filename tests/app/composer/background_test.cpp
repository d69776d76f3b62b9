#include "tests/app/composer/files_fixture.h"
#include "tests/support/content.h"
#include "widgets/panes/problems/notice_bar.h"

#include <QMessageBox>
#include <QSemaphore>

namespace ems::ui {
namespace {

class BehindADialog : public ComposerWithFiles {
protected:
    /// Starts to read PDUs. The reading ends in finishJobs().
    void startSlowOpening() {
        const auto loader = [open = gate, read = textLoader(abc.join(u'\n'))](const auto&... arguments) {
            open->acquire();
            return read(arguments...);
        };
        messageDocument().open({.loader = loader, .title = "slow.log"});
    }

    void finishJobs() {
        gate->release();
        workerPool()->waitForDone();
        QCoreApplication::processEvents();
    }

    /// Edits the picture with F2, and lets all jobs end before OK.
    void drawWhileJobsEnd(const std::function<void()>& startJob = [] {}) {
        onDialog([&](QWidget& dialog) {
            EXPECT_TRUE(QTest::qWaitForWindowActive(&dialog));
            startJob();
            QTest::keyClick(dialog.focusWidget(), Qt::Key_Space);
            finishJobs();
            EXPECT_EQ(editor().content(), Content{blank});
            buttonIn(dialog, "OK")->click();
            // The dialog is hidden now, but has not yet written back.
            QTest::qWait(20);
            EXPECT_EQ(editor().content(), Content{blank});
        });
        press(Qt::Key_F2);
    }

    const std::shared_ptr<QSemaphore> gate = std::make_shared<QSemaphore>();
    const Object blank{Picture{Bitmap(2, 1, Depth::Mono)}};
    const Object drawn{Picture{test::bitmapOf(2, Depth::Mono, {1, 0})}};
};

TEST_F(BehindADialog, ALogWaitsForTheDrawingAndThenAsksAboutIt) {
    load({.content = {blank}});
    startSlowOpening();
    drawWhileJobsEnd();
    bool asked = false;
    onDialog([&asked](QWidget& question) {
        asked = buttonIn(question, "Discard") != nullptr;
        buttonIn(question, "Cancel")->click();
    });
    EXPECT_TRUE(eventually([&asked] { return asked; }));
    EXPECT_EQ(editor().content(), Content{drawn});
}

TEST_F(BehindADialog, AnImportWaitsAndDoesNotReplaceTheEditedObject) {
    const QString card = write("a.vcf", "BEGIN:VCARD\r\nVERSION:2.1\r\nN:A\r\nEND:VCARD\r\n");
    load({.content = {blank}});
    drawWhileJobsEnd([&] { Q_EMIT editor().filesInserted({card}); });
    ASSERT_TRUE(eventually([this] { return editor().content().size() == 2; }));
    EXPECT_EQ(editor().content().front(), ContentItem{drawn});
}

TEST_F(BehindADialog, ALogWaitsForAnyModalDialog) {
    for (const char* command : {"Options…", "Nokia Message…", "Read As…", "Link…", "Open…"}) {
        load({.content = {test::text(u"mine")}});
        startSlowOpening();
        onDialog([this](QWidget& dialog) {
            finishJobs();
            EXPECT_EQ(editor().toPlainText(), u"mine");
            static_cast<QDialog&>(dialog).reject();
        });
        choose(command);
        EXPECT_TRUE(eventually([this] { return editor().toPlainText() == u"abc"; })) << command;
    }
}

TEST_F(BehindADialog, AFailedJobIsShownAboveIt) {
    onDialog([](QWidget& dialog) {
        runInBackground(&dialog, [] { throw std::bad_alloc(); });
        EXPECT_TRUE(eventually([&dialog] { return dialog.findChild<QMessageBox*>() != nullptr; }));
        dialog.findChild<QMessageBox*>()->accept();
        static_cast<QDialog&>(dialog).reject();
    });
    choose("Options…");
    EXPECT_TRUE(pane<NoticeBar>().text().contains("not enough memory"));
}

using Pasting = ComposerWithFiles;

TEST_F(Pasting, PdusCanBeOpenedOrInsertedAsText) {
    QGuiApplication::clipboard()->setText(abc.join(u'\n'));
    answer("Insert as Text");
    press(Qt::Key_V, Qt::ControlModifier);
    EXPECT_TRUE(eventually([this] { return editor().toPlainText() == abc.join(u'\n'); }));
    editor().undo();
    answer("Open the PDUs");
    press(Qt::Key_V, Qt::ControlModifier);
    EXPECT_TRUE(eventually([this] { return editor().toPlainText() == u"abc"; }));
}

TEST_F(Pasting, ALongLogCanOnlyBeOpened) {
    QGuiApplication::clipboard()->setText(QString("00010004812143000005E8329BFD06\n").repeated(3000));
    onDialog([](QWidget& offer) {
        EXPECT_EQ(buttonIn(offer, "Insert as Text"), nullptr);
        buttonIn(offer, "Open the PDUs")->click();
    });
    press(Qt::Key_V, Qt::ControlModifier);
    EXPECT_TRUE(eventually([this] { return editor().toPlainText() == u"hello"; }));
}

TEST_F(Pasting, AnEmptyClipboardGivesANoticeWherePdusAreExpected) {
    load({.content = {test::text(u"mine")}});
    for (const char* command : {"Open PDUs from Clipboard", "The PDUs on the Clipboard"}) {
        QGuiApplication::clipboard()->clear();
        pane<NoticeBar>().showProblems({});
        choose("Paste");
        choose(command);
        EXPECT_TRUE(eventually([this] { return !pane<NoticeBar>().text().isEmpty(); })) << command;
    }
    EXPECT_EQ(editor().toPlainText(), u"mine");
}

}  // namespace
}  // namespace ems::ui

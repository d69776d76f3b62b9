#include "tests/app/composer/files_fixture.h"
#include "tests/support/files.h"
#include "widgets/panes/logs/message_list.h"
#include "widgets/panes/logs/read_progress_bar.h"
#include "widgets/panes/problems/notice_bar.h"
#include "widgets/tools/compare/compare_dialog.h"

#include <QCheckBox>
#include <QComboBox>
#include <QHeaderView>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QProgressBar>
#include <QTableView>
#include <QToolButton>
#include <QTreeWidget>

namespace ems::ui {
namespace {

class Logs : public ComposerWithFiles {
protected:
    template <typename Widget>
    Widget& inList() {
        return *pane<MessageList>().findChild<Widget*>();
    }

    bool listHas(int rows) {
        return eventually([&] { return inList<QTableView>().model()->rowCount() == rows; });
    }

    bool editorHas(const QString& text) {
        return eventually([&] { return editor().toPlainText() == text; });
    }

    void clickRow(int row, Qt::KeyboardModifiers modifiers = {}) {
        auto& table = inList<QTableView>();
        QTest::mouseClick(table.viewport(), Qt::LeftButton, modifiers,
                          table.visualRect(table.model()->index(row, MessageModel::LineColumn)).center());
    }

    /// "hello", four bad lines, a message that lacks its second part, and a PDU that is cut short.
    void openLog() {
        const QStringList lines{"00010004812143000005E8329BFD06",
                                "000100zz",
                                "000300xx",
                                "000200yy",
                                "000400ww",
                                abc[0],
                                abc[2],
                                "0011000B912120"};
        open(write("log.txt", lines.join(u'\n').toStdString()));
        ASSERT_TRUE(listHas(3));
    }
};

TEST_F(Logs, FindsAMessageByItsStateOrItsWords) {
    openLog();
    EXPECT_EQ(editor().toPlainText(), u"hello");
    auto& filter = inList<QComboBox>();
    filter.setCurrentText("Parts missing (1)");
    ASSERT_TRUE(listHas(1));
    EXPECT_EQ(inList<QTableView>().model()->index(0, 0).data(), "2 of 3 parts");
    clickRow(0);
    EXPECT_TRUE(editorHas("ac"));
    EXPECT_EQ(copiedPdus(), (QStringList{abc[0], abc[2]}));
    filter.setCurrentIndex(0);
    press(Qt::Key_F, Qt::ControlModifier);
    QTest::keyClicks(window.focusWidget(), "HELL 1234");
    press(Qt::Key_Return);
    EXPECT_TRUE(editorHas("hello"));
    press(Qt::Key_N, Qt::ControlModifier);
    EXPECT_TRUE(pane<MessageList>().isHidden());
}

TEST_F(Logs, SortsByAColumnAndLeadsFromAStatusReportToItsSubmit) {
    open(QString::fromStdString(test::sourcePath("tests/cases/logs/traffic.txt")));
    ASSERT_TRUE(listHas(14));
    auto& table = inList<QTableView>();
    const auto cell = [&](int row, int column) {
        return table.model()->index(row, column).data().toString();
    };
    EXPECT_EQ(cell(0, MessageModel::TypeColumn), u"SUBMIT");
    EXPECT_EQ(cell(0, MessageModel::TimeColumn), u"12:00:00");
    EXPECT_EQ(cell(0, MessageModel::StatusColumn), u"Delivered");

    table.horizontalHeader()->setSortIndicator(MessageModel::TimeColumn, Qt::DescendingOrder);
    ASSERT_TRUE(eventually([&] { return cell(0, MessageModel::LineColumn) == u"17"; }));
    EXPECT_TRUE(cell(0, MessageModel::TextColumn).startsWith("For line 1, part 3"));
    clickRow(0);
    ASSERT_TRUE(eventually([this] { return messageDocument().indexInLog() == 16; }));
    pane<MessageList>().findChild<QToolButton*>("relative")->click();
    ASSERT_TRUE(eventually([this] { return messageDocument().indexInLog() == 0; }));
    EXPECT_EQ(cell(table.currentIndex().row(), MessageModel::LineColumn), u"1");
}

TEST_F(Logs, ShowsTheLikelyMistakeAndABrokenPart) {
    const auto openCase = [this](const char* name) {
        open(QString::fromStdString(test::sourcePath("tests/cases/logs").append(name)));
    };
    openCase("udhi-cleared.txt");
    EXPECT_TRUE(pane<NoticeBar>().text().contains("“Hello there,”"));
    EXPECT_GE(inList<QComboBox>().findText("Garbled (2)"), 0);
    openCase("ref-differs.txt");
    EXPECT_TRUE(pane<NoticeBar>().text().contains("“Hello there, world”"));

    openCase("broken-part-5.txt");
    const QString report = answerWithFile("report.html");
    choose("Export Preview as Picture, Sound or Report…");
    ASSERT_TRUE(eventually([&] { return QFile::exists(report); }));
    EXPECT_TRUE(readFile(report).value().contains("Segment 5 of 12, faulty"));
}

TEST_F(Logs, TheJourneyTakesPdusThatWereEditedByHand) {
    QTest::keyClicks(&editor(), "a");
    PduSequence pdus = toPduSequence(*messageDocument().upToDateSnapshot());
    pdus.front().splice(pdus.front().raw.octets.size() - 1, 1, Bytes{0xE1});
    messageDocument().applyManualEdit(pdus);
    onDialog([](QWidget& dialog) {
        EXPECT_TRUE(eventually(
            [&] { return dialog.findChild<QLineEdit*>("octets")->text() == u"0001000081000001E1"; }));
        static_cast<QDialog&>(dialog).reject();
    });
    press(Qt::Key_J, Qt::ControlModifier | Qt::ShiftModifier);
}

TEST_F(Logs, ListsEachBadLine) {
    openLog();
    EXPECT_TRUE(pane<NoticeBar>().text().contains("Bad lines"));
    inList<QComboBox>().setCurrentText("Bad lines");
    ASSERT_EQ(inList<QListWidget>().count(), 4);
    EXPECT_TRUE(inList<QListWidget>().item(3)->text().contains("line 5"));
}

TEST_F(Logs, AnEditedMessageStaysUnlessTheUserLetsItGo) {
    openLog();
    QTest::keyClicks(&editor(), "oh ");
    answer("Cancel");
    clickRow(1);
    EXPECT_TRUE(eventually([this] { return inList<QTableView>().currentIndex().row() == 0; }));
    EXPECT_EQ(editor().toPlainText(), u"oh hello");
}

TEST_F(Logs, ComparesTwoOfTheList) {
    openLog();
    clickRow(1, Qt::ControlModifier);
    choose("Compare the Two Selected Messages");
    ASSERT_TRUE(eventually([this] { return window.findChild<CompareDialog*>() != nullptr; }));
    const auto& tree = *pane<CompareDialog>().findChild<QTreeWidget*>();
    EXPECT_EQ(tree.headerItem()->text(CompareDialog::SecondColumn), u"B: log.txt, at 6");
    EXPECT_EQ(tree.topLevelItem(1)->text(CompareDialog::SignColumn), u"B");
    buttonIn(pane<CompareDialog>(), "Next Difference")->click();
    EXPECT_TRUE(tree.currentItem()->text(0).startsWith("TP-UDHI"));
}

TEST_F(Logs, TheBarShowsProgressAndCancels) {
    ReadProgressBar& bar = window.workspace().readProgressBar();
    const ReadProgress progress = bar.start("big.log");
    progress.onProgress(1, 4);
    ASSERT_TRUE(eventually([&] { return bar.isVisible(); }));
    EXPECT_EQ(bar.findChild<QProgressBar*>()->text(), u"25%");
    EXPECT_FALSE(progress.cancelled());
    buttonIn(bar, "Cancel")->click();
    EXPECT_TRUE(progress.cancelled());
}

TEST_F(Logs, OpensAHeaderAndABodyGivenApart) {
    onDialog([](QWidget& dialog) {
        dialog.findChild<QLineEdit*>("header")->setText("05 00 03 07 03 0");
        dialog.findChild<QPlainTextEdit*>("body")->setPlainText("a");
        EXPECT_FALSE(buttonIn(dialog, "OK")->isEnabled());
        dialog.findChild<QLineEdit*>("header")->insert("1");
        buttonIn(dialog, "OK")->click();
    });
    choose("Open Header and Body…");
    ASSERT_TRUE(editorHas("a"));
    EXPECT_EQ(copiedPdus(), QStringList{"0041000081000008050003070301C2"});
}

TEST_F(Logs, TheUserSettlesPrefixAndType) {
    const auto readAsReport = [this](bool wholeLog) {
        onDialog([wholeLog](QWidget& dialog) {
            auto& list = *dialog.findChild<QTreeWidget*>();
            list.setCurrentItem(
                list.findItems("SMS-DELIVER-REPORT without an SMSC prefix", Qt::MatchExactly).at(0));
            dialog.findChild<QCheckBox*>()->setChecked(wholeLog);
            buttonIn(dialog, "OK")->click();
        });
        choose("Read As…");
    };
    openLog();
    readAsReport(false);
    EXPECT_EQ(shownMessage().parts.at(0).type, PduType::DeliverReport);
    EXPECT_FALSE(shownMessage().parts.at(0).hasSmsc);
    readAsReport(true);
    EXPECT_TRUE(listHas(4));
}

TEST_F(Logs, NamesTheFormAndLetsTheUserChooseAnother) {
    const auto chooseForm = [this](const char* form) {
        onDialog([form](QWidget& dialog) {
            dialog.findChild<QComboBox*>()->setCurrentText(form);
            buttonIn(dialog, "OK")->click();
        });
        choose("Read As…");
    };
    const auto noticeHas = [this](const char* text) {
        return eventually([&] { return pane<NoticeBar>().text().contains(QLatin1String(text)); });
    };
    open(write("a.txt", "AQAEgSFDAAAF6DKb/QY="));
    EXPECT_TRUE(editorHas("hello"));
    EXPECT_TRUE(noticeHas("Recognised form: Base64"));

    // A report alone is too little to recognise.
    messageDocument().open(fileSource(write("b.txt", "{0, 0xD3, 0}")));
    ASSERT_TRUE(noticeHas("form is unknown"));
    chooseForm("Array of numbers");
    ASSERT_TRUE(eventually([this] { return window.windowTitle().startsWith("b.txt"); }));
    EXPECT_EQ(shownMessage().parts.at(0).type, PduType::DeliverReport);
}

TEST_F(Logs, TellsOfASecondReadingOnlyWhereItIsLikely) {
    pastePdus(abc);
    EXPECT_EQ(pane<NoticeBar>().text(), u"");
    open(write("either.txt", "01 81 05 81 01 81 F1 00 00 00"));
    EXPECT_TRUE(pane<NoticeBar>().text().contains("could also be SMS-SUBMIT with"));
}

TEST_F(Logs, OpensAGivenListOfPdus) {
    const DecodeOptions options{.smsc = false, .type = PduType::DeliverReport};
    messageDocument().open(
        {.loader = pduLoader(pduSequenceOf({{.octets = test::hex("00D300")}}, options)), .title = "Report"});
    ASSERT_TRUE(eventually([this] { return window.windowTitle().startsWith("Report"); }));
    EXPECT_EQ(std::get<DeliverReport>(shownMessage().message.envelope.head.kind).failureCause, 0xD3);
    EXPECT_EQ(copiedPdus(), QStringList{"00D300"});
}

}  // namespace
}  // namespace ems::ui

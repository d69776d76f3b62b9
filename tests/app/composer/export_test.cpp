#include "core/io/logs/pdu_list.h"
#include "tests/app/composer/files_fixture.h"
#include "tests/support/fake_modem.h"
#include "widgets/panes/problems/notice_bar.h"
#include "widgets/tools/send/connection_form.h"

#include <QComboBox>
#include <QTableView>

#include <gmock/gmock.h>

namespace ems::ui {
namespace {

class HandingOn : public ComposerWithFiles {
protected:
    ~HandingOn() override { ConnectionForm::forgetLastUsed(); }

    /// Runs `act` in the Send dialog, and closes it.
    void inSendDialog(const std::function<void(QWidget&)>& act) {
        onDialog([&act](QWidget& dialog) {
            act(dialog);
            static_cast<QDialog&>(dialog).done(0);
        });
        choose("Send Message…");
    }

    void answerWithSenderAndFile(const QString& sender, const QString& name) {
        onDialog([=, this](QWidget& dialog) {
            auto* field = dialog.findChild<QLineEdit*>("sender");
            field->setText("Much too long a name");
            EXPECT_FALSE(buttonIn(dialog, "OK")->isEnabled());
            field->setText(sender);
            buttonIn(dialog, "OK")->click();
            answerWithFile(name);
        });
    }

    static void setDevice(const QWidget& dialog, const std::string& path) {
        dialog.findChild<QComboBox*>("device")->setCurrentText(QString::fromStdString(path));
    }

    static bool says(const QWidget& dialog, const QString& words) {
        return eventually([&] { return dialog.findChild<QLabel*>("outcome")->text().contains(words); });
    }

    static QStringList statesIn(const QWidget& dialog) {
        QStringList states;
        const QAbstractItemModel& model = *dialog.findChild<QTableView*>("segments")->model();
        for (int row = 0; row < model.rowCount(); ++row)
            states << model.index(row, 2).data().toString();
        return states;
    }

    std::vector<std::string> pdusAt(std::initializer_list<int> indices) const {
        std::vector<std::string> pdus;
        for (const int index : indices)
            pdus.push_back(abc[index].toStdString());
        return pdus;
    }
};

TEST_F(HandingOn, ExportsThePdusInTheirOrderOfArrival) {
    pastePdus({abc[1], abc[0], abc[0]});
    const auto exported = [this](const QString& format, const QString& name) {
        const QString path = folder.filePath(name);
        if (format.startsWith("SMPP") || format.startsWith("Kannel"))
            answerWithSenderAndFile("Bakery", name);
        else
            answerWithFile(name);
        choose(format + u'…');
        EXPECT_TRUE(eventually([&] { return QFile::exists(path); }));
        return readFile(path).value_or("").toStdString();
    };
    const auto at = [this](int index) { return "AT+CMGS=16\n" + abc[index].toStdString() + "\x1A\n"; };
    EXPECT_EQ(exported("AT script", "a.at"), "AT+CMGF=0\n" + at(1) + at(0) + at(0));
    EXPECT_EQ(readPduList(exported("Wireshark capture", "a.pcap")).pdus.size(), 3U);
    EXPECT_THAT(exported("SMPP submit_sm fields", "a.jsonl"), testing::HasSubstr("05000307030262"));
    EXPECT_THAT(exported("Kannel parameters", "a.kannel"),
                testing::HasSubstr("from=Bakery&coding=0&udh=%05%00%03%07%03%02"));
    EXPECT_THAT(exported("Gammu backup", "a.smsbackup"), testing::HasSubstr("[SMSBackup002]"));
}

TEST_F(HandingOn, WritesNoFileThatWouldChangeThePdu) {
    pastePdus({"0011000B912120"});
    const QString path = folder.filePath("a.jsonl");
    answerWithSenderAndFile({}, "a.jsonl");
    choose("SMPP submit_sm fields…");
    EXPECT_TRUE(eventually([this] { return pane<NoticeBar>().text().contains("only as hex"); }));
    EXPECT_FALSE(QFile::exists(path));
}

TEST_F(HandingOn, OffersUcs2ForWhatGammuWouldGarble) {
    load({.envelope = {.head = {.address = parseAddress("1234")}},
          .content = {TextRun{std::u16string(200, u'a'), {.bold = true}}}});
    const QString path = folder.filePath("a.smsbackup");
    onDialog([&](QWidget& dialog) {
        dialog.findChild<QLineEdit*>("fileNameEdit")->setText(path);
        static_cast<QDialog&>(dialog).accept();
        answer("Switch to UCS-2 and Export");
    });
    choose("Gammu backup…");
    ASSERT_TRUE(eventually([&] { return QFile::exists(path); }));
    EXPECT_TRUE(readFile(path).value().contains("Unicode_No_Compression"));
    messageDocument().undo();
    EXPECT_EQ(shownMessage().alphabet, Alphabet::Gsm7);
}

TEST_F(HandingOn, SendsOnlyAfterTheCountIsConfirmedAndRetriesOnlyTheRest) {
    const test::FakeModem modem({.echo = true, .pdus = {{2, "\r\n+CMS ERROR: 331\r\n"}}});
    pastePdus(abc);
    inSendDialog([&](QWidget& dialog) {
        QPushButton* send = buttonIn(dialog, "Send 3 Segments");
        ASSERT_TRUE(send);
        EXPECT_FALSE(send->isEnabled());
        setDevice(dialog, modem.device());
        QTest::keyClick(dialog.focusWidget(), Qt::Key_Return);
        EXPECT_TRUE(says(dialog, "Nothing has been sent"));
        send->click();
        EXPECT_TRUE(says(dialog, "there is no network"));
        EXPECT_EQ(statesIn(dialog),
                  (QStringList{"Sent, with reference 101", "Refused: there is no network (+CMS ERROR: 331)",
                               "Not sent"}));
    });
    inSendDialog([&](QWidget& dialog) {
        QPushButton* send = buttonIn(dialog, "Send the 2 Segments Left");
        ASSERT_TRUE(send);
        send->click();
        EXPECT_TRUE(says(dialog, "Every segment was sent"));
    });
    EXPECT_EQ(modem.pdus(), pdusAt({0, 1, 1, 2}));
}

TEST_F(HandingOn, CancelWaitsForTheSegmentUnderWayUnlessToldToStop) {
    const test::FakeModem modem({.pdus = {{2, ""}}});
    pastePdus(abc);
    inSendDialog([&](QWidget& dialog) {
        setDevice(dialog, modem.device());
        buttonIn(dialog, "Send 3 Segments")->click();
        ASSERT_TRUE(eventually([&] { return modem.pdus().size() == 2; }));
        EXPECT_FALSE(dialog.close());
        EXPECT_TRUE(says(dialog, "Waiting to hear"));
        buttonIn(dialog, "Stop Now")->click();
        EXPECT_TRUE(says(dialog, "cancelled"));
        EXPECT_EQ(statesIn(dialog).mid(1), (QStringList{"Perhaps sent: there was no answer", "Not sent"}));
    });
    EXPECT_EQ(modem.pdus(), pdusAt({0, 1}));
}

TEST_F(HandingOn, AMessageWithoutAnAddressIsNotOfferedToAModem) {
    QTest::keyClicks(&editor(), "hi");
    choose("Send Message…");
    EXPECT_TRUE(pane<NoticeBar>().text().contains("without an address"));
}

}  // namespace
}  // namespace ems::ui

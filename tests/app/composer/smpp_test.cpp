#include "tests/app/composer/files_fixture.h"
#include "tests/support/smpp_peers.h"
#include "widgets/panes/logs/message_list.h"
#include "widgets/tools/send/connection_form.h"

#include <QSpinBox>
#include <QTabWidget>
#include <QTableView>

#include <gmock/gmock.h>

namespace ems::ui {
namespace {

class SmppInWindow : public ComposerWithFiles {
protected:
    ~SmppInWindow() override { ConnectionForm::forgetLastUsed(); }

    QString listenerState() { return window.findChild<QLabel*>("listenerState")->text(); }
    QTableView& list() { return *pane<MessageList>().findChild<QTableView*>(); }

    test::WireSocket listenAndBind() {
        onDialog([](QWidget& dialog) {
            dialog.findChild<QSpinBox*>("port")->setValue(0);
            buttonIn(dialog, "Listen")->click();
        });
        choose("Listen for SMPP Messages…");
        EXPECT_TRUE(listenerState().startsWith("Listening on 127.0.0.1:"));
        auto peer =
            test::WireSocket::connectTo(listenerState().section(u':', 1).section(u' ', 0, 0).toUShort());
        peer.write(test::bindPdu(2, "gw", "").octets());
        return peer;
    }

    bool lists(int rows) {
        return eventually([&] { return list().model()->rowCount() == rows; });
    }

    bool shows(const char* words) {
        return eventually([&] { return editor().toPlainText() == QLatin1String(words); });
    }

    static std::string part(char number, const char* words) {
        return test::submitSm(2, "55", words, std::string("\5\0\3\7\2", 5) + number).octets();
    }
};

TEST_F(SmppInWindow, SendsAfterConfirmationShowsReceiptsAndSavesNoPassword) {
    const test::FakeServiceCenter center([](const test::WirePdu& pdu, int) -> std::optional<std::string> {
        if (pdu.command != 4)
            return std::nullopt;
        return pdu.response(0, "<b>7").octets() + test::receiptSm(9, "<b>7", "UNDELIV").octets();
    });
    load({{.head = {.address = parseAddress("1234"), .statusReport = true}}, {}, {TextRun{u"Hi"}}});
    onDialog([&](QWidget& dialog) {
        dialog.findChild<QTabWidget*>()->setCurrentIndex(1);
        QPushButton* send = buttonIn(dialog, "Send 1 Segment");
        EXPECT_EQ(dialog.findChild<QLineEdit*>("host")->text(), "");
        EXPECT_FALSE(send->isEnabled());
        dialog.findChild<QSpinBox*>("port")->setValue(center.port());
        for (const auto& [name, value] :
             {std::pair{"host", "127.0.0.1"}, {"systemId", "me"}, {"password", "hunter2"}})
            QTest::keyClicks(dialog.findChild<QLineEdit*>(name), value);
        QTest::keyClick(dialog.findChild<QLineEdit*>("password"), Qt::Key_Return);
        const QLabel* outcome = dialog.findChild<QLabel*>("outcome");
        EXPECT_EQ(outcome->text(), "Nothing has been sent yet.");
        send->click();
        EXPECT_TRUE(eventually([&] { return outcome->text().contains("1 receipt did not confirm"); }));
        const QAbstractItemModel& rows = *dialog.findChild<QTableView*>("segments")->model();
        EXPECT_EQ(rows.index(0, 2).data(), "Sent, with reference <b>7");
        EXPECT_TRUE(rows.index(0, 3).data().toString().contains("034"));
        dialog.close();
    });
    choose("Send Message…");
    EXPECT_THAT(center.received().at(0).body, testing::HasSubstr("hunter2"));
    const QSettings settings;
    for (const QString& key : settings.allKeys())
        EXPECT_FALSE(settings.value(key).toString().contains("hunter2")) << key.toStdString();
}

TEST_F(SmppInWindow, ShowsEachMessageAsItArrivesUntilAnEarlierOneIsChosen) {
    const test::WireSocket peer = listenAndBind();
    peer.write(part(1, "one "));
    EXPECT_TRUE(shows("one "));
    peer.write(part(2, "two"));
    EXPECT_TRUE(shows("one two"));
    peer.write(part(1, "one ") + part(2, "two") + test::submitSm(3, "55", "third").octets());
    EXPECT_TRUE(lists(3) && shows("third"));

    list().selectRow(0);
    EXPECT_TRUE(shows("one two"));
    peer.write(test::submitSm(4, "55", "fourth").octets());
    EXPECT_TRUE(lists(4));
    QTest::qWait(50);
    EXPECT_EQ(editor().toPlainText(), "one two");
    EXPECT_EQ(list().currentIndex().row(), 0);

    const QString path = answerWithFile("received.txt");
    buttonIn(window, "Stop")->click();
    buttonIn(window, "Save PDUs…")->click();
    ASSERT_TRUE(eventually([&] { return QFile::exists(path); }));
    EXPECT_EQ(readFile(path).value().count('\n'), 6);
}

TEST_F(SmppInWindow, KeepsUnsavedWorkAndGoesOnListeningBehindAnotherMessage) {
    QTest::keyClicks(&editor(), "mine");
    const test::WireSocket peer = listenAndBind();
    peer.write(test::submitSm(2, "55", "first").octets());
    EXPECT_TRUE(lists(1));
    QTest::qWait(50);
    EXPECT_EQ(editor().toPlainText(), "mine");
    EXPECT_FALSE(QApplication::activeModalWidget());

    load({{}, {}, {TextRun{u"other"}}});
    peer.write(test::submitSm(3, "55", "second").octets());
    EXPECT_TRUE(eventually([&] { return listenerState().endsWith("2 messages"); }));
    EXPECT_EQ(editor().toPlainText(), "other");
    buttonIn(window, "Show Messages")->click();
    EXPECT_TRUE(lists(2) && shows("second"));
}

}  // namespace
}  // namespace ems::ui

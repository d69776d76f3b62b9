#include "core/io/logs/pdu_list.h"
#include "tests/app/composer/files_fixture.h"
#include "tests/app/composer/window_audit.h"
#include "tests/support/fake_modem.h"
#include "widgets/panes/problems/notice_bar.h"

#include <QComboBox>
#include <QMenu>
#include <QTreeView>

#include <gmock/gmock.h>

namespace ems::ui {
namespace {

class ManyRecipients : public ComposerWithFiles {
protected:
    void SetUp() override {
        ComposerWithFiles::SetUp();
        load({.content = {TextRun{std::u16string(100, u'x') + u"{{name}}", {}}}});
    }

    /// Runs `act` in the dialog, with this spreadsheet open, and closes it.
    void withSpreadsheet(std::string_view csv, const std::function<void(QWidget&)>& act) {
        write("list.csv", csv);
        onDialog([&](QWidget& dialog) {
            answerWithFile("list.csv");
            buttonIn(dialog, "Open Spreadsheet…")->click();
            act(dialog);
            static_cast<QDialog&>(dialog).done(0);
        });
        choose("Many Recipients…");
    }

    /// As onDialog(), for a dialog that opens above `dialog` after some work.
    void whenAbove(const QWidget& dialog, std::function<void(QWidget&)> act) {
        auto* timer = new QTimer(&window);
        QObject::connect(timer, &QTimer::timeout, timer, [timer, &dialog, act = std::move(act)] {
            if (QWidget* above = QApplication::activeModalWidget(); above && above != &dialog) {
                timer->stop();
                act(*above);
            }
        });
        timer->start(10);
    }

    static bool labelSays(const QWidget& dialog, const char* label, const QString& words) {
        return eventually([&] { return dialog.findChild<QLabel*>(label)->text().contains(words); });
    }

    static QStringList columnOf(const QWidget& dialog, int column) {
        const QAbstractItemModel& model = *dialog.findChild<QTreeView*>()->model();
        QStringList cells;
        for (int row = 0; row < model.rowCount(); ++row)
            cells << model.index(row, column).data().toString();
        return cells;
    }
};

TEST_F(ManyRecipients, ListsPreviewsAndExportsTheRows) {
    withSpreadsheet("to;name\n0100;Ann\n0101;Zoë\n", [this](QWidget& dialog) {
        ASSERT_TRUE(labelSays(dialog, "total", "2 messages, 3 segments"));
        EXPECT_EQ(auditWindow(dialog), QStringList());
        EXPECT_EQ(columnOf(dialog, 3), (QStringList{"1", "2"}));
        QTest::keyClick(dialog.findChild<QTreeView*>(), Qt::Key_Down);
        EXPECT_TRUE(labelSays(dialog, "rowTitle", "Row 3: 2 segments, UCS-2"));
        EXPECT_TRUE(dialog.findChild<NoticeBar*>("remarks")->text().contains("“Zoë” forces UCS-2"));
        dialog.findChild<QComboBox*>("filter")->setCurrentText("Rows with remarks");
        EXPECT_EQ(columnOf(dialog, 2), QStringList{"Zoë"});

        const QString path = answerWithFile("batch.txt");
        buttonIn(dialog, "Export As")->menu()->actions().front()->trigger();
        ASSERT_TRUE(
            eventually([&] { return dialog.findChild<NoticeBar*>("notices")->text().contains("exported"); }));
        EXPECT_EQ(readPduList(readFile(path).value().toStdString()).pdus.size(), 3U);
    });
}

TEST_F(ManyRecipients, SendingAgainGoesOnWithTheRest) {
    const test::FakeModem first({.pdus = {{2, test::ModemScript::kUnplug}}});
    const test::FakeModem second;
    const auto sendThrough = [this](const test::FakeModem& modem, const QString& button,
                                    const QString& outcome) {
        onDialog([&modem, button, outcome](QWidget& dialog) {
            dialog.findChild<QComboBox*>("device")->setCurrentText(QString::fromStdString(modem.device()));
            buttonIn(dialog, button)->click();
            EXPECT_TRUE(labelSays(dialog, "outcome", outcome));
            static_cast<QDialog&>(dialog).done(0);
        });
    };
    withSpreadsheet("to,name\n0100,Ann\n0101,Bob\n0102,Cy\n", [&](QWidget& dialog) {
        const auto tells = [&dialog](const char* words) {
            return eventually(
                [&] { return dialog.findChild<NoticeBar*>("notices")->text().contains(words); });
        };
        ASSERT_TRUE(labelSays(dialog, "total", "3 messages"));
        buttonIn(dialog, "Send…")->click();
        whenAbove(dialog, [&](QWidget&) { sendThrough(first, "Send 3 Segments", "lost"); });
        ASSERT_TRUE(tells("These rows are left: 3-4."));

        buttonIn(dialog, "Send…")->click();
        whenAbove(dialog, [&](QWidget& question) {
            buttonIn(question, "Send the Rest…")->click();
            sendThrough(second, "Send the 2 Segments Left", "Every segment was sent");
        });
        EXPECT_TRUE(tells("Every row has been sent."));
    });
    ASSERT_EQ(second.pdus().size(), 2U);
    EXPECT_EQ(second.pdus().front(), first.pdus().at(1));
}

TEST_F(ManyRecipients, NothingGoesUntilTheSpreadsheetIsCorrected) {
    withSpreadsheet("Mobile,name\n0100,Ann\n1.5555E+10,Bob\n", [this](QWidget& dialog) {
        ASSERT_TRUE(labelSays(dialog, "introduction", "which column"));
        QTest::keyClick(dialog.findChild<QComboBox*>("columns"), Qt::Key_Down);
        ASSERT_TRUE(labelSays(dialog, "total", "Correct 1 row"));
        EXPECT_TRUE(labelSays(dialog, "rowTitle", "Row 3 cannot be sent"));
        EXPECT_FALSE(buttonIn(dialog, "Send…")->isEnabled());
        EXPECT_FALSE(buttonIn(dialog, "Export As")->isEnabled());

        write("list.csv", "Mobile,name\n0100,Ann\n0101,Bob\n");
        buttonIn(dialog, "Reload")->click();
        ASSERT_TRUE(labelSays(dialog, "total", "2 messages"));
        EXPECT_TRUE(buttonIn(dialog, "Send…")->isEnabled());
    });
}

}  // namespace
}  // namespace ems::ui

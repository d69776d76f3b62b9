#include "tests/app/composer/files_fixture.h"
#include "widgets/editors/envelope/nokia_dialog.h"
#include "widgets/panes/fields/fields_panel.h"
#include "widgets/panes/preview/preview_panel.h"
#include "widgets/panes/problems/notice_bar.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QGroupBox>
#include <QPlainTextEdit>
#include <QTreeView>

#include <algorithm>

namespace ems::ui {
namespace {

using namespace std::string_view_literals;
using NokiaMessages = ComposerWithFiles;

/// Two pixels for network 244 05.
constexpr std::string_view kTinyNol = "NOL\0\1\0\xF4\0\5\0\2\0\1\0\1\0\1\0\0\0"
                                      "10"sv;

QLineEdit* lineWith(const QWidget& parent, const QString& text) {
    const auto lines = parent.findChildren<QLineEdit*>();
    return *std::ranges::find(lines, text, &QLineEdit::text);
}

QList<QLineEdit*> linesOfGroup(const QWidget& parent, const QString& title) {
    const auto groups = parent.findChildren<QGroupBox*>();
    return (*std::ranges::find(groups, title, &QGroupBox::title))->findChildren<QLineEdit*>();
}

TEST(NokiaDialog, EditsEachEntryAndKeepsTheOrder) {
    const std::vector<NokiaField> given{{"Muid", "m"},     {"Iname", "Home"}, {"Ipwd", "secret"},
                                        {"Iname", "Work"}, {"Iip", ""},       {"Own", "x"}};
    const NokiaDialog dialog({.kind = NokiaKind::InternetSettings, .fields = given});
    EXPECT_EQ(dialog.nokia().fields, given);
    EXPECT_EQ(lineWith(dialog, "secret")->echoMode(), QLineEdit::Password);
    QTest::keyClicks(linesOfGroup(dialog, "Internet access point")[1], "1");
    QTest::keyClicks(linesOfGroup(dialog, "Internet access point (2)")[1], "2");
    lineWith(dialog, "secret")->clear();
    lineWith(dialog, "x")->setText("y");
    dialog.findChild<QPlainTextEdit*>()->setPlainText("a\nb");
    EXPECT_EQ(dialog.nokia().fields, (std::vector<NokiaField>{{"Muid", "m"},
                                                              {"Iname", "Home"},
                                                              {"Itel", "1"},
                                                              {"Iname", "Work"},
                                                              {"Itel", "2"},
                                                              {"Iip", ""},
                                                              {"Pdata", "a\nb"},
                                                              {"Own", "y"}}));
}

TEST(NokiaDialog, AFurtherEntryNeedsItsName) {
    const NokiaDialog dialog(
        {.kind = NokiaKind::InternetSettings, .fields = {{"Iname", "Home"}, {"Muid", "m"}}});
    const auto buttons = dialog.findChildren<QPushButton*>();
    (*std::ranges::find(buttons, QStringLiteral("Add Another"), &QPushButton::text))->click();
    const auto lines = linesOfGroup(dialog, "Internet access point (2)");
    const QPushButton* ok = dialog.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok);
    lines[1]->setText("2");
    EXPECT_FALSE(ok->isEnabled());
    lines[0]->setText("Work");
    EXPECT_TRUE(ok->isEnabled());
    EXPECT_EQ(dialog.nokia().fields,
              (std::vector<NokiaField>{{"Iname", "Home"}, {"Iname", "Work"}, {"Itel", "2"}, {"Muid", "m"}}));
}

TEST_F(NokiaMessages, TheFieldTreeMasksAPasswordUntilItIsAskedFor) {
    const auto settings = [](const char* name) {
        return Message{{.nokia = NokiaMessageInfo{.kind = NokiaKind::InternetSettings,
                                                  .fields = {{"Iname", name}, {"Ipwd", "sesame"}}}},
                       {findProfile("nokia")},
                       {}};
    };
    const QAbstractItemModel& model = *pane<FieldsPanel>().findChild<QTreeView*>()->model();
    const std::function<bool(const QModelIndex&)> shows = [&](const QModelIndex& parent) {
        for (int row = 0; row < model.rowCount(parent); ++row) {
            const QModelIndex value = model.index(row, FieldModel::ValueColumn, parent);
            if ((value.data().toString() + value.data(Qt::ToolTipRole).toString()).contains("sesame") ||
                shows(value.siblingAtColumn(0)))
                return true;
        }
        return false;
    };
    auto& box = *pane<FieldsPanel>().findChild<QCheckBox*>();
    EXPECT_FALSE(box.isVisible());
    load(settings("Home"));
    ASSERT_TRUE(eventually([&] { return box.isVisible(); }));
    EXPECT_FALSE(shows({}));
    box.click();
    EXPECT_TRUE(shows({}));
    load(settings("Work"));
    EXPECT_TRUE(eventually([&] { return !shows({}); }));
}

TEST_F(NokiaMessages, ThePlayButtonOfATonePlays) {
    load({.options = {findProfile("nokia")}, .content = {Object{Melody{"MELODY:c0d0e0f0"}}}});
    auto& view = pane<HandsetView>();
    ASSERT_TRUE(eventually([&] { return !view.rectOf(0).isEmpty(); }));
    int played = 0;
    QObject::connect(&pane<PreviewPanel>(), &PreviewPanel::aboutToPlay, &view, [&played] { ++played; });
    const QRect row = view.rectOf(0).toRect();
    QTest::mouseClick(view.viewport(), Qt::LeftButton, {}, row.center());
    EXPECT_EQ(played, 0);
    QTest::mouseClick(view.viewport(), Qt::LeftButton, {}, {row.left() + row.height() / 2, row.center().y()});
    EXPECT_EQ(played, 1);
    pane<PreviewPanel>().stop();
}

TEST_F(NokiaMessages, ALogoFileBringsItsNetworkAndTakesItOutAgain) {
    const QString path = write("a.nol", kTinyNol);
    Q_EMIT editor().filesInserted({path});
    ASSERT_TRUE(eventually([this] { return messageDocument().envelope().nokia.has_value(); }));
    EXPECT_EQ(shownMessage().message.envelope.nokia,
              (NokiaMessageInfo{.kind = NokiaKind::OperatorLogo, .mcc = "244", .mnc = "05"}));

    editor().select({0, 1});
    const QString saved = answerWithFile("b.nol");
    choose("Export…");
    ASSERT_TRUE(eventually([&] { return QFile::exists(saved); }));
    EXPECT_EQ(readFile(saved).value().toStdString(), kTinyNol);

    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(messageDocument().message(), Message{});
}

TEST_F(NokiaMessages, AMessageWithTextOnlyGetsTheLogosPictureAndIsTold) {
    load({.content = {TextRun{u"Hi", {}}}});
    Q_EMIT editor().filesInserted({write("a.nol", kTinyNol)});
    ASSERT_TRUE(eventually([this] { return editor().content().size() == 2; }));
    EXPECT_FALSE(messageDocument().envelope().nokia);
    EXPECT_TRUE(pane<NoticeBar>().text().contains("244 05"));
}

}  // namespace
}  // namespace ems::ui

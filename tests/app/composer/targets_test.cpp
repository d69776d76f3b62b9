#include "tests/app/composer/composer_fixture.h"
#include "widgets/panes/problems/notice_bar.h"
#include "widgets/tools/handsets/handset_gallery.h"
#include "widgets/tools/journey/sequence_chart.h"

#include <QComboBox>
#include <QTabWidget>

namespace ems::ui {
namespace {

using Targets = Composer;

TEST_F(Targets, SwitchingToNokiaConvertsTellsAndIsOneStepOfUndo) {
    const Message ems{.content = {TextRun{u"Hi", {.bold = true}},
                                  Object{Picture{Bitmap(16, 16, Depth::Color)}}, Object{PredefinedSound{1}}}};
    load(ems);
    auto& box = *window.findChild<QComboBox*>("target");
    box.setCurrentText("Nokia Smart Messaging");
    Q_EMIT box.activated(box.currentIndex());
    ASSERT_TRUE(eventually([this] { return shownMessage().message.envelope.nokia.has_value(); }));
    EXPECT_EQ(shownMessage().message.envelope.nokia->kind, NokiaKind::PictureMessage);
    EXPECT_EQ(shownMessage().parts.size(), 3U);
    EXPECT_EQ(window.workspace().inspector().tabText(window.workspace().inspector().currentIndex()),
              u"Changes (3)");
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(messageDocument().message(), ems);
    EXPECT_EQ(box.currentText(), u"Extended EMS");
}

TEST_F(Targets, TheGalleryFollowsEachEdit) {
    press(Qt::Key_F7);
    const auto says = [this](const QString& words) {
        return std::ranges::any_of(pane<HandsetGallery>().findChildren<QLabel*>("losses"),
                                   [&](const QLabel* each) { return each->text().contains(words); });
    };
    ASSERT_TRUE(eventually([&] { return says("Nothing is lost"); }));
    load({.content = {Object{PredefinedSound{3}}, Object{PredefinedSound{3}}}});
    EXPECT_TRUE(eventually([&] { return says("lost. (2 times)"); }));
}

TEST_F(Targets, TheJourneysArrowsOpenTheirPdus) {
    load({.content = {TextRun{u"Hi", {}}}});
    QString octets;
    onDialog([&octets](QWidget& dialog) {
        auto& chart = *dialog.findChild<SequenceChart*>();
        EXPECT_TRUE(eventually([&] { return chart.count() == 6; }));
        dialog.findChild<QComboBox*>()->setCurrentIndex(2);
        EXPECT_TRUE(eventually([&] { return chart.count() == 9; }));
        chart.setCurrentRow(3);
        octets = dialog.findChild<QLineEdit*>("octets")->text();
        dialog.close();
    });
    press(Qt::Key_J, Qt::ControlModifier | Qt::ShiftModifier);
    EXPECT_EQ(octets, u"0000D300");
}

}  // namespace
}  // namespace ems::ui
